"""Corrections, masked and shown for checking before they become training phrases."""

from typing import Annotated

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import RedirectResponse, Response

from assistant.accounts import access_log
from assistant.accounts.access import Supervisor
from assistant.accounts.users import User
from assistant.calls.store import events_of
from assistant.errors import CtaError
from assistant.review.pages.shared import Page, show
from assistant.review.tables import PhraseState
from assistant.review.training import phrases
from assistant.review.training.masking import mark_unknown_words
from assistant.web.errors import http_status_of
from assistant.web.services import AppServices, Services

router = APIRouter(prefix="/revue")

Tab = Annotated[PhraseState, Query(alias="etat")]


@router.get("/phrases")
def list_phrases(
    request: Request, user: Supervisor, services: AppServices, state: Tab = "pending", page: Page = 1
) -> Response:
    return _page(request, services, user, state, page)


@router.post("/phrases")
def decide(
    request: Request,
    user: Supervisor,
    services: AppServices,
    call_id: Annotated[str, Form(pattern=r"^[\w-]{1,64}$")],
    decision: Annotated[PhraseState, Form()],
    words: Annotated[str, Form()] = "",
    state: Tab = "pending",
    page: Page = 1,
) -> Response:
    """Approves or discards a training phrase."""
    try:
        phrases.set_phrase_state(services.database, call_id, decision, words)
    except CtaError as error:
        return _page(request, services, user, state, page, http_status_of(error), str(error), {call_id: words})
    return RedirectResponse(f"/revue/phrases?etat={state}&page={page}&fait={decision}", 303)


@router.get("/phrases.yml")
def export_phrases(user: Supervisor, services: AppServices) -> Response:
    reviews = phrases.approved(services.database)
    access_log.log_action(services.database, user.name, "export", [review.call_id for review in reviews])
    headers = {"Content-Disposition": 'attachment; filename="corrections.yml"'}
    return Response(phrases.as_yaml(reviews), media_type="application/yaml; charset=utf-8", headers=headers)


def _page(
    request: Request,
    services: Services,
    user: User,
    state: PhraseState,
    page: int,
    status: int = 200,
    error: str | None = None,
    typed: dict[str, str] | None = None,
) -> Response:
    """Renders the list of phrases. `typed` holds refused text to show again, by call id."""
    database, reader = services.database, services.assessor.reader
    rows = phrases.in_state(database, state, page)
    events = events_of(database, [call.id for _, call in rows])
    access_log.log_reading(database, user.name, "excerpt", list(events))
    cards = []
    for review, call in rows:
        words = (typed or {}).get(call.id) or review.phrase or phrases.draft(call, events[call.id], reader)
        cards.append((review, call, words, mark_unknown_words(words, reader)))
    counts = phrases.counts(database)
    context = {"cards": cards, "counts": counts, "has_next": counts.get(state, 0) > page * phrases.PAGE_SIZE}
    return show(request, services, "phrases", status, state=state, page=page, error=error, **context)
