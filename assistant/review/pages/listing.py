"""The queue of calls to review, with its search, filters and export."""

from fastapi import APIRouter, Request
from fastapi.responses import Response

from assistant.accounts import access_log
from assistant.accounts.access import Supervisor
from assistant.calls.store import events_of
from assistant.review import search
from assistant.review.audits import audit_pending_calls
from assistant.review.export import export_calls
from assistant.review.figures import takers
from assistant.review.pages.shared import AskedFilters, Page, download, show, up_to_date
from assistant.review.transcripts import excerpt
from assistant.spreadsheets.writing import Format
from assistant.web.services import AppServices

router = APIRouter(prefix="/revue")


@router.get("")
def list_calls(
    request: Request, user: Supervisor, services: AppServices, filters: AskedFilters, page: Page = 1
) -> Response:
    database, complete = services.database, up_to_date(services)
    found = search.find(database, filters, page)
    excerpts = {}
    if filters.words:
        ids = [call.id for _, call in found.rows]
        access_log.log_reading(database, user.name, "excerpt", ids)
        excerpts = {call_id: excerpt(events, filters.words) for call_id, events in events_of(database, ids).items()}
    return show(
        request,
        services,
        "list",
        filters=filters,
        found=found,
        excerpts=excerpts,
        takers=takers(database),
        complete=complete,
        page=page,
        has_next=found.more or found.count > page * search.PAGE_SIZE,
    )


@router.get("/appels.{kind}")
def export(user: Supervisor, services: AppServices, filters: AskedFilters, kind: Format) -> Response:
    # Check every call first: unlike the page, a file cannot warn that some are missing.
    audit_pending_calls(services.database, services.assessor)
    ids = search.matching_audit_ids(services.database, filters)
    return download("appels", kind, export_calls(services.database, services.assessor.doctrine, ids, kind, user.name))
