"""`cta import`: call logs into the database, for review."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from assistant.call_logs import read_calls
from assistant.call_logs.store import ImportCounts, import_calls
from assistant.cli.progress import CallerChannel, Column, with_progress_bar
from assistant.cli.terminal import err, new_app, out
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.errors import CtaError
from assistant.spreadsheets.notes import Notes

app = new_app()


@app.command()
def import_logs(
    paths: Annotated[
        list[Path], typer.Argument(help="CSV, XLSX, JSON lines, transcripts, SRT, VTT, recordings, folders, or -.")
    ],
    column: Column = None,
    caller_channel: CallerChannel = "left",
) -> None:
    """Store call logs for review. Bad rows are reported, the others kept; a call already there is not added again."""
    counts, notes, failed = ImportCounts(), Notes(), False
    with closing(open_database()) as database:
        for path in paths:
            try:
                calls = with_progress_bar(read_calls(path, column, caller_channel, notes), path)
                for bad_rows in import_calls(database, load_assessor(), calls, counts):
                    for row in bad_rows:
                        err.print(f"cta import: {row}")
            except (CtaError, OSError) as error:
                err.print(f"cta import: {error}")
                failed = True
    out.print("\n".join([str(counts), *notes]))
    if failed or counts.refused:
        raise typer.Exit(1)
