"""Timed text: SRT, VTT, SBV and YouTube's json3 subtitles, and the lines that Whisper and its kin print."""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice, pairwise
from typing import Any

from assistant.call_logs.entries import LoggedTurn, Source
from assistant.call_logs.labels import CLOCK, seconds_of, speech_of
from assistant.call_logs.transcripts import MAX_LINES, turns_of

_TIME = rf"{CLOCK}|\d{{1,5}}\.\d{{1,3}}"
_CUE = re.compile(rf"\s*[\[(]?({_TIME})s?(?:\s{{0,9}}(?:--?>|→)\s{{0,9}}|,(?=\d:\d\d:\d\d\.))(?:{_TIME})?s?[\])]?")
_CUE_SETTING = re.compile(r"\b(?:align|position|line|size|vertical|region|[XY][12]):\S+")
_HEADER = re.compile(r"(?:WEBVTT|STYLE|REGION)\b")
_VOICE = re.compile(r"<v[\w.]* ([^<>]{1,80})>")
_ASIDE = re.compile(r"\([^()]*\)|[:()\[\]]")
_MARKUP = re.compile(r"</?[a-zA-Z0-9][^<>]{0,80}>|\{\\[^{}]{0,30}\}|\[SPEAKER_TURN\]")
_WORD_TIME = re.compile(rf"<{CLOCK}>")
_MILLISECONDS_PER_DAY = 86_400_000


def is_subtitles(lines: Sequence[str]) -> bool:
    """Whether these first lines are timed text, perhaps under a title or a tool's messages."""
    cues = [bool(_CUE.match(line)) for line in lines]
    return any(cues[:5]) or sum(cues) > 1 or lines[0].startswith("WEBVTT")


def subtitle_turns(lines: Iterable[str], source: Source) -> list[LoggedTurn]:
    """The turns of timed text. Raises RowError if there are too many."""
    texts = islice(_without_markup(_cue_lines(lines, source)), MAX_LINES + 1)
    return turns_of(speech_of(texts), source, cut_anywhere=True)


def is_json3(events: object) -> bool:
    """Whether a JSON document's `events` are YouTube's captions."""
    return isinstance(events, list) and any(isinstance(event, dict) and "segs" in event for event in events)


def json3_turns(events: list[Any], source: Source) -> list[LoggedTurn]:
    """The turns of such captions. Raises RowError if there are too many."""
    return turns_of(speech_of(islice(_json3_lines(events), MAX_LINES + 1)), source, cut_anywhere=True)


def _json3_lines(events: list[Any]) -> Iterator[tuple[str, float]]:
    """Each line of text with its start time. An event with no `segs` only places the captions on the screen."""
    for event in events:
        if not isinstance(event, dict) or not isinstance(event.get("segs"), list):
            continue
        text = "".join(str(part.get("utf8") or "") for part in event["segs"] if isinstance(part, dict))
        start = event.get("tStartMs")
        seconds = start / 1000 if isinstance(start, int | float) and 0 < start < _MILLISECONDS_PER_DAY else 0
        yield from ((line, seconds) for line in text.splitlines() if line.strip())


def _cue_lines(lines: Iterable[str], source: Source) -> Iterator[tuple[str, float]]:
    """Each line of cue text with its start time. Notes and what comes before the first cue are named as left out."""
    seconds: float | None = None
    block, above = "", ""
    for number, (line, below) in enumerate(pairwise(chain(lines, [""])), 1):
        starts_block = not above.strip()
        if cue := _CUE.match(line):
            seconds, block = seconds_of(cue[1]), "cue"
            yield _CUE_SETTING.sub("", line[cue.end() :]), seconds
        elif starts_block and (_HEADER.match(line) or line.startswith("NOTE")):
            block = "note" if line.startswith("NOTE") else "header"
        elif starts_block and block != "cue":
            block = "cue" if seconds is not None else ""
        # A cue's number or name is on the line above it.
        is_name = _CUE.match(below) and (line.strip().isdigit() or (above == "\n" and len(line.split()) == 1))
        above = line
        if cue or is_name or block == "header":
            continue
        if block == "cue" and seconds is not None:
            yield line, seconds
        else:
            source.notes.skip_line(source.name, number, line)


def _without_markup(lines: Iterable[tuple[str, float]]) -> Iterator[tuple[str, float]]:
    """The lines as plain text, with a voice tag as a label."""
    rolls, last = False, ""
    for line, seconds in lines:
        named = _VOICE.sub(lambda voice: f"\n[{_ASIDE.sub('', voice[1]).strip()[:40]}] : ", line)
        text = html.unescape(_MARKUP.sub("", named)).strip()
        # Captions timed word by word show each line again above the next.
        if text and not (rolls and text == last and not _WORD_TIME.search(line)):
            yield from ((part, seconds) for part in text.split("\n"))
        rolls, last = rolls or bool(_WORD_TIME.search(line)), text or last
