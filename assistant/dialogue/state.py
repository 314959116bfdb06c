"""What a call has established so far. Its size does not grow with the call."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from assistant.dialogue.events import EngineCount
from assistant.dialogue.findings import Findings
from assistant.dialogue.story import Story
from assistant.understanding.reader import Reading


@dataclass(frozen=True)
class OperatorLine:
    """What the operator has just said: not a fact until the caller agrees."""

    event: int
    text: str
    reading: Reading


@dataclass(frozen=True)
class CallState:
    findings: Findings = field(default_factory=dict)
    story: Story = field(default_factory=Story)
    operator_line: OperatorLine | None = None
    # How many times each question was answered, be it with "je ne sais pas".
    answered: Mapping[str, int] = field(default_factory=dict)
    chosen_nature: str | None = None
    chosen_departure: str | None = None
    chosen_engines: tuple[EngineCount, ...] | None = None
    ticked: frozenset[str] = frozenset()
    # The engines that were sent, by code, once the departure is confirmed.
    sent: Mapping[str, int] | None = None
    closed: bool = False

    @property
    def two_voices(self) -> bool:
        """Whether the operator's words are part of the call."""
        return self.story.dialogue
