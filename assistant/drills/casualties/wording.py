"""The table and its moves, in French."""

from collections.abc import Iterable

from assistant.drills.casualties.counting import CasualtyCounts, Move, people_label

HELP = (
    "Bilan des victimes : « +2 UA », « -1 UR », « +1 DCD », « +5 impliqués », « 2 UA entrées PMA », "
    "« 1 UA sortie PMA », « 1 UR évacuée », « 1 UR devient UA », « annuler », « bilan », « nouveau bilan »."
)


def describe_moves(moves: Iterable[Move]) -> str:
    return ", ".join(map(_describe_move, moves))


def _describe_move(move: Move) -> str:
    who = people_label(move.people, move.category)
    if move.becomes:
        return f"{who} → {move.becomes}" + (" (au PMA)" if move.source == "pma" else "")
    if move.source is None or move.target is None:
        return f"{'+' if move.target else '−'}{who}"
    if move.target == "pma":
        return f"entrée au PMA de {who}"
    return f"évacuation de {who}" + (" (sortie du PMA)" if move.source == "pma" else "")


def describe_totals(counts: CasualtyCounts) -> str:
    """The totals by category, on one line."""
    *rows, total = counts.rows()
    by_category = ", ".join(f"{row.name} {row.total}" for row in rows)
    return f"{by_category}. Sur place {total.on_site}, évacués {total.evacuated}."


def describe_table(counts: CasualtyCounts) -> str:
    """The whole table, as sentences: few chats keep columns aligned."""
    *rows, total = counts.rows()
    lines = [f"{row.name} : {row.total} (sur place {row.on_site}, évacués {row.evacuated})" for row in (*rows, total)]
    lines.append(f"PMA : entrées {total.pma_entries}, sorties {total.pma_exits}, présents {total.in_pma}")
    lines += [
        f"- {row.name} : entrées {row.pma_entries}, sorties {row.pma_exits}, présents {row.in_pma}"
        for row in rows
        if row.pma_entries or row.pma_exits or row.in_pma
    ]
    return "\n".join(lines)
