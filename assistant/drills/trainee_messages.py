"""Interprets a trainee's words: what they ask the caller, and what they tell the caller to do."""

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
    """The questions and instructions in a trainee's sentence."""

    # The facts and topics that the caller is to give.
    asked: list[str] = field(default_factory=list)
    instructions: set[str] = field(default_factory=set)


def interpret(sentence: str, call: CallScript, assessor: Assessor) -> TraineeMeaning:
    """What a sentence asks and instructs. « Sortez, vous êtes à quel étage ? » does both."""
    if read_aloud := steps_read_aloud(sentence, assessor.doctrine):
        return TraineeMeaning(instructions=read_aloud)
    meaning = TraineeMeaning(instructions=own_steps_spoken(sentence, assessor.doctrine))
    for clause in re.split(r",| et (?=\w+ez\b)", sentence):
        subjects, instructions = subjects_of(clause, assessor), steps_in_other_words(clause)
        scripted = _scripted_subjects(subjects, call)
        if instructions and not ("?" in clause and scripted):
            meaning.instructions |= instructions
        elif "?" in clause:
            meaning.asked += scripted or subjects[:1]
        # People in a hurry type no question mark.
        elif "?" in sentence or not meaning.instructions:
            meaning.asked += scripted or ([] if is_order(clause) else subjects[:1])
    return meaning


def is_order(sentence: str) -> bool:
    """Whether a sentence is in the imperative."""
    return "?" not in sentence and bool(_IMPERATIVE.search(fold(sentence)))


def _scripted_subjects(subjects: list[str], call: CallScript) -> list[str]:
    """Those of `subjects` that the script answers; failing that, the nearest subject that it does."""
    details, known_subjects = call.details, phrasebook().subjects
    if scripted := [name for name in subjects if name in details]:
        return [name for name in scripted if name not in call.told] or scripted
    return [
        other for name in subjects if name in known_subjects for other in known_subjects[name].near if other in details
    ][:1]


def subjects_of(clause: str, assessor: Assessor) -> list[str]:
    """The facts and topics that a clause may be asking about."""
    found = subjects_named(clause)
    if found or "?" not in clause:
        return found
    doctrine = assessor.doctrine
    # A service's own facts have no entry in the phrasebook.
    asked_facts = {
        doctrine.fact_asked_by(id) for id, question in doctrine.questions.items() if echoes(clause, question.text)
    }
    return sorted((asked_facts or assessor.reader.facts_asked(clause)) & set(doctrine.facts))
