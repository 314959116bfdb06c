"""The few passages of a call that tell its incident. The model reads them together, and never the whole call."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from assistant.doctrine.conditions import lineage
from assistant.understanding.cues import Cue
from assistant.understanding.normaliser import Word, plain
from assistant.understanding.reader import PASSAGE_WORDS

Natures = Mapping[str, float]

_PASSAGES_KEPT = 12
# In a dialogue, a vote is halved once this many passages came before it: callers start with why they call.
_FADING = 4
# A passage of a dialogue is left out when it agrees with the votes less than this share of what the best one does.
_MIN_AGREEMENT = 0.1
# In a dialogue, the votes' share of the final probabilities.
_VOTES_SHARE = 0.6
# Nearly any remark in a call is about a person: that family alone shows no agreement.
_PERSONS = "C02.00.00"


@dataclass(frozen=True, eq=False)
class Passage:
    """Words of one event, with the natures and the facts that they suggest on their own."""

    event: int
    text: str
    words: tuple[Word, ...]
    natures: Natures
    cues: tuple[Cue, ...]


@dataclass(frozen=True)
class Story:
    candidates: tuple[Passage, ...] = ()
    # What all the turns heard so far say for each nature.
    votes: Natures = field(default_factory=dict)
    told_count: int = 0
    # Two people talking wander; in a few typed lines, every word counts.
    dialogue: bool = False

    def overheard(self, natures: Natures) -> "Story":
        """A turn that does not tell the incident, the operator's included, still shows what the talk is about."""
        return replace(self, votes=self._votes_with({code: 2 * p for code, p in natures.items()}), dialogue=True)

    def told(self, passage: Passage) -> "Story":
        votes = self._votes_with({code: p**2 for code, p in passage.natures.items()})
        others = [other for other in self.candidates if plain(other.words) != plain(passage.words)]
        if len(others) == _PASSAGES_KEPT:
            others.remove(min(others, key=self._agreement))
        return replace(self, candidates=(*others, passage), votes=votes, told_count=self.told_count + 1)

    @cached_property
    def passages(self) -> list[Passage]:
        """As many as the model reads at once, in the order they were said."""
        agreement = {passage: self._agreement(passage) for passage in self.candidates}
        floor = _MIN_AGREEMENT * max(agreement.values(), default=0) if self.dialogue else 0
        kept, room = set(), PASSAGE_WORDS
        for passage in sorted(self.candidates, key=lambda passage: -agreement[passage]):
            if len(passage.words) <= room and agreement[passage] >= floor:
                kept.add(passage)
                room -= len(passage.words)
        return [passage for passage in self.candidates if passage in kept]

    @property
    def words(self) -> str:
        return " ".join(plain(passage.words) for passage in self.passages)

    @cached_property
    def shares(self) -> Natures:
        total = sum(self.votes.values())
        return {code: vote / total for code, vote in self.votes.items()}

    def weighed(self, natures: Natures) -> Natures:
        """What the model made of the passages, tempered in a dialogue by all the other turns."""
        if not self.dialogue or not self.votes:
            return natures
        return {code: (1 - _VOTES_SHARE) * p + _VOTES_SHARE * self.shares.get(code, 0) for code, p in natures.items()}

    def _votes_with(self, new: Natures) -> Natures:
        weight = _FADING / (_FADING + self.told_count) if self.dialogue else 1
        return {**self.votes, **{code: self.votes.get(code, 0) + weight * vote for code, vote in new.items()}}

    @cached_property
    def _votes_with_groups(self) -> Natures:
        return _with_groups(self.votes)

    def _agreement(self, passage: Passage) -> float:
        return sum(p * self._votes_with_groups.get(code, 0) for code, p in _with_groups(passage.natures).items())


def _with_groups(natures: Natures) -> Natures:
    """A passage that hesitates between two fires is sure of the family."""
    totals: dict[str, float] = defaultdict(float)
    for code, probability in natures.items():
        for above in lineage(code):
            totals[above] += probability
    totals.pop(_PERSONS, None)
    return totals
