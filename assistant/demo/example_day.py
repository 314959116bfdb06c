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

_PAUSE_AFTER_DECISION = timedelta(seconds=9)
_LONGEST_CALL = timedelta(minutes=5)


class ExampleCall(BaseModel):
    """A call of calls.yml, whose header explains the fields."""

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
    """The example calls, placed in the 24 hours that end at `until`, oldest first."""
    examples = read_as(Examples, Path(__file__).with_name("calls.yml")).calls
    calls = (_play(example, _last_occurrence(example.at, until - _LONGEST_CALL), assessor) for example in examples)
    return sorted(calls, key=lambda call: call.started_at)


def _last_occurrence(time_of_day: time, until: datetime) -> datetime:
    """The latest moment, up to `until`, at which the local clock showed this time."""
    end = local(until)
    today = datetime.combine(end.date(), time_of_day, end.tzinfo)
    return today if today <= end else today - timedelta(days=1)


def _play(example: ExampleCall, start: datetime, assessor: Assessor) -> FinishedCall:
    until_decision = list(_events_until_decision(example))
    for count, event in enumerate(until_decision):
        assessor.check(until_decision[:count], event)
    shown = assessor.assess(until_decision)
    ticks = [Tick(item=notice.id) for notice in (*shown.instructions, *shown.checklist) if example.instructs]
    after_decision: list[Event] = [*ticks, Closing()]

    duration = timedelta(seconds=example.seconds)
    events = [
        (start + duration * count / max(len(until_decision) - 1, 1), event)
        for count, event in enumerate(until_decision)
    ]
    events += [
        (start + duration + _PAUSE_AFTER_DECISION * count, event) for count, event in enumerate(after_decision, 1)
    ]
    return FinishedCall(start, events, taker=example.by, origin="demo")


def _events_until_decision(example: ExampleCall) -> Iterator[Event]:
    yield from (Utterance(text=line) for line in example.says)
    yield from (Answer(question=question, value=value) for question, value in example.answers.items())
    if example.overrules:
        yield example.overrules
    if example.confirms:
        yield Confirmation(reason=example.reason)
