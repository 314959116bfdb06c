"""Comparing calls that have no coordinates: by the words of their addresses, or by the site that they name."""

import re
from functools import lru_cache

from rapidfuzz import fuzz

from assistant.dialogue.assessment import Assessment
from assistant.places.vocabulary import vocabulary
from assistant.places.words import words_of
from assistant.text import fold

_LONGEST_ADDRESS = 300
_LANDMARK_FACTS = ("sensitive_site", "public_site", "public_transport")
_LEADING_WORDS = re.compile(r"^(?:(?:à|a|au|aux|dans|devant|sur|en|de|du|le|la|les|un|une) |l['’])+", re.IGNORECASE)
_PROPER_NAME = re.compile(r"(?: (?:de la |de l['’]|d['’]|des? |du |à )?[A-ZÀÂÉÈÊÎÔ][\w-]{1,40}){0,4}")


def landmark(shown: Assessment, words: str) -> str | None:
    """The site that the caller named, with the proper name that follows it."""
    for fact in filter(None, map(shown.facts.get, _LANDMARK_FACTS)):
        if fact.value is True and fact.source != "answer" and (start := words.find(fact.evidence)) >= 0:
            name = _PROPER_NAME.match(words, start + len(fact.evidence))
            return _LEADING_WORDS.sub("", fact.evidence) + (name[0] if name else "")
    return None


@lru_cache(maxsize=8192)
def same_place(one: str, other: str) -> bool:
    """The names of one are all in the other, give or take a typing slip. Neighbours give other house numbers."""
    brief, full = sorted((one, other), key=lambda address: (len(_names(address)), address))
    shorter, longer = _names(brief), _names(full)
    if not shorter:
        return fold(one) == fold(other)
    # "rue Hugo" is "rue Victor Hugo", but "Vichy" is not "rue de Paris à Vichy".
    leading = longer[:2] if vocabulary().ways.occur_in(fold(brief[:_LONGEST_ADDRESS]).split()) else longer[:1]
    return _alike(shorter[0], leading) and all(_alike(name, longer) for name in shorter)


def _alike(name: str, names: tuple[str, ...]) -> bool:
    if any(map(str.isdigit, name)):
        return name in names
    return any(fuzz.ratio(name, other) >= 80 for other in names)


@lru_cache(maxsize=2048)
def _names(address: str) -> tuple[str, ...]:
    """Without the house number, the postcode and the kind of way. "8 mai" and "A71" keep their figures."""
    known, words = vocabulary(), [word.text for word in words_of(address[:_LONGEST_ADDRESS])]
    fillers = known.links | known.fillers | known.number_suffixes | {"un", "une"}
    while words and (words[0].isdigit() or words[0] in fillers) and words[0] != "a":
        del words[0]
    names = (word for word in words if word not in fillers and not known.ways.starting_at([word], 0))
    return tuple(name for name in names if not (name.isdigit() and len(name) == 5))
