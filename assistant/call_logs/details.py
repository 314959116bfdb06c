"""The id, time and call taker that a row or a JSON object gives beside its text."""

from collections.abc import Mapping, Sequence
from typing import Any

from assistant.call_logs.dates import written_moment
from assistant.text import clean

_MAX_NAME_LENGTH = 100


def filled_details(columns: Mapping[str, Sequence[int]], cells: Sequence[str]) -> dict[str, int]:
    """For each role, the index of the first of its `columns` that is filled in this row."""
    return {
        role: index
        for role, indexes in columns.items()
        for index in reversed(indexes)
        if index < len(cells) and cells[index].strip()
    }


def details_of(columns: Mapping[str, Sequence[int]], cells: Sequence[str], default_id: str) -> dict[str, Any]:
    """A row's id, time and call taker, as keyword arguments for `build_call`."""
    given = {role: clean(cells[index]) for role, index in filled_details(columns, cells).items()}
    return {
        "id": given.get("id") or default_id,
        "has_own_id": bool(given.get("id")),
        "taker": given.get("taker", "")[:_MAX_NAME_LENGTH],
        "written_time": written_moment(given.get("date", ""), given.get("time", "")),
    }
