"""Stored calls in French: their words, answers and codes. A stored code may have left the doctrine since."""

import re
from collections.abc import Collection, Sequence

from assistant.calls.summary import words_of
from assistant.dialogue.events import Answer, Correction, Event, Utterance, effective_events
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.french import SPEAKERS
from assistant.review.fulltext import is_prefix, read_search
from assistant.review.phone_numbers import PhoneNumber
from assistant.text import fold

# Pieces of a text, each with whether it is marked.
Marked = list[tuple[str, bool]]

_WORD = re.compile(r"[\w\u0300-\u036f]+")
_CHARACTERS_BEFORE, _CHARACTERS_AFTER = 50, 110


def say_value(doctrine: Doctrine, fact: str, value: Value | None) -> str:
    """A fact's value in French."""
    if value is None:
        return "ne sait pas"
    return doctrine.facts[fact].say(value) if fact in doctrine.facts else str(value)


def say_answer(doctrine: Doctrine, answer: Answer) -> tuple[str, str]:
    """The question and its answer, in French."""
    question = doctrine.questions.get(answer.question)
    fact = (question.fact if question else None) or answer.question
    return question.text if question else answer.question, say_value(doctrine, fact, answer.value)


def transcript(doctrine: Doctrine, events: Sequence[Event]) -> str:
    """A call as text: what was said, answered and noted, one line each."""
    lines = []
    for event in effective_events(events).values():
        if isinstance(event, Utterance):
            lines.append(f"{SPEAKERS[event.speaker]} : {event.text}")
        elif isinstance(event, Answer):
            question, answer = say_answer(doctrine, event)
            lines += [f"{SPEAKERS['operator']} : {question}", f"{SPEAKERS['caller']} : {answer}"]
        elif isinstance(event, Correction) and event.fact in doctrine.facts:
            lines.append(f"Noté : {doctrine.facts[event.fact].label} : {say_value(doctrine, event.fact, event.value)}")
    return "\n".join(lines)


def excerpt(events: Sequence[Event], words: str) -> Marked:
    """The passage around the telephone number that a search found, or else around its first word."""
    terms, phone = read_search(words)
    prefixes = tuple(filter(is_prefix, terms))
    text = " · ".join(filter(None, map(words_of, effective_events(events).values())))
    spans = _phone_spans(text, phone) if phone else []
    for word in _WORD.finditer(text):
        if spans and word.end() > spans[0][0] + _CHARACTERS_AFTER:
            break
        is_in_view = not spans or word.start() >= spans[0][0] - _CHARACTERS_BEFORE
        if is_in_view and ((folded := fold(word[0])) in terms or folded.startswith(prefixes)):
            spans.append(word.span())
    first = spans[0][0] if spans else 0
    start, end = max(0, first - _CHARACTERS_BEFORE), first + _CHARACTERS_AFTER
    pieces = mark(text[start:end], [(a - start, b - start) for a, b in spans])
    return [("…" * (start > 0), False), *pieces, ("…" * (end < len(text)), False)]


def _phone_spans(text: str, phone: PhoneNumber) -> list[tuple[int, int]]:
    words = list(_WORD.finditer(text))
    found = phone.find_in([fold(word[0]) for word in words])
    return [(words[found[0]].start(), words[found[-1]].end())] if found else []


def mark(text: str, spans: Collection[tuple[int, int]]) -> Marked:
    """Splits a text into pieces, and marks those within the spans."""
    pieces, position = [], 0
    for start, end in sorted(spans):
        if end > (start := max(start, position)):
            pieces += [(text[position:start], False), (text[start:end], True)]
            position = end
    return [piece for piece in (*pieces, (text[position:], False)) if piece[0]]


def nature_label(doctrine: Doctrine, code: str | None) -> str:
    if code is None:
        return "Aucun incident"
    return doctrine.natures[code].full_label if code in doctrine.natures else "Nature retirée de la doctrine"


def departure_label(doctrine: Doctrine, code: str | None) -> str:
    if code is None:
        return "Aucun engin"
    entry = doctrine.departures.get(code)
    return entry.label if entry else "Départ retiré de la doctrine"
