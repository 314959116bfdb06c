"""The routes that create and read calls, and add events to them."""

from typing import Annotated

from fastapi import APIRouter, Body, Request, Response
from pydantic import BaseModel, Field

from assistant.accounts.access import CurrentUser
from assistant.calls.access import AppCalls, OwnCall, log_access, permitted
from assistant.calls.api.requests import CallId, DelayableRequest, Entry
from assistant.calls.api.responses import Appended, CallLine, Handover, StoredEvent, WholeCall
from assistant.calls.tables import Origin
from assistant.clock import now
from assistant.web.services import AppServices

_NOT_SAVED_YET = "The database is unavailable. The server will save it later; send it again until it answers 200."

router = APIRouter(prefix="/api/v1/calls", tags=["Calls"])


class NewCall(DelayableRequest):
    id: CallId | None = Field(default=None, description="Choose it, and the request can be sent twice.")


class Created(BaseModel):
    """A new call's id, and whether the call is in the database yet."""

    id: str
    saved: bool


@router.post("", responses={202: {"model": Created, "description": _NOT_SAVED_YET}})
def create_call(
    user: CurrentUser, services: AppServices, calls: AppCalls, response: Response, wanted: NewCall | None = None
) -> Created:
    """Starts a call. The body is optional."""
    wanted = wanted or NewCall()
    origin: Origin = "demo" if services.demo else "api" if user.is_token else "console"
    call, saved = calls.buffered.create(user.name, origin, wanted.id, wanted.happened_at())
    response.status_code = 200 if saved else 202
    return Created(id=call.id, saved=saved)


@router.get("")
def list_open_calls(user: CurrentUser, calls: AppCalls) -> list[CallLine]:
    """Your calls that are not closed, oldest first."""
    return [CallLine.model_validate(call) for call in calls.store.open_calls(user.name)]


@router.post("/{call_id}/events", responses={202: {"model": Appended, "description": _NOT_SAVED_YET}})
def add_event(
    call_id: str,
    sent: Annotated[Entry, Body()],
    user: CurrentUser,
    calls: AppCalls,
    request: Request,
    response: Response,
) -> Appended:
    """Adds an event. Answers with the new assessment, once the event is on disk."""
    permitted(calls.buffered.get(call_id), request, user)
    step, saved = calls.buffered.append(call_id, sent.entry(), user.name, sent.client_id, sent.happened_at())
    response.status_code = 200 if saved else 202
    return Appended(**step.assessment_json, saved=saved, event=step.event, position=step.position, at=step.at)


@router.get("/{call_id}")
def read_call(call: OwnCall, user: CurrentUser, services: AppServices, calls: AppCalls) -> WholeCall:
    """A call, with its events and the assessment after the last."""
    log_access(services.database, call, user, "read")
    steps = calls.store.steps(call.id)
    return WholeCall(
        **call.model_dump(include=set(CallLine.model_fields)),
        events=[
            StoredEvent(
                **step.event_json, position=step.position, at=step.at, author=step.author, client_id=step.client_id
            )
            for step in steps
        ],
        assessment=steps[-1].assessment if steps else services.assessor.assess([]),
        outbox=[Handover.model_validate(delivery) for delivery in calls.deliveries(call.id)],
        now=now(),
    )
