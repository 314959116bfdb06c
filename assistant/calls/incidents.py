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
from assistant.places.distance import metres_between

SAME_INCIDENT_WINDOW = timedelta(minutes=60)
MULTI_SITE_WINDOW = timedelta(minutes=30)
# Two calls this near are at one place, and so are two in one street up to the second distance.
SAME_PLACE_METRES, SAME_STREET_METRES = 300, 1500
MOST_SIMILAR = 5
_MOST_SITES = 20


class _CallPlace(NamedTuple):
    """Where a call is: the few columns that comparing calls needs."""

    id: str
    incident_id: str | None
    address: str | None
    place: str | None
    landmark: str | None
    lat: float | None
    lon: float | None

    def is_linked_to(self, other: Self) -> bool:
        return self.incident_id is not None and self.incident_id == other.incident_id

    def is_at(self, other: Self) -> bool | None:
        """None where one gave only an address and the other only a landmark: the station may be in that street."""
        if not (self.address and other.address):
            return same_place(self.landmark, other.landmark) if self.landmark and other.landmark else None
        same_words = same_place(self.address, other.address) or same_place(
            self.place or self.address, other.place or other.address
        )
        if self.lat is None or self.lon is None or other.lat is None or other.lon is None:
            return same_words
        metres = metres_between((self.lat, self.lon), (other.lat, other.lon))
        return metres <= (SAME_STREET_METRES if same_words else SAME_PLACE_METRES)


def similar_calls(database: Database, call: Call) -> list[Call]:
    """Recent calls of any call taker with a like nature and address, oldest first, but not those already linked."""
    if not (call.nature and (call.address or call.landmark)):
        return []
    alike = col(Call.nature).startswith(call.nature[:3])
    if call.attack in ATTACK_SIGNS:  # one hears an explosion where another sees the wounded
        alike = or_(alike, col(Call.attack).in_(ATTACK_SIGNS))
    earliest, latest = call.started_at - SAME_INCIDENT_WINDOW, call.started_at + SAME_INCIDENT_WINDOW
    recent = col(Call.started_at).between(earliest, latest)
    this = _CallPlace._make(getattr(call, name) for name in _CallPlace._fields)
    with database.reading() as session:
        others = _call_places(session, recent, alike, Call.origin != "import", Call.id != call.id)
        return _calls(
            session, [place for place in others if this.is_at(place) and not this.is_linked_to(place)][:MOST_SIMILAR]
        )


def linked_calls(database: Database, call: Call) -> list[Call]:
    """The other calls of its incident, oldest first."""
    if call.incident_id is None:
        return []
    query = select(Call).where(Call.incident_id == call.incident_id, Call.id != call.id)
    with database.reading() as session:
        return list(session.exec(query.order_by(col(Call.started_at))))


def is_shown_beside(database: Database, call: Call, other_id: str) -> bool:
    """Whether the console shows another call to this one's taker: as similar, as linked, or in the alert."""
    sites = attack_sites(database)
    shown = [*similar_calls(database, call), *linked_calls(database, call), *(sites if len(sites) > 1 else ())]
    return any(other.id == other_id for other in shown)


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
    """Takes a call out of its incident."""
    with database.writing() as session:
        session.exec(update(Call).where(col(Call.id) == call_id).values(incident_id=None))


def attack_sites(database: Database) -> list[Call]:
    """The first call from each place that has lately shown signs of attack."""
    placed = or_(col(Call.address).is_not(None), col(Call.landmark).is_not(None))
    recent = col(Call.attack_at) > now() - MULTI_SITE_WINDOW
    with database.reading() as session:
        places = _call_places(session, recent, col(Call.attack).in_(ATTACK_SIGNS), placed)
        # Addresses and landmarks do not compare, so each kind of place gets its chance to come first.
        orders = (
            sorted(places, key=lambda place: not place.address),
            sorted(places, key=lambda place: not place.landmark),
        )
        return _calls(session, max(map(_distinct, orders), key=len))


def _distinct(places: Sequence[_CallPlace]) -> list[_CallPlace]:
    sites: list[_CallPlace] = []
    for place in places:
        if len(sites) < _MOST_SITES and all(
            place.is_at(site) is False and not place.is_linked_to(site) for site in sites
        ):
            sites.append(place)
    return sites


def _call_places(session: Session, *conditions: ColumnElement[bool] | bool) -> list[_CallPlace]:
    """Only what a comparison needs: in a flood, every console asks for hundreds of calls every few seconds."""
    query = select(*(getattr(Call, name) for name in _CallPlace._fields)).where(*conditions)
    return list(map(_CallPlace._make, session.exec(query.order_by(col(Call.started_at)))))


def _calls(session: Session, places: Sequence[_CallPlace]) -> list[Call]:
    query = select(Call).where(col(Call.id).in_([place.id for place in places])).order_by(col(Call.started_at))
    return list(session.exec(query)) if places else []
