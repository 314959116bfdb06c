"""Hands each confirmation over to the dispatch software."""

import asyncio
import json
import logging
import ssl
from uuid import uuid4

import httpx
from sqlmodel import Session

from assistant.calls.store import last_confirmation
from assistant.calls.tables import Call, Step
from assistant.clock import now
from assistant.dialogue.assessment import Assessment
from assistant.handover.cisu import create_case
from assistant.handover.signatures import signed_headers
from assistant.handover.store import CLAIM_DURATION, Outbox
from assistant.handover.tables import Delivery
from assistant.settings import HandoverSettings

_TIMEOUT_SECONDS = CLAIM_DURATION.total_seconds() / 3
_MAX_CONCURRENT_DELIVERIES = 8
# After the confirmation, a change in one of these is sent by itself.
_DETAILS = (
    *("address", "direction", "kilometre_point", "phone", "victims", "several_victims", "many_victims"),
    *("building_name", "stairs", "floor", "apartment", "door_code", "door_name"),
)

log = logging.getLogger(__name__)


class Webhook:
    """Queues confirmations, and posts them, signed, to the dispatch software's URL."""

    def __init__(self, url: str, settings: HandoverSettings, outbox: Outbox) -> None:
        self._url = url
        self._settings = settings
        self._outbox = outbox
        # Trust the machine's certificate authorities: a dispatch room's certificates are seldom public ones.
        self._tls_context = ssl.create_default_context()

    def enqueue(self, session: Session, call: Call, step: Step) -> None:
        """Puts a confirmation in the outbox, or an update of it. Its message is built now, however late it is sent."""
        shown, is_update = step.assessment.as_sent(), step.event_json["type"] != "confirmation"
        if is_update and not _has_new_details(session.get_one(Step, (call.id, step.position - 1)).assessment, shown):
            return
        confirmation = (last_confirmation(session, call.id) if is_update else None) or step
        delivery_id = uuid4().hex
        message = {
            "id": delivery_id,
            "type": "confirmation",
            "update": is_update,
            "call_id": call.id,
            "incident_id": call.incident_id,
            "position": step.position,
            "confirmed_at": confirmation.at.isoformat(),
            "confirmed_by": confirmation.author,
            "updated_at": step.at.isoformat(),
            "reason": confirmation.event_json["reason"],
            "assessment": shown.model_dump(mode="json"),
            "createCase": create_case(call, shown, self._settings.organization) if shown.nature else None,
        }
        body = json.dumps(message, ensure_ascii=False)
        session.add(
            Delivery(id=delivery_id, call_id=call.id, position=step.position, body=body, created_at=now(), due_at=now())
        )

    async def send_due(self) -> None:
        """Sends every delivery that is due, several at a time."""
        slots = asyncio.Semaphore(_MAX_CONCURRENT_DELIVERIES)
        sending: list[asyncio.Task[None]] = []
        try:
            # Take a slot before claiming, so that a claim cannot expire while its delivery waits.
            while await slots.acquire() and (delivery := await asyncio.to_thread(self._outbox.claim)):
                sending.append(asyncio.create_task(self._deliver(delivery)))
                sending[-1].add_done_callback(lambda _: slots.release())
        finally:
            await asyncio.gather(*sending)

    async def _deliver(self, delivery: Delivery) -> None:
        if error := await self._post(delivery):
            log.warning("delivery %s failed: %s", delivery.id, error)
            await asyncio.to_thread(self._outbox.failed, delivery, error)
        else:
            await asyncio.to_thread(self._outbox.delivered, delivery)

    async def _post(self, delivery: Delivery) -> str | None:
        """Posts a delivery. Returns None on success, or an error that quotes neither the URL nor the response."""
        body = delivery.body.encode()
        headers = signed_headers(self._settings.webhook_secret, delivery.id, body)
        headers["Content-Type"] = "application/json"
        try:
            async with (
                asyncio.timeout(_TIMEOUT_SECONDS),
                httpx.AsyncClient(verify=self._tls_context, trust_env=False, timeout=None) as client,
                client.stream("POST", self._url, content=body, headers=headers) as response,
            ):
                return None if response.is_success else f"réponse HTTP {response.status_code}"
        except TimeoutError:
            return "pas de réponse dans le délai"
        except httpx.HTTPError as error:
            return f"connexion impossible ({type(error).__name__})"


def _has_new_details(before: Assessment, shown: Assessment) -> bool:
    """A place that is withdrawn stands until another is given: the engines are on their way to it."""
    loses_the_place = "address" in before.facts and "address" not in shown.facts
    return _details(shown) != _details(before) and not loses_the_place


def _details(shown: Assessment) -> list[object]:
    values = [shown.facts[name].value if name in shown.facts else None for name in _DETAILS]
    return [*values, shown.location.label, shown.location.status]
