"""Calls and their events."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Annotated, Any

from fastapi import APIRouter, Body, Request, Response
from pydantic import BaseModel, Field

from assistant.accounts.access import CurrentUser, OwnCall, permitted
from assistant.accounts.access_log import note_reading
from assistant.accounts.users import User
from assistant.calls.api.requests import CallId, Delayed, Entry
from assistant.calls.api.responses import Appended, CallLine, Handover, StoredEvent, WholeCall
from assistant.calls.tables import Call, Origin, Step
from assistant.clock import now
from assistant.db.errors import DatabaseUnavailable
from assistant.dialogue.assessment import Assessment
from assistant.handover.cisu import create_case
from assistant.web.services import AppServices, Services

_HELD = "The database is unavailable. The server will save it later; send it again until it answers 200."

router = APIRouter(prefix="/api/v1/calls", tags=["Calls"])


class NewCall(Delayed):
    id: CallId | None = Field(default=None, description="Choose it, and the request can be sent twice.")


class Created(BaseModel):
    id: str
    saved: bool


class CisuMessage(BaseModel):
    create_case: dict[str, Any] = Field(serialization_alias="createCase")


@router.post("", responses={202: {"model": Created, "description": _HELD}})
def create_call(user: CurrentUser, services: AppServices, response: Response, wanted: NewCall | None = None) -> Created:
    """Starts a call. The body is optional."""
    wanted = wanted or NewCall()
    origin: Origin = "demo" if services.settings.demo else "api" if user.is_token else "console"
    call, saved = services.holding.create(user.name, origin, wanted.id, wanted.happened_at())
    response.status_code = 200 if saved else 202
    return Created(id=call.id, saved=saved)


@router.get("")
def list_open_calls(user: CurrentUser, services: AppServices) -> list[CallLine]:
    """Your calls that are not closed, oldest first."""
    return [CallLine.model_validate(call) for call in services.calls.open_calls(user.name)]


@router.post("/{call_id}/events", responses={202: {"model": Appended, "description": _HELD}})
def add_event(
    call_id: str,
    sent: Annotated[Entry, Body()],
    user: CurrentUser,
    services: AppServices,
    request: Request,
    response: Response,
) -> Appended:
    """The new assessment, once the event is on disk."""
    permitted(services.holding.get(call_id), request, user)
    step, saved = services.holding.append(call_id, sent.entry(), user.name, sent.client_id, sent.happened_at())
    response.status_code = 200 if saved else 202
    return Appended(**step.assessment_json, saved=saved, event=step.event, position=step.position, at=step.at)


@router.get("/{call_id}")
def read_call(call: OwnCall, user: CurrentUser, services: AppServices) -> WholeCall:
    """Its events, and the assessment after the last."""
    _note_access(call, user, services, "read")
    steps = services.calls.steps(call.id)
    return WholeCall(
        **call.model_dump(include=set(CallLine.model_fields)),
        events=[
            StoredEvent(
                **step.event_json, position=step.position, at=step.at, author=step.author, client_id=step.client_id
            )
            for step in steps
        ],
        assessment=_last_shown(steps, services),
        outbox=read_outbox(call, services),
        now=now(),
    )


@router.get("/{call_id}/cisu")
def read_cisu(call: OwnCall, user: CurrentUser, services: AppServices) -> CisuMessage:
    """The RC-EDA message, confirmed or not. 409 while the call has no nature, which the message requires."""
    _note_access(call, user, services, "export")
    shown = _last_shown(services.calls.steps(call.id), services)
    return CisuMessage(create_case=create_case(call, shown, services.settings.organization))


@router.get("/{call_id}/outbox")
def read_outbox(call: OwnCall, services: AppServices) -> list[Handover]:
    """One entry for each confirmation; none if no webhook is configured."""
    return [Handover.model_validate(delivery) for delivery in services.outbox.of_call(call.id)]


def _last_shown(steps: Sequence[Step], services: Services) -> Assessment:
    return steps[-1].assessment if steps else services.assessor.assess([])


def _note_access(call: Call, user: User, services: Services, action: str) -> None:
    """Taking a call is not consulting it. A full disk must not keep a departure from the dispatch software."""
    if call.taker != user.name or call.closed_at:
        with suppress(DatabaseUnavailable):
            note_reading(services.database, user.name, action, [call.id])
