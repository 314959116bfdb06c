"""CSV that a French Excel opens as it is meant."""

import csv
import io
import re
from collections.abc import Iterable

# What Excel would run as a formula, or would change by reading it as a number: 0612345678, 17 digits, 12e5.
_MISREAD = re.compile(r"\s*[=+\-@]|[\t\r]|0\d+$|\d{12,}$|\d+[eE]\d+$")


def to_csv(headings: Iterable[str], rows: Iterable[Iterable[str | int | None]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";")
    writer.writerow(headings)
    writer.writerows(
        [f"'{cell}" if isinstance(cell, str) and _MISREAD.match(cell) else cell for cell in row] for row in rows
    )
    return text.getvalue().encode("utf-8-sig")
