"""The demonstration: the whole product on a day of example calls."""

import secrets
from dataclasses import dataclass
from pathlib import Path

from fastapi import FastAPI

from assistant.accounts.logins import Logins
from assistant.accounts.store import Accounts
from assistant.accounts.tables import Role
from assistant.calls.finished import add_finished_calls
from assistant.clock import now
from assistant.demo.example_day import example_day
from assistant.demo.login import DemoLoginMiddleware
from assistant.places.importing import import_files
from assistant.web.services import Services

ACCOUNT = "demo"
PLACE_FILES = [
    Path(__file__).with_name("places") / name
    for name in ("adresses.csv.gz", "lieux-dits.csv.gz", "bornes.csv.gz", "lieux-nommes.csv")
]
PLACES_CREDIT = "Addresses of four communes of the Creuse: © OpenStreetMap contributors (ODbL), and the DGFiP."


@dataclass(frozen=True)
class Demo:
    """A prepared demonstration: its number of calls, and its secret."""

    calls: int
    # New at each start. It is both the account's password and the key of the login link.
    secret: str


def prepare_demo(app: FastAPI) -> Demo:
    """Adds the demo account, its login link, an address base and the example calls. The data folder must be empty."""
    import_files(PLACE_FILES)
    services: Services = app.state.services
    secret = secrets.token_urlsafe(18)
    Accounts(services.database).add(ACCOUNT, Role.ADMINISTRATOR, secret)
    app.add_middleware(DemoLoginMiddleware, key=secret, log_in=lambda: Logins(services.database).open(ACCOUNT))
    calls = add_finished_calls(services.database, services.assessor, example_day(services.assessor, now()))
    return Demo(len(calls), secret)
