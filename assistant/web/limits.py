"""What the server refuses at once, to stay quick for the rest: large bodies, and previews under load."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from starlette.middleware.body_limit import MAX_BODY_SIZE_SCOPE_KEY, RequestBodyLimitMiddleware
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.web.errors import failure
from assistant.web.metrics import Metrics

# An upload route sets its own: `@router.post(..., max_body_size=...)`.
MAX_BODY_BYTES = 2**20
# More threads only fight for the interpreter's lock. Tuned, as the next, with `script/bench typing flood`.
AT_ONCE = 3
LONG_QUEUE = 20
# A request that takes longer, such as an upload or one that waits for the database, goes on beside the others.
LONGEST_TURN_SECONDS = 0.1


class BodyLimit:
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


class Shedding:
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
