"""The errors that a user can act on. The server gives each kind its own status."""


class CtaError(Exception):
    """An error whose message names the cause. The command prints it without a traceback; the server answers with it."""


class NotFound(CtaError):
    """The call, account or page that was named does not exist."""


class Conflict(CtaError):
    """The request is well formed, but the record's state forbids it."""


class ReasonRequired(CtaError):
    """A departure lighter than the proposal was confirmed without saying why."""


class DatabaseUnavailable(CtaError):
    """The database is down, locked or full. Trying again later may work."""


class UnreadableFile(CtaError):
    """A user's file cannot be read at all, as opposed to one of its rows."""
