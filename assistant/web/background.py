"""Work that the server repeats between requests."""

import asyncio
import inspect
import logging
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass

from assistant.errors import DatabaseUnavailable

# While a job has a backlog, it rests this many times as long as it has worked: live calls come first.
_REST_FACTOR = 2
# After an unexpected error, a job waits this many times its usual pause.
_ERROR_PAUSE_FACTOR = 20

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Job:
    """A function that the server calls repeatedly, and the pause between two runs."""

    # Does a small amount of work, and returns a true value if more is waiting.
    work: Callable[[], object] | Callable[[], Awaitable[object]]
    pause_seconds: float
    # Whether it runs a last time when the server stops.
    runs_at_stop: bool = False


@asynccontextmanager
async def run_jobs(jobs: Sequence[Job]) -> AsyncIterator[None]:
    """Repeats the jobs until the block ends. Each has a thread, so that a slow one holds up no other."""
    stopping = asyncio.Event()
    with ThreadPoolExecutor(len(jobs), thread_name_prefix="job") as threads:
        async with asyncio.TaskGroup() as tasks:
            for job in jobs:
                tasks.create_task(_repeat(job, threads, stopping))
            try:
                yield
            finally:
                stopping.set()


async def _repeat(job: Job, threads: Executor, stopping: asyncio.Event) -> None:
    pause = job.pause_seconds
    while not stopping.is_set():
        with suppress(TimeoutError):
            await asyncio.wait_for(stopping.wait(), pause)
        if job.runs_at_stop or not stopping.is_set():
            pause = await _run_once(job, threads)


async def _run_once(job: Job, threads: Executor) -> float:
    """Runs the job, and returns the seconds to wait before its next run."""
    started = time.monotonic()
    try:
        if inspect.iscoroutinefunction(job.work):
            has_backlog = await job.work()
        else:
            has_backlog = await asyncio.get_running_loop().run_in_executor(threads, job.work)
    except DatabaseUnavailable:
        return job.pause_seconds  # requests and /health report it
    except Exception:
        log.exception("a background task failed, and will run again")
        return _ERROR_PAUSE_FACTOR * job.pause_seconds
    return _REST_FACTOR * (time.monotonic() - started) if has_backlog else job.pause_seconds
