"""The routes that look across all call takers' calls: related calls and alerts."""

from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field

from assistant.calls import incidents
from assistant.calls.access import AppCalls, OwnCall
from assistant.calls.api.requests import CallId
from assistant.calls.api.responses import CallLine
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
def related_calls(call: OwnCall, services: AppServices) -> Related:
    """Recent calls with a like nature and address, and those already linked."""
    return Related(
        similar=[CallLine.model_validate(other) for other in incidents.similar_calls(services.database, call)],
        linked=[CallLine.model_validate(other) for other in incidents.linked_calls(services.database, call)],
    )


@router.post("/calls/{call_id}/link")
def link_call(call: OwnCall, other: Link, services: AppServices, calls: AppCalls) -> Related:
    """Marks two calls as one incident."""
    incidents.link(services.database, call.id, other.call_id)
    return related_calls(calls.store.get(call.id), services)


@router.delete("/calls/{call_id}/link")
def unlink_call(call: OwnCall, services: AppServices, calls: AppCalls) -> Related:
    """Takes the call out of its incident."""
    incidents.unlink(services.database, call.id)
    return related_calls(calls.store.get(call.id), services)


@router.get("/alerts")
def active_alerts(services: AppServices) -> list[Alert]:
    """What every console must show. Poll it every few seconds."""
    sites = incidents.attack_sites(services.database)
    if len(sites) < 2:
        return []
    places = " ; ".join((site.place or site.address or site.landmark or "")[:80] for site in sites)
    minutes = incidents.MULTI_SITE_WINDOW.seconds // 60
    text = f"Signes d’attentat en {len(sites)} lieux en moins de {minutes} minutes : {places}."
    text += " Prévenez l’officier CODIS."
    return [Alert(text=text, calls=[CallLine.model_validate(site) for site in sites])]
