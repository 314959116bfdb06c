"""What an operator's words ask about, and which steps of a protocol they give. For drills and reviews."""

import re
from functools import cache, lru_cache

from assistant import paths
from assistant.doctrine import Doctrine
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

_DENIAL = re.compile(r"\b(?:(?:ne|n)(?: (?:le|la|les|l|lui|vous|pas))*|pas (?:de|d|en)) $")
_LONG_WORD = re.compile(r"\w{5,}")
_STEM = 5
# A sentence is read from a step when it holds this many long words, nearly all of them in one sentence of the step.
_FEWEST_WORDS, _READ_ALOUD = 3, 0.8


def step_patterns() -> dict[str, re.Pattern[str]]:
    return _patterns("spoken_steps.yml")


def question_patterns() -> dict[str, re.Pattern[str]]:
    return _patterns("operator_questions.yml")


def subjects_named(clause: str) -> list[str]:
    """The facts and topics that these words would ask about, were they a question."""
    words = fold(clause)
    return [name for name, ways in question_patterns().items() if ways.search(words)]


def steps_in_other_words(clause: str) -> set[str]:
    words = fold(clause)
    return {
        name
        for name, ways in step_patterns().items()
        if any(not _DENIAL.search(words, 0, match.start()) for match in ways.finditer(words))
    }


def steps_read_aloud(sentence: str, doctrine: Doctrine) -> set[str]:
    said = _stems(sentence)
    if len(said) < _FEWEST_WORDS or "?" in sentence:
        return set()
    return {
        name
        for name, step in doctrine.steps.items()
        for wording in step.wordings
        if any(len(said & own) >= _READ_ALOUD * len(said | own) for own in _sentences(wording.text))
    }


def own_steps_spoken(sentence: str, doctrine: Doctrine) -> set[str]:
    """A service's own steps have no expressions: the words of their text stand for them."""
    texts = {name: step.text for name, step in doctrine.steps.items() if step.essential} | doctrine.attack.checklist
    return {name for name, text in texts.items() if name not in step_patterns() and echoes(sentence, text)}


def echoes(said: str, text: str) -> bool:
    """Whether most of the long words of one are in the other."""
    ours, theirs = _stems(said), _stems(text)
    shared = len(ours & theirs)
    return shared > 0 and shared >= min(2, len(theirs)) and shared > min(len(ours), len(theirs)) / 2


@lru_cache(maxsize=1000)
def _sentences(text: str) -> list[set[str]]:
    return [_stems(sentence) for sentence in (text, *re.split(r"[.!]", text))]


def _stems(text: str) -> set[str]:
    return {word[:_STEM] for word in _LONG_WORD.findall(fold(text))}


@cache
def _patterns(file: str) -> dict[str, re.Pattern[str]]:
    return {name: re.compile(rf"\b(?:{'|'.join(ways)})") for name, ways in read_yaml(paths.NLU / file).items()}
