"""Turns the lines of a dialogue into the turns of a call, and tells where each call of a transcript starts."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise

from assistant.call_logs.dashes import dash_speech, is_dash_dialogue
from assistant.call_logs.entries import MAX_CALL_LENGTH, MAX_TURNS, TOO_LONG, LoggedTurn, RowError, Source
from assistant.call_logs.labels import speech_of, starts_at_zero
from assistant.call_logs.speakers import (
    FIELD,
    Speech,
    is_another_voice,
    is_conversation,
    is_greeting,
    side_of,
    sides,
    vocabulary,
)
from assistant.dialogue.events import Speaker
from assistant.french import SPEAKERS
from assistant.spreadsheets.notes import quoted
from assistant.text import fold

MAX_LINES = 10 * MAX_TURNS
# Between two calls of one file: a ruler, or a heading such as "Appel 12" or "== call.wav".
_CALL_SEPARATOR = re.compile(r"\s*(?:[-=_*#]{3,}.*|==.*|#*\s*appel\s*(?:n[°o]\s*)?\d.{0,60})\s*", re.IGNORECASE)
_BARE_HEADING = re.compile(r"appel (no? )?\d+")
_DOTS = ("...", "…")
_DASHES = ("- ", "– ", "— ", ">>")
# A line this long that ends in mid-sentence was cut by its editor, not by its writer.
_WRAPPED_LENGTH = 60


def is_dialogue(lines: Sequence[str]) -> bool:
    return _names_speakers(lines) or is_dash_dialogue(lines)


def is_in_dashes(lines: Sequence[str]) -> bool:
    """Whether it is a dialogue in which only dashes tell the turns apart."""
    return is_dash_dialogue(lines) and not _names_speakers(lines)


def _names_speakers(lines: Sequence[str]) -> bool:
    return is_conversation(_speech(lines, in_dashes=False))


def _speech(lines: Sequence[str], in_dashes: bool) -> list[Speech]:
    if in_dashes:
        return dash_speech([Speech(None, line.strip()) for line in lines if line.strip()])
    return speech_of((line, None) for line in lines)


def is_unlabelled_call(first_line: str) -> bool:
    """Whether a text that names no speaker is one call all the same: it starts at 0:00, or with the greeting."""
    return starts_at_zero(first_line) or is_greeting(first_line)


def unlabelled_turns(lines: Iterable[str], source: Source) -> list[LoggedTurn]:
    """The turns of such a call. If each line has a dash, two voices alternate, as in a novel."""
    speech = speech_of((line, None) for line in islice(filter(str.strip, lines), MAX_LINES + 1))
    if all(line.text.startswith(_DASHES) for line in speech):
        speech = dash_speech(speech)
    source.note("lu comme un seul appel, sans nom de locuteur")
    return turns_of(speech, source, cut_anywhere=True)


def turns_of_text(text: str, source: Source | None = None) -> list[LoggedTurn]:
    """The turns in a cell or a JSON `text`: one turn of the caller's, unless it holds a dialogue."""
    lines = text.splitlines()
    if len(text) <= 2 * MAX_CALL_LENGTH and is_conversation(speech := _speech(lines, is_in_dashes(lines))):
        return turns_of(_from_zero(speech), source or Source(""))
    return [LoggedTurn("caller", _unwrapped(lines) if lines[1:] else text)]


def dialogues(lines: Iterable[str], source: Source, *, in_dashes: bool) -> Iterator[tuple[int, list[Speech]]]:
    """The first line's number and the speech of each call. A title in which nobody speaks is named as left out."""
    block: list[tuple[int, str]] = []
    for number, line in enumerate(chain(lines, ["---"]), 1):
        if not _CALL_SEPARATOR.fullmatch(line):
            if line.strip() and len(block) <= MAX_LINES:
                block.append((number, line))
            continue
        speech = _speech([text for _, text in block], in_dashes)
        if any(each.label not in (None, FIELD) for each in speech):
            yield block[0][0], _from_zero(speech)
        else:
            for skipped in block:
                source.notes.skip_line(source.name, *skipped)
        if not _BARE_HEADING.fullmatch(fold(line)):
            source.notes.skip_line(source.name, number, line)
        block = []


def turns_of(speech: Sequence[Speech], source: Source, *, cut_anywhere: bool = False) -> list[LoggedTurn]:
    """The turns of a dialogue; the sides that had to be guessed go to the notes. Raises RowError if it is too long.

    A line with no label continues the turn above it. With `cut_anywhere` the lines are cues, which a tool cuts by time:
    each sentence is a turn, however many cues it takes.
    """
    if len(speech) > MAX_LINES:
        raise RowError(TOO_LONG)
    side = sides(speech)
    caller_is_named = any(each == "caller" and label != FIELD for label, each in side.items())
    turns: list[LoggedTurn] = []
    label = None
    for line in speech:
        last = turns[-1] if turns else LoggedTurn("caller", "")
        is_finished = last.text.endswith((".", "?", "!")) and not last.text.endswith(_DOTS)
        speaker: Speaker = side[line.label] if line.label else last.speaker
        if not line.label and last.text and speaker == "operator":
            is_reply = line.text.startswith(_DASHES) or (is_finished and not caller_is_named)
            speaker = "caller" if is_reply or is_another_voice(line.text) else speaker
        if cut_anywhere:
            goes_on = not is_finished and line.label in (None, label)
        else:
            goes_on = not line.label or (line.label == label and last.text.endswith(_DOTS))
        if turns and goes_on and speaker == last.speaker:
            turns[-1] = LoggedTurn(speaker, _joined(last.text, line.text), last.seconds)
        else:
            turns.append(LoggedTurn(speaker, line.text, max(line.seconds or 0, last.seconds)))
        label = line.label or label
    for name in (name for name in side if not side_of(name)):
        source.note(f"locuteurs pris pour l’{SPEAKERS[side[name]].lower()}", quoted(name))
    return turns


def _from_zero(speech: list[Speech]) -> list[Speech]:
    """The speech with its times counted from the first, since a transcript may give the time of day."""
    origin = next((line.seconds for line in speech if line.seconds is not None), 0)
    return [line if line.seconds is None else line._replace(seconds=line.seconds - origin) for line in speech]


def _joined(start: str, rest: str) -> str:
    """Two parts of a turn. The dots that tie "ne respire..." to "...plus" are dropped."""
    if rest.startswith(_DOTS) or (start.endswith(_DOTS) and _is_mid_phrase(start, rest)):
        start, rest = start.rstrip(".… "), rest.lstrip(".… ")
    return f"{start} {rest}".strip()


def _unwrapped(lines: Sequence[str]) -> str:
    """The text without the line breaks that fall within a phrase. The others part the items of a note, and stay."""
    parts = [lines[0]]
    for above, line in pairwise(lines):
        was_cut = len(above) >= _WRAPPED_LENGTH and line[:1].islower() and ":" not in line
        ends_on_a_word = above.rstrip()[-1:].isalnum() or above.rstrip().endswith(("'", "’"))
        parts += [
            " " if ends_on_a_word and (_is_mid_phrase(above, line) or (was_cut and not _denies(line))) else "\n",
            line,
        ]
    return "".join(parts)


def _is_mid_phrase(start: str, rest: str) -> bool:
    """Whether `start` cannot end where it does: on "de", or with "ne respire" before "plus"."""
    words = fold(start[-80:]).split()
    if not words or not rest.strip():
        return False
    awaits_denial = False
    for word in words[-4:]:
        awaits_denial = word in vocabulary("denial_starts") or (awaits_denial and word not in vocabulary("denial_ends"))
    is_bare_denial = fold(re.split(r"[,.;!]", rest, maxsplit=1)[0]) in vocabulary("denial_ends")
    return words[-1] in vocabulary("never_last") or is_bare_denial or (awaits_denial and _denies(rest))


def _denies(text: str) -> bool:
    return fold(text[:20]).partition(" ")[0] in vocabulary("denial_ends")
