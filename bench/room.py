"""A room of call takers. Each does what the console does, and never rests between two calls."""

import asyncio
import json
import random
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import cycle
from typing import Any
from uuid import uuid4

from sqlmodel import col, select

from assistant.accounts.logins import Logins
from assistant.accounts.users import SESSION_COOKIE, csrf_token
from assistant.calls.tables import Step
from bench.measuring import phrases
from tests.support.live import LiveServer

WORDS_A_MINUTE = 80
QUESTIONS_A_CALL = 3
NO_ANSWER = 0
# The console's own.
_POLL_SECONDS, _RETRY_SECONDS, _PATIENCE_SECONDS = 3, 1.5, 15
_SYLLABLES = [consonant + vowel for consonant in "BDLMRT" for vowel in "aeiou"]


class Room:
    def __init__(self, server: LiveServer, takers: int, pace: float = 1) -> None:
        """`pace` multiplies the speed of typing and of sending again."""
        self.server, self.pace = server, pace
        self.open = True
        self.texts: Iterator[str] = cycle(phrases())
        # By kind of request: the milliseconds of those answered 200, and how many got each status.
        self.times: dict[str, list[float]] = defaultdict(list)
        self.statuses: dict[str, Counter[int]] = defaultdict(Counter)
        self.under_way: Counter[str] = Counter()
        self.acknowledged: dict[str, list[str]] = defaultdict(list)
        self._keys = [Logins(server.database).open("operateur") for _ in range(takers)]

    async def work(self) -> None:
        """Until `open` is false and every request under way has ended."""
        async with asyncio.TaskGroup() as tasks:
            for seat, key in enumerate(self._keys):
                taker = _Taker(self, key, random.Random(seat))
                tasks.create_task(taker.take_calls())
                tasks.create_task(taker.watch())

    def unsound_calls(self) -> list[str]:
        """Those whose stored events are not the acknowledged ones, once each and in order."""
        stored = defaultdict(list)
        with self.server.database.reading() as session:
            for call_id, client_id in session.exec(select(Step.call_id, Step.client_id).order_by(col(Step.position))):
                stored[call_id].append(client_id)
        return [call_id for call_id in {*stored, *self.acknowledged} if stored[call_id] != self.acknowledged[call_id]]


class _Line:
    """One kept-alive connection. A client library would take more of the two cores than the server does."""

    def __init__(self, room: Room, key: str) -> None:
        self._room = room
        self._headers = f"Host: cta\r\nCookie: {SESSION_COOKIE}={key}\r\nX-CSRF-Token: {csrf_token(key)}\r\n"
        self._streams: tuple[asyncio.StreamReader, asyncio.StreamWriter] | None = None

    async def ask(self, kind: str, path: str, body: object = None) -> Any:
        """The answer, or None unless it was 200."""
        start = time.perf_counter()
        self._room.under_way[kind] += 1
        try:
            async with asyncio.timeout(_PATIENCE_SECONDS):
                status, answer = await self._exchange(path, b"" if body is None else json.dumps(body).encode())
        except (OSError, EOFError):
            self.close()
            status, answer = NO_ANSWER, b""
        self._room.under_way[kind] -= 1
        self._room.statuses[kind][status] += 1
        if status != 200:
            return None
        self._room.times[kind].append(1000 * (time.perf_counter() - start))
        return json.loads(answer)

    def close(self) -> None:
        if self._streams:
            self._streams[1].close()
        self._streams = None

    async def _exchange(self, path: str, body: bytes) -> tuple[int, bytes]:
        self._streams = self._streams or await asyncio.open_connection("127.0.0.1", self._room.server.port)
        reader, writer = self._streams
        head = f"{'POST' if body else 'GET'} /api/v1{path} HTTP/1.1\r\n{self._headers}"
        writer.write(f"{head}Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n".encode() + body)
        words = (await reader.readuntil(b"\r\n\r\n")).lower().split()
        return int(words[1]), await reader.readexactly(int(words[words.index(b"content-length:") + 1]))


class _Taker:
    def __init__(self, room: Room, key: str, chance: random.Random) -> None:
        self._room, self._chance = room, chance
        self._typing, self._polling = _Line(room, key), _Line(room, key)
        self._arrival = chance.uniform(0, _POLL_SECONDS)
        self._call_id = ""
        self._events: list[object] = []
        self._shown: dict[str, Any] = {}

    async def take_calls(self) -> None:
        await asyncio.sleep(self._arrival)
        while self._room.open:
            self._call_id, self._events, self._shown = uuid4().hex, [], {}
            await self._deliver("/calls", {"id": self._call_id})
            await self._type(next(self._room.texts))
            street = "".join(self._chance.choices(_SYLLABLES, k=3)).capitalize()
            await self._type(f"{self._chance.randint(1, 200)} rue de {street} à Vichy")
            for _ in range(QUESTIONS_A_CALL):
                if (question := self._shown.get("question")) and question["choices"]:
                    await self._pause(2)
                    value = self._chance.choice(question["choices"])["value"]
                    await self._send({"type": "answer", "question": question["id"], "value": value})
            for last in ({"type": "confirmation", "reason": "essai"}, {"type": "closing"}):
                await self._pause(1)
                await self._send(last)
        self._typing.close()

    async def watch(self) -> None:
        await asyncio.sleep(self._arrival)
        while self._room.open:
            if await self._polling.ask("alerts", "/alerts") is not None and "address" in self._shown.get("facts", ()):
                await self._polling.ask("similar", f"/calls/{self._call_id}/similar")
            await asyncio.sleep(_POLL_SECONDS)
        self._polling.close()

    async def _type(self, text: str) -> None:
        """A preview after each word. The fingers wait for none: a word typed while one is awaited gets none."""
        words, due, free_at = text.split(), time.monotonic(), 0.0
        for count in range(1, len(words) + 1):
            due += self._chance.uniform(0.5, 1.5) * 60 / WORDS_A_MINUTE / self._room.pace
            if not self._room.open:
                return
            await asyncio.sleep(due - time.monotonic())
            if due >= free_at:
                draft = {"events": self._events, "text": " ".join(words[:count])}
                answered = await self._typing.ask("previews", "/preview", draft)
                free_at = time.monotonic() + (0 if answered else _RETRY_SECONDS)
        await self._send({"type": "typed", "text": text})

    async def _send(self, event: dict[str, object]) -> None:
        if self._room.open:
            client_id = uuid4().hex
            self._shown = await self._deliver(f"/calls/{self._call_id}/events", event | {"client_id": client_id})
            self._events.append(self._shown["event"])
            self._room.acknowledged[self._call_id].append(client_id)

    async def _deliver(self, path: str, body: object) -> Any:
        deadline = time.monotonic() + 20 * _PATIENCE_SECONDS
        while (answer := await self._typing.ask("events", path, body)) is None:
            if time.monotonic() > deadline:
                raise RuntimeError(f"{path} is never acknowledged: {self._room.statuses['events']}")
            await asyncio.sleep(_RETRY_SECONDS / self._room.pace)
        return answer

    async def _pause(self, seconds: float) -> None:
        await asyncio.sleep(seconds * self._chance.uniform(0.5, 1.5) / self._room.pace)
