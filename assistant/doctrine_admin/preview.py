"""The preview of a change: which stored calls would get another departure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlmodel import col, func, select

from assistant.calls.store import events_of
from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.dialogue import Assessor, load_assessor
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Answer, Confirmation, Correction, Event, Utterance, effective_events
from assistant.doctrine import Doctrine
from assistant.doctrine.entries import EngineRequirement
from assistant.doctrine_admin.changes import Change

_BATCH_SIZE = 200


@dataclass(frozen=True)
class Comparison:
    """What is proposed for one call under each doctrine. It holds none of the caller's words."""

    call_id: str
    started_at: datetime
    nature: str
    before: str
    after: str
    # Fewer vehicles would leave.
    lighter: bool

    @property
    def differs(self) -> bool:
        return self.before != self.after


def count_calls(database: Database) -> int:
    with database.reading() as session:
        return session.exec(select(func.count()).select_from(Call)).one()


def compare_calls(database: Database, change: Change, last: int | None = None) -> Iterator[Comparison]:
    """Each stored call before and after a change, latest first. Both use today's model: only the doctrine differs."""
    with database.reading() as session:
        calls = session.exec(select(Call.id, Call.started_at).order_by(col(Call.started_at).desc()).limit(last)).all()
    if not calls:
        return
    today = load_assessor()
    assessors = [Assessor(doctrine, today.reader, today.places) for doctrine in (change.base.doctrine, change.doctrine)]
    for start in range(0, len(calls), _BATCH_SIZE):
        batch = dict(calls[start : start + _BATCH_SIZE])
        events = events_of(database, batch)
        for call_id in batch:
            before, after = (
                assessor.assess(_incident_events(events[call_id], assessor.doctrine)) for assessor in assessors
            )
            lighter = _vehicle_count(after, change.doctrine) < _vehicle_count(before, change.base.doctrine)
            nature = before.nature.label if before.nature else "—"
            yield Comparison(call_id, batch[call_id], nature, _say_departure(before), _say_departure(after), lighter)


def _incident_events(events: Sequence[Event], doctrine: Doctrine) -> list[Event]:
    """The events that describe the incident. The call taker's choice of departure would hide the doctrine's."""
    kept: list[Event] = []
    for event in effective_events(events).values():
        if isinstance(event, Utterance) or (isinstance(event, Answer) and event.question in doctrine.questions):
            kept.append(event)
        if isinstance(event, Correction | Confirmation) and event.nature in doctrine.natures:
            kept.append(Correction(nature=event.nature))
        if isinstance(event, Correction) and event.fact in doctrine.facts:
            kept.append(Correction(fact=event.fact, value=event.value))
    return kept


def _requirements(assessment: Assessment) -> list[EngineRequirement]:
    engines = assessment.departure.engines if assessment.departure else []
    return [EngineRequirement(engine.code, engine.count, tuple(engine.alternatives)) for engine in engines]


def _vehicle_count(assessment: Assessment, doctrine: Doctrine) -> int:
    return sum(map(doctrine.weight, _requirements(assessment)))


def _say_departure(assessment: Assessment) -> str:
    engines = ", ".join(map(str, sorted(_requirements(assessment), key=lambda requirement: requirement.code)))
    departure = f"{assessment.departure.code} ({engines})" if assessment.departure else "Aucun départ"
    return f"{departure} → {', '.join(sorted(assessment.refer_to))}" if assessment.refer_to else departure
