"""The few passages of a call that tell its incident. The model reads them together, and never the whole call."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from assistant.doctrine.conditions import lineage
from assistant.understanding.cues import Cue
from assistant.understanding.normaliser import Word, plain
from assistant.understanding.reader import PASSAGE_WORDS

_PASSAGES_KEPT = 12
# In a dialogue, a passage's vote is halved once this many came before it: callers start with why they call.
_FADING = 4
# A passage of a dialogue is left out when it agrees with the others less than this share of what the best one does.
_MIN_AGREEMENT = 0.25


@dataclass(frozen=True, eq=False)
class Passage:
    """Words of one event, with the natures that they suggest on their own."""

    event: int
    text: str
    words: tuple[Word, ...]
    natures: Mapping[str, float]
    cues: tuple[Cue, ...]


@dataclass(frozen=True)
class Story:
    candidates: tuple[Passage, ...] = ()
    # What all the passages heard so far say for each nature and group, dropped passages included.
    votes: Mapping[str, float] = field(default_factory=dict)
    heard: int = 0
    # Long or spoken calls wander; in a few typed lines, every word counts.
    wanders: bool = False

    def told(self, passage: Passage, in_dialogue: bool) -> "Story":
        others = [other for other in self.candidates if plain(other.words) != plain(passage.words)]
        votes = Counter(self.votes)
        for code, probability in _with_groups(passage).items():
            votes[code] += probability**2 * _FADING / (_FADING + self.heard * in_dialogue)
        candidates = [*others, passage]
        if len(candidates) > _PASSAGES_KEPT:
            candidates.remove(min(candidates[:-1], key=lambda candidate: _agreement(candidate, votes)))
        return Story(tuple(candidates), votes, self.heard + 1, self.wanders or in_dialogue)

    @cached_property
    def passages(self) -> list[Passage]:
        """As many as the model reads at once, in the order they were said."""
        agreement = {passage: _agreement(passage, self.votes) for passage in self.candidates}
        floor = _MIN_AGREEMENT * max(agreement.values(), default=0) * self.wanders
        kept, room = set(), PASSAGE_WORDS
        for passage in sorted(self.candidates, key=lambda passage: -agreement[passage]):
            if len(passage.words) <= room and agreement[passage] >= floor:
                kept.add(passage)
                room -= len(passage.words)
        return [passage for passage in self.candidates if passage in kept]

    @property
    def words(self) -> str:
        return " ".join(plain(passage.words) for passage in self.passages)


def _with_groups(passage: Passage) -> Counter[str]:
    """A passage that hesitates between two fires is sure of the family."""
    totals: Counter[str] = Counter()
    for code, probability in passage.natures.items():
        for above in lineage(code):
            # Nearly any remark of a caller is about a person: that family alone says nothing.
            totals[above] += probability * (above != "C02.00.00")  # type: ignore[assignment]
    return totals


def _agreement(passage: Passage, votes: Mapping[str, float]) -> float:
    return sum(probability * votes.get(code, 0) for code, probability in _with_groups(passage).items())
