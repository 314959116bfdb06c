"""One call, step by step, with its checks and the supervisor's review."""

from collections.abc import Sequence
from typing import Annotated
from urllib.parse import parse_qsl

from fastapi import APIRouter, Form, Query, Request
from fastapi.responses import RedirectResponse, Response

from assistant.accounts import access_log
from assistant.accounts.access import CurrentUser, Supervisor
from assistant.accounts.users import User
from assistant.calls.access import OwnCall
from assistant.calls.store import steps_of
from assistant.calls.tables import Call, Step
from assistant.errors import CtaError, NotFound
from assistant.review import search, store
from assistant.review.checks.definitions import load_checks
from assistant.review.checks.runner import run_checks
from assistant.review.checks.timeline import heard
from assistant.review.pages.replay_lines import replay_lines
from assistant.review.pages.shared import query_of, read_filters, show, up_to_date
from assistant.review.store import Opinion
from assistant.voice.audio_store import audio_folder
from assistant.web.errors import http_status_of
from assistant.web.services import AppServices, Services

router = APIRouter()

FormText = Annotated[str, Form()]
Position = Annotated[int | None, Query(alias="etape", ge=0)]
Today = Annotated[bool, Query(alias="aujourdhui")]
# The query string of the list that the supervisor came from.
Queue = Annotated[str, Query(alias="liste", max_length=2000)]


# Links use the longer address: at the shorter, a call named "journal" is hidden by the page of that name.
@router.get("/revue/{call_id}/appel")
@router.get("/revue/{call_id}")
def replay(
    request: Request,
    user: Supervisor,
    call: OwnCall,
    services: AppServices,
    position: Position = None,
    today: Today = False,
    queue: Queue = "",
) -> Response:
    return _page(request, services, user, call, position=position, today=today, queue=queue)


@router.get("/mes-appels/{call_id}")
def replay_own_call(
    request: Request,
    user: CurrentUser,
    call: OwnCall,
    services: AppServices,
    position: Position = None,
    today: Today = False,
) -> Response:
    return _page(request, services, user, call, position=position, today=today, queue=None)


@router.get("/revue/{call_id}/ecran")
def screen(
    request: Request,
    user: CurrentUser,
    call: OwnCall,
    services: AppServices,
    position: Position = None,
    today: Today = False,
) -> Response:
    """The part of the replay that changes from one step to the next."""
    access_log.log_reading(services.database, user.name, "read", [call.id])
    return show(
        request, services, "screen", **_screen_context(services, steps_of(services.database, call.id), position, today)
    )


@router.post("/revue/{call_id}/appel")
@router.post("/revue/{call_id}")
def save_review(
    request: Request,
    user: Supervisor,
    call: OwnCall,
    services: AppServices,
    queue: Queue = "",
    nature: FormText = "",
    departure: FormText = "",
    vital: Annotated[bool, Form()] = False,
    comment: FormText = "",
    then: FormText = "",
) -> Response:
    """Saves the review, then shows this call again or the next one to review."""
    opinion = Opinion(nature or None, departure or None, vital, comment)
    filters = read_filters(dict(parse_qsl(queue)))
    try:
        store.save_review(services.database, services.assessor.doctrine, call.id, user.name, opinion)
    except CtaError as error:
        return _page(request, services, user, call, http_status_of(error), queue=queue, typed=opinion, error=str(error))
    next_call_id = call.id
    if then == "next":
        up_to_date(services)
        waiting = search.matching_audit_ids(services.database, filters.model_copy(update={"reviewed": False}), 1)
        if not (rows := search.load(services.database, waiting)) or rows[0][1].id == call.id:
            return RedirectResponse(f"/revue?{query_of(filters, fait='relecture')}", 303)
        next_call_id = rows[0][1].id
    url = request.url.replace(path=f"/revue/{next_call_id}/appel").include_query_params(fait=then or "relecture")
    return RedirectResponse(f"{url.path}?{url.query}", 303)


def _page(
    request: Request,
    services: Services,
    user: User,
    call: Call,
    status: int = 200,
    *,
    queue: str | None,
    position: int | None = None,
    today: bool = False,
    typed: Opinion | None = None,
    error: str | None = None,
) -> Response:
    """Renders the replay. With `queue` None, it is the call taker's view, which has no review form."""
    database, assessor, steps = services.database, services.assessor, steps_of(services.database, call.id)
    access_log.log_reading(database, user.name, "read", [call.id])
    review = store.reviews_of(database, [call.id]).get(call.id)
    if review and user.name == call.taker and queue is None:
        store.mark_read(database, review)
    context = {
        "call": call,
        "reviewing": queue is not None,
        "queue": queue or "",
        "lines": replay_lines(steps, assessor.doctrine),
        "results": run_checks(call, steps, load_checks(), assessor),
        "has_sound": any(audio_folder(call.id).glob("*.wav")),
        "review": review,
        "opinion": typed or review or Opinion(call.nature, call.departure, call.vital),
        "error": error,
    }
    return show(request, services, "replay", status, **context, **_screen_context(services, steps, position, today))


def _screen_context(services: Services, steps: Sequence[Step], position: int | None, today: bool) -> dict[str, object]:
    """The template values for one step, by default the last. `today` adds the current model's assessment."""
    if position is not None and position >= len(steps):
        raise NotFound("Cette étape n’existe pas.")
    if not steps:
        return {"step": None}
    step = steps[-1 if position is None else position]
    events = heard([earlier.event for earlier in steps[: step.position + 1]])
    return {"step": step, "seen": step.assessment, "today": services.assessor.assess(events) if today else None}
