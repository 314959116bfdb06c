"""Splits the lines of a transcript into time stamp, speaker's label and words, as people and tools write them."""

import re
from collections.abc import Iterable, Iterator

from assistant.call_logs.speakers import (
    FIELD,
    Speech,
    is_interview,
    is_person,
    is_voice,
    side_of,
    speaker_of,
    vocabulary,
)
from assistant.text import fold

CLOCK = r"(?:\d{1,3}:)?\d\d?:\d\d?(?:[.,]\d{1,3})?"
_DAY = r"\d{1,4}[/.-]\d\d?[/.-]\d{1,4},?[ T]"
_TIME = rf"[\[(]?(?:{_DAY})?(?P<clock>{CLOCK})(?: ?[-–] ?{CLOCK})?[\])]?"
_STAMP = re.compile(rf"(?:{_TIME}|\[?\d\d?h\d\d\]?(?= )|\d{{1,3}}[.)](?= ))[\s|–-]*")
_LAST_STAMP = re.compile(rf"[ \t–-]{{1,20}}{_TIME} ?:?$")
_FIRST_STAMP = re.compile(r"\s*[\[(]?(?:0?0:00:0\d|0?0:00)(?![\d:])")
_BULLETS = " \t>*_–—•-"
# In each, the label is followed by an aside such as "(en pleurs)" or a time, or by nothing.
_ASIDE = rf"(?:\s?(?:\([^()]{{0,40}}\)|\[[^\[\]]{{0,40}}\]|{CLOCK}))?"
_WITH_COLON = re.compile(rf"[\[(<]?([^:()\[\]<>?!]{{1,40}}?)[\])>]?[*_]*{_ASIDE}[*_]*\s{{0,9}}:(?!//|(?<=\d:)\d)[*_]*")
_IN_BRACKETS = re.compile(r"[\[<]([^\[\]<>]{1,40})[\]>]")
_BRACKETS_AND_TIME = re.compile(rf"\[([^\[\]]{{1,60}})\][ \t]{{0,9}}{_TIME}")
_INTERVIEW_MARK = re.compile(r"([^\W\d_]{1,8}) ?\d{0,3} ?(?:\.(?: ?[-–—:])?|[)/:–—]|-(?= ))\s*")
_WITHOUT_COLON = re.compile(r"\(([^()]{1,40})\)|([^\t>–—]{1,40}?)(?:\t| [>–—-] |>)")
_WITHIN_A_LINE = re.compile(r"(?<=\s)([A-ZÀ-Ý][\w'’-]{0,20}(?: [A-ZÀ-Ý0-9][\w'’-]{0,20})?)\s?:\s")
_PARTICLES = {"de", "du", "des", "le", "la", "van", "el", "ben"}
_PHONE = re.compile(r"\+?[\d* .-]{9,20}")


def speech_of(lines: Iterable[tuple[str, float | None]]) -> list[Speech]:
    """What the lines say. Each comes with its time, if the format gives one beside the line."""
    stamped = [_without_stamp(text.strip(), seconds) for text, seconds in lines if text.strip()]
    split = [_split_label(line) for line in stamped]
    for index, labelled in (_name_lines(stamped, split) | _interview_lines(stamped)).items():
        split[index] = labelled
    return [part for line in split for part in _split_within(line)]


def starts_at_zero(line: str) -> bool:
    """Whether the line bears the first time stamp of a recording."""
    return bool(_FIRST_STAMP.match(line))


def seconds_of(clock: str) -> float:
    """The seconds in "1:02:03,5", "02:03" or "3.5"."""
    return sum(float(part) * 60.0**rank for rank, part in enumerate(reversed(clock.replace(",", ".").split(":"))))


def _without_stamp(text: str, seconds: float | None) -> Speech:
    if not (stamp := _STAMP.match(text)):
        return Speech(None, text, seconds)
    rest = Speech(None, text[stamp.end() :], seconds_of(stamp["clock"]) if stamp["clock"] else seconds)
    # Before plain words, a number or an hour is part of what is said.
    is_stamp = (stamp["clock"] and seconds is None) or _split_label(rest).label
    return rest if is_stamp else Speech(None, text, seconds)


def _split_label(line: Speech) -> Speech:
    text = line.text.lstrip(_BULLETS)
    start = text[:120]
    if (heading := _BRACKETS_AND_TIME.fullmatch(text)) and not _is_sentence(heading[1]):
        return Speech(heading[1].strip(), "", seconds_of(heading["clock"]))
    if (found := _WITH_COLON.match(start)) and text[0] != "[" and _is_field(found[1]):
        return line._replace(label=FIELD)
    if not (found and (text[0] == "[" or _is_label(found[1]))):
        found = _IN_BRACKETS.match(start)
        if not (found and (is_person(found[1]) or (_is_name(found[1]) and text[found.end() :]))):
            found = _WITHOUT_COLON.match(start)
            if not (found and (speaker_of(name := found[1] or found[2]) or is_voice(name) or _is_brief(name))):
                return line
    label, words = (found[1] or found[2]).strip(), text[found.end() :].strip()
    if stamp := _STAMP.fullmatch(words):
        return Speech(label, "", seconds_of(stamp["clock"]) if stamp["clock"] else line.seconds)
    return Speech(label, words, line.seconds)


def _is_brief(label: str) -> bool:
    """Whether it is one word for a person, or a first and last name: sure enough without a colon."""
    words = label.split()
    return (len(words) == 1 and is_person(label)) or (len(words) == 2 and _is_name(label) and not _is_field(label))


def _is_field(label: str) -> bool:
    return fold(label).partition(" ")[0] in vocabulary("fields") and not side_of(label)


def _is_label(label: str) -> bool:
    """Whether the words before a colon may name a speaker."""
    words = fold(label).split()
    if speaker_of(label) or is_voice(label) or _PHONE.fullmatch(label) or _is_name(label):
        return True
    is_sentence = not vocabulary("never_in_a_label").isdisjoint(words)
    is_short = len(words) <= (5 if is_person(label) or label[0].isupper() else 2)
    return is_short and not is_sentence and any(map(str.isalpha, label))


def _is_name(label: str) -> bool:
    """Whether it is written like a name: "Anne", "J. de Villiers", "DURAND, Paul"."""
    words = [word for word in label.split() if word not in _PARTICLES]
    return 0 < len(words) <= 4 and all(word[0].isupper() for word in words) and not _is_sentence(label)


def _is_sentence(label: str) -> bool:
    """Whether it holds a word that no name has. A single letter may be an initial."""
    return any(len(word) > 1 and word in vocabulary("never_in_a_label") for word in fold(label).split())


def _interview_lines(stamped: list[Speech]) -> dict[int, Speech]:
    """By index, the lines that start with "Q." or "R.", if the text is made of questions and answers."""
    marks = vocabulary("questions") | vocabulary("answers")
    found = {}
    for index, line in enumerate(stamped):
        text = line.text.lstrip(_BULLETS)
        if (mark := _INTERVIEW_MARK.match(text)) and fold(mark[1]) in marks:
            found[index] = Speech(mark[1], text[mark.end() :].lstrip("*_ "), line.seconds)
    return found if is_interview([str(line.label) for line in found.values()], len(stamped)) else {}


def _name_lines(stamped: list[Speech], split: list[Speech]) -> dict[int, Speech]:
    """By index, the lines that hold only a speaker's name, and perhaps a time, above their words."""
    sure, possible = {}, {}
    for index, (line, below) in enumerate(zip(stamped, split[1:], strict=False)):
        if len(line.text) > 80 or (split[index].label and not _LAST_STAMP.search(line.text)):
            continue
        stamp = _LAST_STAMP.search(line.text)
        name = line.text[: stamp.start() if stamp else None].strip("[]*#: ")
        if below.label not in (None, FIELD) or below.seconds not in (None, line.seconds) or _is_field(name):
            continue
        heading = Speech(name, "", seconds_of(stamp["clock"]) if stamp else line.seconds)
        is_stated = (speaker_of(name) and name[0].isupper()) or is_voice(name)
        if name.endswith((".", "?", "!", ",")) or ":" in name:
            continue
        if stamp and (is_stated or _is_name(name) or _PHONE.fullmatch(name)):
            sure[index] = heading
        elif is_stated or _is_name(name):
            possible[index] = heading
    # "Pompiers" or "Rue Pasteur" may be words of the call: they are names only where no line has another label.
    has_labels = any(line.label not in (None, FIELD) and index not in sure for index, line in enumerate(split))
    names = [line.label for line in possible.values()]
    is_layout = len(set(names)) > 1 and len(names) >= len(split) / 4 and min(possible) <= 3 and not has_labels
    for index, heading in possible.items() if is_layout else ():
        if index - 1 not in sure:  # under a name come words, even "Vichy"
            sure[index] = heading
    return sure


def _split_within(line: Speech) -> Iterator[Speech]:
    """The turns of a line that holds several: "Opérateur : Allô ? Épouse : Venez vite"."""
    label, start = line.label, 0
    for found in _WITHIN_A_LINE.finditer(line.text) if line.label not in (None, FIELD) else ():
        before = line.text[max(start, found.start() - 4) : found.start()].rstrip()
        after_a_sentence = before.endswith((".", "?", "!", "…", "/", "|", "-", "–"))
        is_known = found[1] == line.label or side_of(found[1]) == "caller"
        starts_a_turn = is_known or (after_a_sentence and _is_label(found[1]) and not _is_field(found[1]))
        if starts_a_turn and side_of(label or "") == side_of(found[1]) == "caller":
            continue  # "Appelant : accident. Enfant : 3 ans"
        if starts_a_turn:
            yield Speech(label, line.text[start : found.start()].rstrip(" /|–-"), line.seconds)
            label, start = found[1], found.end()
    yield Speech(label, line.text[start:], line.seconds)
