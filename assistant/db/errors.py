"""Why a record could not be read or written. The server gives each its own status."""

from assistant.errors import CtaError


class NotFound(CtaError):
    pass


class Conflict(CtaError):
    """The request is well formed, but the record's state forbids it."""


class ReasonRequired(CtaError):
    """A departure lighter than the proposal was confirmed without saying why."""


class DatabaseUnavailable(CtaError):
    """The database is down, locked or full. Trying again later may work."""
