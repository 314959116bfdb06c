"""Word errors. Case, accents, punctuation and the spelling of numbers do not count."""

from collections.abc import Iterable, Iterator

from rapidfuzz.distance import Levenshtein
from text_to_num import alpha2digit

from assistant.text import fold


def words(text: str) -> list[str]:
    return fold(alpha2digit(text, "fr", threshold=0).replace("ème", "e")).split()


def word_error_rate(pairs: Iterable[tuple[str, str]]) -> float:
    """Of (said, heard) pairs, in percent."""
    counts = [(Levenshtein.distance(words(said), words(heard)), len(words(said))) for said, heard in pairs]
    return 100 * sum(errors for errors, _ in counts) / sum(length for _, length in counts)


def wrong_runs(said: str, heard: str) -> Iterator[tuple[str, str]]:
    """Each run of wrong words, as (heard, said)."""
    right, wrong = words(said), words(heard)
    after_right = after_wrong = 0
    for block in Levenshtein.opcodes(right, wrong).as_matching_blocks():
        if (block.a, block.b) != (after_right, after_wrong):
            yield " ".join(wrong[after_wrong : block.b]), " ".join(right[after_right : block.a])
        after_right, after_wrong = block.a + block.size, block.b + block.size
