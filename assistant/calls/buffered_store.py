"""Keeps calls going while the database is down or full, and saves them when it returns.

Nothing held here is acknowledged as saved: a client that keeps resending loses nothing if this process dies.
"""

import logging
import threading
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import cast
from uuid import uuid4

from assistant.calls.store import CallStore, admit
from assistant.calls.summary import take_step
from assistant.calls.tables import Call, Origin, Step
from assistant.clock import now
from assistant.dialogue import Assessor
from assistant.dialogue.events import Event
from assistant.errors import Conflict, CtaError, DatabaseUnavailable

MOST_CALLS = 5000
MOST_WAITING_STEPS = 10_000
REMEMBERED_FOR = timedelta(hours=1)

log = logging.getLogger(__name__)


@dataclass
class _BufferedCall:
    call: Call
    in_database: bool
    events: list[Event] = field(default_factory=list)
    # Those that a client may send again: the last that was saved, and all that were held since.
    recent: dict[str, Step] = field(default_factory=dict)
    waiting: deque[Step] = field(default_factory=deque)
    used_at: datetime = field(default_factory=now)
    lock: threading.Lock = field(default_factory=threading.Lock)

    @property
    def is_saved(self) -> bool:
        return self.in_database and not self.waiting


class BufferedCallStore:
    """The store's `create`, `get` and `append`. Those that write also say whether the database has it."""

    def __init__(self, store: CallStore, assessor: Callable[[], Assessor]) -> None:
        self._store = store
        self._assessor = assessor
        self._memories: dict[str, _BufferedCall] = {}

    def create(self, taker: str, origin: Origin, call_id: str | None, at: datetime) -> tuple[Call, bool]:
        call = Call(id=call_id or uuid4().hex, origin=origin, taker=taker, started_at=at, updated_at=at)
        memory = self._memories.get(call.id)
        if memory and memory.call.taker != taker:
            raise Conflict("Cet identifiant d’appel est déjà pris.")
        try:
            call = self._store.create(taker, origin, call.id, memory.call.started_at if memory else at)
        except DatabaseUnavailable:
            if memory is None and (memory := self._remember(call, in_database=False)) is None:
                raise
            return memory.call, memory.in_database
        if memory := self._remember(call, in_database=True):
            memory.in_database = True
        return call, True

    def get(self, call_id: str) -> Call:
        """Also catches up with what other processes added to the call."""
        memory = self._memories.get(call_id)
        if memory and not memory.is_saved:
            return memory.call
        try:
            call = self._store.get(call_id)
            if memory := self._remember(call, in_database=True):
                with memory.lock:
                    if memory.is_saved and len(memory.events) != call.event_count:
                        memory.events = self._store.events(call_id)
        except DatabaseUnavailable:
            if memory is None or len(memory.events) < memory.call.event_count:
                raise
            return memory.call
        return call

    def append(
        self, call_id: str, entry: Event | str, author: str, client_id: str | None, at: datetime
    ) -> tuple[Step, bool]:
        # A write can succeed and still report a failure: with an id, saving it later cannot double it.
        client_id = client_id or uuid4().hex
        memory = self._memories.get(call_id)
        if memory is None:
            return self._store.append(call_id, entry, author, client_id, at), True
        with memory.lock:
            memory.used_at = now()
            try:
                if memory.is_saved:
                    step = self._store.append(call_id, entry, author, client_id, at)
                    if step.position == len(memory.events):
                        memory.events.append(step.event)
                        memory.recent = {client_id: step}
                    return step, True
            except DatabaseUnavailable as error:
                log.warning("%s", error)
            return self._hold(memory, entry, author, client_id, at), False

    def waiting(self) -> int:
        return sum(len(memory.waiting) for memory in self._memories.copy().values())

    def save(self) -> None:
        """To be called again and again. Raises while the database is unavailable."""
        for call_id, memory in self._memories.copy().items():
            if not memory.is_saved:
                self._save(memory)
            elif now() - memory.used_at > REMEMBERED_FOR or (memory.events and memory.events[-1].type == "closing"):
                self._memories.pop(call_id, None)

    def _remember(self, call: Call, *, in_database: bool) -> _BufferedCall | None:
        if call.id not in self._memories and len(self._memories) >= MOST_CALLS:
            return None
        return self._memories.setdefault(call.id, _BufferedCall(call, in_database))

    def _hold(self, memory: _BufferedCall, entry: Event | str, author: str, client_id: str, at: datetime) -> Step:
        if client_id in memory.recent:
            return memory.recent[client_id]
        if self.waiting() >= MOST_WAITING_STEPS:
            raise DatabaseUnavailable("too many events are waiting for the database")
        event, shown = admit(self._assessor(), memory.events, entry)
        memory.events.append(event)
        step = memory.recent[client_id] = take_step(memory.call, memory.events, shown, at, author, client_id)
        memory.waiting.append(step)
        return step

    def _save(self, memory: _BufferedCall) -> None:
        """Without the call's lock: the database may keep this waiting, and the call taker must not."""
        call = memory.call
        try:
            if not memory.in_database:
                self._store.create(call.taker, cast(Origin, call.origin), call.id, call.started_at)
                memory.in_database = True
        except Conflict:
            log.error("call %s was not saved: its id is someone else's", call.id)
            self._memories.pop(call.id, None)
            return
        while memory.waiting:
            step = memory.waiting[0]
            try:
                self._store.append(call.id, step.event, step.author, step.client_id, step.at)
            except DatabaseUnavailable:
                raise
            except CtaError as error:  # the call was closed or erased meanwhile, through another process
                log.error("an event of call %s was not saved: %s", call.id, type(error).__name__)
            memory.waiting.popleft()
