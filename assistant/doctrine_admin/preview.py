"""Which stored calls another doctrine would answer otherwise."""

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

_BATCH = 200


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
    """Latest call first. Both sides use today's model, so that only the doctrine differs."""
    with database.reading() as session:
        calls = session.exec(select(Call.id, Call.started_at).order_by(col(Call.started_at).desc()).limit(last)).all()
    if not calls:
        return
    reader = load_assessor().reader
    sides = [Assessor(doctrine, reader) for doctrine in (change.base.doctrine, change.doctrine)]
    for start in range(0, len(calls), _BATCH):
        batch = dict(calls[start : start + _BATCH])
        events = events_of(database, batch)
        for call_id in batch:
            before, after = (side.assess(_as_told(events[call_id], side.doctrine)) for side in sides)
            lighter = _vehicles(after, change.doctrine) < _vehicles(before, change.base.doctrine)
            nature = before.nature.label if before.nature else "—"
            yield Comparison(call_id, batch[call_id], nature, _say(before), _say(after), lighter)


def _as_told(events: Sequence[Event], doctrine: Doctrine) -> list[Event]:
    """What is known of the incident, without the call taker's choice of departure, which no doctrine would change."""
    told: list[Event] = []
    for event in effective_events(events).values():
        if isinstance(event, Utterance) or (isinstance(event, Answer) and event.question in doctrine.questions):
            told.append(event)
        if isinstance(event, Correction | Confirmation) and event.nature in doctrine.natures:
            told.append(Correction(nature=event.nature))
        if isinstance(event, Correction) and event.fact in doctrine.facts:
            told.append(Correction(fact=event.fact, value=event.value))
    return told


def _needs(assessment: Assessment) -> list[EngineRequirement]:
    engines = assessment.departure.engines if assessment.departure else []
    return [EngineRequirement(engine.code, engine.count, tuple(engine.alternatives)) for engine in engines]


def _vehicles(assessment: Assessment, doctrine: Doctrine) -> int:
    return sum(map(doctrine.weight, _needs(assessment)))


def _say(assessment: Assessment) -> str:
    engines = ", ".join(map(str, sorted(_needs(assessment), key=lambda need: need.code)))
    departure = f"{assessment.departure.code} ({engines})" if assessment.departure else "Aucun départ"
    return f"{departure} → {', '.join(sorted(assessment.refer_to))}" if assessment.refer_to else departure
