"""`cta user`: manage accounts."""

import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Annotated

import typer

from assistant.accounts.store import Accounts
from assistant.accounts.tables import Role
from assistant.cli.terminal import err, new_app, out
from assistant.db.schema import open_database

app = new_app("Manage accounts. A password is asked for, or read from the first line of a pipe.")


@app.command()
def add(name: str, role: Annotated[Role, typer.Option()] = Role.CALL_TAKER) -> None:
    """Create an account."""
    with _accounts() as accounts:
        err.print(f"Created {accounts.add(name, role, _new_password()).name} ({role}).")


@app.command("list")
def list_accounts() -> None:
    """One account a line: name, role, state."""
    with _accounts() as accounts:
        for account in accounts.all():
            out.print(f"{account.name:<24} {account.role:<14} {'active' if account.active else 'disabled'}")


@app.command()
def password(name: str) -> None:
    """Set a new password, and end the account's sessions."""
    with _accounts() as accounts:
        accounts.change(name, password=_new_password())
    err.print(f"Changed the password of {name}.")


@app.command()
def role(name: str, role: Role) -> None:
    """Give an account another role."""
    with _accounts() as accounts:
        accounts.change(name, role=role)
    err.print(f"{name} is now {role}.")


@app.command()
def disable(name: str) -> None:
    """Shut an account out at once. Its calls keep its name."""
    with _accounts() as accounts:
        accounts.change(name, active=False)
    err.print(f"Disabled {name}.")


@app.command()
def enable(name: str) -> None:
    """Let a disabled account in again."""
    with _accounts() as accounts:
        accounts.change(name, active=True)
    err.print(f"Enabled {name}.")


@contextmanager
def _accounts() -> Iterator[Accounts]:
    with closing(open_database()) as database:
        yield Accounts(database)


def _new_password() -> str:
    """A password from a prompt or a pipe. It is never an argument, which every user of the machine could read."""
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    return sys.stdin.readline().removeprefix("\ufeff").rstrip("\r\n")
