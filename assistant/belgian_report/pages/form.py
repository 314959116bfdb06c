"""The list of reports, the form, and its search in the tables."""

from typing import Annotated

from fastapi import APIRouter, Depends, Form, Query, Request, Response
from fastapi.responses import RedirectResponse

from assistant.accounts import access_log
from assistant.accounts.access import Supervisor
from assistant.belgian_report.circular import TableName, load_belgium
from assistant.belgian_report.export import TABLE_OF
from assistant.belgian_report.pages.fields import Fields, fields_of, posted_fields, read_report
from assistant.belgian_report.pages.selection import Selected
from assistant.belgian_report.report import Report
from assistant.belgian_report.store import ReportStore, list_calls
from assistant.belgian_report.tables import SavedReport
from assistant.belgian_report.validation import Problem, find_problems
from assistant.calls.access import OwnCall
from assistant.calls.tables import Call
from assistant.doctrine.active import active_doctrine
from assistant.errors import Conflict, DatabaseUnavailable
from assistant.web.rendering import render
from assistant.web.services import AppServices

PAGE_SIZE = 50

router = APIRouter()


@router.get("/rapports")
def list_reports(
    request: Request, services: AppServices, selection: Selected, page: Annotated[int, Query(ge=1, le=10**6)] = 1
) -> Response:
    rows = list_calls(services.database, selection, PAGE_SIZE + 1, (page - 1) * PAGE_SIZE)
    return render(
        request,
        "belgian_report/list.html",
        rows=rows[:PAGE_SIZE],
        page=page,
        more=len(rows) > PAGE_SIZE,
        selection=selection,
        natures=services.assessor.doctrine.natures,
    )


@router.get("/rapports/{call_id}")
def open_report(request: Request, user: Supervisor, call: OwnCall, services: AppServices) -> Response:
    access_log.log_reading(services.database, user.name, "read", [call.id])
    reports = ReportStore(services.database)
    saved = reports.saved(call.id)
    report = saved.report if saved else reports.draft(call)
    return _render_form(
        request, call, fields_of(report), saved.version if saved else 0, find_problems(report), saved=saved
    )


async def _posted(request: Request) -> Fields:
    return posted_fields((await request.form()).multi_items())


@router.post("/rapports/{call_id}")
def save_report(
    request: Request,
    user: Supervisor,
    call: OwnCall,
    services: AppServices,
    fields: Annotated[Fields, Depends(_posted)],
    version: Annotated[int, Form()],
) -> Response:
    """Saves the report. A form that cannot be saved comes back as it was typed."""
    report = read_report(fields)
    if not isinstance(report, Report):
        return _render_form(request, call, fields, version, report, 422, refusal="Corrigez les champs signalés.")
    reports = ReportStore(services.database)
    try:
        reports.save(call.id, report, user.name, version)
    except Conflict as error:
        latest = reports.saved(call.id)
        refusal = f"{error} Enregistrez de nouveau pour remplacer sa version par la vôtre."
        return _render_form(
            request, call, fields, latest.version if latest else 0, find_problems(report), 409, refusal=refusal
        )
    except DatabaseUnavailable:
        refusal = "La base de données ne répond pas. Réessayez."
        return _render_form(request, call, fields, version, find_problems(report), 503, refusal=refusal)
    return RedirectResponse(f"/rapports/{call.id}", 303)


@router.get("/api/v1/belgium/{table}")
def search_table(table: TableName, q: Annotated[str, Query(max_length=300)] = "") -> list[dict[str, str]]:
    codes = load_belgium().tables[table]
    return [{"code": code, "label": codes.choices[code]} for code in codes.search(q, limit=60)]


def _render_form(
    request: Request,
    call: Call,
    fields: Fields,
    version: int,
    problems: list[Problem],
    status: int = 200,
    *,
    saved: SavedReport | None = None,
    refusal: str | None = None,
) -> Response:
    return render(
        request,
        "belgian_report/form.html",
        status,
        intervention=call,
        fields=fields,
        version=version,
        problems=problems,
        faulty={problem.field for problem in problems if problem.kind == "error"},
        saved=saved,
        refusal=refusal,
        form=load_belgium().form,
        table_of=TABLE_OF,
        mapping_confirmed="belgium/natures.yml:" in active_doctrine().confirmed,
    )
