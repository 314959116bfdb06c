"""Who is behind a request: a person with a session cookie, or a program with a token."""

import time
from dataclasses import dataclass, field

from starlette.requests import HTTPConnection

from assistant.accounts.hashing import digest
from assistant.accounts.logins import Logins
from assistant.accounts.store import Tokens
from assistant.accounts.tables import Role
from assistant.db.database import Database
from assistant.errors import DatabaseUnavailable

SESSION_COOKIE = "cta_session"
# How long after their last request a user is still recognised while the database is down.
# It is short because the key may have been revoked meanwhile.
OUTAGE_CACHE_SECONDS = 1800


@dataclass(frozen=True)
class User:
    """The person or program that makes a request."""

    # What `Call.taker` holds: the account's name, or "api:NAME" for a token.
    name: str
    role: Role
    # The session's CSRF token. None for an API token, which a browser never sends by itself.
    csrf: str | None = field(default=None, repr=False)

    @property
    def is_token(self) -> bool:
        return self.csrf is None

    @property
    def is_supervisor(self) -> bool:
        return self.role.covers(Role.SUPERVISOR)

    @property
    def is_administrator(self) -> bool:
        return self.role.covers(Role.ADMINISTRATOR)


def csrf_token(session_key: str) -> str:
    return digest(f"csrf {session_key}")


class UserLookup:
    """Finds a request's user in the database. While that is down, recently seen users are still recognised."""

    def __init__(self, database: Database) -> None:
        self._tokens, self._logins = Tokens(database), Logins(database)
        self._recent_users: dict[str, tuple[User, float]] = {}

    def identify(self, connection: HTTPConnection) -> User | None:
        """The user of the bearer token, or else of the session cookie. None if it is missing or not valid."""
        scheme, _, token = connection.headers.get("authorization", "").partition(" ")
        by_token = scheme.lower() == "bearer"
        key = token.strip() if by_token else connection.cookies.get(SESSION_COOKIE)
        if not key:
            return None
        cache_key = digest(f"{by_token} {key}")
        try:
            user = self._token_user(key) if by_token else self._session_user(key)
        except DatabaseUnavailable:
            user, expires_at = self._recent_users.get(cache_key, (None, 0))
            if time.monotonic() > expires_at:
                raise
        self._remember(cache_key, user)
        return user

    def _token_user(self, key: str) -> User | None:
        name = self._tokens.holder(key)
        return User(f"api:{name}", Role.CALL_TAKER) if name else None

    def _session_user(self, key: str) -> User | None:
        holder = self._logins.holder(key)
        return User(*holder, csrf=csrf_token(key)) if holder else None

    def _remember(self, cache_key: str, user: User | None) -> None:
        if user is None:
            self._recent_users.pop(cache_key, None)
            return
        moment = time.monotonic()
        if cache_key not in self._recent_users:
            self._recent_users = {
                key: (cached, expires_at)
                for key, (cached, expires_at) in self._recent_users.copy().items()
                if expires_at > moment
            }
        self._recent_users[cache_key] = user, moment + OUTAGE_CACHE_SECONDS
