"""What the server refuses at once, to stay quick for the rest: large bodies, and previews under load."""

from starlette.middleware.body_limit import MAX_BODY_SIZE_SCOPE_KEY, RequestBodyLimitMiddleware
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from assistant.web.failures import failure
from assistant.web.metrics import Metrics

# An upload route sets its own: `@router.post(..., max_body_size=...)`.
MAX_BODY_BYTES = 2**20
# Below the 40 worker threads, so that an event always finds one that previews have not taken.
BUSY_REQUESTS = 24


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
    """A preview is replaced by the next key press; an event is not. So previews go first, before they cost anything."""

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app = app
        self._metrics = metrics
        self._in_progress = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not scope["path"].startswith("/api/v1/"):
            return await self._app(scope, receive, send)
        if scope["path"] == "/api/v1/preview" and self._in_progress >= BUSY_REQUESTS:
            self._metrics.shed.inc()
            refusal = failure(Request(scope), 503, "Serveur chargé : aperçu suspendu.", {"Retry-After": "1"}, "busy")
            return await refusal(scope, receive, send)
        self._in_progress += 1
        try:
            return await self._app(scope, receive, send)
        finally:
            self._in_progress -= 1
