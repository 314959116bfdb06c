"""Calls, and the dashboard's figures, as spreadsheets."""

from collections.abc import Iterator

from assistant.accounts import access_log
from assistant.calls.store import events_of
from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.doctrine import Doctrine
from assistant.doctrine.model import COMPUTED_FACTS
from assistant.errors import CtaError
from assistant.review import search
from assistant.review.checks.definitions import CheckDefinitions, load_checks
from assistant.review.checks.results import VERDICT_LABELS
from assistant.review.figures import OUTCOME_LABELS, Figures
from assistant.review.store import reviews_of
from assistant.review.tables import Audit, Review
from assistant.review.transcripts import departure_label, nature_label, transcript
from assistant.spreadsheets.writing import Cells, Format, write_sheet

# A workbook is built whole before its first byte is sent; CSV is streamed, and has no limit.
MOST_XLSX_CALLS = 50_000
ORIGIN_LABELS = {"console": "Console", "api": "API", "chat": "Messagerie", "import": "Import", "demo": "Démonstration"}
_BATCH_SIZE = 500

# Each column's heading and width.
_CALL_COLUMNS = {
    "Identifiant": 34, "Date": 20, "Opérateur": 16, "Origine": 12,
    "Nature": 11, "Libellé de la nature": 36, "Départ": 8, "Libellé du départ": 36,
    "Nature proposée": 16, "Départ proposé": 15, "Proposition modifiée": 19, "Délai de confirmation (s)": 23,
    "Urgence vitale": 14, "Attentat": 10, "Adresse": 36, "Risque": 8,
}  # fmt: skip
_REVIEW_COLUMNS = {"Relu par": 16, "Nature retenue": 15, "Départ retenu": 14, "Avis du superviseur": 40, "Texte": 80}


def export_calls(
    database: Database, doctrine: Doctrine, audit_ids: list[int], kind: Format, person: str
) -> Iterator[bytes]:
    """A spreadsheet with a row for each call. `audit_ids` come from `search.matching_audit_ids`.

    Each call is written to the access log before it is written to the file.
    """
    if kind == "xlsx" and len(audit_ids) > MOST_XLSX_CALLS:
        raise CtaError(f"Plus de {MOST_XLSX_CALLS} appels : choisissez une période plus courte, ou le format CSV.")
    definitions = load_checks()

    def rows() -> Iterator[Cells]:
        for start in range(0, len(audit_ids), _BATCH_SIZE):
            batch = search.load(database, audit_ids[start : start + _BATCH_SIZE])
            call_ids = [call.id for _, call in batch]
            events, reviews = events_of(database, call_ids), reviews_of(database, call_ids)
            access_log.log_action(database, person, "export", call_ids)
            for audit, call in batch:
                review = _review_cells(reviews.get(call.id))
                yield *_call_cells(doctrine, definitions, audit, call), *review, transcript(doctrine, events[call.id])

    check_columns = {check.label: 18 for check in definitions.checks.values()}
    return write_sheet(kind, "Appels", _CALL_COLUMNS | check_columns | _REVIEW_COLUMNS, rows())


def _call_cells(doctrine: Doctrine, definitions: CheckDefinitions, audit: Audit, call: Call) -> Cells:
    verdicts = {name: label for verdict, label in VERDICT_LABELS.items() for name in getattr(audit, verdict).split()}
    return (
        *(call.id, call.started_at, call.taker, ORIGIN_LABELS.get(call.origin, call.origin)),
        *(call.nature, nature_label(doctrine, call.nature), call.departure, departure_label(doctrine, call.departure)),
        *(call.proposed_nature, call.proposed_departure, call.overridden, audit.seconds_to_confirm),
        *(call.vital, COMPUTED_FACTS["attack"].say(call.attack), call.place or call.address, audit.risk),
        *(verdicts.get(name) for name in definitions.checks),
    )


def _review_cells(review: Review | None) -> Cells:
    if review is None:
        return None, None, None, None
    return review.reviewer, review.nature or "aucune", review.departure or "aucun", review.comment


def export_figures(figures: Figures, doctrine: Doctrine, kind: Format) -> Iterator[bytes]:
    """The dashboard's figures as one long table, ready for a pivot table."""
    rows: list[Cells] = [
        ("Appels", "Tous", None, figures.calls),
        ("Appels", "Urgence vitale", None, figures.flags["vital"]),
        ("Appels", "Hypothèse d’attentat", None, figures.flags["attack"]),
        ("Délai de départ (s)", "Médiane", None, figures.percentile(50)),
        ("Délai de départ (s)", "90e centile", None, figures.percentile(90)),
        *(("Propositions", label, None, figures.outcomes[name]) for name, label in OUTCOME_LABELS.items()),
    ]
    for (hour, family), calls in sorted(figures.by_hour.items(), key=lambda cell: (cell[0][0], cell[0][1] or "")):
        rows.append(("Appels par heure et par famille", f"{hour} h", nature_label(doctrine, family), calls))
    for override in figures.overrides:
        title, label = ("Natures", nature_label) if override.kind == "nature" else ("Départs", departure_label)
        codes = (f"{code or ''} {label(doctrine, code)}".strip() for code in (override.proposed, override.confirmed))
        rows.append((f"{title} : proposé, puis confirmé", *codes, override.calls))
    for name, check in load_checks().checks.items():
        if counts := figures.checks.get(name):
            rows += [("Contrôles", check.label, label, counts[verdict]) for verdict, label in VERDICT_LABELS.items()]
    return write_sheet(kind, "Tableau de bord", {"Indicateur": 34, "Catégorie": 50, "Détail": 50, "Valeur": 10}, rows)
