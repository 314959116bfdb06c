"""Keeps a call's row in step with its events."""

from collections.abc import Sequence
from datetime import datetime

from assistant.calls.same_place import landmark
from assistant.calls.tables import Call, Step
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import (
    Answer,
    Closing,
    Confirmation,
    Correction,
    Event,
    Utterance,
    effective_events,
    is_choice,
)
from assistant.text import fold


def take_step(
    call: Call, events: Sequence[Event], shown: Assessment, at: datetime, author: str, client_id: str | None = None
) -> Step:
    """The step for the last of `events`. Updates `call`."""
    event = events[-1]
    # Clocks get set back, and two servers' clocks differ: a call's times never go backwards.
    at = call.updated_at = max(at, call.updated_at)
    call.event_count = len(events)
    if isinstance(event, Utterance | Answer | Correction):
        call.first_word_at = call.first_word_at or at
    if isinstance(event, Closing):
        call.closed_at = at
    kept = list(effective_events(events).values())
    if call.confirmed_at is None or isinstance(event, Confirmation):
        _note_codes(call, kept, shown)
    if isinstance(event, Confirmation):
        _note_confirmation(call, at, author)
    call.vital, call.attack, call.summary = shown.vital, shown.attack, shown.summary
    call.address = str(shown.facts["address"].value) if "address" in shown.facts else None
    words = " ".join(map(words_of, kept))
    call.words, call.landmark = fold(words), landmark(shown, words)
    return Step(
        call_id=call.id,
        position=len(events) - 1,
        client_id=client_id,
        at=at,
        author=author,
        event_json=event.model_dump(mode="json"),
        assessment_json=shown.model_dump(mode="json"),
    )


def words_of(event: Event) -> str:
    match event:
        case Utterance(text=words) | Answer(value=str(words)) | Confirmation(reason=str(words)):
            return words
        case Correction(text=str(words)) | Correction(value=str(words)):
            return words
    return ""


def _note_codes(call: Call, kept: Sequence[Event], shown: Assessment) -> None:
    call.nature = shown.nature.code if shown.nature else None
    call.departure = shown.departure.code if shown.departure else None
    chosen = any(map(is_choice, kept))
    if not chosen:
        call.proposed_nature, call.proposed_departure = call.nature, call.departure
    other_codes = (call.nature, call.departure) != (call.proposed_nature, call.proposed_departure)
    call.overridden = chosen and (other_codes or _engines_differ(shown))
    call.lighter = shown.lighter_than_proposed


def _engines_differ(shown: Assessment) -> bool:
    if shown.proposed_departure is None or shown.departure is None:
        return False
    proposed, sent = ({e.code: e.count for e in side.engines} for side in (shown.proposed_departure, shown.departure))
    return proposed != sent


def _note_confirmation(call: Call, at: datetime, author: str) -> None:
    """A later confirmation changes the codes, but the clock stopped at the first."""
    call.confirmed_nature, call.confirmed_departure, call.confirmed_by = call.nature, call.departure, author
    if call.confirmed_at is None:
        call.confirmed_at = at
        call.seconds_to_confirm = (at - (call.first_word_at or call.started_at)).total_seconds()
