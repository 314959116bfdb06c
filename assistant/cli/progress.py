"""What the commands that read call logs share: their options and their progress bar."""

import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from assistant.call_logs.reading import estimate_calls
from assistant.cli.terminal import err
from assistant.speech.recordings import Channel

Column = Annotated[
    list[str] | None,
    typer.Option("--column", "-c", help="The column of the text, by name or number. Repeat it to read several."),
]
CallerChannel = Annotated[Channel, typer.Option(help="The caller's side in a stereo recording.")]

_Item = TypeVar("_Item")
_BAR_DELAY_SECONDS = 1.0


def with_progress_bar(calls: Iterable[_Item], path: Path, prints_results: bool = False) -> Iterator[_Item]:
    """Yields the calls, and after a second draws a bar on the terminal, unless results are being printed there."""
    if not err.is_terminal or (prints_results and sys.stdout.isatty()):
        yield from calls
        return
    from rich.progress import MofNCompleteColumn, Progress

    bar = Progress(
        *Progress.get_default_columns(), MofNCompleteColumn(), console=err, transient=True, redirect_stdout=False
    )
    task = bar.add_task("Appels", total=estimate_calls(path))
    due = time.monotonic() + _BAR_DELAY_SECONDS
    with ExitStack() as stack:
        for call in calls:
            yield call
            bar.advance(task)
            if not bar.live.is_started and time.monotonic() > due:
                stack.enter_context(bar)
