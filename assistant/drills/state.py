"""The stored state of a drill. It has its own copy of the scenario and answers, so later edits change no result."""

from typing import Self

from pydantic import BaseModel

from assistant.dialogue import Assessor
from assistant.drills.answer_key import AnswerKey, build_answer_key
from assistant.drills.scenario import CallScript, Scenario


class AnnouncedDeparture(BaseModel):
    """A departure as a trainee announced it: by its code, or by its engines alone."""

    code: str | None = None
    label: str
    engines: list[str] = []


class DrillCall(BaseModel):
    """One call of the drill. Times are seconds since the drill began."""

    number: int
    key: AnswerKey
    rang_at: float | None = None
    taken_at: float | None = None
    hung_up: bool = False
    # When each fact or topic was first asked for, and each instruction first given.
    asked: dict[str, float] = {}
    given: dict[str, float] = {}
    nature: str | None = None
    departure: AnnouncedDeparture | None = None
    departure_at: float | None = None

    @property
    def is_open(self) -> bool:
        return self.rang_at is not None and not self.hung_up


class Drill(BaseModel):
    """A drill in progress: its scenario, its calls (`lines`), and how far the team has got."""

    scenario: Scenario
    lines: list[DrillCall]
    # The number of the call that each trainee is on.
    on_line: dict[str, int] = {}
    injects_sent: int = 0
    # By how many seconds « suite » has brought the injects forward.
    skipped: int = 0
    over: bool = False

    @classmethod
    def prepare(cls, scenario: Scenario, assessor: Assessor) -> Self:
        """A new drill, with its answer keys worked out and its first call already taken."""
        calls = [
            DrillCall(number=number, key=build_answer_key(call, assessor))
            for number, call in enumerate(scenario.calls, 1)
        ]
        calls[0].rang_at = calls[0].taken_at = 0
        return cls(scenario=scenario, lines=calls)

    def script(self, call: DrillCall) -> CallScript:
        return self.scenario.calls[call.number - 1]

    @property
    def next_inject_at(self) -> float | None:
        """When the next inject is due, in seconds since the drill began. None if there is no more."""
        pending = self.scenario.injects[self.injects_sent :]
        return pending[0].after - self.skipped if pending else None
