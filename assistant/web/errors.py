"""Error responses, which name their cause: a page for a browser, `{"detail": "..."}` for a program."""

import logging
from collections.abc import Mapping, Sequence
from typing import Literal

from fastapi import FastAPI, Request, WebSocketException
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse, Response
from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.requests import HTTPConnection
from starlette.status import WS_1008_POLICY_VIOLATION
from starlette.websockets import WebSocket, WebSocketState

from assistant.errors import Conflict, CtaError, DatabaseUnavailable, NotFound, ReasonRequired
from assistant.web.rendering import render

NOT_LOGGED_IN = "Connectez-vous, ou présentez un jeton valide (Authorization: Bearer …)."
NOT_SAVED = "La base de données ne répond pas : rien n’est enregistré pour l’instant."
_FRENCH_REASONS = {
    "Not Found": "Cette page n’existe pas.",
    "Method Not Allowed": "Méthode non permise à cette adresse.",
}
_MAX_FAULTS_LISTED = 5

log = logging.getLogger(__name__)


class Failure(BaseModel):
    """The body of a refusal."""

    detail: str
    code: Literal["invalid", "reason_required", "database_unavailable", "busy"] | None = None


def wants_page(request: Request) -> bool:
    """Whether to answer with HTML rather than JSON."""
    return "text/html" in request.headers.get("accept", "") and not request.url.path.startswith(("/api/", "/webhooks/"))


def error_response(
    request: Request, status: int, detail: str, headers: Mapping[str, str] | None = None, code: str | None = None
) -> Response:
    """An error response, as a page or as JSON."""
    detail = detail.encode(errors="replace").decode()  # it may quote half a surrogate pair
    response: Response
    if wants_page(request):
        response = render(request, "failure.html", status, status=status, detail=detail)
    else:
        response = JSONResponse({"detail": detail} | ({"code": code} if code else {}), status)
    response.headers.update(headers or {})
    return response


def database_unavailable_response(request: Request, error: DatabaseUnavailable) -> Response:
    """Logs the outage, and returns the 503 that asks the client to try again."""
    log.warning("%s", error)
    return error_response(request, 503, NOT_SAVED, {"Retry-After": "2"}, "database_unavailable")


def http_status_of(error: CtaError) -> int:
    """The HTTP status for an error."""
    return {NotFound: 404, Conflict: 409, DatabaseUnavailable: 503}.get(type(error), 422)


def refusal(connection: HTTPConnection, status: int, reason: str) -> Exception:
    """The exception to raise to refuse a request or a WebSocket."""
    if connection.scope["type"] == "websocket":
        return WebSocketException(WS_1008_POLICY_VIOLATION, reason)
    return HTTPException(status, reason, {"WWW-Authenticate": "Bearer"} if status == 401 else None)


def add_error_handlers(app: FastAPI) -> None:
    """Installs the handlers that turn exceptions into error responses."""

    @app.exception_handler(CtaError)
    async def refused(connection: HTTPConnection, error: CtaError) -> Response | None:
        if isinstance(connection, WebSocket):
            if connection.application_state != WebSocketState.DISCONNECTED:
                await connection.close(WS_1008_POLICY_VIOLATION, str(error).encode()[:120].decode(errors="ignore"))
            return None
        request = Request(connection.scope)
        if isinstance(error, DatabaseUnavailable):
            return database_unavailable_response(request, error)
        code = "reason_required" if isinstance(error, ReasonRequired) else None
        return error_response(request, http_status_of(error), str(error), code=code)

    @app.exception_handler(HTTPException)
    async def http_failure(request: Request, error: HTTPException) -> Response:
        detail = str(error.detail)
        return error_response(request, error.status_code, _FRENCH_REASONS.get(detail, detail), error.headers)

    @app.exception_handler(RequestValidationError)
    async def invalid(request: Request, error: RequestValidationError) -> Response:
        # FastAPI's own answer would echo the whole input.
        faults = [_describe_fault(fault["loc"], fault["msg"]) for fault in error.errors()[:_MAX_FAULTS_LISTED]]
        return error_response(request, 422, " ; ".join(faults), code="invalid")


def _describe_fault(location: Sequence[str | int], message: str) -> str:
    path = location[1:] or location  # the first part is only "body", "query" or the like
    field = ".".join(str(part)[:40] for part in path)
    return f"{field} : {message[:200]}"
