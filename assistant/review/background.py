"""The review's work between requests: checking new calls, and erasing those past the retention period."""

import time

from assistant.db.database import Database
from assistant.review import erasure, fulltext
from assistant.review.audits import audit_pending_calls
from assistant.web.background import Job
from assistant.web.services import Services

_PAUSE_SECONDS = 3.0
# A scrub rewrites the whole search index, so it is not run for every call that expires.
_SECONDS_BETWEEN_SCRUBS = 3600


def review_jobs(services: Services) -> list[Job]:
    """The checking job and the retention job. They are separate so that a faulty checks.yml cannot stop erasure."""

    def check_some_calls() -> bool:
        return not audit_pending_calls(services.database, services.assessor, seconds=0)

    return [Job(check_some_calls, _PAUSE_SECONDS), Job(_RetentionJob(services.database).erase_some, _PAUSE_SECONDS)]


class _RetentionJob:
    """Erases expired calls in batches, and scrubs the search index at most once an hour."""

    def __init__(self, database: Database) -> None:
        self._database = database
        self._needs_scrub, self._next_scrub = False, 0.0

    def erase_some(self) -> bool:
        """Erases one batch. Returns whether more may be waiting."""
        if erasure.expire_some(self._database):
            self._needs_scrub = True
            return True
        if self._needs_scrub and time.monotonic() >= self._next_scrub:
            fulltext.scrub(self._database)
            self._needs_scrub, self._next_scrub = False, time.monotonic() + _SECONDS_BETWEEN_SCRUBS
        return False
