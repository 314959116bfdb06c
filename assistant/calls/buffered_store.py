"""Keeps calls going while the database is down, locked or full, and saves them when it returns.

Nothing buffered here is acknowledged as saved: a client that keeps resending loses nothing if this process dies.
"""

import logging
import threading
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import cast
from uuid import uuid4

from assistant.calls.store import CallStore, accept_entry, as_stored
from assistant.calls.summary import build_step
from assistant.calls.tables import Call, Origin, Step
from assistant.clock import now
from assistant.dialogue import Assessor
from assistant.dialogue.events import Event
from assistant.errors import Conflict, CtaError, DatabaseUnavailable

MAX_BUFFERED_CALLS = 5000
MAX_WAITING_STEPS = 10_000
IDLE_CALL_LIFETIME = timedelta(hours=1)

log = logging.getLogger(__name__)


@dataclass
class _CallBuffer:
    """A call's copy in memory, with the steps that are waiting to be saved."""

    call: Call
    in_database: bool
    events: list[Event] = field(default_factory=list)
    # The steps that a client may resend: the last one saved, and all those buffered since.
    steps_by_client_id: dict[str, Step] = field(default_factory=dict)
    waiting: deque[Step] = field(default_factory=deque)
    used_at: datetime = field(default_factory=now)
    failed_saves: int = 0
    lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def is_saved(self) -> bool:
        return self.in_database and not self.waiting

    @property
    def is_idle(self) -> bool:
        return now() - self.used_at > IDLE_CALL_LIFETIME

    @property
    def is_closed(self) -> bool:
        return bool(self.events) and self.events[-1].type == "closing"


class BufferedCallStore:
    """CallStore's `create`, `get` and `append`, served from memory while the database is unavailable."""

    def __init__(self, store: CallStore, assessor: Callable[[], Assessor]) -> None:
        self._store = store
        self._assessor = assessor
        self._buffers: dict[str, _CallBuffer] = {}

    def create(self, taker: str, origin: Origin, call_id: str | None, at: datetime) -> tuple[Call, bool]:
        """Creates a call. Returns it, and whether it is in the database."""
        call = Call(id=call_id or uuid4().hex, origin=origin, taker=taker, started_at=at, updated_at=at)
        buffer = self._buffers.get(call.id)
        if buffer and buffer.call.taker != taker:
            raise Conflict("Cet identifiant d’appel est déjà pris.")
        try:
            call = self._store.create(taker, origin, call.id, buffer.call.started_at if buffer else at)
        except DatabaseUnavailable:
            if buffer is None and (buffer := self._buffer_for(call, in_database=False)) is None:
                raise
            return buffer.call, buffer.in_database
        if buffer := self._buffer_for(call, in_database=True):
            buffer.in_database = True
        return call, True

    def get(self, call_id: str) -> Call:
        """The call. Also refreshes its buffer with the events that other processes added."""
        buffer = self._buffers.get(call_id)
        if buffer and not buffer.is_saved:
            return buffer.call
        try:
            call = self._store.get(call_id)
            if buffer := self._buffer_for(call, in_database=True):
                with buffer.lock:
                    if buffer.is_saved and len(buffer.events) != call.event_count:
                        buffer.events = self._store.events(call_id)
        except DatabaseUnavailable:
            if buffer is None or len(buffer.events) < buffer.call.event_count:
                raise
            return buffer.call
        return call

    def append(
        self, call_id: str, entry: Event | str, author: str, client_id: str | None, at: datetime
    ) -> tuple[Step, bool]:
        """Adds an event, or typed text. Returns its step, and whether it is in the database."""
        # A write can succeed and still report a failure. With an id, saving it again adds no duplicate.
        client_id = client_id or uuid4().hex
        buffer = self._buffers.get(call_id)
        if buffer is None:
            return self._store.append(call_id, entry, author, client_id, at), True
        with buffer.lock:
            buffer.used_at = now()
            try:
                if buffer.is_saved:
                    step = self._store.append(call_id, entry, author, client_id, at)
                    if step.position == len(buffer.events):
                        buffer.events.append(as_stored(step.event, step))
                        buffer.steps_by_client_id = {client_id: step}
                    return step, True
            except DatabaseUnavailable as error:
                log.warning("%s", error)
            return self._append_to_buffer(buffer, entry, author, client_id, at), False

    def waiting(self) -> int:
        """The number of steps that are not saved yet."""
        return sum(len(buffer.waiting) for buffer in self._buffers.copy().values())

    def save(self) -> None:
        """Saves what is waiting, and forgets closed or idle calls. Raises while the database is unavailable."""
        # Those that failed go last: one call's locked row must not hold back the others.
        for call_id, buffer in sorted(self._buffers.copy().items(), key=lambda item: item[1].failed_saves):
            if not buffer.is_saved:
                try:
                    self._save(buffer)
                except DatabaseUnavailable:
                    buffer.failed_saves += 1
                    raise
            elif buffer.is_idle or buffer.is_closed:
                self._buffers.pop(call_id, None)

    def _buffer_for(self, call: Call, *, in_database: bool) -> _CallBuffer | None:
        """The call's buffer, created if needed. None if there is no room for another."""
        if call.id not in self._buffers and len(self._buffers) >= MAX_BUFFERED_CALLS:
            return None
        return self._buffers.setdefault(call.id, _CallBuffer(call, in_database))

    def _append_to_buffer(
        self, buffer: _CallBuffer, entry: Event | str, author: str, client_id: str, at: datetime
    ) -> Step:
        if client_id in buffer.steps_by_client_id:
            return buffer.steps_by_client_id[client_id]
        if self.waiting() >= MAX_WAITING_STEPS:
            raise DatabaseUnavailable("too many events are waiting for the database")
        event, shown = accept_entry(self._assessor(), buffer.events, entry)
        buffer.events.append(event)
        step = buffer.steps_by_client_id[client_id] = build_step(
            buffer.call, buffer.events, shown, at, author, client_id
        )
        buffer.events[-1] = as_stored(event, step)
        buffer.waiting.append(step)
        return step

    def _save(self, buffer: _CallBuffer) -> None:
        """Saves one call. It does not take the call's lock, so a slow database does not block the call taker."""
        call = buffer.call
        try:
            if not buffer.in_database:
                self._store.create(call.taker, cast(Origin, call.origin), call.id, call.started_at)
                buffer.in_database = True
        except Conflict:
            log.error("call %s was not saved: its id is someone else's", call.id)
            self._buffers.pop(call.id, None)
            return
        while buffer.waiting:
            step = buffer.waiting[0]
            try:
                self._store.append(call.id, step.event, step.author, step.client_id, step.at)
            except DatabaseUnavailable:
                raise
            except CtaError as error:  # the call was closed or erased meanwhile, through another process
                log.error("an event of call %s was not saved: %s", call.id, type(error).__name__)
            buffer.waiting.popleft()
