"""A call's steps, worded for the replay."""

from collections.abc import Sequence
from dataclasses import dataclass

from assistant.calls.tables import Step
from assistant.dialogue.events import Answer, Confirmation, Correction, Event, Tick, Undo, Utterance, effective_events
from assistant.doctrine import Doctrine
from assistant.doctrine.model import NO_DEPARTURE
from assistant.french import SPEAKERS, stopwatch
from assistant.review.checks.results import name_departure, quote
from assistant.review.transcripts import Marked, departure_label, mark, nature_label, say_answer, say_value


@dataclass(frozen=True)
class ReplayLine:
    """One step of a call, as the replay lists it."""

    position: int
    # Since the start of the call, as "1:05".
    clock: str
    # The event's type, or the speaker.
    kind: str
    title: str
    words: Marked
    undone: bool
    # The departure on screen, where this step changed it.
    new_departure: str | None
    # The label of the protocol that took the lead at this step.
    new_protocol: str | None


def replay_lines(steps: Sequence[Step], doctrine: Doctrine) -> list[ReplayLine]:
    """A line for each step, including those that were undone."""
    events = [step.event for step in steps]
    effective, lines = effective_events(events), []
    previous_code, previous_protocol = None, None
    highlights = steps[-1].assessment.highlights if steps else []
    for step, event in zip(steps, events, strict=True):
        title, words = _wording(event, step, doctrine)
        # Highlight offsets refer to the corrected text, so a line that was later corrected gets none.
        spans = [(h.start, h.end) for h in highlights if h.event == step.position and effective.get(h.event) == event]
        departure = step.assessment.departure
        departure_code = departure.code if departure else None
        protocol = step.assessment.protocol.label if step.assessment.protocol else None
        lines.append(
            ReplayLine(
                position=step.position,
                clock=stopwatch((step.at - steps[0].at).total_seconds()),
                kind=event.speaker if isinstance(event, Utterance) else event.type,
                title=title,
                words=mark(words, spans if isinstance(event, Utterance) else []),
                undone=step.position not in effective and not isinstance(event, Undo),
                new_departure=(departure_code or "aucun engin") if departure_code != previous_code else None,
                new_protocol=protocol if protocol != previous_protocol else None,
            )
        )
        previous_code, previous_protocol = departure_code, protocol
    return lines


def _wording(event: Event, step: Step, doctrine: Doctrine) -> tuple[str, str]:
    """The title and the text of an event's line."""
    match event:
        case Utterance():
            return SPEAKERS[event.speaker], event.text
        case Answer():
            question, words = say_answer(doctrine, event)
            # An answer such as "2" may mean the second choice, so add what it was understood as.
            if isinstance(event.value, str) and event.question in doctrine.questions:
                understood = step.assessment.facts.get(doctrine.fact_asked_by(event.question))
                if understood and not understood.label.lower().endswith(f": {words.lower()}"):
                    words += f" ({understood.label})"
            return question, words
        case Correction():
            return "Correction", " ; ".join(_corrections(event, doctrine))
        case Tick():
            notices = (*step.assessment.instructions, *step.assessment.checklist)
            text = next((notice.text for notice in notices if notice.id == event.item), event.item)
            return "Coché" if event.done else "Décoché", text
        case Confirmation():
            reason = f". Motif : {quote(event.reason)}" if event.reason else ""
            return f"Confirmé par {step.author}", name_departure(step.assessment) + reason
        case Undo():
            return "Annulation de la dernière saisie", ""
    return "Fin de l’appel", ""


def _corrections(event: Correction, doctrine: Doctrine) -> list[str]:
    parts = []
    if event.nature:
        parts.append(f"Nature : {event.nature} {nature_label(doctrine, event.nature)}")
    if event.departure == NO_DEPARTURE:
        parts.append("Départ : aucun engin")
    elif event.departure:
        parts.append(f"Départ : {event.departure} {departure_label(doctrine, event.departure)}")
    if event.engines is not None:
        parts.append("Engins : " + (", ".join(f"{engine.count} {engine.code}" for engine in event.engines) or "aucun"))
    if event.fact:
        label = doctrine.facts[event.fact].label if event.fact in doctrine.facts else event.fact
        parts.append(f"{label} : {say_value(doctrine, event.fact, event.value)}")
    if event.text:
        parts.append(f"Phrase rectifiée : {quote(event.text)}")
    return parts
