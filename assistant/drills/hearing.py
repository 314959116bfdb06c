"""What a trainee's words ask of the caller, and what they tell the caller to do."""

import re
from dataclasses import dataclass, field

from assistant.dialogue import Assessor
from assistant.dialogue.operator_lines import (
    echoes,
    own_steps_spoken,
    steps_in_other_words,
    steps_read_aloud,
    subjects_named,
)
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scenario import CallScript
from assistant.text import fold

_IMPERATIVE = re.compile(r"^(?:ne |n )?(?:l[ae]? |les )?(?!chez)\w+ez\b(?! vous| moi)")


@dataclass
class TraineeMeaning:
    # The facts and topics that the caller is to give.
    asked: list[str] = field(default_factory=list)
    instructions: set[str] = field(default_factory=set)


def hear(sentence: str, call: CallScript, assessor: Assessor) -> TraineeMeaning:
    """« Sortez, vous êtes à quel étage ? » is an instruction, then a question."""
    if read := steps_read_aloud(sentence, assessor.doctrine):
        return TraineeMeaning(instructions=read)
    heard = TraineeMeaning(instructions=own_steps_spoken(sentence, assessor.doctrine))
    for clause in re.split(r",| et (?=\w+ez\b)", sentence):
        subjects, instructions = subjects_of(clause, assessor), steps_in_other_words(clause)
        held = _held(subjects, call)
        if instructions and not ("?" in clause and held):
            heard.instructions |= instructions
        elif "?" in clause:
            heard.asked += held or subjects[:1]
        # People in a hurry type no question mark.
        elif "?" in sentence or not heard.instructions:
            heard.asked += held or ([] if is_order(clause) else subjects[:1])
    return heard


def is_order(sentence: str) -> bool:
    return "?" not in sentence and bool(_IMPERATIVE.search(fold(sentence)))


def _held(subjects: list[str], call: CallScript) -> list[str]:
    """Of all that a question may be about, what the scenario holds; or else, the nearest thing that it holds."""
    details, book = call.details, phrasebook().subjects
    if held := [name for name in subjects if name in details]:
        return [name for name in held if name not in call.told] or held
    return [other for name in subjects if name in book for other in book[name].near if other in details][:1]


def subjects_of(clause: str, assessor: Assessor) -> list[str]:
    found = subjects_named(clause)
    if found or "?" not in clause:
        return found
    doctrine = assessor.doctrine
    # A service's own facts have no entry in the phrasebook.
    own = {doctrine.fact_asked_by(id) for id, question in doctrine.questions.items() if echoes(clause, question.text)}
    return sorted((own or assessor.reader.facts_asked(clause)) & set(doctrine.facts))
