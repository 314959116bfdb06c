"""A limit on the time spent replaying events, for an assessment that nothing waits on."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_deadline: ContextVar[float] = ContextVar("deadline", default=math.inf)


class OutOfTime(Exception):
    """The limit was reached. The states read so far are remembered, so another try goes further."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Counts this thread's processor time, so that a loaded machine refuses no more than an idle one."""
    token = _deadline.set(time.thread_time() + seconds)
    try:
        yield
    finally:
        _deadline.reset(token)


def check_time() -> None:
    """Raises OutOfTime inside a `time_limit` that is over."""
    if time.thread_time() >= _deadline.get():
        raise OutOfTime
