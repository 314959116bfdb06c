"""The right answer to a drill's call. It comes from the service's doctrine, never from the scenario."""

from pydantic import BaseModel

from assistant.dialogue import Assessor
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Correction, Event
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import NO_DEPARTURE
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scenario import CallScript


class AnswerKey(BaseModel):
    """What a trainee should ask, say and announce on one call."""

    nature: str
    nature_label: str
    departure: str
    departure_label: str
    # For each requirement: how many engines, and the codes that are accepted.
    engines: list[tuple[int, list[str]]]
    rule: str
    # Labels of the facts to ask for, and texts of the instructions to give.
    questions: dict[str, str]
    instructions: dict[str, str]
    checklist: dict[str, str]
    # The scenario's facts, and those that follow from them.
    facts: dict[str, Value]


def as_events(nature: str, facts: dict[str, Value]) -> list[Event]:
    """The events of a call whose nature and facts are all certain, so that no model affects its assessment."""
    return [Correction(nature=nature), *(Correction(fact=name, value=value) for name, value in facts.items())]


def build_answer_key(call: CallScript, assessor: Assessor) -> AnswerKey:
    """The answer key that the doctrine gives for a scripted call."""
    doctrine = assessor.doctrine
    truth = {name: detail.value for name, detail in call.details.items() if detail.value is not None}
    assessment = assessor.assess(as_events(call.nature, truth))
    departure = assessment.departure
    instructions = {notice.id: notice.text for notice in assessment.instructions if doctrine.steps[notice.id].essential}
    checklist = {notice.id: notice.text for notice in assessment.checklist}
    if call.instructions is not None:
        instructions = {id: doctrine.steps[id].text for id in call.instructions if id in doctrine.steps}
        checklist = {id: text for id, text in doctrine.attack.checklist.items() if id in call.instructions}
    nature = assessment.nature.code if assessment.nature else call.nature
    return AnswerKey(
        nature=nature,
        nature_label=doctrine.natures[nature].full_label,
        departure=departure.code if departure else NO_DEPARTURE,
        departure_label=departure.label if departure else f"appel transmis ({', '.join(assessment.refer_to)})",
        engines=[
            (requirement.count, [requirement.code, *requirement.alternatives]) for requirement in departure.engines
        ]
        if departure
        else [],
        rule=_describe_rule(doctrine, nature, assessment),
        questions={name: phrasebook().label(name, doctrine) or name for name in call.ask},
        instructions=instructions,
        checklist=checklist,
        facts={name: fact.value for name, fact in assessment.facts.items()},
    )


def _describe_rule(doctrine: Doctrine, nature: str, assessment: Assessment) -> str:
    """The decision rule that applies, and the facts behind it. There may be one even when no engine is sent."""
    known: dict[str, Value] = {name: fact.value for name, fact in assessment.facts.items()}
    known |= {"nature": nature, "vital": assessment.vital, "reflex": assessment.reflex, "attack": assessment.attack}
    for name, rule in doctrine.rules.rules.items():
        applies = (name == assessment.departure.rule) if assessment.departure else rule.when.holds(known)
        if applies:
            grounds = [assessment.facts[fact].label for fact in rule.when.grounds(known) if fact in assessment.facts]
            return f"{rule.label} ({name})" + (f". {' ; '.join(grounds)}" if grounds else "")
    return "aucune règle ne s’applique"
