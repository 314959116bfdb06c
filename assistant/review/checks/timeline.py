"""The timeline of a stored call: who said what, and what was on screen."""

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
    """One event of a call, with the assessment that was on screen after it."""

    position: int
    at: datetime
    event: Event
    shown: Assessment

    @property
    def known(self) -> Known:
        """The facts and computed values on screen, in the form that a `when` condition reads."""
        shown = self.shown
        computed = {"vital": shown.vital, "reflex": shown.reflex, "attack": shown.attack}
        nature = {"nature": shown.nature.code} if shown.nature else {}
        return {name: fact.value for name, fact in shown.facts.items()} | computed | nature


class CallTimeline:
    """A call's events in order, each with what was on screen. The call must have at least one step."""

    def __init__(self, call: Call, steps: Sequence[Step]) -> None:
        self.call = call
        events = [step.event for step in steps]
        # What was undone is left out, and a misheard line has its corrected text.
        self.steps = [
            TimelineStep(position, steps[position].at, event, steps[position].assessment)
            for position, event in effective_events(events).items()
        ]
        self.last = TimelineStep(len(steps) - 1, steps[-1].at, events[-1], steps[-1].assessment)
        self.confirmations = [step for step in self.steps if isinstance(step.event, Confirmation)]
        self.imported = call.origin == "import"
        self.operator_heard = any(map(_is_operator, self.steps))

    def operator_sentences(self) -> Iterator[tuple[TimelineStep, str]]:
        """Each sentence that the operator said, with its step.

        In a transcript that names no speaker, the questions are taken to be the operator's.
        """
        no_speakers = self.imported and not self.operator_heard
        for step in self.steps:
            if isinstance(step.event, Utterance) and (no_speakers or _is_operator(step)):
                sentences = (sentence.strip() for sentence in _SENTENCE.findall(step.event.text))
                yield from ((step, said) for said in sentences if not no_speakers or said.endswith("?"))

    def reply_to(self, question: TimelineStep) -> str | None:
        """The caller's first words after this step."""
        for step in self.steps:
            if step.position > question.position and isinstance(step.event, Utterance) and not _is_operator(step):
                return step.event.text
        return None

    def step_establishing(self, fact: str) -> TimelineStep:
        """The first step at which a fact had its final value."""
        value = self.last.known.get(fact)
        return next((step for step in self.steps if step.known.get(fact) == value), self.last)


def _is_operator(step: TimelineStep) -> bool:
    return isinstance(step.event, Utterance) and step.event.speaker == "operator"


def heard(events: Sequence[Event]) -> list[Event]:
    """The events that a model may assess: what was said or noted, without the codes that the call taker chose."""
    return [
        event
        for event in effective_events(events).values()
        if isinstance(event, Utterance)
        or (isinstance(event, Answer) and event.question != NATURE)
        or (isinstance(event, Correction) and event.fact and event.utterance is None and not is_choice(event))
    ]
