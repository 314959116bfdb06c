"""`cta restore`: replace the records with a backup's."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.terminal import new_app, out
from assistant.db.database import Database
from assistant.db.restore import restore

app = new_app()


@app.command()
def restore_backup(file: Annotated[Path, typer.Argument(help="A file written by `cta backup`.")]) -> None:
    """Replace all records with a backup's. Stop the servers first. What is replaced is kept in a file."""
    with closing(Database()) as database:
        kept = restore(file, database)
    out.print(f"Restored {file} to {database}.")
    if kept:
        out.print(f"The records it replaced are in {kept}.")
