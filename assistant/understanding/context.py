"""Which earlier turns a new one is read with. Training and reading share this rule."""

from dataclasses import dataclass, replace
from typing import Generic, Self, TypeVar

Turn = TypeVar("Turn")

_QUESTION_TURNS, FIRST_TURNS, _LATEST_TURNS = 2, 2, 3


@dataclass(frozen=True)
class Context(Generic[Turn]):
    # What the operator has said since the caller last answered. An answered question would only mislead.
    question: tuple[Turn, ...] = ()
    # The caller's first turns, which name the victim, and their latest.
    earlier: tuple[Turn, ...] = ()

    def after_operator(self, turn: Turn) -> Self:
        return replace(self, question=(*self.question, turn)[-_QUESTION_TURNS:])

    def after_caller(self, turn: Turn) -> Self:
        """A turn that only stalls ("attendez, je regarde") is not given here: it leaves the context as it is."""
        earlier = (*self.earlier, turn)
        return replace(self, question=(), earlier=earlier[:FIRST_TURNS] + earlier[FIRST_TURNS:][-_LATEST_TURNS:])

    def turns(self) -> list[tuple[Turn, bool, int]]:
        """Each turn, whether it is the operator's, and how many of the same speaker's came after it."""
        return [
            (turn, by_operator, len(turns) - 1 - position)
            for turns, by_operator in ((self.question, True), (self.earlier, False))
            for position, turn in enumerate(turns)
        ]
