"""Whether two addresses, as people type them, name the same place."""

from functools import lru_cache

from rapidfuzz import fuzz

from assistant.text import fold

_LONGEST_ADDRESS = 300
_SHORT_FORMS = {"av": "avenue", "ave": "avenue", "bd": "boulevard", "bld": "boulevard", "pl": "place", "rte": "route"}
_SHORT_FORMS |= {"st": "saint", "ste": "sainte", "imp": "impasse", "ch": "chemin"}
_WAYS = {"rue", "avenue", "boulevard", "place", "route", "impasse", "chemin", "allee", "quai", "cours", "square"}
_FILLERS = {"a", "au", "aux", "d", "de", "des", "du", "en", "l", "la", "le", "les", "sur", "bis", "ter", "n", "numero"}


def same_place(one: str, other: str) -> bool:
    """The names of one are all in the other, give or take a typing slip. Neighbours give other house numbers."""
    shorter, longer = sorted((_names(one), _names(other)), key=len)
    if not shorter:
        return fold(one) == fold(other)
    # A town alone is not the street that ends with it: the first names must agree.
    return _alike(shorter[0], longer[:2]) and all(_alike(name, longer) for name in shorter)


def _alike(name: str, names: tuple[str, ...]) -> bool:
    if any(map(str.isdigit, name)):
        return name in names
    return any(fuzz.ratio(name, other) >= 80 for other in names)


@lru_cache(maxsize=2048)
def _names(address: str) -> tuple[str, ...]:
    """Without the house number, the postcode and the kind of way. "8 mai" and "A71" keep their figures."""
    words = [_SHORT_FORMS.get(word, word) for word in fold(address[:_LONGEST_ADDRESS]).split()]
    while words and (words[0][0].isdigit() or words[0] in _FILLERS):
        del words[0]
    return tuple(word for word in words if word not in _WAYS | _FILLERS and not (word.isdigit() and len(word) == 5))
