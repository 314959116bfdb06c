"""Reports on paper, in JSON and in CSV."""

from typing import Literal

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from assistant.accounts import access_log
from assistant.accounts.access import Supervisor
from assistant.belgian_report.circular import load_belgium
from assistant.belgian_report.export import as_json, as_row, say
from assistant.belgian_report.pages.selection import Selected
from assistant.belgian_report.report import Report
from assistant.belgian_report.store import ReportStore, list_saved
from assistant.belgian_report.timeline import timed_stages
from assistant.belgian_report.validation import is_complete
from assistant.calls.access import OwnCall
from assistant.calls.tables import Call
from assistant.spreadsheets.writing import MEDIA_TYPES, to_csv
from assistant.web.rendering import render
from assistant.web.services import AppServices, Services

Format = Literal["csv", "json"]

router = APIRouter()


@router.get("/rapports/{call_id}/impression")
def print_report(request: Request, user: Supervisor, call: OwnCall, services: AppServices) -> Response:
    report, belgium = _report_to_export(services, user.name, call), load_belgium()
    return render(
        request,
        "belgian_report/print.html",
        call_id=call.id,
        report=report,
        complete=is_complete(report),
        stages=timed_stages(report),
        form=belgium.form,
        tables=belgium.tables,
        say=say,
    )


@router.get("/rapports/{call_id}/rapport.{format}")
def download_report(user: Supervisor, call: OwnCall, format: Format, services: AppServices) -> Response:
    report = _report_to_export(services, user.name, call)
    response = JSONResponse(as_json(call.id, report)) if format == "json" else _csv({call.id: report})
    return _attachment(response, f"rapport-{call.id}.{format}")


@router.get("/rapports.{format}")
def download_reports(user: Supervisor, format: Format, selection: Selected, services: AppServices) -> Response:
    reports = {saved.call_id: saved.report for saved in list_saved(services.database, selection)}
    access_log.log_action(services.database, user.name, "export", list(reports))
    response = JSONResponse([as_json(*item) for item in reports.items()]) if format == "json" else _csv(reports)
    return _attachment(response, f"rapports.{format}")


def _report_to_export(services: Services, person: str, call: Call) -> Report:
    """The call's saved report, or else its draft. The export is written to the access log."""
    access_log.log_action(services.database, person, "export", [call.id])
    reports = ReportStore(services.database)
    saved = reports.saved(call.id)
    return saved.report if saved else reports.draft(call)


def _csv(reports: dict[str, Report]) -> Response:
    rows = [list(as_row(call_id, report).values()) for call_id, report in reports.items()]
    return Response(to_csv(as_row("", Report()), rows), media_type=MEDIA_TYPES["csv"])


def _attachment(response: Response, name: str) -> Response:
    response.headers["Content-Disposition"] = f'attachment; filename="{name}"'
    return response
