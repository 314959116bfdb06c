"""Keeps a call's summary row up to date with its events."""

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


def build_step(
    call: Call, events: Sequence[Event], shown: Assessment, at: datetime, author: str, client_id: str | None = None
) -> Step:
    """Builds the step for the last of `events`, and updates the summary in `call`."""
    event = events[-1]
    # Keep a call's times in order, even if a clock is set back or two servers' clocks differ.
    at = call.updated_at = max(at, call.updated_at)
    call.event_count = len(events)
    if isinstance(event, Utterance | Answer | Correction):
        call.first_word_at = call.first_word_at or at
    if isinstance(event, Closing):
        call.closed_at = at
    effective = list(effective_events(events).values())
    if call.confirmed_at is None or isinstance(event, Confirmation):
        _update_codes(call, effective, shown)
    if isinstance(event, Confirmation):
        _record_confirmation(call, at, author)
    call.vital, call.attack, call.summary = shown.vital, shown.attack, shown.summary
    call.address = str(shown.facts["address"].value) if "address" in shown.facts else None
    location = shown.location
    call.place, call.lat, call.lon = location.label if location.status == "found" else None, location.lat, location.lon
    words = " ".join(map(words_of, effective))
    # The base's spelling is searched too, since the caller's may be a slip.
    call.words, call.landmark = fold(f"{words} {call.place or ''}"), landmark(shown, words)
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
    """The free text that an event carries, or "" if it has none."""
    match event:
        case Utterance(text=words) | Answer(value=str(words)) | Confirmation(reason=str(words)):
            return words
        case Correction(text=str(words)) | Correction(value=str(words)):
            return words
    return ""


def _update_codes(call: Call, effective: Sequence[Event], shown: Assessment) -> None:
    call.nature = shown.nature.code if shown.nature else None
    call.departure = shown.departure.code if shown.departure else None
    taker_chose = any(map(is_choice, effective))
    if not taker_chose:
        call.proposed_nature, call.proposed_departure = call.nature, call.departure
    codes_differ = (call.nature, call.departure) != (call.proposed_nature, call.proposed_departure)
    call.overridden = taker_chose and (codes_differ or _engines_differ(shown))
    call.lighter = shown.lighter_than_proposed


def _engines_differ(shown: Assessment) -> bool:
    if shown.proposed_departure is None or shown.departure is None:
        return False
    proposed = {engine.code: engine.count for engine in shown.proposed_departure.engines}
    sent = {engine.code: engine.count for engine in shown.departure.engines}
    return proposed != sent


def _record_confirmation(call: Call, at: datetime, author: str) -> None:
    """Records the confirmed codes. A later confirmation replaces them, but the times stay those of the first."""
    call.confirmed_nature, call.confirmed_departure, call.confirmed_by = call.nature, call.departure, author
    if call.confirmed_at is None:
        call.confirmed_at = at
        call.seconds_to_confirm = (at - (call.first_word_at or call.started_at)).total_seconds()
