"""Puts the server together."""

from importlib.metadata import version

from fastapi import Depends, FastAPI
from fastapi.staticfiles import StaticFiles

from assistant.dialogue.events import Utterance
from assistant.records.schema import open_database
from assistant.web import (
    accounts,
    api,
    channels,
    console,
    doctrine,
    drills,
    imports,
    login,
    monitoring,
    plan,
    reference,
    reports,
    review,
)
from assistant.web.access import current_user
from assistant.web.chores import lifespan
from assistant.web.envelope import Envelope
from assistant.web.failures import explain_failures
from assistant.web.gate import Gate
from assistant.web.limits import BodyLimit, Shedding
from assistant.web.pages import STATIC
from assistant.web.services import Services
from assistant.web.settings import Settings


def create_app(settings: Settings | None = None) -> FastAPI:
    """Opens the database and loads the model: the application is ready when this returns."""
    settings = settings or Settings.from_environment()
    services = Services(settings, open_database(settings.database_url))
    # The first caller must not wait for what is loaded on first use.
    services.assessor.assess([Utterance(text="feu dans une maison, 3 rue Haute")])

    app = FastAPI(
        title="cta-assistant",
        version=version("cta-assistant"),
        lifespan=lifespan,
        docs_url=None,
        redoc_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.services = services
    explain_failures(app)
    # From the innermost to the outermost.
    app.add_middleware(BodyLimit)
    app.add_middleware(Gate, services=services)
    app.add_middleware(Shedding, metrics=services.metrics)
    app.add_middleware(Envelope, metrics=services.metrics)

    signed_in = [Depends(current_user)]
    app.include_router(monitoring.router)
    app.include_router(api.router, dependencies=signed_in)
    app.include_router(channels.router)
    app.include_router(login.router)
    for part in (console, review, imports, reports, doctrine, plan, drills, accounts, reference):
        app.include_router(part.router, dependencies=signed_in, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=STATIC))
    return app
