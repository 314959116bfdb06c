"""What a trainee's words ask of the caller, and what they tell the caller to do."""

import re
from dataclasses import dataclass, field

from assistant.dialogue import Assessor
from assistant.doctrine import Doctrine
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scenario import CallScript
from assistant.text import fold

_DENIAL = re.compile(r"\b(?:(?:ne|n)(?: (?:le|la|les|l|lui|vous|pas))*|pas (?:de|d|en)) $")
_IMPERATIVE = re.compile(r"^(?:ne |n )?(?:l[ae]? |les )?(?!chez)\w+ez\b(?! vous| moi)")
_LONG_WORD = re.compile(r"\w{5,}")
_STEM = 5


@dataclass
class Heard:
    # The facts and topics that the caller is to give.
    asked: list[str] = field(default_factory=list)
    instructions: set[str] = field(default_factory=set)


def hear(sentence: str, call: CallScript, assessor: Assessor) -> Heard:
    """« Sortez, vous êtes à quel étage ? » is an instruction, then a question."""
    heard = Heard(instructions=_own_instructions(sentence, assessor.doctrine))
    for clause in re.split(r",| et (?=\w+ez\b)", sentence):
        subjects, instructions = subjects_of(clause, assessor), _instructions(fold(clause))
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
    words = fold(clause)
    found = [name for name, subject in phrasebook().subjects.items() if subject.asked.search(words)]
    if found or "?" not in clause:
        return found
    doctrine = assessor.doctrine
    # A service's own facts have no entry in the phrasebook.
    own = {doctrine.fact_asked_by(id) for id, question in doctrine.questions.items() if _echoes(clause, question.text)}
    return sorted((own or assessor.reader.facts_asked(clause)) & set(doctrine.facts))


def _instructions(words: str) -> set[str]:
    return {
        name
        for name, expressions in phrasebook().instructions.items()
        if any(not _DENIAL.search(words, 0, match.start()) for match in expressions.finditer(words))
    }


def _own_instructions(sentence: str, doctrine: Doctrine) -> set[str]:
    texts = {name: advice.text for name, advice in doctrine.instructions.items()} | doctrine.attack.checklist
    return {name for name, text in texts.items() if name not in phrasebook().instructions and _echoes(sentence, text)}


def _echoes(said: str, text: str) -> bool:
    """Whether most of the long words of one are in the other."""
    ours, theirs = ({word[:_STEM] for word in _LONG_WORD.findall(fold(words))} for words in (said, text))
    shared = len(ours & theirs)
    return shared > 0 and shared >= min(2, len(theirs)) and shared > min(len(ours), len(theirs)) / 2
