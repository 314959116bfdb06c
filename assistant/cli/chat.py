"""`cta chat`: hold a call in the terminal."""

import sys
from collections.abc import Iterator
from contextlib import suppress

from assistant.cli.terminal import new_app, out
from assistant.dialogue import load_assessor
from assistant.dialogue.conversation import converse
from assistant.dialogue.events import Event
from assistant.text import fold

app = new_app()

_STYLE_BY_PREFIX = {
    "⚠": "bold red",
    "Nature": "cyan",
    "Départ": "bold cyan",
    "Pas de départ": "bold cyan",
    "•": "green",
    "▶": "bold green",
}


@app.command()
def chat() -> None:
    """Hold a call in the terminal. Nothing is stored."""
    assessor = load_assessor()
    events: list[Event] = []
    out.print("« aide » liste les commandes, « quitter » termine.", style="dim")
    out.print("Que se passe-t-il ?", style="bold yellow")
    for message in _typed_messages():
        turn = converse(assessor, events, message)
        events = [] if turn.restart else [*events, *turn.events]
        for reply in turn.replies:
            for line in reply.text.splitlines():
                style = next((style for start, style in _STYLE_BY_PREFIX.items() if line.startswith(start)), "")
                out.print(line, style="bold yellow" if reply.buttons else style)


def _typed_messages() -> Iterator[str]:
    if sys.stdin.isatty():
        with suppress(ImportError):
            import readline  # noqa: F401  (gives `input` its history and line editing)
    with suppress(EOFError, KeyboardInterrupt):
        while fold(message := input("> " if sys.stdin.isatty() else "")) not in ("quitter", "quit", "exit"):
            if message.strip():
                yield message.encode(errors="replace").decode()
