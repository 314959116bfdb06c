"""What a call has established so far. Its size does not grow with the call."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from assistant.dialogue.events import EngineCount
from assistant.dialogue.findings import Findings
from assistant.understanding.cues import Cue
from assistant.understanding.normaliser import Word, plain
from assistant.understanding.reader import PASSAGE_WORDS


@dataclass(frozen=True)
class Passage:
    """Words of one event. `weight` is the probability that they tell the incident."""

    event: int
    text: str
    words: tuple[Word, ...]
    weight: float


@dataclass(frozen=True)
class OperatorLine:
    """What the operator has just said: not a fact until the caller agrees."""

    event: int
    text: str
    cues: tuple[Cue, ...]


@dataclass(frozen=True)
class CallState:
    findings: Findings = field(default_factory=dict)
    # The passages that tell most of the incident, in the order they were said.
    story: tuple[Passage, ...] = ()
    operator_line: OperatorLine | None = None
    two_voices: bool = False
    # How many times each question was answered, be it with "je ne sais pas".
    answered: Mapping[str, int] = field(default_factory=dict)
    chosen_nature: str | None = None
    chosen_departure: str | None = None
    chosen_engines: tuple[EngineCount, ...] | None = None
    ticked: frozenset[str] = frozenset()
    confirmed: bool = False
    closed: bool = False

    @property
    def story_words(self) -> str:
        return " ".join(plain(passage.words) for passage in self.story)

    def story_with(self, passage: Passage) -> tuple[Passage, ...]:
        """The story, still within what the model reads at once. Of two equal passages the later stays."""
        kept, room = [], PASSAGE_WORDS
        others = [other for other in self.story if plain(other.words) != plain(passage.words)]
        for candidate in sorted([passage, *reversed(others)], key=lambda candidate: -round(candidate.weight, 2)):
            if len(candidate.words) <= room:
                kept.append(candidate)
                room -= len(candidate.words)
        return tuple(sorted(kept, key=lambda passage: (passage.event, passage.words[0].start)))
