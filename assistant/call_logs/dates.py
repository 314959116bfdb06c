"""Dates as French logs write them: the day comes first."""

import re
from collections.abc import Iterable
from datetime import datetime, time, timedelta

from assistant.call_logs.entries import RowError
from assistant.text import unaccent

_MONTHS = ("jan", "fe", "mar", "a[vp]r", "ma[iy]", "jui?n", "jui?l", "a(ou|ug)", "sep", "oct", "nov", "dec")
_DAY_FIRST = re.compile(r"(?:[a-z]+\.?,? )?(\d\d?)(?:er)?[-/. ]+(\d\d?|[a-z]+)[-/. ]+(\d{4}|\d\d)\b(.*)")
_YEAR_FIRST = re.compile(r"(\d{4})[-/.](\d\d?)[-/.](\d\d?)(.*)")
_CLOCK = re.compile(r"[ ,at-]*(\d\d?) ?[:h] ?(\d\d)?(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)?")
_EXCEL_SERIAL = re.compile(r"\d{5}([.,]\d+)?")
_EXCEL_EPOCH = datetime(1899, 12, 30)
_YEARS = range(1970, 2100)


def parse_moment(written: str) -> datetime:
    """Parses a date, with or without its time. Raises RowError."""
    try:
        moment = _parse(" ".join(unaccent(written[:80]).split()))
    except ValueError:
        moment = None
    if moment is None or moment.year not in _YEARS:
        raise RowError(f"la date « {written[:40]} » est illisible ; attendu : JJ/MM/AAAA HH:MM")
    return moment


def is_month_first(dates: Iterable[str]) -> bool:
    """Whether these dates put the month first: some can only be read that way, and none only day first."""
    found = (_DAY_FIRST.fullmatch(date) for date in dates)
    pairs = [(int(match[1]), int(match[2])) for match in found if match and match[2].isdigit()]
    return any(12 < second <= 31 for _, second in pairs) and all(first <= 12 for first, _ in pairs)


def _parse(text: str) -> datetime:
    if _EXCEL_SERIAL.fullmatch(text):
        return _EXCEL_EPOCH + timedelta(seconds=round(float(text.replace(",", ".")) * 86_400))
    if match := _DAY_FIRST.fullmatch(text):
        day, month, year, clock = match.groups()
    elif (match := _YEAR_FIRST.fullmatch(text)) and (not match[4] or _CLOCK.fullmatch(match[4])):
        year, month, day, clock = match.groups()
    else:
        return datetime.fromisoformat(text.upper())
    midnight = datetime(int(year) + (2000 if len(year) == 2 else 0), _month(month), int(day))
    return datetime.combine(midnight, _clock(clock))


def _month(written: str) -> int:
    return next((n for n, start in enumerate(_MONTHS, 1) if re.match(start, written)), None) or int(written)


def _clock(written: str) -> time:
    if not written:
        return time()
    if not (match := _CLOCK.fullmatch(written)):
        raise ValueError(written)
    hour = int(match[1]) % 12 + 12 * (match[4] == "pm") if match[4] else int(match[1])
    return time(hour, int(match[2] or 0), int(match[3] or 0))
