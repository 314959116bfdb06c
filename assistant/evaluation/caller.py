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
    """Whether the departure was right once all the questions were answered, and how many were asked."""

    right: bool
    asked: int
    # Questions put before the departure became right for good.
    needed: int


@dataclass(frozen=True)
class GuidedCall:
    """How many questions, apart from the address, led to each goal. `None` if it was never reached."""

    to_advice: int | None
    to_compressions: int | None


def interview(assessor: Assessor, outcome: Outcome) -> Interview:
    """Plays all the words of a case, then answers every question, and checks the departure."""
    labels = outcome.case.labels
    case_facts = next(_possible_facts(assessor.doctrine, outcome), {})
    right = [
        departure_code(assessment) in labels.departures
        for assessment in _assessments(assessor, outcome.case.lines, case_facts, labels.natures)
    ]
    needed = max((asked + 1 for asked, is_right in enumerate(right[:-1]) if not is_right), default=0)
    return Interview(right[-1], len(right) - 1, needed)


def guide(assessor: Assessor, outcome: Outcome) -> GuidedCall:
    """Counts the questions needed to reach the right advice, and chest compressions.

    The questions start after the first words that name an incident, and must find what the rest of the case tells.
    The right advice is the essential steps that the doctrine gives for the facts of the case.
    """
    doctrine, lines, labels = assessor.doctrine, outcome.case.lines, outcome.case.labels
    case_facts = next(_possible_facts(doctrine, outcome), {})
    if labels.cpr:
        arrest = {"conscious": False, "breathing": False, "normal_breathing": False}
        case_facts = Decider(doctrine).decide({**case_facts, **arrest}, arrest).known
    wanted = (
        {step.name for step, _ in guidance_for(doctrine, case_facts).steps if step.essential} if case_facts else set()
    )
    opening = next((lines[:count] for count in range(1, len(lines)) if assessor.assess(lines[:count]).nature), lines)
    asked, to_advice, to_compressions = 0, None, None
    for shown in _assessments(assessor, opening, case_facts, labels.natures):
        if to_advice is None and wanted <= {notice.id for notice in shown.instructions}:
            to_advice = asked
        if to_compressions is None and advises_compressions(shown):
            to_compressions = asked
        asked += bool(shown.question and shown.question.id != ADDRESS)
    return GuidedCall(to_advice, to_compressions)


def _assessments(
    assessor: Assessor, lines: Sequence[Event], case_facts: Known, natures: list[str]
) -> Iterator[Assessment]:
    """The assessment after these lines, then after each answer, until no question is left."""
    events = list(lines)
    yield (shown := assessor.assess(events))
    while question := shown.question:
        events.append(Answer(question=question.id, value=_answer(assessor.doctrine, question, case_facts, natures)))
        yield (shown := assessor.assess(events))


def _answer(doctrine: Doctrine, question: OpenQuestion, case_facts: Known, natures: list[str]) -> Value | None:
    if question.id == NATURE:
        return next((choice.value for choice in question.choices if choice.value in natures), None)
    if question.id == ADDRESS:
        return "1 rue de la Mairie"
    fact = doctrine.fact_asked_by(question.id)
    if fact in case_facts:
        return case_facts[fact]
    # For a fact that the case lacks, a yes-or-no question gets the reassuring answer; any other, "I don't know".
    if question.kind == "yes_no" and fact != "injured":
        breathes_normally = fact == "normal_breathing" and case_facts.get("breathing") is not False
        yes_is_reassuring = doctrine.vital_signs.get(fact) is False
        return breathes_normally or yes_is_reassuring
    return None


def _possible_facts(doctrine: Doctrine, outcome: Outcome) -> Iterator[Known]:
    """Sets of facts that lead to a labelled departure. Those that keep the facts read from the words come first."""
    labels, decider = outcome.case.labels, Decider(doctrine)
    said: Known = {name: fact.value for name, fact in outcome.assessment.facts.items() if fact.source == "words"}
    for base in (said, {}):
        for departure in labels.departures:
            for nature in labels.natures:
                for facts in decider.ways_to(departure, nature):
                    decision = decider.decide({**base, **facts, NATURE: nature}, {*facts, NATURE})
                    if (decision.departure or NO_DEPARTURE) == departure:
                        yield decision.known
