"""The words that the training phrases use, each with its usual accents."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from assistant.text import fold

# Folded word -> its most frequent spelling.
Lexicon = dict[str, str]

ELIDED = ("c", "d", "j", "l", "m", "n", "s", "t", "qu", "jusqu", "lorsqu", "puisqu", "quelqu")
_VOWEL = tuple("aeiouyh")


def elides(first: str, second: str) -> bool:
    return first in ELIDED and second.startswith(_VOWEL)


def build_lexicon(texts: Iterable[str]) -> Lexicon:
    """Leaves out "jai" and "lappartement": words that are more often written as an elision."""
    spellings: Counter[str] = Counter()
    elisions: Counter[str] = Counter()
    for text in texts:
        words = re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", text).lower())
        spellings.update(words)
        elisions.update(a + b for a, b in pairwise(map(fold, words)) if elides(a, b))
    lexicon: Lexicon = {}
    for spelling, count in spellings.most_common():
        if (word := fold(spelling)).isalpha() and count > elisions[word]:
            lexicon.setdefault(word, spelling)
    return dict(sorted(lexicon.items()))
