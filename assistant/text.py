"""Text made fit to compare (no case, accents or punctuation) and to store."""

import re
import unicodedata

_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae", "ʼ": "'"})
_MARKS = re.compile("[\u0300-\u036f\u00ad\u200b-\u200d\ufeff]")
_WORD = re.compile(r"[a-z0-9]+")


def unaccent(text: str) -> str:
    """Lower case, without accents or invisible characters."""
    return _MARKS.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_LIGATURES)


def fold(text: str) -> str:
    """The words of a text, unaccented and joined by single spaces: "L’Étage !" gives "l etage"."""
    return " ".join(_WORD.findall(unaccent(text)))


_INVISIBLE = str.maketrans("\0\u00a0\u202f", "   ", "\ufeff\u200b")


def clean(text: str) -> str:
    """Without what no database stores (NUL, half a surrogate pair), invisible characters or outer spaces."""
    return unicodedata.normalize("NFC", text.encode(errors="replace").decode()).translate(_INVISIBLE).strip()
