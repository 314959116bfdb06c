"""The chat commands of a room's casualty table: enter, undo, show and start anew."""

from collections.abc import Iterable

from assistant.clock import local
from assistant.dialogue.conversation import Button, Reply
from assistant.drills.casualties.counting import CATEGORIES, CasualtyCounts, Category, Move, RequestedMove
from assistant.drills.casualties.wording import HELP, describe_moves, describe_table, describe_totals
from assistant.drills.store import LockedRoom
from assistant.drills.tables import CasualtyEntry
from assistant.errors import CtaError

PRINT_PATH = "/exercices/bilans/"
_UNDO, _SHOW = Button("Annuler ma saisie", "annuler"), Button("Bilan", "bilan")


def moves_of(entry: CasualtyEntry) -> list[Move]:
    return [Move(*move) for move in entry.moves]


def count(entries: Iterable[CasualtyEntry]) -> CasualtyCounts:
    """The counts that these entries add up to, leaving out those that were undone."""
    return CasualtyCounts(move for entry in entries if entry.undone_at is None for move in moves_of(entry))


def totals(room: LockedRoom) -> dict[Category, int]:
    """The number of people in each category of the room's table."""
    return {category: row.total for category, row in zip(CATEGORIES, count(room.entries()).rows(), strict=False)}


def enter(room: LockedRoom, author: str, requests: list[RequestedMove]) -> Reply:
    """Records the moves of one message: all of them, or none if one is impossible."""
    counts = count(room.entries())
    try:
        moves = [move for request in requests for move in counts.apply(request)]
    except CtaError as error:
        return Reply(f"{error} Rien n’est noté.", [_SHOW])
    if moves := [move for move in moves if move.people]:
        room.add_entry(author, moves)
    return Reply(f"Noté : {describe_moves(moves) or 'aucun changement'}.\n{describe_totals(counts)}", [_UNDO, _SHOW])


def undo(room: LockedRoom, author: str) -> Reply:
    """Undoes the author's own last entry, never a colleague's that came in meanwhile."""
    effective = [entry for entry in room.entries() if entry.undone_at is None]
    last = next((entry for entry in reversed(effective) if entry.author == author), None)
    if last is None:
        return Reply("Vous n’avez aucune saisie à annuler dans le bilan.")
    counts, description = count(entry for entry in effective if entry is not last), describe_moves(moves_of(last))
    if not counts.is_possible:
        return Reply(
            f"Impossible d’annuler « {description} » : ces personnes ont changé de place ou d’état depuis.", [_SHOW]
        )
    last.undone_at = room.at
    return Reply(f"Annulé : {description}.\n{describe_totals(counts)}", [_SHOW])


def show(room: LockedRoom) -> Reply:
    """The whole table as a reply, with the address of its printable page."""
    footer = f"À imprimer : {PRINT_PATH}{room.table_id}" if room.table_id else HELP
    return Reply(f"Bilan des victimes à {local(room.at):%H:%M}\n{describe_table(count(room.entries()))}\n{footer}")


def start_new_table(room: LockedRoom) -> Reply:
    previous_link = f" Le précédent reste à l’adresse {PRINT_PATH}{room.table_id}" if room.table_id else ""
    room.close_table()
    return Reply(f"Nouveau bilan, à zéro.{previous_link}")
