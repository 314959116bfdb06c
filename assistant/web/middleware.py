"""The middleware of every request: security headers, the log line, and the limits on size and load."""

import asyncio
import logging
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.datastructures import MutableHeaders
from starlette.middleware.body_limit import MAX_BODY_SIZE_SCOPE_KEY, RequestBodyLimitMiddleware
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.web.errors import error_response
from assistant.web.metrics import Metrics

_SECURITY_HEADERS = {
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
_KNOWN_METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")

# The default limit. An upload route sets its own: `@router.post(..., max_body_size=...)`.
MAX_BODY_BYTES = 2**20
# More threads would only compete for the GIL. This and LONG_QUEUE were tuned with `script/bench typing flood`.
MAX_CONCURRENT_REQUESTS = 3
# Previews are refused once this many requests are waiting.
LONG_QUEUE = 20
# A slower request (an upload, a wait for the database) gives up its turn and goes on beside the others.
LONGEST_TURN_SECONDS = 0.1

log = logging.getLogger("assistant.requests")


class HeadersAndLogMiddleware:
    """Adds the security and cache headers to each response, and logs and counts each request."""

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        start, status = time.perf_counter(), 500

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                headers = MutableHeaders(scope=message)
                headers.update(_SECURITY_HEADERS)
                headers.setdefault("Cache-Control", "no-cache" if scope["path"].startswith("/static/") else "no-store")
            await send(message)

        try:
            return await self._app(scope, receive, send_with_headers)
        finally:
            self._record(scope, status, time.perf_counter() - start)

    def _record(self, scope: Scope, status: int, seconds: float) -> None:
        """Logs and counts a request by its route's pattern, never its URL: a query may hold a caller's words."""
        route = getattr(scope.get("route"), "path", "other")
        method = scope["method"] if scope["method"] in _KNOWN_METHODS else "other"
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


class BodyLimitMiddleware:
    """Starlette's limit on the size of a body, with a refusal that states the limit."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = RequestBodyLimitMiddleware(app, MAX_BODY_BYTES)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        refused = False

        async def send_explained(message: Message) -> None:
            nonlocal refused
            if message["type"] == "http.response.start" and message["status"] == 413:
                refused = True
                mebibytes = scope.get(MAX_BODY_SIZE_SCOPE_KEY, MAX_BODY_BYTES) / 2**20
                refusal = error_response(Request(scope), 413, f"L’envoi dépasse la taille permise, {mebibytes:g} Mio.")
                await refusal(scope, receive, send)
            elif not refused:
                await send(message)

        await self._app(scope, receive, send_explained)


class LoadSheddingMiddleware:
    """Runs a few API requests at a time, in order of arrival, and refuses previews when the queue is long.

    A refused preview loses nothing, since the next key press asks for another. All other requests wait.
    """

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics
        self._turns = asyncio.Semaphore(MAX_CONCURRENT_REQUESTS)
        self._waiting = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith("/api/v1/"):
            return await self._app(scope, receive, send)
        if scope["path"] == "/api/v1/preview" and self._waiting >= LONG_QUEUE:
            self._metrics.shed.inc()
            refusal = error_response(
                Request(scope), 503, "Serveur chargé : aperçu suspendu.", {"Retry-After": "1"}, "busy"
            )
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

        def end_turn() -> None:
            if not timer.cancelled():
                timer.cancel()
                self._turns.release()

        timer = asyncio.get_running_loop().call_later(LONGEST_TURN_SECONDS, end_turn)
        try:
            yield
        finally:
            end_turn()
