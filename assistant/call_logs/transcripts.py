"""Dialogues: lines that begin with "Opérateur :" or "Appelant :", and SRT or VTT subtitles."""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain

from assistant.call_logs.entries import MAX_TURNS, LoggedTurn
from assistant.call_logs.headers import speaker_of
from assistant.dialogue.events import Speaker

_CLOCK = r"(?:(\d{1,3}):)?(\d\d?):(\d\d)(?:[.,](\d{1,3}))?"
_STAMP = re.compile(rf"\s*[\[(]?{_CLOCK}[\])]?[\s-]*")
_LABEL = re.compile(r"[\s>*–—-]*(?:\[([^\]]{1,30})\]\s*:?|([^:(]{1,30})(?:\([^)]{0,30}\)\s*)?:\**)\s*")
_CUE = re.compile(rf"\s*{_CLOCK}\s*-->")
_VOICE = re.compile(r"<v[\w.]* ([^<>]{1,30})>")
_MARKUP = re.compile(r"</?[a-zA-Z0-9][^<>]{0,80}>|\{\\[^{}]{0,30}\}")
# Between two calls of one file: a ruler, or a heading such as "Appel 12" or "== call.wav".
_CALL_SEPARATOR = re.compile(r"\s*(?:[-=_*#]{3,}.*|==.*|#*\s*appel\s*(?:n[°o]\s*)?\d.{0,60})\s*", re.IGNORECASE)


def is_dialogue(lines: Sequence[str]) -> bool:
    """Whether the lines are a dialogue: both sides speak, or most lines name their speaker."""
    speakers = [_split_label(line)[0] for line in lines if line.strip()]
    return {"caller", "operator"} <= set(speakers) or speakers.count(None) < len(speakers) / 2


def is_subtitles(lines: Sequence[str]) -> bool:
    return any(_CUE.match(line) or line.startswith("WEBVTT") for line in lines)


def turns_of_text(text: str) -> list[LoggedTurn]:
    """The turns in a cell or a JSON `text`: one turn of the caller's, unless it holds a dialogue."""
    lines = text.splitlines()
    return dialogue_turns(lines) if is_dialogue(lines) else [LoggedTurn("caller", text)]


def dialogues(lines: Iterable[str]) -> Iterator[tuple[int, list[str]]]:
    """The first line's number and the lines of each call. A title in which nobody speaks is left out."""
    start, block = 1, list[str]()
    for number, line in enumerate(chain(lines, ["---"]), 1):
        if _CALL_SEPARATOR.fullmatch(line):
            if any(_split_label(each)[0] for each in block):
                yield start, block
            start, block = number + 1, []
        elif line.strip() and len(block) <= 10 * MAX_TURNS:
            block.append(line)


def dialogue_turns(lines: Iterable[str]) -> list[LoggedTurn]:
    """The turns of a dialogue. An unlabelled line continues the turn above it, or is the caller's if it is first."""
    turns: list[LoggedTurn] = []
    origin: float | None = None
    for line in lines:
        speaker, text, clock = _split_label(line)
        origin = clock if origin is None else origin
        if speaker or not turns:
            seconds = clock - (origin or 0) if clock is not None else 0
            turns.append(LoggedTurn(speaker or "caller", text, max(seconds, turns[-1].seconds if turns else 0)))
        elif text:
            turns[-1] = LoggedTurn(turns[-1].speaker, f"{turns[-1].text} {text}", turns[-1].seconds)
    return turns


def subtitle_turns(lines: Iterable[str]) -> list[LoggedTurn]:
    """The turns of subtitles. An unlabelled cue keeps the speaker, and continues an unfinished sentence."""
    turns: list[LoggedTurn] = []
    for seconds, line in _cue_lines(lines):
        named = _VOICE.sub(lambda voice: f"{voice[1]} : " if speaker_of(voice[1]) else "", line)
        speaker, text, _ = _split_label(html.unescape(_MARKUP.sub("", named)))
        if speaker or not turns or turns[-1].text.endswith((".", "?", "!")):
            turns.append(LoggedTurn(speaker or (turns[-1].speaker if turns else "caller"), text, seconds))
        else:
            turns[-1] = LoggedTurn(turns[-1].speaker, f"{turns[-1].text} {text}", turns[-1].seconds)
        if len(turns) > MAX_TURNS:
            break
    return turns


def _cue_lines(lines: Iterable[str]) -> Iterator[tuple[float, str]]:
    """Each line of cue text with its start time, without cue numbers or VTT's header, notes and styles."""
    seconds: float | None = None
    held: list[str] = []
    for line in chain(lines, [""]):
        cue = _CUE.match(line)
        if cue and held and held[-1].strip().isdigit():
            held.pop()  # the next cue's number, with no empty line before it
        if seconds is not None:
            yield from ((seconds, text) for text in held)
        held = [] if cue or not line.strip() else [line]
        if not held:
            seconds = _seconds(cue) if cue else None


def _split_label(line: str) -> tuple[Speaker | None, str, float | None]:
    """The speaker that a line names, its words, and its time stamp."""
    stamp = _STAMP.match(line)
    rest = line[stamp.end() :] if stamp else line
    label = _LABEL.match(rest[:200])
    if label and (speaker := speaker_of(label[1] or label[2])):
        return speaker, rest[label.end() :].strip(), _seconds(stamp) if stamp else None
    return None, line.strip(), None


def _seconds(clock: re.Match[str]) -> float:
    return int(clock[1] or 0) * 3600 + int(clock[2]) * 60 + int(clock[3]) + float(f"0.{clock[4] or 0}")
