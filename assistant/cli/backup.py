"""`cta backup`: copy the database and the service's files to one file."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.terminal import new_app, out
from assistant.db.backup import back_up, backup_path
from assistant.db.database import existing_database

app = new_app()


@app.command()
def backup(
    file: Annotated[
        Path | None, typer.Argument(help="A new file, or a folder. By default, backups/ in the data folder.")
    ] = None,
    database_only: Annotated[
        bool, typer.Option("--database-only", help="Leave out the sound, the doctrine and the service's other files.")
    ] = False,
) -> None:
    """Copy all that the service stored to one file, even while the server runs, and print its path."""
    dated = backup_path("backup")
    if file is None:
        file = dated
    elif file.is_dir():
        file = file / dated.name
    with closing(existing_database()) as database:
        back_up(database, file, with_files=not database_only)
    out.print(str(file))
