"""Puts the server together."""

from importlib.metadata import version

from fastapi import Depends, FastAPI
from fastapi.staticfiles import StaticFiles

from assistant.accounts.access import current_user
from assistant.accounts.middleware import Gate
from assistant.accounts.pages import administration, login
from assistant.belgian_report import pages as belgian_report
from assistant.call_logs import pages as call_logs
from assistant.calls import api
from assistant.channels import api as channels
from assistant.console import pages as console
from assistant.db.schema import open_database
from assistant.dialogue.events import Utterance
from assistant.doctrine_admin import pages as doctrine_admin
from assistant.drills import pages as drills
from assistant.novi_plan import pages as novi_plan
from assistant.review import pages as review
from assistant.web import monitoring, reference
from assistant.web.background import lifespan
from assistant.web.errors import explain_failures
from assistant.web.limits import BodyLimit, Shedding
from assistant.web.middleware import Envelope
from assistant.web.rendering import STATIC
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
    for part in (
        console,
        review,
        call_logs,
        belgian_report,
        doctrine_admin,
        novi_plan,
        drills,
        administration,
        reference,
    ):
        app.include_router(part.router, dependencies=signed_in, include_in_schema=False)
    for folder in STATIC.parents[1].glob("*/static"):
        app.mount(f"/static/{folder.parent.name}", StaticFiles(directory=folder))
    app.mount("/static", StaticFiles(directory=STATIC))
    return app
