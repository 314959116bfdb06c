"""`cta move`: copy the records to another database."""

from contextlib import closing
from typing import Annotated

import typer

from assistant.cli.terminal import new_app, out
from assistant.db.copying import copy_records
from assistant.db.database import Database, existing_database
from assistant.errors import CtaError

app = new_app()


@app.command()
def move(url: Annotated[str, typer.Argument(help="An empty database: postgresql://USER@HOST/NAME.")]) -> None:
    """Copy all records to another database. Stop the server first. The original is left as it is."""
    with closing(existing_database()) as source, closing(Database(url)) as target:
        if source.url == target.url:
            raise CtaError(f"{target} is already the database in use: unset CTA_DATABASE_URL to move the SQLite file")
        for table, rows in copy_records(source, target).items():
            out.print(f"{rows:>10} {table}")
    out.print(f"Copied to {target}. Set CTA_DATABASE_URL to that address, then start the servers.")
