"""The routes that give dispatch a call's CISU message and the state of its deliveries."""

from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel, Field

from assistant.accounts.access import CurrentUser
from assistant.calls.access import AppCalls, OwnCall, log_access
from assistant.calls.api.responses import Handover
from assistant.handover.cisu import create_case
from assistant.handover.store import Outbox
from assistant.settings import HandoverSettings
from assistant.web.services import AppServices

router = APIRouter(prefix="/api/v1/calls", tags=["Calls"])


class CisuMessage(BaseModel):
    create_case: dict[str, Any] = Field(serialization_alias="createCase")


@router.get("/{call_id}/cisu")
def read_cisu(call: OwnCall, user: CurrentUser, services: AppServices, calls: AppCalls) -> CisuMessage:
    """The RC-EDA message, confirmed or not. 409 while the call has no nature, which the message requires."""
    log_access(services.database, call, user, "export")
    shown = calls.store.last_shown(call.id)
    return CisuMessage(create_case=create_case(call, shown, HandoverSettings.current().organization))


@router.get("/{call_id}/outbox")
def read_outbox(call: OwnCall, services: AppServices) -> list[Handover]:
    """The call's deliveries to the webhook: one for each confirmation, none if no webhook is configured."""
    return [Handover.model_validate(delivery) for delivery in Outbox(services.database).of_call(call.id)]
