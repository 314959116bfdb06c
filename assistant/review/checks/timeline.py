"""The course of a stored call: who said what, and what was on screen."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime

from assistant.calls.tables import Call, Step
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.events import Answer, Confirmation, Correction, Event, Utterance, effective_events, is_choice
from assistant.doctrine.conditions import Known
from assistant.doctrine.model import NATURE

_SENTENCE = re.compile(r"[^.!?\n]+[.!?]*")


@dataclass(frozen=True)
class TimelineStep:
    position: int
    at: datetime
    event: Event
    shown: Assessment

    @property
    def known(self) -> Known:
        """As a `when` reads it."""
        shown = self.shown
        computed = {"vital": shown.vital, "reflex": shown.reflex, "attack": shown.attack}
        nature = {"nature": shown.nature.code} if shown.nature else {}
        return {name: fact.value for name, fact in shown.facts.items()} | computed | nature


class CallTimeline:
    """Of a call that has at least one step."""

    def __init__(self, call: Call, steps: Sequence[Step]) -> None:
        self.call = call
        events = [step.event for step in steps]
        # What was undone is left out, and a misheard line has its corrected text.
        self.moments = [
            TimelineStep(position, steps[position].at, event, steps[position].assessment)
            for position, event in effective_events(events).items()
        ]
        self.last = TimelineStep(len(steps) - 1, steps[-1].at, events[-1], steps[-1].assessment)
        self.confirmations = [moment for moment in self.moments if isinstance(moment.event, Confirmation)]
        self.imported = call.origin == "import"
        self.operator_heard = any(map(_is_operator, self.moments))

    def operator_sentences(self) -> Iterator[tuple[TimelineStep, str]]:
        """In a transcript that names no speaker, the questions are taken for the operator's."""
        unmarked = self.imported and not self.operator_heard
        for moment in self.moments:
            if isinstance(moment.event, Utterance) and (unmarked or _is_operator(moment)):
                sentences = (sentence.strip() for sentence in _SENTENCE.findall(moment.event.text))
                yield from ((moment, said) for said in sentences if not unmarked or said.endswith("?"))

    def reply_to(self, question: TimelineStep) -> str | None:
        """The caller's next words."""
        for moment in self.moments:
            if moment.position > question.position and isinstance(moment.event, Utterance) and not _is_operator(moment):
                return moment.event.text
        return None

    def first_knowing(self, fact: str) -> TimelineStep:
        """When a fact took the value that it has at the end."""
        value = self.last.known.get(fact)
        return next((moment for moment in self.moments if moment.known.get(fact) == value), self.last)


def _is_operator(moment: TimelineStep) -> bool:
    return isinstance(moment.event, Utterance) and moment.event.speaker == "operator"


def heard(events: Sequence[Event]) -> list[Event]:
    """What a model has to go on, without the codes that the call taker chose."""
    return [
        event
        for event in effective_events(events).values()
        if isinstance(event, Utterance)
        or (isinstance(event, Answer) and event.question != NATURE)
        or (isinstance(event, Correction) and event.fact and event.utterance is None and not is_choice(event))
    ]
