"""`cta qualify`: one assessment for a text, or one for each call of a log."""

import atexit
import gc
import json
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from assistant.call_logs import BadRow, LoggedCall, read_calls
from assistant.call_logs.entries import MAX_CALL_LENGTH, build_call
from assistant.call_logs.transcripts import turns_of_text
from assistant.charsets import decode_text
from assistant.cli.progress import CallerChannel, Column, with_progress_bar
from assistant.cli.terminal import err, new_app, out
from assistant.errors import CtaError
from assistant.spreadsheets.notes import Notes

app = new_app()


@app.command()
def qualify(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[TEXT]", help="What was said, or - to read it from standard input.")
    ] = None,
    file: Annotated[
        Path | None,
        typer.Option(
            "--file", "-f", help="Lines, JSON lines, CSV, XLSX, a transcript, SRT, VTT, a recording, a folder, or -."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="One JSON line a call.")] = False,
    column: Column = None,
    caller_channel: CallerChannel = "left",
) -> None:
    """Propose the nature, departure, next question and instructions for a text, or for each call of a file."""
    if (words is None) == (file is None):
        raise CtaError('give either a text or --file, such as: cta qualify "feu de cheminée"')
    # Skips garbage collection of the model at exit, which would take a tenth of the run.
    atexit.register(gc.freeze)
    if file is None:
        _print_assessment(_typed_call(" ".join(words or ())), as_json, {})
        return
    bad_rows, notes = 0, Notes()
    for call in with_progress_bar(read_calls(file, column, caller_channel, notes), file, prints_results=True):
        if isinstance(call, BadRow):
            err.print(f"cta qualify: {call}")
            bad_rows += 1
        else:
            _print_assessment(call, as_json, _heading(call))
    for note in notes:
        err.print(f"cta qualify: {note}")
    if bad_rows:
        raise typer.Exit(1)


def _typed_call(text: str) -> LoggedCall:
    if text == "-":
        text = decode_text(sys.stdin.buffer.read(4 * MAX_CALL_LENGTH + 1))
    if not text.strip():
        raise CtaError("the text is empty")
    return build_call(turns_of_text(text), id="", source="")


def _heading(call: LoggedCall) -> dict[str, Any]:
    """The fields that identify a call in the output. An id that the log gave as a JSON number stays one."""
    given = call.fields.get("id")
    heading = {"id": given if isinstance(given, int) else call.id}
    return heading if call.transcript is None else heading | {"transcript": call.transcript}


def _print_assessment(call: LoggedCall, as_json: bool, heading: dict[str, Any]) -> None:
    # Imported late, so that a usage error is reported at once.
    from assistant.cli.show import show_assessment
    from assistant.dialogue import load_assessor

    assessment = load_assessor().assess(call.events)
    if as_json:
        line = json.dumps(heading | assessment.model_dump(mode="json"), ensure_ascii=False)
        typer.echo(line.encode())  # JSON is UTF-8 whatever the locale
        return
    if heading:
        out.print(_printable(f"== {call.id}"), style="bold")
        said = " / ".join(event.text for event in call.events)
        out.print(_printable(call.transcript or (said if len(said) <= 200 else f"{said[:200]}…")), style="dim")
    show_assessment(assessment)
    if heading:
        out.print()


def _printable(text: str) -> str:
    """The text with control characters replaced by spaces, so that a log cannot send escape codes to the terminal."""
    return "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)
