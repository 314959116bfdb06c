"""The routes that look across all call takers' calls: related calls and alerts."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Literal

from fastapi import APIRouter, Request
from pydantic import BaseModel, Field

from assistant.accounts.access import CurrentUser
from assistant.accounts.access_log import log_reading
from assistant.accounts.users import User
from assistant.calls import incidents
from assistant.calls.access import AppCalls, OwnCall, log_access, may_open
from assistant.calls.api.requests import CallId
from assistant.calls.api.responses import CallLine
from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.errors import DatabaseUnavailable
from assistant.web.errors import refusal
from assistant.web.services import AppServices

router = APIRouter(prefix="/api/v1", tags=["Incidents"])


class Related(BaseModel):
    """The other calls about a call's incident."""

    similar: list[CallLine] = Field(description="Probably the same incident, and not linked yet.")
    linked: list[CallLine]


class Link(BaseModel):
    """The call to link to."""

    call_id: CallId


class Alert(BaseModel):
    """A warning that signs of an attack come from several places."""

    id: Literal["multi_site"] = "multi_site"
    text: str
    calls: list[CallLine] = Field(description="The first call from each place.")


@router.get("/calls/{call_id}/similar")
def related_calls(call: OwnCall, user: CurrentUser, services: AppServices) -> Related:
    """Recent calls with a like nature and address, and those already linked."""
    database = services.database
    return Related(
        similar=_logged_lines(database, user, incidents.similar_calls(database, call)),
        linked=_logged_lines(database, user, incidents.linked_calls(database, call)),
    )


@router.post("/calls/{call_id}/link")
def link_call(
    call: OwnCall, wanted: Link, request: Request, user: CurrentUser, services: AppServices, calls: AppCalls
) -> Related:
    """Marks two calls as one incident. The other is one that you may open, or that is similar or in the alert."""
    other = calls.store.get(wanted.call_id)
    if not (may_open(other, user) or incidents.is_shown_beside(services.database, call, other.id)):
        raise refusal(
            request, 403, "Cet appel d’un autre opérateur ne ressemble pas au vôtre : un superviseur peut les lier."
        )
    incidents.link(services.database, call.id, other.id)
    log_access(services.database, other, user, "link")
    return related_calls(calls.store.get(call.id), user, services)


@router.delete("/calls/{call_id}/link")
def unlink_call(call: OwnCall, user: CurrentUser, services: AppServices, calls: AppCalls) -> Related:
    """Takes the call out of its incident."""
    incidents.unlink(services.database, call.id)
    return related_calls(calls.store.get(call.id), user, services)


@router.get("/alerts")
def active_alerts(user: CurrentUser, services: AppServices) -> list[Alert]:
    """What every console must show. Poll it every few seconds."""
    sites = incidents.attack_sites(services.database)
    if len(sites) < 2:
        return []
    places = " ; ".join((site.place or site.address or site.landmark or "")[:80] for site in sites)
    minutes = incidents.MULTI_SITE_WINDOW.seconds // 60
    text = f"Signes d’attentat en {len(sites)} lieux en moins de {minutes} minutes : {places}."
    text += " Prévenez l’officier CODIS."
    return [Alert(text=text, calls=_logged_lines(services.database, user, sites))]


def _logged_lines(database: Database, user: User, calls: Sequence[Call]) -> list[CallLine]:
    """The calls as they are listed. A line holds an address and a summary, so those of others go to the access log."""
    if others := [call.id for call in calls if call.taker != user.name]:
        # A full disk must not hide an alert.
        with suppress(DatabaseUnavailable):
            log_reading(database, user.name, "excerpt", others)
    return [CallLine.model_validate(call) for call in calls]
