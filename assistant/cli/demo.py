"""`cta demo`: start the console on example calls."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant.cli.options import Host, Port
from assistant.cli.terminal import err, new_app, out
from assistant.settings import use_data_folder

app = new_app()


@app.command()
def demo(host: Host = "127.0.0.1", port: Port = 8019) -> None:
    """Start the console on a throw-away day of example calls. Your own records are not touched."""
    from assistant.app import create_app
    from assistant.demo import ACCOUNT, PLACES_CREDIT, login, prepare_demo
    from assistant.web.server import address_of, listen, run

    with listen(host, port) as listener, _temporary_data_folder():
        with err.status("Playing the example calls"):
            application = create_app(demo=True)
            prepared = prepare_demo(application)
        out.print(f"Demonstration with {prepared.calls} example calls. All is erased when you stop it (Ctrl+C).")
        out.print(PLACES_CREDIT)
        out.print(f"Open {address_of(listener)}{login.PATH}?cle={prepared.secret}")
        out.print(f"or log in as {ACCOUNT} with the password {prepared.secret}")
        run(application, listener)


@contextmanager
def _temporary_data_folder() -> Iterator[None]:
    """Switches to an empty data folder, with a link to the speech models already installed."""
    from assistant.speech.models import models_folder

    installed = models_folder().resolve()
    # By default SIGTERM skips clean-up, which would leave the folder behind.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with TemporaryDirectory(prefix="cta-demo-", ignore_cleanup_errors=True) as folder:
        use_data_folder(Path(folder))
        if installed.is_dir():
            with suppress(OSError):  # on Windows, only administrators may create links
                models_folder().symlink_to(installed, target_is_directory=True)
        yield
