"""The routes that give dispatch a call's CISU message and the state of its deliveries."""

from datetime import datetime
from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel, Field

from assistant.accounts.access import CurrentUser
from assistant.calls.access import AppCalls, OwnCall, log_access
from assistant.calls.api.responses import Handover
from assistant.calls.store import last_confirmation
from assistant.dialogue.assessment import engines_key, sent_by
from assistant.handover.cisu import create_case
from assistant.handover.store import Outbox
from assistant.settings import HandoverSettings
from assistant.web.services import AppServices

router = APIRouter(prefix="/api/v1", tags=["Calls"])


class CisuMessage(BaseModel):
    create_case: dict[str, Any] = Field(serialization_alias="createCase")


class Failure(BaseModel):
    call_id: str
    started_at: datetime
    summary: str
    last_error: str


@router.get("/calls/{call_id}/cisu")
def read_cisu(call: OwnCall, user: CurrentUser, services: AppServices, calls: AppCalls) -> CisuMessage:
    """The RC-EDA message, confirmed or not. 409 while the call has no nature, which the message requires."""
    log_access(services.database, call, user, "export")
    shown = calls.store.last_shown(call.id)
    with services.database.reading() as session:
        # Assessments stored by release 0.1.0 do not say what was sent.
        if shown.sent is None and (confirmation := last_confirmation(session, call.id)):
            is_unchanged = engines_key(confirmation.assessment.departure) == engines_key(shown.departure)
            shown = shown if is_unchanged else shown.model_copy(update={"sent": sent_by(confirmation.assessment)})
    return CisuMessage(create_case=create_case(call, shown.as_sent(), HandoverSettings.current().organization))


@router.get("/calls/{call_id}/outbox")
def read_outbox(call: OwnCall, services: AppServices) -> list[Handover]:
    """The call's deliveries to the webhook: one for each confirmation and update, none if there is no webhook."""
    return [Handover.model_validate(delivery) for delivery in Outbox(services.database).of_call(call.id)]


@router.post("/calls/{call_id}/outbox/retry")
def send_again(call: OwnCall, services: AppServices) -> list[Handover]:
    """Tries the call's latest delivery again at once, even if it was given up. 409 unless it has failed."""
    Outbox(services.database).send_again(call.id)
    return read_outbox(call, services)


@router.get("/outbox/failures")
def read_failures(user: CurrentUser, services: AppServices) -> list[Failure]:
    """Your calls, open or closed, whose latest delivery is of the last hour and has not got through."""
    return [
        Failure(call_id=call.id, started_at=call.started_at, summary=each.summary, last_error=each.last_error or "")
        for each, call in Outbox(services.database).undelivered(user.name)
    ]
