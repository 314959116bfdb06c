"""`cta doctor`: print the results of the checks in diagnostics.py."""

import textwrap

import typer

from assistant.cli.terminal import new_app, out

app = new_app()

_STYLES = {"ok": "green", "note": "yellow", "FAULT": "bold red"}
_MARGIN = " " * 20


@app.command()
def doctor() -> None:
    """Say what is installed and what is wrong. Run it as the server's user, with the server's settings.

    It changes nothing, and reaches only the database. The exit status is 1 if there is a fault.
    """
    from assistant.cli.diagnostics import run_diagnostics

    faults = 0
    for subject, (verdict, text) in run_diagnostics():
        out.print(f"{verdict:<7}", style=_STYLES[verdict], end="")
        out.print(f"{subject:<13}{textwrap.indent(text, _MARGIN).lstrip()}")
        faults += verdict == "FAULT"
    out.print(f"\n{faults} fault(s)." if faults else "\nNo fault.")
    raise typer.Exit(1 if faults else 0)
