"""A simulated caller, who knows the facts of a case and answers every question truly.

A case carries codes, not facts. Its facts are taken to be the fewest that lead the decision table to its departure,
so this measures whether the questions find what the words left out. It says nothing of real callers' answers.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from assistant.dialogue.assessment import Assessment, OpenQuestion
from assistant.dialogue.assessor import Assessor
from assistant.dialogue.decision import Decider
from assistant.dialogue.events import Answer, Event
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Known, Value
from assistant.doctrine.guidance import guidance_for
from assistant.doctrine.model import ADDRESS, NATURE, NO_DEPARTURE
from assistant.evaluation.cases import Outcome, advises_compressions, departure_code


@dataclass(frozen=True)
class Interview:
    right: bool
    asked: int
    # Questions put before the departure became right for good.
    needed: int


@dataclass(frozen=True)
class GuidedCall:
    """Counts of questions, the address left out. `None` when the questions never led there."""

    to_advice: int | None
    to_compressions: int | None


def interview(assessor: Assessor, outcome: Outcome) -> Interview:
    """The questions come after all the words of the case."""
    labels = outcome.case.labels
    truth = next(_truths(assessor.doctrine, outcome), {})
    right = [
        departure_code(shown) in labels.departures
        for shown in _screens(assessor, outcome.case.lines, truth, labels.natures)
    ]
    needed = max((asked + 1 for asked, is_right in enumerate(right[:-1]) if not is_right), default=0)
    return Interview(right[-1], len(right) - 1, needed)


def guide(assessor: Assessor, outcome: Outcome) -> GuidedCall:
    """The questions come after the first words that name an incident, and must find what the rest of the case tells.

    The right advice is the essential steps that the doctrine gives for the facts of the case.
    """
    doctrine, lines, labels = assessor.doctrine, outcome.case.lines, outcome.case.labels
    truth = next(_truths(doctrine, outcome), {})
    if labels.cpr:
        arrest = {"conscious": False, "breathing": False, "normal_breathing": False}
        truth = Decider(doctrine).decide({**truth, **arrest}, arrest).known
    wanted = {step.name for step, _ in guidance_for(doctrine, truth).steps if step.essential} if truth else set()
    opening = next((lines[:count] for count in range(1, len(lines)) if assessor.assess(lines[:count]).nature), lines)
    asked, to_advice, to_compressions = 0, None, None
    for shown in _screens(assessor, opening, truth, labels.natures):
        if to_advice is None and wanted <= {notice.id for notice in shown.instructions}:
            to_advice = asked
        if to_compressions is None and advises_compressions(shown):
            to_compressions = asked
        asked += bool(shown.question and shown.question.id != ADDRESS)
    return GuidedCall(to_advice, to_compressions)


def _screens(assessor: Assessor, lines: Sequence[Event], truth: Known, natures: list[str]) -> Iterator[Assessment]:
    """The assessment after these lines, then after each answer, until no question is left."""
    events = list(lines)
    yield (shown := assessor.assess(events))
    while question := shown.question:
        events.append(Answer(question=question.id, value=_answer(assessor.doctrine, question, truth, natures)))
        yield (shown := assessor.assess(events))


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
        return (fact == "normal_breathing" and truth.get("breathing") is not False) or doctrine.vital_signs.get(
            fact
        ) is False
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
