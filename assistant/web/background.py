"""What the server does between requests."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress

from fastapi import FastAPI

from assistant.db.errors import DatabaseUnavailable
from assistant.web.services import Services

_PAUSE_SECONDS = 0.25

log = logging.getLogger(__name__)


@asynccontextmanager
async def lifespan(app: FastAPI) -> AsyncIterator[None]:
    services: Services = app.state.services
    stopping = asyncio.Event()

    def save_held_calls() -> None:
        services.database.ping()
        services.holding.save()

    async with asyncio.TaskGroup() as chores:
        chores.create_task(_repeat(lambda: asyncio.to_thread(save_held_calls), stopping))
        if services.webhook:
            chores.create_task(_repeat(services.webhook.send_due, stopping))
        try:
            yield
        finally:
            stopping.set()
    if lost := services.holding.waiting():
        log.error("stopping with %d events that the database could not take", lost)
    services.database.close()


async def _repeat(chore: Callable[[], Awaitable[None]], stopping: asyncio.Event) -> None:
    """A last time, too, when the server stops."""
    while not stopping.is_set():
        with suppress(TimeoutError):
            await asyncio.wait_for(stopping.wait(), _PAUSE_SECONDS)
        try:
            await chore()
        except DatabaseUnavailable:
            continue  # requests and /health report it
        except Exception:
            log.exception("a background task failed, and will run again")
