"""`cta demo`"""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from assistant.cli.terminal import err, new_app, out

app = new_app()


@app.command()
def demo(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free port.")] = 8019,
) -> None:
    """Start the console on a throw-away day of example calls. Your own records are not touched."""
    from assistant.db.database import sqlite_url
    from assistant.demo import ACCOUNT, create_demo, login
    from assistant.web.server import address_of, listen, run

    with listen(host, port) as listener, _throw_away_home() as home:
        with err.status("Playing the example calls"):
            prepared = create_demo(str(sqlite_url(home / "demo.sqlite3")))
        out.print(f"Demonstration with {prepared.calls} example calls. All is erased when you stop it (Ctrl+C).")
        out.print(f"Open {address_of(listener)}{login.PATH}?cle={prepared.secret}")
        out.print(f"or log in as {ACCOUNT} with the password {prepared.secret}")
        run(prepared.app, listener)


@contextmanager
def _throw_away_home() -> Iterator[Path]:
    """An empty data folder, which borrows the speech models already installed."""
    from assistant.speech.models import models_folder

    installed = models_folder().resolve()
    # By default this signal ends the process on the spot, and the folder would stay.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with TemporaryDirectory(prefix="cta-demo-", ignore_cleanup_errors=True) as folder:
        os.environ["CTA_HOME"] = folder
        os.environ.pop("CTA_DATABASE_URL", None)
        if installed.is_dir():
            with suppress(OSError):  # Windows keeps links for administrators
                models_folder().symlink_to(installed, target_is_directory=True)
        yield Path(folder)
