"""What surrounds every request: protective headers, its log line, and the limits on size and load."""

import asyncio
import logging
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.datastructures import MutableHeaders
from starlette.middleware.body_limit import MAX_BODY_SIZE_SCOPE_KEY, RequestBodyLimitMiddleware
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.web.errors import failure
from assistant.web.metrics import Metrics

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; media-src 'self' blob:; worker-src 'self'; form-action 'self'; base-uri 'none'; "
        "frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Permissions-Policy": "microphone=(self), camera=(), geolocation=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")

log = logging.getLogger("assistant.requests")


class HeadersAndLogMiddleware:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        start, status = time.perf_counter(), 500

        async def send_protected(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                headers.setdefault("Cache-Control", "no-cache" if scope["path"].startswith("/static/") else "no-store")
            await send(message)

        try:
            return await self._app(scope, receive, send_protected)
        finally:
            self._record(scope, status, time.perf_counter() - start)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        """The route's pattern, never the address asked for: a query may hold a caller's words."""
        route = getattr(scope.get("route"), "path", "other")
        method = scope["method"] if scope["method"] in _METHODS else "other"
        self._metrics.requests.labels(method, route, status).inc()
        self._metrics.seconds.labels(route).observe(seconds)
        user = scope.get("user")
        fields = {"method": method, "route": route, "status": status, "ms": round(seconds * 1000, 1)}
        routine = status < 400 and (method == "GET" or route.endswith("/preview"))
        log.log(
            logging.DEBUG if routine else logging.INFO,
            "request",
            extra={"fields": fields | {"user": user and user.name}},
        )


# An upload route sets its own: `@router.post(..., max_body_size=...)`.
MAX_BODY_BYTES = 2**20
# More threads only fight for the interpreter's lock. Tuned, as the next, with `script/bench typing flood`.
AT_ONCE = 3
LONG_QUEUE = 20
# A request that takes longer, such as an upload or one that waits for the database, goes on beside the others.
LONGEST_TURN_SECONDS = 0.1


class BodyLimitMiddleware:
    """Starlette's, with a refusal that states the limit."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = RequestBodyLimitMiddleware(app, MAX_BODY_BYTES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refused = False

        async def send_explained(message: Message) -> None:
            nonlocal refused
            if message["type"] == "http.response.start" and message["status"] == 413:
                refused = True
                mebibytes = scope.get(MAX_BODY_SIZE_SCOPE_KEY, MAX_BODY_BYTES) / 2**20
                await failure(Request(scope), 413, f"L’envoi dépasse la taille permise, {mebibytes:g} Mio.")(
                    scope, receive, send
                )
            elif not refused:
                await send(message)

        await self._app(scope, receive, send_explained)


class LoadSheddingMiddleware:
    """Requests of the API take turns, in the order in which they came.

    A preview is replaced by the next key press; an event is not. So when the queue is long, previews are refused
    before they cost anything, and all else waits.
    """

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics
        self._turns = asyncio.Semaphore(AT_ONCE)
        self._waiting = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith("/api/v1/"):
            return await self._app(scope, receive, send)
        if scope["path"] == "/api/v1/preview" and self._waiting >= LONG_QUEUE:
            self._metrics.shed.inc()
            refusal = failure(Request(scope), 503, "Serveur chargé : aperçu suspendu.", {"Retry-After": "1"}, "busy")
            return await refusal(scope, receive, send)
        async with self._turn():
            return await self._app(scope, receive, send)

    @asynccontextmanager
    async def _turn(self) -> AsyncIterator[None]:
        self._waiting += 1
        try:
            await self._turns.acquire()
        finally:
            self._waiting -= 1

        def give_back() -> None:
            if not timer.cancelled():
                timer.cancel()
                self._turns.release()

        timer = asyncio.get_running_loop().call_later(LONGEST_TURN_SECONDS, give_back)
        try:
            yield
        finally:
            give_back()
