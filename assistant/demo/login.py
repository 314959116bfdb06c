"""The link that opens the demonstration without typing a password. `cta serve` has no such thing."""

from collections.abc import Callable
from secrets import compare_digest

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from assistant.accounts.users import SESSION_COOKIE

PATH = "/demo"


class DemoLoginMiddleware:
    """Answers /demo?cle=KEY with a redirection to the console, logged in if the key is right."""

    def __init__(self, app: ASGIApp, key: str, log_in: Callable[[], str]) -> None:
        self._app = app
        self._key = key.encode()
        self._log_in = log_in

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or scope["path"] != PATH:
            return await self._app(scope, receive, send)
        request, response = Request(scope), RedirectResponse("/", 303)
        if compare_digest(request.query_params.get("cle", "").encode(), self._key):
            session, is_https = await run_in_threadpool(self._log_in), request.url.scheme == "https"
            response.set_cookie(SESSION_COOKIE, session, httponly=True, samesite="lax", secure=is_https)
        return await response(scope, receive, send)
