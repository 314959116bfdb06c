"""The demonstration: the whole product on a day of example calls."""

import secrets
from dataclasses import dataclass

from fastapi import FastAPI

from assistant.accounts.logins import Logins
from assistant.accounts.store import Accounts
from assistant.accounts.tables import Role
from assistant.calls.finished import add_finished_calls
from assistant.clock import now
from assistant.demo.example_day import example_day
from assistant.demo.login import DemoLoginMiddleware
from assistant.web.services import Services

ACCOUNT = "demo"


@dataclass(frozen=True)
class Demo:
    """A prepared demonstration: its number of calls, and its secret."""

    calls: int
    # New at each start. It is both the account's password and the key of the login link.
    secret: str


def prepare_demo(app: FastAPI) -> Demo:
    """Adds the demo account, its login link and the example calls to an application whose database is empty."""
    services: Services = app.state.services
    secret = secrets.token_urlsafe(18)
    Accounts(services.database).add(ACCOUNT, Role.ADMINISTRATOR, secret)
    app.add_middleware(DemoLoginMiddleware, key=secret, log_in=lambda: Logins(services.database).open(ACCOUNT))
    calls = add_finished_calls(services.database, services.assessor, example_day(services.assessor, now()))
    return Demo(len(calls), secret)
