"""Normalises text for comparing (no case, accents or punctuation) and for storing."""

import re
import unicodedata

_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae", "ʼ": "'"})
_ACCENTS_AND_INVISIBLES = re.compile("[\u0300-\u036f\u00ad\u200b-\u200d\ufeff]")
_WORD = re.compile(r"[a-z0-9]+")
_CLEANING_TABLE = str.maketrans("\0\u00a0\u202f", "   ", "\ufeff\u200b")


def unaccent(text: str) -> str:
    """The text in lower case, without accents or invisible characters."""
    return _ACCENTS_AND_INVISIBLES.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_LIGATURES)


def fold(text: str) -> str:
    """The words of a text, unaccented and joined by single spaces: "L’Étage !" gives "l etage"."""
    return " ".join(_WORD.findall(unaccent(text)))


def clean(text: str) -> str:
    """The text fit to store: no NUL or half surrogate pair, which databases refuse, no invisibles, no outer spaces."""
    return unicodedata.normalize("NFC", text.encode(errors="replace").decode()).translate(_CLEANING_TABLE).strip()
