"""Exports a report: JSON for a program, a row for a spreadsheet."""

import datetime as dt
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from assistant.belgian_report.circular import TableName, load_belgium
from assistant.belgian_report.report import Report
from assistant.belgian_report.timeline import timed_stages
from assistant.belgian_report.validation import find_problems, is_complete

# The table of codes that each coded field takes its values from.
TABLE_OF: dict[str, TableName] = {
    "reported": "incidents",
    "found": "incidents",
    "buildings": "buildings",
    "actions": "actions",
    "vehicles": "vehicles",
    "teams": "teams",
}
_COMPETENT_ZONE_ONLY = ("victims", "died_later", "rescued")

Cell = str | int | None


def as_json(call_id: str, report: Report) -> dict[str, Any]:
    """A report as JSON data. Every code comes with its label, and every time with its day and offset."""
    content = report.model_dump(mode="json")
    for field, table in TABLE_OF.items():
        rows = [row if isinstance(row, dict) else {"code": row} for row in content[field]]
        content[field] = [row | {"label": load_belgium().tables[table].choices[row["code"]]} for row in rows]
    stages = timed_stages(report)
    content["times"] = {name: stages[name].at.isoformat() if name in stages else None for name, _ in report.times}
    if not report.competent:
        content |= dict.fromkeys(_COMPETENT_ZONE_ONLY)
    problems = [
        {"kind": problem.kind, "box": problem.box, "field": problem.field, "text": problem.text}
        for problem in find_problems(report)
    ]
    state = {"complete": is_complete(report), "special_report": report.needs_special_report, "problems": problems}
    return {"call_id": call_id} | content | state


def as_row(call_id: str, report: Report) -> dict[str, Cell]:
    """A report as a spreadsheet row, by French heading. The columns are the same for every report."""
    form = load_belgium().form
    row: dict[str, Cell] = {
        "Appel": call_id,
        "État": "complet" if is_complete(report) else "brouillon",
        "Rapport spécial": say(report.needs_special_report),
    }
    for field, value in report:
        withheld = field in _COMPETENT_ZONE_ONLY and not report.competent
        for path, cell in _cells(report, field, value):
            row[f"{form.box_of(path)} {form.label(path)}"] = None if withheld else cell
    return row


def _cells(report: Report, path: str, value: Any) -> Iterator[tuple[str, Cell]]:
    """The cells of one field, each with its dotted path."""
    if path == "times":
        stages = timed_stages(report)
        yield from (
            (f"times.{name}", say(stages[name].at if name in stages else moment.time)) for name, moment in value
        )
    elif path in TABLE_OF:
        yield path, " | ".join(_describe(TABLE_OF[path], item) for item in value)
    elif isinstance(value, BaseModel):
        for name, part in value:
            yield from _cells(report, f"{path}.{name}", part)
    elif path.rpartition(".")[2] in ("alerted", "reinforcement", "between_leaders", "between_crews"):
        yield path, load_belgium().form.choices.get(value)
    else:
        yield path, say(value)


def _describe(table: TableName, item: str | BaseModel) -> str:
    """A code with its label and details. A spreadsheet would read a bare 1.4.2 as a date."""
    details = {"code": item} if isinstance(item, str) else dict(item)
    text = load_belgium().tables[table].describe(str(details.pop("code")))
    extras = [f"× {detail}" if name == "count" else detail for name, detail in details.items() if detail not in (1, "")]
    return f"{text} ({', '.join(map(str, extras))})" if extras else text


def say(value: str | int | dt.date | dt.time | None) -> Cell:
    """A value as a French reader writes it."""
    match value:
        case bool():
            return "Oui" if value else "Non"
        case dt.datetime():
            return f"{value:%d/%m/%Y %H:%M}"
        case dt.date():
            return f"{value:%d/%m/%Y}"
        case dt.time():
            return f"{value:%H:%M}"
    return value
