"""Plays the example calls of calls.yml through the assistant, as a call taker would have."""

from collections.abc import Iterator
from datetime import datetime, time, timedelta
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from assistant.calls.finished import FinishedCall
from assistant.clock import local
from assistant.dialogue import Assessor
from assistant.dialogue.events import Answer, Closing, Confirmation, Correction, Event, Tick, Utterance, Value
from assistant.doctrine.typed_yaml import read_as

_BETWEEN_LATE_EVENTS = timedelta(seconds=9)
_LONGEST_CALL = timedelta(minutes=5)


class ExampleCall(BaseModel):
    model_config = ConfigDict(extra="forbid")

    at: time
    by: str
    seconds: int
    says: list[str]
    answers: dict[str, Value | None] = {}
    overrules: Correction | None = None
    reason: str | None = None
    confirms: bool = True
    instructs: bool = True


class Examples(BaseModel):
    calls: list[ExampleCall]


def example_day(assessor: Assessor, until: datetime) -> list[FinishedCall]:
    """The 24 hours that end at `until`, oldest call first."""
    examples = read_as(Examples, Path(__file__).with_name("calls.yml")).calls
    calls = (_played(example, _latest(example.at, until - _LONGEST_CALL), assessor) for example in examples)
    return sorted(calls, key=lambda call: call.started_at)


def _latest(hour: time, until: datetime) -> datetime:
    end = local(until)
    today = datetime.combine(end.date(), hour, end.tzinfo)
    return today if today <= end else today - timedelta(days=1)


def _played(example: ExampleCall, start: datetime, assessor: Assessor) -> FinishedCall:
    early = list(_up_to_the_decision(example))
    for count, event in enumerate(early):
        assessor.check(early[:count], event)
    shown = assessor.assess(early)
    ticks = [Tick(item=notice.id) for notice in (*shown.instructions, *shown.checklist) if example.instructs]
    late: list[Event] = [*ticks, Closing()]

    duration = timedelta(seconds=example.seconds)
    events = [(start + duration * count / max(len(early) - 1, 1), event) for count, event in enumerate(early)]
    events += [(start + duration + _BETWEEN_LATE_EVENTS * count, event) for count, event in enumerate(late, 1)]
    return FinishedCall(start, events, taker=example.by, origin="demo")


def _up_to_the_decision(example: ExampleCall) -> Iterator[Event]:
    yield from (Utterance(text=line) for line in example.says)
    yield from (Answer(question=question, value=value) for question, value in example.answers.items())
    if example.overrules:
        yield example.overrules
    if example.confirms:
        yield Confirmation(reason=example.reason)
