"""A simulated caller, who knows the facts of a case and answers every question truly.

A case carries codes, not facts. Its facts are taken to be the fewest that lead the decision table to its departure,
so this measures whether the questions find what the words left out. It says nothing of real callers' answers.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.dialogue.assessment import OpenQuestion
from assistant.dialogue.assessor import Assessor
from assistant.dialogue.decision import Decider
from assistant.dialogue.evaluation.cases import Outcome, departure_code
from assistant.dialogue.events import Answer, Event
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Known, Value
from assistant.doctrine.model import ADDRESS, NATURE, NO_DEPARTURE


@dataclass(frozen=True)
class Interview:
    right: bool
    asked: int
    # Questions put before the departure became right for good.
    needed: int


def interview(assessor: Assessor, outcome: Outcome) -> Interview:
    labels = outcome.case.labels
    truth = next(_truths(assessor.doctrine, outcome), {})
    events: list[Event] = list(outcome.case.lines)
    assessment, asked, needed = outcome.assessment, 0, 0
    while question := assessment.question:
        if departure_code(assessment) not in labels.departures:
            needed = asked + 1
        events.append(Answer(question=question.id, value=_answer(assessor.doctrine, question, truth, labels.natures)))
        assessment, asked = assessor.assess(events), asked + 1
    return Interview(departure_code(assessment) in labels.departures, asked, needed)


def _answer(doctrine: Doctrine, question: OpenQuestion, truth: Known, natures: list[str]) -> Value | None:
    if question.id == NATURE:
        return next((choice.value for choice in question.choices if choice.value in natures), None)
    if question.id == ADDRESS:
        return "1 rue de la Mairie"
    fact = doctrine.fact_asked_by(question.id)
    if fact in truth:
        return truth[fact]
    # What the case does not hold is absent: no such sign, and nothing known of the rest.
    if question.kind == "yes_no" and fact != "injured":
        return fact == "normal_breathing" or doctrine.vital_signs.get(fact) is False
    return None


def _truths(doctrine: Doctrine, outcome: Outcome) -> Iterator[Known]:
    """Sets of facts that give a labelled departure, those that keep the facts of the words first."""
    labels, decider = outcome.case.labels, Decider(doctrine)
    said: Known = {name: fact.value for name, fact in outcome.assessment.facts.items() if fact.source == "words"}
    for base in (said, {}):
        for departure in labels.departures:
            for nature in labels.natures:
                for facts in decider.ways_to(departure, nature):
                    decision = decider.decide({**base, **facts, NATURE: nature}, {*facts, NATURE})
                    if (decision.departure or NO_DEPARTURE) == departure:
                        yield decision.known
