"""Parses « +2 UA » or « 1 UR évacuée » into moves. A message counts only if every word of it is understood."""

import re

from assistant.drills.casualties.counting import RequestedMove
from assistant.drills.casualties.wording import HELP
from assistant.drills.casualties.words import table_words
from assistant.errors import CtaError
from assistant.text import unaccent

MOST_PEOPLE = 9999
_LONGEST_MESSAGE = 300
# Neither « + de 10 morts » nor the dash of a list is a sign.
_FIRST_NUMBER_IS_SIGNED = re.compile(r"\D*(?:\+\s*|-)\d")


def parse_moves(text: str) -> list[RequestedMove]:
    """The moves that a message asks for. Empty when it is not meant for the table; an error if it is, but unclear."""
    if len(text) > _LONGEST_MESSAGE or "?" in text or re.search(r"\d[.,]\d", text):
        return []
    total, parts = _split_total(text)
    clauses = [_parse_clause(words) for part in re.split(r"[,;\n]", parts) if (words := _significant_words(part))]
    if clauses and all(clauses):
        requests = [request for clause in clauses for request in clause]
        counted = sum(request.people for request in requests)
        if total not in (None, counted):
            raise CtaError(
                f"Le total est de {total}, et le détail de {counted} : rien n’est noté. "
                "Donnez la catégorie de chacun (UA, UR, DCD, impliqués), ou seulement ceux qui sont triés : « +2 UA »."
            )
        return requests
    if opens_with_signed_jargon(text) or _is_only_counts(text):
        raise CtaError(f"Saisie non comprise : rien n’est noté.\n{HELP}")
    return []


def is_table_entry(text: str) -> bool:
    """Whether a message is for the table even outside a drill: « 2 UA » and « +2 morts » are, « 2 morts » is a call."""
    try:
        return bool(parse_moves(text)) and (_has_word(text, table_words().jargon) or _is_signed(text))
    except CtaError:
        return _has_word(text, table_words().triage) or _is_signed(text)  # meant for the table, but invalid


def is_plain_entry(text: str) -> bool:
    """Whether a message is a valid entry in the table's own jargon, and so cannot be a call for help."""
    try:
        return _has_word(text, table_words().jargon) and bool(parse_moves(text))
    except CtaError:
        return False


def opens_with_signed_jargon(text: str) -> bool:
    """Whether a message starts like « +2 UA »."""
    return bool(re.match(rf"\s*[-+]\s*\d+\s*(?:{table_words().jargon})\b", _normalise(text)))


def _has_word(text: str, pattern: str) -> bool:
    return bool(re.search(rf"(?<![a-z])(?:{pattern})\b", _normalise(text)))


def _is_signed(text: str) -> bool:
    return bool(_FIRST_NUMBER_IS_SIGNED.match(_normalise(text)))


def _is_only_counts(text: str) -> bool:
    """Whether it counts people and tells of no incident. With one bare number it may be a call: « 1 personne DCD »."""
    known, words = table_words(), _words(text)
    names_people = re.search(rf"\b(?:{known.any_category}|{known.uncategorised}) ", words)
    is_a_breakdown = _has_word(text, known.triage) and len(re.findall(r"\d+", words)) > 1
    return bool(names_people) and not known.any_word.sub("", words) and (_is_signed(text) or is_a_breakdown)


def _split_total(text: str) -> tuple[int | None, str]:
    """The 5 of « 5 victimes dont 2 UA et 3 UR », and the text after it."""
    known = table_words()
    total = rf"\s*\+?\s*(\d+)\s*(?:{known.uncategorised})(?:[\s,]+(?:{known.among_them})\b|\s*[:(])(.*)"
    found = re.fullmatch(total, _normalise(text), re.DOTALL)
    return (int(found[1]), found[2]) if found else (None, text)


def _normalise(text: str) -> str:
    return re.sub(r"->|→", ">", unaccent(text)).replace("−", "-").replace("–", "-").replace(".", "")


def _words(text: str) -> str:
    """The words, numbers and signs that are no filler, each followed by a space."""
    known = table_words()
    kept = re.sub(rf"\b(?:{known.destination})\b[^\d+]*$", "", _normalise(text))
    found = re.findall(r"[a-z]+|\d+|[-+>]", re.sub(rf"\b(?:{known.fillers})\b", " ", kept))
    return "".join(f"{known.symbols.get(word, word)} " for word in found)


def _significant_words(text: str) -> str:
    """A clause with each number before its category: « UA : 2 » gives « 2 ua », and so does « 2 victimes UA »."""
    category = table_words().any_category
    words = re.sub(r"\bvictimes? ", "", _words(text))
    if re.match(rf"(?:{category}) ", words):
        return re.sub(rf"\b({category}) ((?:[-+] )?\d+) ", r"\2 \1 ", words)
    return words


def _parse_clause(words: str) -> list[RequestedMove]:
    known = table_words()
    leading = re.match(rf"({known.any_movement}) (?=[-+\d])", words)
    position, items = leading.end() if leading else 0, []
    while item := known.item.match(words, position):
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
    known = table_words()
    category, number = known.category(item["category"]), int(item["number"])
    if number > MOST_PEOPLE:
        raise CtaError(f"Une ligne du bilan compte au plus {MOST_PEOPLE} personnes.")
    if item["sign"] == "-":
        if movement or item["becomes"]:
            raise CtaError("Pour revenir sur un mouvement, tapez « annuler ».")
        return RequestedMove(category, number, ("field", "pma"), None)
    if item["becomes"]:
        return RequestedMove(category, number, ("pma", "field"), None, known.category(item["becomes"]))
    if movement:
        way = known.movement(movement)
        return RequestedMove(category, number, way.sources, way.target)
    return RequestedMove(category, number, (), "field")
