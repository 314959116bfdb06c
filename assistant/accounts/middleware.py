"""Refuses anonymous requests before any route runs or any body is read, unless the route is marked `public`."""

from collections.abc import Collection
from urllib.parse import urlencode, urlsplit

from starlette.concurrency import run_in_threadpool
from starlette.requests import HTTPConnection, Request
from starlette.responses import RedirectResponse, Response
from starlette.status import WS_1008_POLICY_VIOLATION
from starlette.types import ASGIApp, Receive, Scope, Send
from starlette.websockets import WebSocketClose

from assistant.accounts.users import UserLookup
from assistant.db.database import Database
from assistant.errors import DatabaseUnavailable
from assistant.web.errors import NOT_LOGGED_IN, database_unavailable_response, error_response, wants_page

LOGIN = "/connexion"


class AuthMiddleware:
    """Identifies the user of each request or WebSocket, and puts it in `scope["user"]`."""

    def __init__(self, app: ASGIApp, database: Database, public_paths: Collection[str]) -> None:
        self._app = app
        self._users = UserLookup(database)
        self._public_paths = public_paths

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or self._is_public(scope):
            return await self._app(scope, receive, send)
        connection = HTTPConnection(scope)
        outage = None
        try:
            user = await run_in_threadpool(self._users.identify, connection)
        except DatabaseUnavailable as error:
            user, outage = None, error
        scope["user"] = user
        responder: ASGIApp
        if scope["type"] == "websocket":
            # A page of any site may open a socket, and the browser adds our cookie to it.
            trusted = user is not None and (user.is_token or is_same_origin(connection))
            responder = self._app if trusted else WebSocketClose(WS_1008_POLICY_VIOLATION)
        elif user:
            responder = self._app
        elif outage:
            responder = database_unavailable_response(Request(scope), outage)
        else:
            responder = _login_required(Request(scope))
        return await responder(scope, receive, send)

    def _is_public(self, scope: Scope) -> bool:
        return scope["path"] in self._public_paths or scope["path"].startswith("/static/")


def is_same_origin(connection: HTTPConnection) -> bool:
    """Whether the request comes from our own pages.

    One that names no origin passes: it is not from a browser, so it carries no cookie that another site could abuse.
    """
    if site := connection.headers.get("sec-fetch-site"):
        return site in ("same-origin", "none")
    origin = connection.headers.get("origin")
    try:
        return origin is None or urlsplit(origin).netloc == connection.headers.get("host")
    except ValueError:
        return False


def _login_required(request: Request) -> Response:
    """A redirection to the login page for a browser, or a 401 for a program."""
    if request.method == "GET" and wants_page(request):
        requested = request.url.path + (f"?{request.url.query}" if request.url.query else "")
        return RedirectResponse(LOGIN if requested == "/" else f"{LOGIN}?{urlencode({'suite': requested})}", 303)
    return error_response(request, 401, NOT_LOGGED_IN, {"WWW-Authenticate": "Bearer"})
