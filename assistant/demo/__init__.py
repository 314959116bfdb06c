"""The demonstration: the whole product on a day of example calls."""

import secrets
from dataclasses import dataclass

from fastapi import FastAPI

from assistant.accounts.tables import Role
from assistant.app import create_app
from assistant.calls.finished import add_finished
from assistant.clock import now
from assistant.demo.example_day import example_day
from assistant.demo.login import Door
from assistant.web.services import Services
from assistant.web.settings import Settings

ACCOUNT = "demo"


@dataclass(frozen=True)
class Demo:
    app: FastAPI
    calls: int
    # Drawn afresh at each start. It is the account's password, and the key of the link that logs in.
    secret: str


def create_demo(database_url: str) -> Demo:
    """`database_url` must name an empty database."""
    app = create_app(Settings(database_url=database_url, demo=True))
    services: Services = app.state.services
    secret = secrets.token_urlsafe(18)
    services.accounts.add(ACCOUNT, Role.ADMINISTRATOR, secret)
    app.add_middleware(Door, key=secret, log_in=lambda: services.logins.open(ACCOUNT))
    calls = add_finished(services.database, services.assessor, example_day(services.assessor, now()))
    return Demo(app, len(calls), secret)
