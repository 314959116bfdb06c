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
# Short, because a key may have been revoked since it was last seen. Each request renews it.
VOUCHED_FOR_SECONDS = 1800


@dataclass(frozen=True)
class User:
    # What `Call.taker` holds: the account's name, or "api:NAME" for a token.
    name: str
    role: Role
    # A token needs none: no browser sends it unasked.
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
    """Asks the database every time. While that is down, those it lately vouched for keep their console."""

    def __init__(self, database: Database) -> None:
        self._tokens, self._logins = Tokens(database), Logins(database)
        self._vouched: dict[str, tuple[User, float]] = {}

    def identify(self, connection: HTTPConnection) -> User | None:
        scheme, _, token = connection.headers.get("authorization", "").partition(" ")
        by_token = scheme.lower() == "bearer"
        key = token.strip() if by_token else connection.cookies.get(SESSION_COOKIE)
        if not key:
            return None
        known_as = digest(f"{by_token} {key}")
        try:
            user = self._token_holder(key) if by_token else self._session_holder(key)
        except DatabaseUnavailable:
            user, until = self._vouched.get(known_as, (None, 0))
            if time.monotonic() > until:
                raise
        self._remember(known_as, user)
        return user

    def _token_holder(self, key: str) -> User | None:
        name = self._tokens.holder(key)
        return User(f"api:{name}", Role.CALL_TAKER) if name else None

    def _session_holder(self, key: str) -> User | None:
        holder = self._logins.holder(key)
        return User(*holder, csrf=csrf_token(key)) if holder else None

    def _remember(self, known_as: str, user: User | None) -> None:
        if user is None:
            self._vouched.pop(known_as, None)
            return
        moment = time.monotonic()
        if known_as not in self._vouched:
            self._vouched = {key: entry for key, entry in self._vouched.copy().items() if entry[1] > moment}
        self._vouched[known_as] = user, moment + VOUCHED_FOR_SECONDS
