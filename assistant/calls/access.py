"""Parameter types for the routes that touch calls: `calls: AppCalls`, and `call: OwnCall`."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from assistant.accounts.access import CurrentUser
from assistant.accounts.access_log import log_reading
from assistant.accounts.users import User
from assistant.calls.buffered_store import BufferedCallStore
from assistant.calls.store import CallStore
from assistant.calls.tables import Call
from assistant.db.database import Database
from assistant.errors import DatabaseUnavailable
from assistant.web.errors import refusal


@dataclass(frozen=True)
class CallServices:
    """The stores that the routes of calls use."""

    store: CallStore
    # The same store, for the writes that must go on while the database is down.
    buffered: BufferedCallStore
    # Gives a call's entries in the outbox, from its id.
    deliveries: Callable[[str], Sequence[object]]


async def _call_services(connection: HTTPConnection) -> CallServices:
    calls: CallServices = connection.app.state.calls
    return calls


AppCalls = Annotated[CallServices, Depends(_call_services)]


def own_call(call_id: str, connection: HTTPConnection, user: CurrentUser, calls: AppCalls) -> Call:
    """The call named by the route's `call_id`, if this user may open it."""
    return permitted(calls.store.get(call_id), connection, user)


def may_open(call: Call, user: User) -> bool:
    """Whether the user is the call's taker, a supervisor, or the dispatch software's token."""
    return call.taker == user.name or user.is_supervisor or user.is_token


def permitted(call: Call, connection: HTTPConnection, user: User) -> Call:
    """The call, if this user may open it."""
    if not may_open(call, user):
        raise refusal(connection, 403, "Cet appel est celui d’un autre opérateur.")
    return call


OwnCall = Annotated[Call, Depends(own_call)]


def log_access(database: Database, call: Call, user: User, action: str) -> None:
    """Writes to the access log, unless the user is taking this very call."""
    if call.taker != user.name or call.closed_at:
        # A full disk must not stop the dispatch software from reading a departure.
        with suppress(DatabaseUnavailable):
            log_reading(database, user.name, action, [call.id])
