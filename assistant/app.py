"""The server: the one place that lists the features and wires them together."""

import logging
from collections.abc import AsyncIterator, Sequence
from contextlib import asynccontextmanager
from importlib.metadata import version

from fastapi import APIRouter, Depends, FastAPI

from assistant.accounts import pages as accounts_pages
from assistant.accounts.access import require_login_unless_public
from assistant.accounts.middleware import AuthMiddleware
from assistant.accounts.tables import Role
from assistant.belgian_report import pages as belgian_report_pages
from assistant.call_logs import pages as call_logs_pages
from assistant.calls import api as calls_api
from assistant.calls.access import CallServices
from assistant.calls.buffered_store import BufferedCallStore
from assistant.calls.store import CallStore
from assistant.channels import api as channels_api
from assistant.clock import local_zone
from assistant.console import pages as console_pages
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Utterance
from assistant.doctrine_admin import api as doctrine_admin_api
from assistant.doctrine_admin import pages as doctrine_admin_pages
from assistant.drills import pages as drills_pages
from assistant.handover import api as handover_api
from assistant.handover.store import Outbox
from assistant.handover.webhook import Webhook
from assistant.novi_plan import api as novi_plan_api
from assistant.novi_plan import pages as novi_plan_pages
from assistant.review import pages as review_pages
from assistant.review.background import review_jobs
from assistant.settings import HandoverSettings
from assistant.voice import api as voice_api
from assistant.web import api_reference, monitoring
from assistant.web.background import Job, run_jobs
from assistant.web.errors import Failure, add_error_handlers
from assistant.web.middleware import BodyLimitMiddleware, HeadersAndLogMiddleware, LoadSheddingMiddleware
from assistant.web.public import public_paths
from assistant.web.rendering import set_up_pages
from assistant.web.services import Services

# By the name of each feature's folder: its JSON routes, then its pages.
FEATURES: dict[str, tuple[APIRouter | None, APIRouter | None]] = {
    "accounts": (None, accounts_pages.router),
    "calls": (calls_api.router, None),
    "handover": (handover_api.router, None),
    "call_logs": (None, call_logs_pages.router),
    "voice": (voice_api.router, None),
    "novi_plan": (novi_plan_api.router, novi_plan_pages.router),
    "drills": (None, drills_pages.router),
    "channels": (channels_api.router, None),
    "console": (None, console_pages.router),
    "review": (None, review_pages.router),
    "belgian_report": (None, belgian_report_pages.router),
    "doctrine_admin": (doctrine_admin_api.router, doctrine_admin_pages.router),
}
MENU = (
    ("/", "Console", Role.CALL_TAKER),
    ("/mes-appels", "Mes appels", Role.CALL_TAKER),
    ("/revue", "Revue", Role.SUPERVISOR),
    ("/tableau-de-bord", "Tableau de bord", Role.SUPERVISOR),
    ("/rapports", "Rapports", Role.SUPERVISOR),
    ("/doctrine", "Doctrine", Role.CALL_TAKER),
    ("/plan", "Plan", Role.CALL_TAKER),
    ("/exercices", "Exercices", Role.CALL_TAKER),
    ("/comptes", "Comptes", Role.ADMINISTRATOR),
)
SUPERVISOR_TABS = (
    ("/revue", "Appels"),
    ("/import", "Importer"),
    ("/revue/phrases", "Phrases d’entraînement"),
    ("/revue/journal", "Journal des accès"),
    ("/revue/conservation", "Conservation"),
)
_LIVE_PAUSE_SECONDS = 0.25

log = logging.getLogger(__name__)


def create_app(database_url: str | None = None, *, demo: bool = False) -> FastAPI:
    """Opens the database and loads the model: the application is ready when this returns."""
    local_zone()  # A wrong setting is told now, not at the first call.
    handover = None if demo else HandoverSettings.current()
    services = Services(open_database(database_url), demo)
    # The first caller must not wait for what is loaded on first use.
    services.assessor.assess([Utterance(text="feu dans une maison, 3 rue Haute")])
    calls, jobs = _wire_calls(services, handover)

    app = FastAPI(
        title="cta-assistant",
        version=version("cta-assistant"),
        lifespan=lambda _: _lifespan(services, calls, [*jobs, *review_jobs(services)]),
        dependencies=[Depends(require_login_unless_public)],
        docs_url=None,
        redoc_url=None,
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.services, app.state.calls = services, calls
    add_error_handlers(app)
    _add_routes(app)
    set_up_pages(
        app, list(FEATURES), demo=demo, menu=MENU, menu_template="accounts/menu.html", supervisor_tabs=SUPERVISOR_TABS
    )
    # From the innermost to the outermost.
    app.add_middleware(BodyLimitMiddleware)
    app.add_middleware(AuthMiddleware, database=services.database, public_paths=public_paths(app))
    app.add_middleware(LoadSheddingMiddleware, metrics=services.metrics)
    app.add_middleware(HeadersAndLogMiddleware, metrics=services.metrics)
    return app


def _wire_calls(services: Services, handover: HandoverSettings | None) -> tuple[CallServices, list[Job]]:
    """The stores of calls, joined to the outbox, and the jobs that keep both moving."""
    database, outbox = services.database, Outbox(services.database)
    webhook = Webhook(handover.webhook_url, handover, outbox) if handover and handover.webhook_url else None
    store = CallStore(database, load_assessor, hand_over=webhook.enqueue if webhook else None)
    buffered = BufferedCallStore(store, load_assessor)
    services.metrics.add_gauge("cta_events_held", "Events waiting for the database.", buffered.waiting)
    services.metrics.add_gauge("cta_outbox_pending", "Confirmations waiting for the webhook.", outbox.pending)

    def save_buffered_calls() -> None:
        database.ping()
        buffered.save()

    works = [save_buffered_calls, *([webhook.send_due] if webhook else [])]
    jobs = [Job(work, _LIVE_PAUSE_SECONDS, runs_at_stop=True) for work in works]
    return CallServices(store, buffered, deliveries=outbox.of_call), jobs


def _add_routes(app: FastAPI) -> None:
    app.include_router(monitoring.router)
    app.include_router(api_reference.router, include_in_schema=False)
    for api, pages in FEATURES.values():
        if api:
            app.include_router(
                api,
                dependencies=[Depends(api_reference.documented_token)],
                responses={
                    "4XX": {"model": Failure, "description": "Refused; `detail` says why."},
                    503: {"model": Failure, "description": "The database or the server is busy. Send it again."},
                },
            )
        if pages:
            app.include_router(pages, include_in_schema=False)


@asynccontextmanager
async def _lifespan(services: Services, calls: CallServices, jobs: Sequence[Job]) -> AsyncIterator[None]:
    async with run_jobs(jobs):
        yield
    if lost := calls.buffered.waiting():
        log.error("stopping with %d events that the database could not take", lost)
    services.database.close()
