"""What every command shares: its Typer set-up and its two output streams."""

import typer
from rich.console import Console

# A caller's "[b]" or ":fire:" stays text, and piped lines are never wrapped.
out = Console(markup=False, emoji=False, highlight=False, soft_wrap=True)
err = Console(markup=False, emoji=False, highlight=False, soft_wrap=True, stderr=True)


def new_app(purpose: str | None = None) -> typer.Typer:
    """Tracebacks are plain because a pretty one would print a caller's words among the local variables."""
    return typer.Typer(
        help=purpose,
        add_completion=False,
        pretty_exceptions_enable=False,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
