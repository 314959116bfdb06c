"""Parses « +2 UA » or « 1 UR évacuée » into moves. A message counts only if every word of it is understood."""

import re

from assistant.drills.casualties.counting import Category, Place, RequestedMove
from assistant.drills.casualties.wording import HELP
from assistant.errors import CtaError
from assistant.text import unaccent

MOST_PEOPLE = 9999
_LONGEST_MESSAGE = 300

_CATEGORIES: dict[Category, str] = {
    "UA": r"uas?|urgences? absolues?",
    "UR": r"urs?|urgences? relatives?",
    "DCD": r"dcds?|decedee?s?|deces|morte?s?",
    "impliqués": r"impliquee?s?|impl?",
}
# The words of a movement, where it takes people from, and where to.
_MOVEMENTS: dict[str, tuple[tuple[Place, ...], Place]] = {
    r"(?:sort\w*|evac\w*) pma(?: evac\w*)?|pma sort\w*|sorti\w*": (("pma",), "evacuated"),
    r"evac\w* (?:terrain|direct\w*)": (("field",), "evacuated"),
    r"evac\w*": (("pma", "field"), "evacuated"),
    r"(?:(?:entr|arriv|admis)\w* )?pma|pma entr\w*|entree?s?": (("field",), "pma"),
}
_NUMBERS = ["zero", "un", "deux", "trois", "quatre", "cinq", "six", "sept", "huit", "neuf", "dix"]
_WORD_TO_SYMBOL = {word: str(number) for number, word in enumerate(_NUMBERS)} | {"une": "1", "plus": "+", "moins": "-"}
_FILLERS = re.compile(
    r"\b(?:sur place|et|au|du|de|d|a|le|la|en|dans|vers|est|sont|bilan|victimes?|nouve(?:aux?|l|lles?))\b"
)

_CATEGORY = "|".join(_CATEGORIES.values())
_MOVEMENT = "|".join(_MOVEMENTS)
_LEADING_MOVEMENT = re.compile(rf"({_MOVEMENT}) (?=[-+\d])")
_ITEM = re.compile(
    rf"(?:(?P<sign>[-+]) )?(?P<number>\d+) (?P<category>{_CATEGORY}) "
    rf"(?:(?:(?:devien\w*|devenue?s?|pass\w*|recl\w*|>) |(?=decede))(?P<becomes>{_CATEGORY}) "
    rf"|(?P<movement>{_MOVEMENT}) )?"
)
_CATEGORY_FIRST = re.compile(rf"^({_CATEGORY}) ([-+] \d+) ")
# The table does not record where the evacuated go.
_DESTINATION = re.compile(r"\b(?:vers|sur|au|a) (?:le |l\W)?(?:ch[ru]?|hopital|centre hospitalier|clinique)\b[^\d+]*$")
_SIGNED_JARGON = re.compile(r"\s*[-+]\s*\d+\s*(?:ua|ur|dcd|impliquee?)s?\b")
_JARGON = re.compile(r"(?<![a-z])(?:ua|ur|dcd|pma|impliquee?)s?\b")


def parse_moves(text: str) -> list[RequestedMove]:
    """The moves that a message asks for. Empty when it is not meant for the table."""
    if len(text) > _LONGEST_MESSAGE or "?" in text or re.search(r"\d[.,]\d", text):
        return []
    clauses = [_parse_clause(words) for part in re.split(r"[,;\n]", text) if (words := _significant_words(part))]
    if all(clauses):
        return [request for clause in clauses for request in clause]
    if _SIGNED_JARGON.match(_normalise(text)):
        raise CtaError(f"Saisie non comprise : rien n’est noté.\n{HELP}")
    return []


def is_table_entry(text: str) -> bool:
    """Whether a message is for the casualty table even outside a drill: « 2 UA » is, « 2 morts » may open a call."""
    try:
        return bool(_JARGON.search(_normalise(text)) and parse_moves(text))
    except CtaError:
        return True  # meant for the table, but invalid


def _normalise(text: str) -> str:
    return re.sub(r"->|→", ">", unaccent(text)).replace("−", "-").replace("–", "-").replace(".", "")


def _significant_words(text: str) -> str:
    found = re.findall(r"[a-z]+|\d+|[-+>]", _FILLERS.sub(" ", _DESTINATION.sub("", _normalise(text))))
    words = "".join(f"{_WORD_TO_SYMBOL.get(word, word)} " for word in found)
    return _CATEGORY_FIRST.sub(r"\2 \1 ", words)


def _parse_clause(words: str) -> list[RequestedMove]:
    leading = _LEADING_MOVEMENT.match(words)
    position, items = leading.end() if leading else 0, []
    while item := _ITEM.match(words, position):
        items.append(item)
        position = item.end()
    if not items or position < len(words):
        return []
    if leading:
        return [_requested_move(item, item["movement"] or leading[1]) for item in items]
    # In « 2 UA et 1 UR évacuées » the movement applies to both; in « +2 UA et 1 UR évacuée », only to the last.
    return [
        _requested_move(item, item["movement"] or (None if item["sign"] else items[-1]["movement"])) for item in items
    ]


def _requested_move(item: re.Match[str], movement: str | None) -> RequestedMove:
    category, number = _category(item["category"]), int(item["number"])
    if number > MOST_PEOPLE:
        raise CtaError(f"Une ligne du bilan compte au plus {MOST_PEOPLE} personnes.")
    if item["sign"] == "-":
        if movement or item["becomes"]:
            raise CtaError("Pour revenir sur un mouvement, tapez « annuler ».")
        return RequestedMove(category, number, ("field", "pma"), None)
    if item["becomes"]:
        return RequestedMove(category, number, ("pma", "field"), None, _category(item["becomes"]))
    if movement:
        sources, target = next(way for words, way in _MOVEMENTS.items() if re.fullmatch(words, movement))
        return RequestedMove(category, number, sources, target)
    return RequestedMove(category, number, (), "field")


def _category(word: str) -> Category:
    return next(category for category, words in _CATEGORIES.items() if re.fullmatch(words, word))
