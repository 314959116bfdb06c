"""Natures that the call taker names outright: by code, or by a label, even half typed."""

import re

from rapidfuzz import fuzz

from assistant.doctrine import Doctrine
from assistant.understanding.normaliser import Normaliser, unpunctuated

_CODE = re.compile(r"\bC ?(\d\d)[. ]?(\d\d)(?:[. ]?(\d\d))?\b", re.IGNORECASE)
_SHORTEST, _LONGEST = 4, 90
_MIN_LIKENESS = 88


def typed_code(text: str, doctrine: Doctrine) -> str | None:
    codes = (f"C{match[1]}.{match[2]}.{match[3] or '00'}" for match in _CODE.finditer(text))
    return next((code for code in reversed(list(codes)) if code in doctrine.natures), None)


class Labels:
    def __init__(self, doctrine: Doctrine, normaliser: Normaliser) -> None:
        self._labels = [
            (code, " ".join(unpunctuated(normaliser.words(label))))
            for code, nature in doctrine.natures.items()
            for label in {nature.label, nature.full_label}
        ]

    def like(self, words: str) -> dict[str, float]:
        """The natures whose label these plain words spell or begin, each with the share of it that was typed."""
        if not _SHORTEST <= len(words) <= _LONGEST:
            return {}
        shares: dict[str, float] = {}
        for code, label in self._labels:
            if fuzz.ratio(words, label[: len(words)], score_cutoff=_MIN_LIKENESS):
                shares[code] = max(shares.get(code, 0), min(len(words) / len(label), 1))
        return shares
