"""`cta drill`: a drill in the terminal."""

import sys
import threading
from collections.abc import Iterator
from contextlib import closing, suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Annotated
from uuid import uuid4

import typer

from assistant.cli.terminal import login_name, new_app, out
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.dialogue.conversation import Reply
from assistant.drills.answer_key import build_answer_key
from assistant.drills.exercises import Exercises
from assistant.drills.library import load_library, read_scenario
from assistant.drills.scenario_selection import choose_scenario, scenario_menu
from assistant.errors import CtaError
from assistant.text import fold

app = new_app()

_TICK_SECONDS = 1


@app.command()
def main(
    scenario: Annotated[
        list[str] | None,
        typer.Argument(help='A name or a number of --list, or "hasard" to draw one. Default: a surprise.'),
    ] = None,
    list_scenarios: Annotated[bool, typer.Option("--list", help="List the scenarios.")] = False,
    check: Annotated[Path | None, typer.Option(help="Check a scenario file, and print its right answers.")] = None,
    name: Annotated[str | None, typer.Option(help="Whose result it is. Default: your login name.")] = None,
) -> None:
    """Train on a scenario: the assistant plays the caller, and debriefs you."""
    assessor, words = load_assessor(), fold(" ".join(scenario or []))
    if list_scenarios:
        out.print(scenario_menu(load_library(assessor.doctrine)))
    elif check:
        for call in read_scenario(check, assessor.doctrine).calls:
            key = build_answer_key(call, assessor)
            out.print(f"{call.opening}\n  nature: {key.nature} {key.nature_label}")
            out.print(f"  departure: {key.departure} {key.departure_label}\n  rule: {key.rule}")
            out.print(f"  questions: {', '.join(key.questions) or 'none'}")
            out.print(f"  instructions: {', '.join(key.instructions | key.checklist) or 'none'}")
    elif choose_scenario(words, assessor) is None:
        raise CtaError(f"there is no scenario {words!r}; `cta drill --list` names them")
    else:
        with closing(open_database()) as database:
            _run_drill(Exercises(database, load_assessor), name or login_name(fallback="stagiaire"), words)


def _run_drill(exercises: Exercises, trainee: str, words: str) -> None:
    room = f"terminal:{uuid4().hex}"
    _print_replies(exercises.receive(room, trainee, f"exercice {words}"))
    with suppress(KeyboardInterrupt):
        for line in _typed_lines():
            replies = exercises.receive(room, trainee, line) if line.strip() else exercises.tick(room)
            if replies and not exercises.is_running(room):
                return _print_replies(replies, with_buttons=False)
            _print_replies(replies)
    return _print_replies(exercises.receive(room, trainee, "fin exercice"), with_buttons=False)


def _typed_lines() -> Iterator[str]:
    """Each line typed, and an empty one every second of silence, so that injects come on time."""
    lines: SimpleQueue[str | None] = SimpleQueue()

    def read() -> None:
        # Not through sys.stdin, whose lock this thread would still hold when Python exits.
        with open(sys.stdin.fileno(), encoding=sys.stdin.encoding, errors="replace", closefd=False) as typed:
            for line in typed:
                lines.put(line.strip())
        lines.put(None)

    threading.Thread(target=read, daemon=True).start()
    while True:
        try:
            line = lines.get(timeout=_TICK_SECONDS)
        except Empty:
            line = ""
        if line is None:
            return
        yield line


def _print_replies(replies: list[Reply], *, with_buttons: bool = True) -> None:
    for reply in replies:
        out.print(reply.text)
        if with_buttons and reply.buttons:
            out.print("  " + " · ".join(f"{button.title} : {button.payload}" for button in reply.buttons), style="dim")
    if replies:
        out.print()
