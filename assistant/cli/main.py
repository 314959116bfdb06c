"""The `cta` command. A subcommand's module is imported only when it runs, so that `--help` answers at once."""

import gc
import os
import sys
from importlib import import_module

from assistant.errors import CtaError

# Each module of this package named here has a Typer `app`.
COMMANDS = {
    "qualify": "Assess a text, a call log or a recording.",
    "chat": "Hold a call in the terminal.",
    "serve": "Start the console, the API and the chat channels.",
    "demo": "Start the console on a throw-away day of example calls.",
    "ask": "Ask a question on the mass-casualty plan.",
    "drill": "Train on a scenario.",
    "doctrine": "Look up, check and adapt the doctrine.",
    "places": "Build and look into the address base.",
    "transcribe": "Turn a recording into text.",
    "speech": "Install and list speech models.",
    "import": "Store call logs for review.",
    "calls": "Export, erase and expire stored calls.",
    "evaluate": "Measure the assistant on labelled calls.",
    "train": "Rebuild the classifier.",
    "user": "Manage accounts.",
    "token": "Manage API tokens.",
    "backup": "Copy the database and the service's files, even while the server runs.",
    "restore": "Put a backup back.",
    "move": "Move the records from SQLite to PostgreSQL.",
    "doctor": "Say what is installed and what is wrong.",
}


def usage() -> str:
    """The text of `cta --help`."""
    commands = "\n".join(f"  {name:<12}{purpose}" for name, purpose in COMMANDS.items())
    return (
        "Usage: cta COMMAND [ARGS]...\n\nAn assistant for the call takers of French fire services.\n\n"
        f"Commands:\n{commands}\n\n`cta COMMAND --help` lists a command's options."
    )


def main() -> None:
    """Runs the subcommand named on the command line."""
    name, *arguments = sys.argv[1:] or ["--help"]
    if name in ("--help", "-h"):
        print(usage())
    elif name == "--version":
        print("cta-assistant", import_module("importlib.metadata").version("cta-assistant"))
    elif name in COMMANDS:
        _run(name, arguments)
    else:
        print(f"cta: there is no command {name!r}.\n\n{usage()}", file=sys.stderr)
        sys.exit(2)


def _run(name: str, arguments: list[str]) -> None:
    # Our matrices are small: more BLAS threads would only keep other cores busy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Loading makes a million objects and hardly any garbage, so collect less often than the default of every 700.
    gc.set_threshold(50_000)
    module = import_module(f"assistant.cli.{'import_logs' if name == 'import' else name}")
    try:
        module.app(arguments, prog_name=f"cta {name}")
    except (CtaError, OSError) as error:
        sys.exit(f"cta {name}: {error}")
