"""The routes that assess a text or a draft, and store nothing."""

from typing import Annotated

from fastapi import APIRouter, Request, Response
from pydantic import BaseModel, BeforeValidator, Field

from assistant.accounts.access import CurrentUser
from assistant.calls.access import AppCalls, log_access, own_call
from assistant.calls.api.requests import CallId, Entry, Typed
from assistant.calls.store import MAX_EVENTS, check_size
from assistant.dialogue import Assessor
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import MAX_TEXT_LENGTH, Answer, Event, Text, Utterance
from assistant.dialogue.time_limit import OutOfTime, check_time, time_limit
from assistant.errors import CtaError
from assistant.web.errors import error_response
from assistant.web.services import AppServices

# Limited because interpreting each typed event costs a whole assessment.
MAX_TYPED_EVENTS = 100
# A limit on events would not do: the console sends its whole call each time, and only what is new takes long.
MAX_PREVIEW_SECONDS = 3
_TOO_LONG = (
    f"Un aperçu prend au plus {MAX_PREVIEW_SECONDS} secondes de calcul : renvoyez-le, il reprendra où il en est."
)

router = APIRouter(prefix="/api/v1", tags=["Assessments"])


class Words(BaseModel):
    """A text to assess."""

    text: Text


def _without_stored_fields(event: object) -> object:
    """The event without the fields that the server adds, so that clients can send events back unchanged."""
    if not isinstance(event, dict):
        return event
    return {key: value for key, value in event.items() if key not in ("position", "at", "author")}


class Draft(BaseModel):
    """Events and text to assess without storing them."""

    call_id: CallId | None = Field(default=None, description="Start from this call's stored events.")
    events: list[Annotated[Entry, BeforeValidator(_without_stored_fields)]] = Field(default=[], max_length=MAX_EVENTS)
    text: str = Field(default="", max_length=MAX_TEXT_LENGTH, description="What is being typed.")


class Preview(Assessment):
    """The assessment of a draft."""

    events: list[Event] = Field(description="The events and text of the request, as they were understood.")


@router.post("/qualify")
def qualify(words: Words, services: AppServices) -> Assessment:
    """The assessment of one text."""
    return services.assessor.assess([Utterance(text=words.text)])


@router.post("/preview", response_model=Preview)
def preview(
    draft: Draft, request: Request, user: CurrentUser, services: AppServices, calls: AppCalls
) -> Preview | Response:
    """The assessment of a call's events, then `events`, then `text`. Without `call_id`, it needs no database."""
    assessor = services.assessor
    stored: list[Event] = []
    if draft.call_id:
        call = own_call(draft.call_id, request, user, calls)
        log_access(services.database, call, user, "read")
        stored = calls.store.events(call.id)
    entries = [sent.entry() for sent in draft.events]
    if draft.text.replace("\0", "").strip():
        entries.append(draft.text)
    if sum(isinstance(sent, Typed) for sent in draft.events) > MAX_TYPED_EVENTS:
        raise CtaError(f"Un aperçu compte au plus {MAX_TYPED_EVENTS} événements « typed ».")
    check_size([*stored, *(Utterance(text=entry) if isinstance(entry, str) else entry for entry in entries)])
    try:
        with time_limit(MAX_PREVIEW_SECONDS):
            return _assess_draft(assessor, stored, entries)
    except OutOfTime:
        return error_response(request, 503, _TOO_LONG, {"Retry-After": "1"}, "busy")


def _assess_draft(assessor: Assessor, stored: list[Event], entries: list[Event | str]) -> Preview:
    events = list(stored)
    for entry in entries:
        event = assessor.interpret(events, entry) if isinstance(entry, str) else entry
        assessor.check(events, event)
        events.append(event)
        if isinstance(entry, str | Answer):  # these are read again, even when the call is remembered
            check_time()
    return Preview(**dict(assessor.assess(events)), events=events[len(stored) :])
