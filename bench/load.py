"""A full room, a flood, and a server that is killed again and again. The load comes from this machine's loopback."""

import asyncio
import random
import resource
from collections.abc import Iterator
from contextlib import contextmanager

import psutil

from bench.measuring import Row, Rows, new_server, percentile, spread
from bench.room import NO_ANSWER, Room

_KILLED_ROOM, _KILLED_PACE = 20, 20


def typing(takers: int, seconds: int) -> Rows:
    with _worked(takers, seconds) as (room, details):
        worst = max(percentile(times, 95) for times in room.times.values() if times)
        errors = sum(each.total() - each[200] for each in room.statuses.values()) + len(room.unsound_calls())
    figure = f"worst p95 {worst:.0f} ms, {errors} error(s)"
    yield Row(f"{takers} call takers typing for {seconds} s", figure, "under 150 ms, none", worst < 150 and not errors)
    yield from details


def flood(takers: int, seconds: int) -> Rows:
    with _worked(10 * takers, seconds) as (room, details):
        previews, events = room.statuses["previews"], room.statuses["events"]
        failed = events.total() - events[200]
        figure = f"{previews[503] / previews.total():.0%} of previews shed, {failed} event(s) refused or late"
        yield Row(f"{10 * takers} call takers typing for {seconds} s", figure, "only previews fail", not failed)
        yield _soundness(room)
    yield from details


def kills(count: int) -> Rows:
    with new_server() as server:
        room = Room(server, _KILLED_ROOM, _KILLED_PACE)
        chance, caught = random.Random(0), 0

        async def kill_at_random() -> None:
            nonlocal caught
            for _ in range(count):
                before = len(room.times["events"])
                while len(room.times["events"]) == before:
                    await asyncio.sleep(0.01)
                await asyncio.sleep(chance.uniform(0.05, 1))
                caught += room.under_way["events"] > 0
                server.kill()
                await asyncio.to_thread(server.start)
            room.open = False

        async def both() -> None:
            await asyncio.gather(room.work(), kill_at_random())

        asyncio.run(both())
        with server.database.reading() as session:
            integrity = session.connection().exec_driver_sql("PRAGMA integrity_check").scalar()
        odd = sum(each.total() - each[200] - each[NO_ANSWER] for each in room.statuses.values())
        odd -= room.statuses["previews"][503]
        yield Row(f"kill -9, {count} times", f"{caught} with events under way; {odd} error(s)", "no error", not odd)
        yield _soundness(room)
        yield Row("SQLite's integrity check", integrity, "ok", integrity == "ok")


@contextmanager
def _worked(takers: int, seconds: int) -> Iterator[tuple[Room, list[Row]]]:
    """The room once it has closed, and the rows that describe its load."""
    # Two connections a console, on both sides: the server inherits the limit.
    allowed, most = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(allowed, 2 * takers + 200), most))
    with new_server() as server:
        room, process = Room(server, takers), psutil.Process(server.process.pid)

        async def work() -> None:
            asyncio.get_running_loop().call_later(seconds, setattr, room, "open", False)
            await room.work()

        used = sum(process.cpu_times()[:2])
        asyncio.run(work())
        used = sum(process.cpu_times()[:2]) - used
        details = [
            Row(f"  {kind}", f"{spread(room.times[kind])}; by status: {dict(sorted(statuses.items()))}")
            for kind, statuses in sorted(room.statuses.items())
        ]
        details.append(Row("  the server", f"{used:.0f} s of processor, {process.memory_info().rss / 2**20:.0f} MiB"))
        yield room, details


def _soundness(room: Room) -> Row:
    events, unsound = sum(map(len, room.acknowledged.values())), len(room.unsound_calls())
    figure = f"{events:,} in {len(room.acknowledged):,} calls; {unsound} call(s) differ on disk"
    return Row("acknowledged events", figure, "all there, once", events > 0 and not unsound)
