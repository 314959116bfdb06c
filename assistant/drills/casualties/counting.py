"""The table is the sum of its moves: nothing else is stored, so any of them can be withdrawn."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from assistant.errors import CtaError

Category = Literal["UA", "UR", "DCD", "impliqués"]
# "field" is the site outside the PMA.
Place = Literal["field", "pma", "evacuated"]

CATEGORIES: tuple[Category, ...] = ("UA", "UR", "DCD", "impliqués")
PLACES: dict[Place, str] = {"field": "sur le terrain", "pma": "au PMA", "evacuated": "parmi les évacués"}


class Move(NamedTuple):
    """With no `source` people are counted in; with no `target`, struck off."""

    category: Category
    people: int
    source: Place | None
    target: Place | None
    becomes: Category | None = None


class Order(NamedTuple):
    """A move as it was typed: people are taken from each of `sources` in turn, as far as they are there."""

    category: Category
    people: int
    sources: tuple[Place, ...]
    target: Place | None
    becomes: Category | None = None


class CasualtyRow(NamedTuple):
    name: str
    on_site: int
    evacuated: int
    total: int
    pma_entries: int
    pma_exits: int
    in_pma: int


class Counts:
    def __init__(self, moves: Iterable[Move] = ()) -> None:
        self._present: Counter[tuple[Category, Place]] = Counter()
        self._entries: Counter[Category] = Counter()
        self._exits: Counter[Category] = Counter()
        for move in moves:
            self._add(move)

    @property
    def possible(self) -> bool:
        return all(number >= 0 for number in self._present.values())

    def carry_out(self, order: Order) -> list[Move]:
        """Applies an order, and returns what it came to. Refuses to take people from where there are none."""
        moves = self._share_out(order) if order.sources else [Move(order.category, order.people, None, order.target)]
        for move in moves:
            self._add(move)
        return moves

    def rows(self) -> list[CasualtyRow]:
        """One for each category, then their total."""
        rows = [self._row(category) for category in CATEGORIES]
        return [*rows, CasualtyRow("Total", *(sum(column) for column in zip(*(row[1:] for row in rows), strict=True)))]

    def _row(self, category: Category) -> CasualtyRow:
        field, pma, gone = (self._present[category, place] for place in PLACES)
        name = category[0].upper() + category[1:]
        return CasualtyRow(
            name, field + pma, gone, field + pma + gone, self._entries[category], self._exits[category], pma
        )

    def _share_out(self, order: Order) -> list[Move]:
        moves, left = [], order.people
        for source in order.sources:
            if taken := min(left, self._present[order.category, source]):
                moves.append(
                    Move(order.category, taken, source, source if order.becomes else order.target, order.becomes)
                )
                left -= taken
        if left:
            where = "sur place" if len(order.sources) > 1 else PLACES[order.sources[0]]
            raise CtaError(f"Impossible : le bilan compte {people(order.people - left, order.category)} {where}.")
        return moves

    def _add(self, move: Move) -> None:
        if move.source:
            self._present[move.category, move.source] -= move.people
        if move.target:
            self._present[move.becomes or move.category, move.target] += move.people
        if move.target == "pma" and move.source != "pma":
            self._entries[move.category] += move.people
        if move.source == "pma" and move.target == "evacuated":
            self._exits[move.category] += move.people


def people(number: int, category: Category) -> str:
    return f"{number} {category.removesuffix('s') if number < 2 else category}"
