"""From "+2 UA" or "1 UR évacuée" to orders. A message counts only if every word of it is understood."""

import re

from assistant.drills.casualties.counting import Category, Order, Place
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
_SPELT = {word: str(number) for number, word in enumerate(_NUMBERS)} | {"une": "1", "plus": "+", "moins": "-"}
_FILLERS = re.compile(
    r"\b(?:sur place|et|au|du|de|d|a|le|la|en|dans|vers|est|sont|bilan|victimes?|nouve(?:aux?|l|lles?))\b"
)

_CATEGORY = "|".join(_CATEGORIES.values())
_MOVEMENT = "|".join(_MOVEMENTS)
_LEADING = re.compile(rf"({_MOVEMENT}) (?=[-+\d])")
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


def read_orders(text: str) -> list[Order]:
    """Empty when the message is not meant for the table."""
    if len(text) > _LONGEST_MESSAGE or "?" in text or re.search(r"\d[.,]\d", text):
        return []
    clauses = [_read_clause(words) for part in re.split(r"[,;\n]", text) if (words := _words(part))]
    if all(clauses):
        return [order for clause in clauses for order in clause]
    if _SIGNED_JARGON.match(_plain(text)):
        raise CtaError(f"Saisie non comprise : rien n’est noté.\n{HELP}")
    return []


def is_table_entry(text: str) -> bool:
    """Whether it is one even outside a drill: « 2 UA » is, whereas « 2 morts » may open a call."""
    try:
        return bool(_JARGON.search(_plain(text)) and read_orders(text))
    except CtaError:
        return True  # a faulty one


def _plain(text: str) -> str:
    return re.sub(r"->|→", ">", unaccent(text)).replace("−", "-").replace("–", "-").replace(".", "")


def _words(text: str) -> str:
    found = re.findall(r"[a-z]+|\d+|[-+>]", _FILLERS.sub(" ", _DESTINATION.sub("", _plain(text))))
    words = "".join(f"{_SPELT.get(word, word)} " for word in found)
    return _CATEGORY_FIRST.sub(r"\2 \1 ", words)


def _read_clause(words: str) -> list[Order]:
    leading = _LEADING.match(words)
    position, items = leading.end() if leading else 0, []
    while item := _ITEM.match(words, position):
        items.append(item)
        position = item.end()
    if not items or position < len(words):
        return []
    if leading:
        return [_order(item, item["movement"] or leading[1]) for item in items]
    # In « 2 UA et 1 UR évacuées » the last word is said of both; in « +2 UA et 1 UR évacuée » it is not.
    return [_order(item, item["movement"] or (None if item["sign"] else items[-1]["movement"])) for item in items]


def _order(item: re.Match[str], movement: str | None) -> Order:
    category, number = _category(item["category"]), int(item["number"])
    if number > MOST_PEOPLE:
        raise CtaError(f"Une ligne du bilan compte au plus {MOST_PEOPLE} personnes.")
    if item["sign"] == "-":
        if movement or item["becomes"]:
            raise CtaError("Pour revenir sur un mouvement, tapez « annuler ».")
        return Order(category, number, ("field", "pma"), None)
    if item["becomes"]:
        return Order(category, number, ("pma", "field"), None, _category(item["becomes"]))
    if movement:
        sources, target = next(way for words, way in _MOVEMENTS.items() if re.fullmatch(words, movement))
        return Order(category, number, sources, target)
    return Order(category, number, (), "field")


def _category(word: str) -> Category:
    return next(category for category, words in _CATEGORIES.items() if re.fullmatch(words, word))
