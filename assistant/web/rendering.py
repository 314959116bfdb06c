"""Renders the templates, which escape everything and show local time."""

from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader

from assistant import french
from assistant.accounts.tables import Role
from assistant.clock import local

STATIC = Path(__file__).parent / "static"
ROLE_LABELS = {Role.CALL_TAKER: "Opérateur", Role.SUPERVISOR: "Superviseur", Role.ADMINISTRATOR: "Administrateur"}
NAVIGATION = (
    ("/", "Console", Role.CALL_TAKER),
    ("/mes-appels", "Mes appels", Role.CALL_TAKER),
    ("/revue", "Revue", Role.SUPERVISOR),
    ("/tableau-de-bord", "Tableau de bord", Role.SUPERVISOR),
    ("/rapports", "Rapports", Role.SUPERVISOR),
    ("/doctrine", "Doctrine", Role.CALL_TAKER),
    ("/plan", "Plan", Role.CALL_TAKER),
    ("/exercices", "Exercices", Role.CALL_TAKER),
    ("/comptes", "Comptes", Role.ADMINISTRATOR),
)


def _local_format(pattern: str) -> Callable[[datetime | None], str]:
    return lambda moment: local(moment).strftime(pattern) if moment else "—"


def _duration(seconds: float | None) -> str:
    return "—" if seconds is None else french.duration(seconds)


templates = Environment(
    loader=ChoiceLoader(
        [
            FileSystemLoader(STATIC.with_name("templates")),
            PrefixLoader(
                {folder.parent.name: FileSystemLoader(folder) for folder in STATIC.parents[1].glob("*/templates")}
            ),
        ]
    ),
    autoescape=True,
    trim_blocks=True,
    lstrip_blocks=True,
)
templates.filters.update(
    local_date=_local_format("%d/%m/%Y"),
    local_time=_local_format("%H:%M:%S"),
    local_datetime=_local_format("%d/%m/%Y %H:%M"),
    duration=_duration,
)
templates.globals.update(role_labels=ROLE_LABELS)


def render(request: Request, template: str, /, status_code: int = 200, **context: object) -> HTMLResponse:
    """Every template also gets `request`, `user` and `csrf`."""
    user = request.scope.get("user")
    common = {
        "request": request,
        "user": user,
        "csrf": user.csrf or "" if user else "",
        "navigation": [(path, label) for path, label, role in NAVIGATION if user and user.role.covers(role)],
        "demo": request.app.state.services.settings.demo,
    }
    return HTMLResponse(templates.get_template(template).render(common | context), status_code)
