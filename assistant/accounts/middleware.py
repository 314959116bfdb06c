"""Turns strangers away before any route runs or any body is read, unless the route is marked `public`."""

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
from assistant.web.errors import NOT_LOGGED_IN, failure, unavailable, wants_page

LOGIN = "/connexion"


class AuthMiddleware:
    def __init__(self, app: ASGIApp, database: Database, public_paths: Collection[str]) -> None:
        self._app = app
        self._users = UserLookup(database)
        self._public_paths = public_paths

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or self._is_open(scope):
            return await self._app(scope, receive, send)
        connection = HTTPConnection(scope)
        outage = None
        try:
            user = await run_in_threadpool(self._users.identify, connection)
        except DatabaseUnavailable as error:
            user, outage = None, error
        scope["user"] = user
        answer: ASGIApp
        if scope["type"] == "websocket":
            # A page of any site may open a socket, and the browser adds our cookie to it.
            trusted = user is not None and (user.is_token or is_same_origin(connection))
            answer = self._app if trusted else WebSocketClose(WS_1008_POLICY_VIOLATION)
        elif user:
            answer = self._app
        else:
            answer = unavailable(Request(scope), outage) if outage else _turn_away(Request(scope))
        return await answer(scope, receive, send)

    def _is_open(self, scope: Scope) -> bool:
        return scope["path"] in self._public_paths or scope["path"].startswith("/static/")


def is_same_origin(connection: HTTPConnection) -> bool:
    """Browsers say where a request comes from. What says nothing is no browser, and has no cookie to abuse."""
    if site := connection.headers.get("sec-fetch-site"):
        return site in ("same-origin", "none")
    origin = connection.headers.get("origin")
    try:
        return origin is None or urlsplit(origin).netloc == connection.headers.get("host")
    except ValueError:
        return False


def _turn_away(request: Request) -> Response:
    if request.method == "GET" and wants_page(request):
        wanted = request.url.path + (f"?{request.url.query}" if request.url.query else "")
        return RedirectResponse(LOGIN if wanted == "/" else f"{LOGIN}?{urlencode({'suite': wanted})}", 303)
    return failure(request, 401, NOT_LOGGED_IN, {"WWW-Authenticate": "Bearer"})
