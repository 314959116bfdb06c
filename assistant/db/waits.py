"""How long the database is waited for. Past a bound, it counts as unavailable."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# For a lock, for a writer's turn, or for a free connection.
LOCK_SECONDS: float = 3
# For PostgreSQL to say anything at all. Longer than a lock, whose own error names the cause.
ANSWER_SECONDS: float = 5
# For each host. libpq takes nothing shorter.
CONNECT_SECONDS = 2
LONG_JOB_SECONDS: float = 600

_in_long_job = ContextVar("in_long_job", default=False)


@contextmanager
def long_job() -> Iterator[None]:
    """Lengthens this thread's bounds, for work on whole tables that no call waits for. Also a decorator."""
    token = _in_long_job.set(True)
    try:
        yield
    finally:
        _in_long_job.reset(token)


def lock_seconds() -> float:
    return LONG_JOB_SECONDS if _in_long_job.get() else LOCK_SECONDS


def answer_seconds() -> float:
    return LONG_JOB_SECONDS if _in_long_job.get() else ANSWER_SECONDS
