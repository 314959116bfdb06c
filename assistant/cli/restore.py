"""`cta restore`: replace the records and the service's files with a backup's."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.terminal import new_app, out
from assistant.db.database import Database
from assistant.db.restore import Draft, restore
from assistant.review import erasure
from assistant.review.restoring import describe_access, keep_later_decisions

app = new_app()


@app.command()
def restore_backup(
    file: Annotated[Path, typer.Argument(help="A file written by `cta backup`.")],
    as_it_was: Annotated[
        bool,
        typer.Option(
            "--as-it-was", help="Also bring back erased calls, and the tokens, accounts and retention of then."
        ),
    ] = False,
) -> None:
    """Put a backup back, with the servers stopped. What is replaced is kept in a file.

    Calls erased since stay erased; tokens, accounts and the retention period stay as they are.
    """
    decisions: list[str] | None = None

    def amend(draft: Draft) -> None:
        nonlocal decisions
        decisions = keep_later_decisions(draft)

    with closing(Database()) as database:
        restored = restore(file, database, None if as_it_was else amend)
        out.print(f"Restored {file} to {database}.")
        if restored.files is None:
            out.print("It holds the database alone: the sound, the doctrine and the other files were left as they are.")
        elif restored.files:
            out.print(f"Restored to the data folder: {', '.join(restored.files)}.")
        if restored.kept:
            out.print(f"What it replaced is in {' and '.join(map(str, restored.kept))}.")
        if decisions is None:
            _warn_of_undone_decisions(database, as_it_was)
        elif decisions:
            out.print("\n".join([*decisions, "To have them as the backup does, restore it with --as-it-was."]))
        _report_retention(database)


def _warn_of_undone_decisions(database: Database, as_it_was: bool) -> None:
    if not as_it_was:
        out.print("There was no readable database of this installation to compare the backup with.")
    out.print("Any call erased, token revoked, account changed or retention set since the backup is back as it was.")
    out.print(describe_access(database))


def _report_retention(database: Database) -> None:
    if (period := erasure.retention(database)) is None:
        out.print("Calls are kept for ever.")
        return
    out.print(f"Calls are kept for {period.days} day(s).")
    if older := erasure.count_older(database, period.days):
        out.print(f"{older} call(s) are older: a server erases them when it starts, and `cta calls retention` now.")
