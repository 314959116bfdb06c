"""What only shows across calls: several about one incident, or attacks in several places."""

from collections.abc import Sequence
from datetime import timedelta
from typing import NamedTuple, Self
from uuid import uuid4

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, or_, select, update

from assistant.calls.same_place import same_place
from assistant.calls.store import ATTACK_SIGNS
from assistant.calls.tables import Call
from assistant.clock import now
from assistant.db.database import Database
from assistant.errors import Conflict, NotFound

SAME_INCIDENT_WINDOW = timedelta(minutes=60)
MULTI_SITE_WINDOW = timedelta(minutes=30)
MOST_SIMILAR = 5
_MOST_SITES = 20


class _Sighting(NamedTuple):
    call_id: str
    incident_id: str | None
    address: str | None
    landmark: str | None

    def is_linked_to(self, other: Self) -> bool:
        return self.incident_id is not None and self.incident_id == other.incident_id

    def is_at(self, other: Self) -> bool | None:
        """None where one gave only an address and the other only a landmark: the station may be in that street."""
        if self.address and other.address:
            return same_place(self.address, other.address)
        return same_place(self.landmark, other.landmark) if self.landmark and other.landmark else None


def similar_calls(database: Database, call: Call) -> list[Call]:
    """Recent calls of any call taker with a like nature and address, oldest first, but not those already linked."""
    if not (call.nature and (call.address or call.landmark)):
        return []
    alike = col(Call.nature).startswith(call.nature[:3])
    if call.attack in ATTACK_SIGNS:  # one hears an explosion where another sees the wounded
        alike = or_(alike, col(Call.attack).in_(ATTACK_SIGNS))
    earliest, latest = call.started_at - SAME_INCIDENT_WINDOW, call.started_at + SAME_INCIDENT_WINDOW
    recent = col(Call.started_at).between(earliest, latest)
    this = _Sighting(call.id, call.incident_id, call.address, call.landmark)
    with database.reading() as session:
        others = _sightings(session, recent, alike, Call.origin != "import", Call.id != call.id)
        return _calls(
            session, [seen for seen in others if this.is_at(seen) and not this.is_linked_to(seen)][:MOST_SIMILAR]
        )


def linked_calls(database: Database, call: Call) -> list[Call]:
    if call.incident_id is None:
        return []
    query = select(Call).where(Call.incident_id == call.incident_id, Call.id != call.id)
    with database.reading() as session:
        return list(session.exec(query.order_by(col(Call.started_at))))


def link(database: Database, call_id: str, other_id: str) -> None:
    """Makes one incident of two calls, and of all those that either was linked to."""
    if call_id == other_id:
        raise Conflict("Un appel ne peut pas être lié à lui-même.")
    pair = col(Call.id).in_([call_id, other_id])
    with database.writing() as session:
        calls = session.exec(select(Call).where(pair).order_by(col(Call.started_at), Call.id).with_for_update()).all()
        if len(calls) < 2:
            raise NotFound("Cet appel n’existe pas.")
        incidents = [call.incident_id for call in calls if call.incident_id]
        members = or_(pair, col(Call.incident_id).in_(incidents))
        session.exec(update(Call).where(members).values(incident_id=incidents[0] if incidents else uuid4().hex))


def unlink(database: Database, call_id: str) -> None:
    with database.writing() as session:
        session.exec(update(Call).where(col(Call.id) == call_id).values(incident_id=None))


def attack_sites(database: Database) -> list[Call]:
    """The first call from each place that has lately shown signs of attack."""
    placed = or_(col(Call.address).is_not(None), col(Call.landmark).is_not(None))
    recent = col(Call.attack_at) > now() - MULTI_SITE_WINDOW
    with database.reading() as session:
        sightings = _sightings(session, recent, col(Call.attack).in_(ATTACK_SIGNS), placed)
        # Addresses and landmarks do not compare, so each kind of place gets its chance to come first.
        orders = (
            sorted(sightings, key=lambda seen: not seen.address),
            sorted(sightings, key=lambda seen: not seen.landmark),
        )
        return _calls(session, max(map(_distinct, orders), key=len))


def _distinct(sightings: Sequence[_Sighting]) -> list[_Sighting]:
    sites: list[_Sighting] = []
    for seen in sightings:
        if len(sites) < _MOST_SITES and all(
            seen.is_at(site) is False and not seen.is_linked_to(site) for site in sites
        ):
            sites.append(seen)
    return sites


def _sightings(session: Session, *conditions: ColumnElement[bool] | bool) -> list[_Sighting]:
    """Only what a comparison needs: in a flood, every console asks for hundreds of calls every few seconds."""
    query = select(Call.id, Call.incident_id, Call.address, Call.landmark).where(*conditions)
    return list(map(_Sighting._make, session.exec(query.order_by(col(Call.started_at)))))


def _calls(session: Session, sightings: Sequence[_Sighting]) -> list[Call]:
    query = select(Call).where(col(Call.id).in_([seen.call_id for seen in sightings])).order_by(col(Call.started_at))
    return list(session.exec(query)) if sightings else []
