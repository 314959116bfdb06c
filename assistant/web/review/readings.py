"""Logs who reads a call outside the review's own pages: through the API, its sound, or its report."""

import asyncio
import re
from collections.abc import AsyncIterator
from contextlib import suppress

from starlette.requests import HTTPConnection

from assistant.records.errors import DatabaseUnavailable
from assistant.records.review import access_log
from assistant.web.access import CurrentUser
from assistant.web.services import AppServices

_ACTIONS = {
    "read": re.compile(r"/api/v1/calls/[^/]+|/rapports/[^/]+"),
    "listen": re.compile(r"/api/v1/calls/[^/]+/audio"),
    "export": re.compile(r"/api/v1/calls/[^/]+/cisu|/rapports/[^/]+/.+"),
}


async def log_reading(connection: HTTPConnection, user: CurrentUser, services: AppServices) -> AsyncIterator[None]:
    """A dependency for whole routers. A refused request raises at the `yield`, and is no reading."""
    yield
    call_id = connection.path_params.get("call_id")
    if call_id is None or connection.scope.get("method") != "GET":
        return
    for action, address in _ACTIONS.items():
        if address.fullmatch(connection.url.path):
            # A console goes on working while the database is down.
            with suppress(DatabaseUnavailable):
                await asyncio.to_thread(access_log.note_reading, services.database, user.name, action, [call_id])
