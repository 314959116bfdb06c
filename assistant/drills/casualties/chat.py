"""Keeping a room's table in chat."""

from collections.abc import Iterable

from assistant.clock import local
from assistant.dialogue.conversation import Button, Reply
from assistant.drills.casualties.counting import CATEGORIES, Category, Counts, Move, Order
from assistant.drills.casualties.wording import HELP, say_moves, say_table, say_totals
from assistant.drills.store import HeldRoom
from assistant.drills.tables import CasualtyEntry
from assistant.errors import CtaError

PRINT_PATH = "/exercices/bilans/"
_UNDO, _SHOW = Button("Annuler ma saisie", "annuler"), Button("Bilan", "bilan")


def moves_of(entry: CasualtyEntry) -> list[Move]:
    return [Move(*move) for move in entry.moves]


def count(entries: Iterable[CasualtyEntry]) -> Counts:
    return Counts(move for entry in entries if entry.undone_at is None for move in moves_of(entry))


def totals(room: HeldRoom) -> dict[Category, int]:
    return {category: row.total for category, row in zip(CATEGORIES, count(room.entries()).rows(), strict=False)}


def enter(room: HeldRoom, author: str, orders: list[Order]) -> Reply:
    """All of a message, or none of it."""
    counts = count(room.entries())
    try:
        moves = [move for order in orders for move in counts.carry_out(order)]
    except CtaError as error:
        return Reply(f"{error} Rien n’est noté.", [_SHOW])
    if moves := [move for move in moves if move.people]:
        room.add_entry(author, moves)
    return Reply(f"Noté : {say_moves(moves) or 'aucun changement'}.\n{say_totals(counts)}", [_UNDO, _SHOW])


def undo(room: HeldRoom, author: str) -> Reply:
    """One's own last entry, never a colleague's that came in meanwhile."""
    standing = [entry for entry in room.entries() if entry.undone_at is None]
    last = next((entry for entry in reversed(standing) if entry.author == author), None)
    if last is None:
        return Reply("Vous n’avez aucune saisie à annuler dans le bilan.")
    counts, said = count(entry for entry in standing if entry is not last), say_moves(moves_of(last))
    if not counts.possible:
        return Reply(f"Impossible d’annuler « {said} » : ces personnes ont changé de place ou d’état depuis.", [_SHOW])
    last.undone_at = room.at
    return Reply(f"Annulé : {said}.\n{say_totals(counts)}", [_SHOW])


def show(room: HeldRoom) -> Reply:
    footer = f"À imprimer : {PRINT_PATH}{room.table_id}" if room.table_id else HELP
    return Reply(f"Bilan des victimes à {local(room.at):%H:%M}\n{say_table(count(room.entries()))}\n{footer}")


def start_afresh(room: HeldRoom) -> Reply:
    kept = f" Le précédent reste à l’adresse {PRINT_PATH}{room.table_id}" if room.table_id else ""
    room.put_table_away()
    return Reply(f"Nouveau bilan, à zéro.{kept}")
