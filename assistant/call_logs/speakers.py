"""Which side of a call each speaker is on: by their label, or else by their words. The vocabulary is in speech.yml."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from assistant.dialogue.events import Speaker
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold

# The label of a line of a form, such as "Étage : 3". It is the caller's, and no sign of a dialogue.
FIELD = "caller (field)"

_ARTICLES = {"l", "la", "le", "les", "un", "une", "sa", "son"}
_VOICE_NUMBER = re.compile(r" ?\d+$| [a-z]$")
_TIME_OF_DAY = re.compile(r"\d:\d$")
_MAX_LABEL_LENGTH = 60
# With more unknown labels than this, they are the headings of a list.
_MAX_SPEAKERS = 6
_MAX_JUDGED = 50


class Speech(NamedTuple):
    """A line, a cue or a row of a dialogue. `label` is its speaker as the file writes it, if it names one."""

    label: str | None
    text: str
    seconds: float | None = None


@cache
def vocabulary(section: str) -> frozenset[str]:
    """A list of speech.yml, folded."""
    return frozenset(map(fold, _lists()[section]))


@cache
def _lists() -> dict[str, list[str]]:
    return dict(read_yaml(Path(__file__).with_name("speech.yml")))


@lru_cache(maxsize=1024)
def _bare(label: str) -> str:
    """A label without its article or number: "L'opérateur 2" gives "operateur"."""
    words = fold(label[:_MAX_LABEL_LENGTH]).split()
    return _VOICE_NUMBER.sub("", " ".join(words[1:] if words[1:] and words[0] in _ARTICLES else words))


def speaker_of(label: str) -> Speaker | None:
    """The side that a label states outright, such as "Requérante" or "Opérateur 2"."""
    bare = _bare(label)
    return "caller" if bare in vocabulary("caller") else "operator" if bare in vocabulary("operator") else None


def side_of(label: str) -> Speaker | None:
    """The side that a label states or implies, such as "Épouse de la victime"."""
    first = _bare(label).partition(" ")[0]
    on_caller_side = first in vocabulary("caller") or first in vocabulary("caller_side")
    return speaker_of(label) or ("caller" if on_caller_side else None)


def is_voice(label: str) -> bool:
    """Whether a transcription tool made up the label: "SPEAKER_00", "Intervenant B"."""
    return _bare(label) in vocabulary("voices")


def is_person(label: str) -> bool:
    """Whether the label is known to name someone, on whichever side."""
    first = _bare(label).partition(" ")[0]
    return bool(side_of(label)) or is_voice(label) or first in vocabulary("either_side") | vocabulary("operator")


def is_interview(labels: Sequence[str], line_count: int) -> bool:
    """Whether enough of the lines are labelled as questions and answers: "Q", "Réponse"."""
    marks = [bare for bare in map(_bare, labels) if bare in vocabulary("questions") | vocabulary("answers")]
    has_both = not vocabulary("questions").isdisjoint(marks) and not vocabulary("answers").isdisjoint(marks)
    return has_both and len(marks) >= min(4, line_count / 2)


def is_conversation(lines: Sequence[Speech]) -> bool:
    """Whether labelled lines are people talking, and not a form or a list of calls with headings."""
    labels = [line.label for line in lines if line.label and line.label != FIELD]
    stated = [label for label in labels if speaker_of(label) or is_voice(label)]
    if len(stated) > len(lines) / 2 or {"caller", "operator"} <= set(map(speaker_of, stated)):
        return True
    if len(set(filter(is_voice, stated))) > 1 or is_interview(labels, len(lines)):
        return True
    # A note may say "Pompiers : sur place". An operator opens the call, asks, or speaks again.
    operator = [line for line in lines if speaker_of(line.label or "") == "operator"]
    if operator and len(labels) >= len(lines) / 4:
        asks = any(asks_or_instructs(line.text) for line in operator)
        return asks or (len(set(labels)) > 1 and (len(operator) > 1 or operator[0].label == labels[0]))
    if not 1 < len(set(labels)) <= _MAX_SPEAKERS or len(labels) < len(lines) / 4:
        return False
    alternate = len(labels) == len(lines) > 3 and labels[2:] == labels[:-2]
    if alternate and all(label.istitle() and " " in label for label in labels):  # two people, by their full names
        return True
    guessed = [label for label, side in sides(lines).items() if side == "operator"]
    has_phrase = any(says(line.text, "operator_says") for line in lines if line.label in guessed)
    takes_turns = len(labels) > len(set(labels))
    return bool(guessed) and (has_phrase or takes_turns or all(map(is_person, labels)))


def sides(lines: Sequence[Speech]) -> dict[str, Speaker]:
    """The side of each label. In doubt it is the caller's, since the operator's words state nothing."""
    said = _words_by_label(lines)
    found = {label: side_of(label) or "caller" for label in said}
    if len(said) > _MAX_JUDGED:
        return found
    opener = next((label for label in said if label != FIELD), None)
    scores = {label: _operator_score(label, said[label], label == opener) for label in said if not side_of(label)}
    for label in sorted(scores, key=lambda label: -scores[label]):
        if [found[each] for each in found if each != FIELD].count("caller") == 1 or scores[label] <= 0:
            break
        if "operator" in found.values():  # a second one, such as a doctor who joins, must leave no doubt
            is_operator = all(asks_or_instructs(text) for text in said[label]) and (
                scores[label] > len(said[label]) + 1 or is_person(label)
            )
        else:
            stands_out = list(scores.values()).count(scores[label]) == 1 or scores[label] > 2
            is_operator = stands_out and (scores[label] > 1 or all(map(asks_or_instructs, said[label])))
        if is_operator:
            found[label] = "operator"
    return found


def _words_by_label(lines: Sequence[Speech]) -> dict[str, list[str]]:
    said: dict[str, list[str]] = {}
    label = None
    for line in lines:
        if label := line.label or label:
            said.setdefault(label, []).extend(filter(None, [line.text]))
    return said


def _operator_score(label: str, texts: Sequence[str], speaks_first: bool) -> int:
    """Above zero when someone talks more like an operator than like a caller."""
    score = sum(2 * says(text, "operator_says") - 3 * says(text, "caller_says") + ("?" in text) for text in texts)
    score += 3 * (says(label, "operator") or _bare(label) in vocabulary("questions"))
    if speaks_first and texts:  # whoever picks up speaks first, and names the service
        score += 2 if len(texts[0].split()) <= 4 and says(texts[0], "operator") else score > 0
    return score


def is_another_voice(text: str) -> bool:
    """Whether a line with no known label, under the operator's, is someone else's: by its words, or by its colon."""
    before, colon, _ = text[:80].partition(":")
    is_labelled = (
        bool(colon) and not _TIME_OF_DAY.search(text[: len(before) + 2]) and not says(before, "operator_goes_on")
    )
    return is_labelled or says(text, "caller_says")


def is_greeting(text: str) -> bool:
    return len(text) < 80 and fold(text).endswith(tuple(vocabulary("greetings")))


def asks_or_instructs(text: str) -> bool:
    return (text.endswith("?") or says(text, "operator_says")) and not says(text, "caller_says")


def says(text: str, section: str) -> bool:
    """Whether the text holds a phrase of that list of speech.yml."""
    words = f" {fold(text)} "
    return any(f" {phrase} " in words for phrase in vocabulary(section))
