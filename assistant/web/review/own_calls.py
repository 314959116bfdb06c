"""A call taker's own calls, and what supervisors said of them."""

from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response

from assistant.records.review import reviews
from assistant.records.review.search import PAGE_SIZE
from assistant.web.access import CurrentUser
from assistant.web.review.shared import Page, show
from assistant.web.services import AppServices

router = APIRouter()


@router.get("/mes-appels")
def own_calls(
    request: Request,
    user: CurrentUser,
    services: AppServices,
    page: Page = 1,
    reviewed: Annotated[bool, Query(alias="relus")] = False,
) -> Response:
    database = services.database
    unread = [] if page > 1 else reviews.unread(database, user.name)
    rows = reviews.own_calls(database, user.name, page, reviewed=reviewed)
    context = {"unread": unread, "rows": rows[:PAGE_SIZE], "has_next": len(rows) > PAGE_SIZE}
    response = show(request, services, "own_calls", page=page, reviewed=reviewed, **context)
    for _, review in unread:
        reviews.mark_read(database, review)
    return response
