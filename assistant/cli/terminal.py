"""What the commands share: their Typer set-up, their two output streams, and the name of who runs them."""

import getpass

import typer
from rich.console import Console

# A caller's "[b]" or ":fire:" stays text, and piped lines are never wrapped.
out = Console(markup=False, emoji=False, highlight=False, soft_wrap=True)
err = Console(markup=False, emoji=False, highlight=False, soft_wrap=True, stderr=True)


def new_app(purpose: str | None = None) -> typer.Typer:
    """A Typer app for one command. Its tracebacks are plain: a pretty one would print a caller's words."""
    return typer.Typer(
        help=purpose,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def login_name(prefix: str = "", *, fallback: str) -> str:
    """The login name of whoever runs the command, after `prefix`, or `fallback` if they have none."""
    try:
        return prefix + getpass.getuser()
    except (KeyError, OSError):  # a container's user may have no name
        return fallback


def access_log_name() -> str:
    """How the access log names whoever runs the command."""
    return login_name("cli:", fallback="cli")
