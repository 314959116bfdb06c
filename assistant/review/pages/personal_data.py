"""The access log, the retention period, and erasure on request."""

from typing import Annotated

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import RedirectResponse, Response

from assistant.accounts import access_log
from assistant.accounts.access import Administrator, Supervisor
from assistant.calls.access import OwnCall
from assistant.review import erasure
from assistant.review.pages.shared import show
from assistant.review.search import Words
from assistant.web.services import AppServices

router = APIRouter(prefix="/revue")


@router.get("/journal")
def read_log(
    request: Request,
    _: Supervisor,
    services: AppServices,
    call_id: Annotated[Words, Query(alias="appel")] = "",
    person: Annotated[Words, Query(alias="personne")] = "",
    before: Annotated[int | None, Query(alias="avant", ge=1, lt=2**31)] = None,
) -> Response:
    entries = access_log.entries(services.database, call_id=call_id, person=person, before=before)
    context = {"entries": entries, "actions": access_log.ACTION_LABELS, "full": len(entries) == access_log.PAGE_SIZE}
    return show(request, services, "access_log", call_id=call_id, person=person, **context)


@router.get("/conservation")
def read_retention(request: Request, _: Supervisor, services: AppServices) -> Response:
    return show(request, services, "retention", retention=erasure.retention(services.database))


@router.post("/conservation")
def set_retention(
    request: Request,
    user: Administrator,
    services: AppServices,
    days: Annotated[int | None, Form(ge=1, le=erasure.LONGEST_RETENTION_DAYS)] = None,
    confirmed: Annotated[bool, Form()] = False,
) -> Response:
    """Sets the retention period, after asking for confirmation if that would erase calls."""
    database = services.database
    if days and not confirmed and (older := erasure.count_older(database, days)):
        return show(request, services, "retention", retention=erasure.retention(database), wanted=days, older=older)
    erasure.set_retention(database, days, user.name)
    return RedirectResponse("/revue/conservation?fait=1", 303)


@router.post("/{call_id}/effacer")
def erase_call(user: Supervisor, call: OwnCall, services: AppServices) -> Response:
    erasure.erase(services.database, call.id, user.name)
    return RedirectResponse("/revue?fait=effacement", 303)
