"""Dates as logs write them. The day comes first, unless the file's dates show otherwise."""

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
_TIME_OF_DAY = re.compile(r"[ ,àaT-]*(?<![\d:+])(\d\d? ?[:hH].{0,20})$")
_DAY_FRACTION = re.compile(r"0[.,]\d+")
# Spreadsheets put a time that has no date on one of these days.
_NO_DAY = re.compile(r"(?:1899-12-3[01]|3[01]/12/1899|1900-01-0[01]|0[01]/01/1900)[ T]")
# The order of day and month is settled once this many more dates allow only one than only the other.
_SURE_LEAD = 5


def parse_moment(written: str, month_first: bool = False) -> datetime:
    """Parses a date, with or without its time. Raises RowError."""
    try:
        moment = _parse(" ".join(unaccent(written[:80]).split()), month_first)
    except ValueError:
        moment = None
    if moment is None or moment.year not in _YEARS:
        expected = "MM/JJ/AAAA HH:MM, comme dans le reste du fichier" if month_first else "JJ/MM/AAAA HH:MM"
        raise RowError(f"la date « {written[:40]} » est illisible ; attendu : {expected}")
    return moment


def written_moment(date: str, clock: str) -> str:
    """A date cell and a time cell as one text. Either may hold both; a time of day alone gives ""."""
    date, clock = date[:80], _NO_DAY.sub("", clock[:80])
    if _DAY_FRACTION.fullmatch(clock):
        clock = str(timedelta(seconds=min(round(float(clock.replace(",", ".")) * 86_400), 86_399)))
    elif re.fullmatch(r"\d{4}(\d\d)?", clock):
        clock = ":".join(re.findall("..", clock))
    in_date = _TIME_OF_DAY.search(date)
    # Exports write a plain date as its midnight.
    is_midnight = in_date and re.fullmatch(r"[0:.,hH ]+(Z|\+\d\d:?\d\d)?|12[0:]+ ?AM", in_date[1])
    if not clock or (in_date and not is_midnight):
        return date
    if len(clock) > len("00:00:00.000"):
        return clock
    if _EXCEL_SERIAL.fullmatch(date):
        date = _parse(date, False).date().isoformat()
    return f"{date[: in_date.start()] if in_date else date} {clock}" if date else ""


def has_two_orders(written: str) -> bool:
    """Whether the date starts with two numbers, which files write in either order."""
    return _first_numbers(written) is not None


def is_month_first(dates: Iterable[str]) -> bool:
    """Whether more of a file's dates can only be month first than can only be day first."""
    lead = 0
    for first, second in filter(None, map(_first_numbers, dates)):
        lead += (first <= 12 < second <= 31) - (second <= 12 < first <= 31)
        if abs(lead) == _SURE_LEAD:
            break
    return lead > 0


def _first_numbers(written: str) -> tuple[int, int] | None:
    match = _DAY_FIRST.fullmatch(unaccent(written[:80]))
    return (int(match[1]), int(match[2])) if match and match[2].isdigit() else None


def _parse(text: str, month_first: bool) -> datetime:
    if _EXCEL_SERIAL.fullmatch(text):
        return _EXCEL_EPOCH + timedelta(seconds=round(float(text.replace(",", ".")) * 86_400))
    if match := _DAY_FIRST.fullmatch(text):
        day, month, year, clock = match.groups()
        if month_first and month.isdigit():
            day, month = month, day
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
