"""The id, time and call taker that a row or a JSON object gives beside its text."""

from collections.abc import Mapping
from typing import Any

from assistant.call_logs.dates import parse_moment
from assistant.call_logs.entries import RowError
from assistant.call_logs.headers import role_of
from assistant.text import clean

_MAX_NAME_LENGTH = 100


def by_role(fields: Mapping[str, Any]) -> dict[str | None, str]:
    """The first non-empty value of each column role, such as id, date or taker."""
    filled = [(name, clean(str(value))) for name, value in fields.items() if isinstance(value, str | int | float)]
    return {role_of(name): value for name, value in reversed(filled) if value}


def details_of(fields: Mapping[str, Any], default_id: str) -> dict[str, Any]:
    """A row's id, time and call taker, as keyword arguments for `call_of`."""
    given = by_role(fields)
    details = {
        "fields": fields,
        "id": given.get("id", default_id),
        "has_own_id": "id" in given,
        "taker": given.get("taker", "")[:_MAX_NAME_LENGTH],
    }
    written = _written_moment(given.get("date", ""), given.get("time", ""))
    try:
        return details | {"time": parse_moment(written.strip()) if written else None}
    except RowError as error:
        return details | {"time_fault": str(error)}


def _written_moment(date: str, time: str) -> str:
    """The date and time as one text. Either column may hold both; a time of day alone gives ""."""
    if ":" in date:
        return date
    if len(time) > len("00:00:00.000"):
        return time
    return f"{date} {time}" if date else ""
