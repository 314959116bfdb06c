"""The counts of a casualty table. Only its moves are stored, so that any of them can be undone."""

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
    """People changing place or category. With no `source` they are added to the table; with no `target`, removed."""

    category: Category
    people: int
    source: Place | None
    target: Place | None
    becomes: Category | None = None


class RequestedMove(NamedTuple):
    """A move as it was typed. People are taken from each of `sources` in turn, until there are enough."""

    category: Category
    people: int
    sources: tuple[Place, ...]
    target: Place | None
    becomes: Category | None = None


class CasualtyRow(NamedTuple):
    """One row of the table: a category, or the total."""

    name: str
    on_site: int
    evacuated: int
    total: int
    pma_entries: int
    pma_exits: int
    in_pma: int


class CasualtyCounts:
    """How many people of each category are in each place, after a series of moves."""

    def __init__(self, moves: Iterable[Move] = ()) -> None:
        self._present: Counter[tuple[Category, Place]] = Counter()
        self._entries: Counter[Category] = Counter()
        self._exits: Counter[Category] = Counter()
        for move in moves:
            self._add(move)

    @property
    def is_possible(self) -> bool:
        """Whether no count is negative."""
        return all(number >= 0 for number in self._present.values())

    def apply(self, request: RequestedMove) -> list[Move]:
        """Applies a request and returns the moves made. Refuses to take more people than a place holds."""
        moves = (
            self._split_by_source(request)
            if request.sources
            else [Move(request.category, request.people, None, request.target)]
        )
        for move in moves:
            self._add(move)
        return moves

    def rows(self) -> list[CasualtyRow]:
        """One row for each category, then their total."""
        rows = [self._row(category) for category in CATEGORIES]
        return [*rows, CasualtyRow("Total", *(sum(column) for column in zip(*(row[1:] for row in rows), strict=True)))]

    def _row(self, category: Category) -> CasualtyRow:
        field, pma, evacuated = (self._present[category, place] for place in PLACES)
        name = category[0].upper() + category[1:]
        return CasualtyRow(
            name, field + pma, evacuated, field + pma + evacuated, self._entries[category], self._exits[category], pma
        )

    def _split_by_source(self, request: RequestedMove) -> list[Move]:
        moves, remaining = [], request.people
        for source in request.sources:
            if taken := min(remaining, self._present[request.category, source]):
                target = source if request.becomes else request.target
                moves.append(Move(request.category, taken, source, target, request.becomes))
                remaining -= taken
        if remaining:
            where = "sur place" if len(request.sources) > 1 else PLACES[request.sources[0]]
            raise CtaError(
                f"Impossible : le bilan compte {people_label(request.people - remaining, request.category)} {where}."
            )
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


def people_label(number: int, category: Category) -> str:
    """A number with its category, singular or plural: « 1 impliqué », « 2 impliqués »."""
    return f"{number} {category.removesuffix('s') if number < 2 else category}"
