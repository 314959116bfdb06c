"""A few calls laid end to end as one row of tokens, and the encoder's loss on them. Needs the `encoder` extra."""

from collections.abc import Sequence
from itertools import starmap

import numpy as np
import torch
from torch.nn import functional

from assistant.understanding.encoder import WordPieces
from assistant.understanding.training.examples import Example, Passage
from assistant.understanding.training.network import HIDDEN, Network, Tensor

_UNSEEN = 1e6
# What each part counts for in the loss, beside a turn's facts.
_WORDS, _GIVEN, _NATURE, _VITAL_CALL = 0.3, 2.0, 1.0, 0.5


class Batch:
    def __init__(self, examples: Sequence[Example], pieces: WordPieces) -> None:
        passages = [passage for example in examples for passage in example.passages]
        cut = [pieces(passage.words) for passage in passages]
        lengths = [len(tokens) for tokens, _ in cut]
        self._tokens = torch.tensor([token for tokens, _ in cut for token in tokens])
        self._positions = torch.cat([torch.arange(length) for length in lengths])
        self._passage = torch.repeat_interleave(torch.tensor(lengths))
        self._by_operator = torch.tensor([passage.by_operator for passage in passages])
        self._call = torch.repeat_interleave(torch.tensor([len(example.passages) for example in examples]))

        self._ages = torch.full((len(passages), len(passages)), _UNSEEN)
        first = 0
        for example in examples:
            for position, passage in enumerate(example.passages):
                for earlier, _, age in passage.context.turns() if not passage.by_operator else ():
                    self._ages[first + position, first + earlier] = age
            first += len(example.passages)

        said = [(passage, *own) for passage, own in zip(passages, cut, strict=True) if not passage.by_operator]
        self._said = [passage for passage, _, _ in said]
        self._word_targets, self._word_weights = map(torch.cat, zip(*starmap(_word_targets, said), strict=True))
        # A long call must not count for as many natures as it has turns.
        turns = torch.bincount(self._call[~self._by_operator])
        weights = torch.tensor([example.weight for example in examples], dtype=torch.float32)
        self._call_weights = (weights / turns.sqrt())[self._call[~self._by_operator]]

    def read(self, network: Network) -> tuple[Tensor, Tensor, Tensor]:
        """The caller's tokens after the upper layers, the passage of each, and the summary after each passage."""
        passage = self._passage
        alone = network.read_alone(self._tokens, self._positions, _own_passage(passage)[None, None])
        callers, seen = ~self._by_operator[passage], (self._ages < _UNSEEN).any(0)[passage]
        states = network.read_in_context(
            alone[callers],
            _own_passage(passage[callers]),
            alone[seen] if seen.any() else None,
            self._by_operator[passage[seen]].long(),
            self._ages[passage[callers]][:, passage[seen]],
        )
        call, turn = self._call[~self._by_operator], passage[callers].unique(return_inverse=True)[1]
        forgotten = network.retention(states[self._positions[callers] == 0]).cumsum(0)
        weights = network.heads.importance(states)[:, 0] - forgotten[turn]
        so_far = (call[:, None] == call[turn]) & (torch.arange(len(call))[:, None] >= turn)
        return states, turn, (weights + HIDDEN * ~so_far).softmax(1) @ states

    def natures(self) -> Tensor:
        return torch.tensor([-1 if passage.nature is None else passage.nature for passage in self._said])

    def loss(self, network: Network) -> Tensor:
        states, turn, summaries = self.read(network)
        by_word = network.heads.facts(states)
        by_turn = torch.stack([scores[1:-1].logsumexp(0) for scores in by_word.split(torch.bincount(turn).tolist())])
        targets = torch.zeros_like(by_turn)
        weights = torch.tensor(np.stack([passage.weights for passage in self._said]))
        for row, passage in enumerate(self._said):
            targets[row, [*passage.given]], weights[row, [*passage.given]] = 1, _GIVEN

        natures, vital = network.read_summary(summaries)
        vital_targets = torch.tensor([float(bool(passage.vital_call)) for passage in self._said])
        vital_known = torch.tensor([passage.vital_call is not None for passage in self._said])
        nature_loss = functional.cross_entropy(
            natures, self.natures(), ignore_index=-1, label_smoothing=0.03, reduction="none"
        )
        return (
            _surprise(by_turn, targets, weights)
            + _WORDS * _surprise(by_word, self._word_targets, self._word_weights)
            + _NATURE * (nature_loss * self._call_weights).sum()
            + _VITAL_CALL * _surprise(vital[:, 0], vital_targets, vital_known * self._call_weights)
        )


def _own_passage(passage: Tensor) -> Tensor:
    return HIDDEN * (passage[:, None] != passage)


def _surprise(scores: Tensor, targets: Tensor, weights: Tensor) -> Tensor:
    return functional.binary_cross_entropy_with_logits(scores, targets, weights, reduction="sum")


def _word_targets(passage: Passage, tokens: list[int], firsts: list[int]) -> tuple[Tensor, Tensor]:
    weights = np.tile(passage.weights, (len(tokens), 1))
    targets = np.zeros_like(weights)
    ends = [*firsts[1:], len(tokens) - 1]
    for column, words in passage.given.items():
        # Where a stretch ends is a matter of taste: the words around it count for less, or not at all if it has none.
        weights[:, column] = 0.4 * bool(words)
        for word in words:
            inside = slice(firsts[word], ends[word])
            targets[inside, column], weights[inside, column] = 1, _GIVEN
    return torch.from_numpy(targets), torch.from_numpy(weights)
