"""`cta token`: manage API tokens."""

from contextlib import closing

from assistant.accounts.store import Tokens
from assistant.cli.terminal import err, new_app, out
from assistant.clock import local
from assistant.db.schema import open_database

app = new_app("Manage API tokens.")


@app.command()
def add(name: str) -> None:
    """Print a new token. It is stored hashed, and cannot be shown again."""
    with closing(open_database()) as database:
        out.print(Tokens(database).add(name))


@app.command("list")
def list_tokens() -> None:
    """One token a line: its name, and when it was made."""
    with closing(open_database()) as database:
        for token in Tokens(database).all():
            out.print(f"{token.name:<24} {local(token.created_at):%Y-%m-%d %H:%M}")


@app.command()
def revoke(name: str) -> None:
    """Make a token useless at once."""
    with closing(open_database()) as database:
        Tokens(database).revoke(name)
    err.print(f"Revoked {name}.")
