"""Compares two models on stored calls that neither was trained on."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from sqlmodel import col, select

from assistant.calls.store import ATTACK_SIGNS, events_of
from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Event
from assistant.review.checks.timeline import heard
from assistant.review.tables import Review
from assistant.review.training.phrases import ATTACK_DEPARTURE, caller_words
from assistant.text import fold

if TYPE_CHECKING:
    from assistant.dialogue import Assessor

MOST_CALLS = 1000


@dataclass(frozen=True)
class Trial:
    """A call and its right answers."""

    call_id: str
    events: list[Event]
    nature: str | None
    departure: str | None
    vital: bool
    attack: bool


@dataclass
class Score:
    """One measure's result: how many calls it applies to, and how many each model gets right."""

    calls: int = 0
    current: int = 0
    candidate: int = 0
    # The calls that only the current model gets right.
    lost: list[str] = field(default_factory=list)


NATURE, DEPARTURE, VITAL, ATTACK = "right nature", "right departure", "vital calls found", "attacks found"
# Whether the assessment is right, or None where the measure does not apply.
_MEASURES: dict[str, Callable[[Trial, Assessment], bool | None]] = {
    NATURE: lambda trial, assessment: (assessment.nature and assessment.nature.code) == trial.nature,
    DEPARTURE: lambda trial, assessment: (assessment.departure and assessment.departure.code) == trial.departure,
    VITAL: lambda trial, assessment: assessment.vital if trial.vital else None,
    ATTACK: lambda trial, assessment: assessment.attack in ATTACK_SIGNS if trial.attack else None,
}


def held_out_calls(database: Database, learnt: Collection[str], learnt_texts: Iterable[str]) -> dict[str, list[Trial]]:
    """The latest calls that a person has coded, grouped by who coded them.

    Calls that were trained on are left out, as is any call whose words repeat a training text.
    """
    reviewed = select(Call, Review).join(Review).order_by(col(Review.at).desc()).limit(MOST_CALLS + len(learnt))
    confirmed = select(Call).outerjoin(Review).where(col(Review.call_id).is_(None), col(Call.confirmed_at).is_not(None))
    with database.reading() as session:
        coded: dict[str, list[tuple[Call, Call | Review]]] = {
            "reviewed by a supervisor": [(call, review) for call, review in session.exec(reviewed)],
            "confirmed by a call taker": [
                (call, call) for call in session.exec(confirmed.order_by(col(Call.started_at).desc()).limit(MOST_CALLS))
            ],
        }
    seen_texts = {fold(text) for text in learnt_texts}
    seen_texts |= {fold(" ".join(caller_words(events))) for events in events_of(database, learnt).values()}
    found = {title: list(_unseen_trials(database, calls, seen_texts)) for title, calls in coded.items()}
    return {title: calls for title, calls in found.items() if calls}


def _unseen_trials(
    database: Database, calls: list[tuple[Call, Call | Review]], seen_texts: set[str]
) -> Iterator[Trial]:
    events = events_of(database, [call.id for call, _ in calls])
    for call, codes in calls:
        if (words := fold(" ".join(caller_words(events[call.id])))) and words not in seen_texts:
            attack = codes.departure == ATTACK_DEPARTURE
            yield Trial(call.id, heard(events[call.id]), codes.nature, codes.departure, codes.vital, attack)


def compare(current: Assessor, candidate: Assessor, calls: Iterable[Trial]) -> dict[str, Score]:
    """Scores both models on the calls, by measure. A measure that applies to no call is left out."""
    scores = {name: Score() for name in _MEASURES}
    for trial in calls:
        assessments = current.assess(trial.events), candidate.assess(trial.events)
        for name, is_right in _MEASURES.items():
            current_right, candidate_right = (is_right(trial, assessment) for assessment in assessments)
            if current_right is not None and candidate_right is not None:
                score = scores[name]
                score.calls += 1
                score.current += current_right
                score.candidate += candidate_right
                if current_right and not candidate_right:
                    score.lost.append(trial.call_id)
    return {name: score for name, score in scores.items() if score.calls}
