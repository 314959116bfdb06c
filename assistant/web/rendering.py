"""Templates and static files. A feature's files are found under its name: "NAME/page.html" and /static/NAME/."""

from collections.abc import Callable, Sequence
from datetime import datetime

from fastapi import FastAPI, Request
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles
from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader

from assistant import french
from assistant.clock import local
from assistant.paths import PACKAGE


def set_up_pages(app: FastAPI, features: Sequence[str], **template_globals: object) -> None:
    """Sets up the templates, with escaping and local-time filters, and mounts the static folders."""
    feature_loader = PrefixLoader({name: FileSystemLoader(PACKAGE / name / "templates") for name in features})
    loader = ChoiceLoader([feature_loader, FileSystemLoader(PACKAGE / "web" / "templates")])
    templates = app.state.templates = Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
    templates.globals.update(template_globals)
    templates.filters.update(
        local_date=_local_format("%d/%m/%Y"),
        local_time=_local_format("%H:%M:%S"),
        local_datetime=_local_format("%d/%m/%Y %H:%M"),
        duration=_duration,
    )
    for name in features:
        if (folder := PACKAGE / name / "static").is_dir():
            app.mount(f"/static/{name}", StaticFiles(directory=folder))
    app.mount("/static", StaticFiles(directory=PACKAGE / "web" / "static"))


def render(request: Request, template: str, /, status_code: int = 200, **context: object) -> HTMLResponse:
    """Renders a page. Every template also gets `request`, `user` and `csrf`."""
    user = request.scope.get("user")
    common = {"request": request, "user": user, "csrf": (user and user.csrf) or ""}
    return HTMLResponse(request.app.state.templates.get_template(template).render(common | context), status_code)


def _local_format(pattern: str) -> Callable[[datetime | None], str]:
    return lambda moment: local(moment).strftime(pattern) if moment else "—"


def _duration(seconds: float | None) -> str:
    return "—" if seconds is None else french.duration(seconds)
