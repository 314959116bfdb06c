"""A call taker's own calls, and what supervisors said of them."""

from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response

from assistant.accounts.access import CurrentUser
from assistant.review import store
from assistant.review.pages.shared import Page, show
from assistant.review.search import PAGE_SIZE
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
    unread = [] if page > 1 else store.unread(database, user.name)
    rows = store.own_calls(database, user.name, page, reviewed=reviewed)
    context = {"unread": unread, "rows": rows[:PAGE_SIZE], "has_next": len(rows) > PAGE_SIZE}
    response = show(request, services, "own_calls", page=page, reviewed=reviewed, **context)
    for _, review in unread:
        store.mark_read(database, review)
    return response
