"""The stretch of a passage that is quoted as the reason for a fact. A stretch is a range of word positions."""

from collections.abc import Iterator, Sequence

from assistant.understanding.encoder import Scores
from assistant.understanding.normaliser import COLON, PUNCTUATION

# A word belongs to the stretch while its score is within this of the best word's, or above 0.
_DROP = 2.5
# Below this, the encoder points at nothing in particular.
_POINTING = -3
_LONGEST_CLAUSE, _AROUND = 12, 3
_SHORTEST_ALONE = 3


def pointed_at(words: Sequence[str], scores: Scores | None) -> range:
    """The run of words around the best score. It is widened when it would not make sense alone."""
    if scores is None:
        return _trimmed(words, 0, len(words))
    best = int(scores.argmax())
    marked = scores >= min(scores[best] - _DROP, 0)
    start, end = best, best + 1
    # One unmarked word does not break the run.
    while marked[max(start - 2, 0) : start].any():
        start -= 1
    while marked[end : end + 2].any():
        end += 1
    stretch = _trimmed(words, start, end)
    if scores[best] < _POINTING or len("".join(words[stretch.start : stretch.stop])) < _SHORTEST_ALONE:
        around = next((clause for clause in clauses(words) if best in clause), stretch)
        return _trimmed(words, max(around.start, start - _AROUND), min(around.stop, end + _AROUND))
    return stretch


def clauses(words: Sequence[str]) -> Iterator[range]:
    """The runs between punctuation marks. A long one comes in overlapping pieces."""
    marks = [position for position, word in enumerate(words) if word in PUNCTUATION and word != COLON]
    for start, end in zip([0, *(mark + 1 for mark in marks)], [*marks, len(words)], strict=True):
        for first in range(start, max(end - _LONGEST_CLAUSE // 2, start + 1), _LONGEST_CLAUSE // 2):
            if first < end:
                yield range(first, min(first + _LONGEST_CLAUSE, end))


def _trimmed(words: Sequence[str], start: int, end: int) -> range:
    inside = [position for position in range(start, end) if words[position] not in PUNCTUATION]
    return range(inside[0], inside[-1] + 1) if inside else range(len(words))
