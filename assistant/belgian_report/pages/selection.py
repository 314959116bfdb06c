"""The filters of the list, which the export of a period shares."""

from typing import Annotated

from fastapi import Depends, Query
from pydantic import BeforeValidator

from assistant.belgian_report.report import Day
from assistant.belgian_report.store import ReportFilters, State

# A form sends an empty date as "".
_OptionalDay = Annotated[Day | None, BeforeValidator(lambda day: day or None)]


async def _selection(
    etat: State = "", du: _OptionalDay = None, au: _OptionalDay = None, q: Annotated[str, Query(max_length=200)] = ""
) -> ReportFilters:
    return ReportFilters(state=etat, first_day=du, last_day=au, words=q)


Selected = Annotated[ReportFilters, Depends(_selection)]
