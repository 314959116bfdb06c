"""Phrases as the models take them: plain words, and a target for each output."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from assistant.understanding.classifier import ASIDE, ATTACK, CHOICE_HEADS, FLAG, NO_INCIDENT, VITAL
from assistant.understanding.normaliser import Normaliser, plain
from assistant.understanding.training.phrases import Phrase

UNKNOWN = -1


@dataclass(frozen=True)
class Examples:
    """`targets` has a row for each text and a column for each output: 1, 0 or UNKNOWN."""

    texts: list[str]
    targets: NDArray[np.int8]
    outputs: list[str]

    def where(self, chosen: Sequence[bool]) -> "Examples":
        texts = [text for text, keep in zip(self.texts, chosen, strict=True) if keep]
        return Examples(texts, self.targets[np.array(chosen)], self.outputs)

    def amid_asides(self, share: float, seed: int = 0) -> "Examples":
        """Adds copies of some incidents surrounded by small talk and history, as a real call tells them."""
        aside, nothing = (self._labelled(f"nature:{name}") for name in (ASIDE, NO_INCIDENT))
        if aside.sum() < 2:
            return self
        chance = random.Random(seed)
        asides = [self.texts[row] for row in np.flatnonzero(aside)]
        rows = [row for row in np.flatnonzero(~aside & ~nothing) if chance.random() < share]
        padded = []
        for row in rows:
            parts = [self.texts[row], *chance.sample(asides, chance.randint(1, 2))]
            chance.shuffle(parts)
            padded.append(" ".join(parts))
        return Examples(self.texts + padded, np.vstack([self.targets, self.targets[rows]]), self.outputs)

    def _labelled(self, output: str) -> NDArray[np.bool_]:
        return np.asarray((self.targets[:, [name == output for name in self.outputs]] == 1).any(axis=1))


def make_examples(phrases: Sequence[Phrase], normaliser: Normaliser) -> Examples:
    signs = sorted({sign for phrase in phrases for sign in phrase.signs or ()})
    choices = {head: sorted({getattr(phrase, head) for phrase in phrases} - {None}) for head in CHOICE_HEADS}
    outputs = [
        f"{head}:{label}" for head, labels in (choices | {FLAG: [VITAL, ATTACK, *signs]}).items() for label in labels
    ]
    targets = np.array([_targets(phrase, choices, signs) for phrase in phrases], dtype=np.int8)
    return Examples([plain(normaliser.words(phrase.text)) for phrase in phrases], targets, outputs)


def _targets(phrase: Phrase, choices: dict[str, list[str]], signs: list[str]) -> list[int]:
    row: list[int] = []
    for head, labels in choices.items():
        own = getattr(phrase, head)
        row += [UNKNOWN if own is None else label == own for label in labels]
    row += [UNKNOWN if phrase.vital is None else phrase.vital, {"yes": 1, "no": 0, "either": UNKNOWN}[phrase.attack]]
    return row + [UNKNOWN if phrase.signs is None else sign in phrase.signs for sign in signs]
