"""Codes in French. A stored code may have left the doctrine since."""

from assistant.doctrine import Doctrine


def nature_label(doctrine: Doctrine, code: str | None) -> str:
    if code is None:
        return "Aucun incident"
    return doctrine.natures[code].full_label if code in doctrine.natures else "Nature retirée de la doctrine"


def departure_label(doctrine: Doctrine, code: str | None) -> str:
    if code is None:
        return "Aucun engin"
    entry = doctrine.departures.get(code)
    return entry.label if entry else "Départ retiré de la doctrine"
