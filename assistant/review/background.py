"""Between requests, the server checks new calls and erases those past the retention period."""

import asyncio
import logging
import threading
import time
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager

from fastapi import FastAPI

from assistant.db.errors import DatabaseUnavailable
from assistant.review import erasure, fulltext
from assistant.review.audits import catch_up
from assistant.web.services import Services

_IDLE_SECONDS = 3.0
_AFTER_FAULT_SECONDS = 60.0
# While there is a backlog, it rests this many times as long as it has worked: live calls come first.
_REST = 2

log = logging.getLogger(__name__)


@asynccontextmanager
async def lifespan(app: FastAPI) -> AsyncIterator[None]:
    services: Services = app.state.services
    stopping = threading.Event()
    chores = (lambda: catch_up(services.database, services.assessor, seconds=0)), _Expiry(services)
    # One thread each, so that a faulty checks.yml does not stop the retention.
    threads = [threading.Thread(target=_repeat, args=(chore, stopping), daemon=True) for chore in chores]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stopping.set()
        for thread in threads:
            await asyncio.to_thread(thread.join)


class _Expiry:
    """Calls come of age all day long, and scrubbing rewrites the whole index: it is done at most once an hour."""

    def __init__(self, services: Services) -> None:
        self._database = services.database
        self._dirty, self._scrub_from = False, 0.0

    def __call__(self) -> bool:
        if erasure.expire_some(self._database):
            self._dirty = True
            return False
        if self._dirty and time.monotonic() >= self._scrub_from:
            fulltext.scrub(self._database)
            self._dirty, self._scrub_from = False, time.monotonic() + 3600
        return True


def _repeat(chore: Callable[[], bool], stopping: threading.Event) -> None:
    """A chore does a little, and returns whether that was all."""
    pause = _IDLE_SECONDS
    while not stopping.wait(pause):
        started = time.monotonic()
        try:
            pause = _IDLE_SECONDS if chore() else _REST * (time.monotonic() - started)
        except DatabaseUnavailable:
            pause = _IDLE_SECONDS  # requests and /health report it
        except Exception:
            log.exception("the review's background task failed, and will run again")
            pause = _AFTER_FAULT_SECONDS
