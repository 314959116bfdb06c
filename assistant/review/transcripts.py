"""The words of stored calls."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence

from sqlmodel import col, select

from assistant.calls.summary import words_of
from assistant.calls.tables import Step
from assistant.db.database import Database
from assistant.dialogue.events import Answer, Correction, Event, Utterance, parse_event, standing
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.french import SPEAKERS
from assistant.review.fulltext import is_prefix, spellings
from assistant.text import fold

# Pieces of a text, each with whether it is marked.
Marked = list[tuple[str, bool]]

_WORD = re.compile(r"[\w\u0300-\u036f]+")
_BEFORE, _AFTER = 50, 110


def events_of(database: Database, call_ids: Collection[str]) -> dict[str, list[Event]]:
    query = select(Step.call_id, Step.event_json).where(col(Step.call_id).in_(call_ids)).order_by(col(Step.position))
    events: dict[str, list[Event]] = defaultdict(list)
    with database.reading() as session:
        for call_id, stored in session.exec(query):
            events[call_id].append(parse_event(stored))
    return events


def say_value(doctrine: Doctrine, fact: str, value: Value | None) -> str:
    if value is None:
        return "ne sait pas"
    return doctrine.facts[fact].say(value) if fact in doctrine.facts else str(value)


def say_answer(doctrine: Doctrine, answer: Answer) -> tuple[str, str]:
    """The question and its answer."""
    question = doctrine.questions.get(answer.question)
    fact = (question.fact if question else None) or answer.question
    return question.text if question else answer.question, say_value(doctrine, fact, answer.value)


def transcript(doctrine: Doctrine, events: Sequence[Event]) -> str:
    lines = []
    for event in standing(events).values():
        if isinstance(event, Utterance):
            lines.append(f"{SPEAKERS[event.speaker]} : {event.text}")
        elif isinstance(event, Answer):
            lines += [
                f"{who} : {words}"
                for who, words in zip(
                    (SPEAKERS["operator"], SPEAKERS["caller"]), say_answer(doctrine, event), strict=True
                )
            ]
        elif isinstance(event, Correction) and event.fact in doctrine.facts:
            lines.append(f"Noté : {doctrine.facts[event.fact].label} : {say_value(doctrine, event.fact, event.value)}")
    return "\n".join(lines)


def excerpt(events: Sequence[Event], words: str) -> Marked:
    """The passage around the first word that a search found."""
    terms = {term for way in spellings(words) for term in way}
    prefixes = tuple(filter(is_prefix, terms))
    text = " · ".join(filter(None, map(words_of, standing(events).values())))
    spans: list[tuple[int, int]] = []
    for word in _WORD.finditer(text):
        if spans and word.end() > spans[0][0] + _AFTER:
            break
        if (folded := fold(word[0])) in terms or folded.startswith(prefixes):
            spans.append(word.span())
    first = spans[0][0] if spans else 0
    start, end = max(0, first - _BEFORE), first + _AFTER
    pieces = mark(text[start:end], [(a - start, b - start) for a, b in spans])
    return [("…" * (start > 0), False), *pieces, ("…" * (end < len(text)), False)]


def mark(text: str, spans: Collection[tuple[int, int]]) -> Marked:
    pieces, done = [], 0
    for start, end in sorted(spans):
        if end > (start := max(start, done)):
            pieces += [(text[done:start], False), (text[start:end], True)]
            done = end
    return [piece for piece in (*pieces, (text[done:], False)) if piece[0]]
