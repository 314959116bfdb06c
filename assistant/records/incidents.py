"""What only shows across calls: several about one incident, or attacks in several places."""

from collections.abc import Sequence
from datetime import timedelta
from uuid import uuid4

from sqlmodel import col, or_, select, update

from assistant.records.call_tables import Call
from assistant.records.calls import ATTACK_SIGNS
from assistant.records.clock import now
from assistant.records.database import Database
from assistant.records.errors import Conflict, NotFound
from assistant.records.places import same_place

SAME_INCIDENT_WINDOW = timedelta(minutes=60)
MULTI_SITE_WINDOW = timedelta(minutes=30)
MOST_SIMILAR = 5
_MOST_COMPARED = 1000
_MOST_SITES = 20


def similar_calls(database: Database, call: Call) -> list[Call]:
    """Recent calls of any call taker with a like nature and address, oldest first, but not those already linked."""
    if call.address is None or call.nature is None:
        return []
    alike = col(Call.nature).startswith(call.nature[:3])
    if call.attack in ATTACK_SIGNS:  # one hears an explosion where another sees the wounded
        alike = or_(alike, col(Call.attack).in_(ATTACK_SIGNS))
    recent = col(Call.started_at).between(
        call.started_at - SAME_INCIDENT_WINDOW, call.started_at + SAME_INCIDENT_WINDOW
    )
    query = select(Call.id, Call.address, Call.incident_id).where(recent, alike, Call.origin != "import")
    with database.reading() as session:
        found = [
            other
            for other, address, incident in session.exec(
                query.order_by(col(Call.started_at).desc()).limit(_MOST_COMPARED)
            )
            if other != call.id
            and not (incident and incident == call.incident_id)
            and address
            and same_place(address, call.address)
        ]
        oldest = select(Call).where(col(Call.id).in_(found[-MOST_SIMILAR:])).order_by(col(Call.started_at))
        return list(session.exec(oldest)) if found else []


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


def attack_sites(database: Database) -> Sequence[Call]:
    """The first call from each place that has lately shown signs of attack. A call with no address has no place."""
    query = select(Call).where(col(Call.attack_at) > now() - MULTI_SITE_WINDOW, col(Call.attack).in_(ATTACK_SIGNS))
    with database.reading() as session:
        calls = session.exec(query.where(col(Call.address).is_not(None)).order_by(col(Call.attack_at))).all()
    sites: list[Call] = []
    for call in calls:
        if len(sites) < _MOST_SITES and not any(_same_site(call, site) for site in sites):
            sites.append(call)
    return sites


def _same_site(one: Call, other: Call) -> bool:
    linked = one.incident_id is not None and one.incident_id == other.incident_id
    return linked or same_place(one.address or "", other.address or "")
