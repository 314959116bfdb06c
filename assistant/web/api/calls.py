"""Calls and their events."""

from typing import Annotated

from fastapi import APIRouter, Body
from pydantic import BaseModel, Field

from assistant.records.call_tables import Origin
from assistant.records.clock import now
from assistant.web.access import CurrentUser, OwnCall
from assistant.web.api.entries import CallId, Delayed, Entry
from assistant.web.api.shapes import Appended, CallLine, Handover, StoredEvent, WholeCall
from assistant.web.services import AppServices

router = APIRouter(prefix="/calls", tags=["Calls"])


class NewCall(Delayed):
    id: CallId | None = Field(default=None, description="Choose it, and the request can be sent twice.")


class Created(BaseModel):
    id: str
    saved: bool = True


@router.post("")
def create_call(user: CurrentUser, services: AppServices, wanted: NewCall | None = None) -> Created:
    """Starts a call. The body is optional."""
    wanted = wanted or NewCall()
    origin: Origin = "demo" if services.settings.demo else "api" if user.is_token else "console"
    return Created(id=services.calls.create(user.name, origin, wanted.id, wanted.happened_at()).id)


@router.get("")
def list_open_calls(user: CurrentUser, services: AppServices) -> list[CallLine]:
    """Your calls that are not closed, oldest first."""
    return [CallLine.model_validate(call) for call in services.calls.open_calls(user.name)]


@router.post("/{call_id}/events")
def add_event(call: OwnCall, sent: Annotated[Entry, Body()], user: CurrentUser, services: AppServices) -> Appended:
    """The new assessment, once the event is on disk."""
    step = services.calls.append(call.id, sent.entry(), user.name, sent.client_id, sent.happened_at())
    return Appended(**step.assessment_json, saved=True, event=step.event, position=step.position, at=step.at)


@router.get("/{call_id}")
def read_call(call: OwnCall, services: AppServices) -> WholeCall:
    """Its events, and the assessment after the last."""
    steps = services.calls.steps(call.id)
    return WholeCall(
        **call.model_dump(include=set(CallLine.model_fields)),
        events=[
            StoredEvent(
                **step.event_json, position=step.position, at=step.at, author=step.author, client_id=step.client_id
            )
            for step in steps
        ],
        assessment=steps[-1].assessment if steps else services.assessor.assess([]),
        outbox=read_outbox(call, services),
        now=now(),
    )


@router.get("/{call_id}/outbox")
def read_outbox(call: OwnCall, services: AppServices) -> list[Handover]:
    """One entry for each confirmation; none if no webhook is configured."""
    return [Handover.model_validate(delivery) for delivery in services.outbox.of_call(call.id)]
