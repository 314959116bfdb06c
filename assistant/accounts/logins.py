"""Logging in and out, with a growing delay after wrong passwords."""

import math
from datetime import timedelta

from sqlalchemy import bindparam
from sqlalchemy.exc import IntegrityError
from sqlmodel import col, delete, select

from assistant.accounts.hashing import digest, new_key, password_matches
from assistant.accounts.store import account_name
from assistant.accounts.tables import Account, Guesses, Login, Role
from assistant.clock import now
from assistant.db.database import Database
from assistant.errors import CtaError

# Longer than a 24-hour shift: nobody is logged out in the middle of a call.
LIFETIME = timedelta(hours=26)
FREE_GUESSES = 5
LONGEST_WAIT_SECONDS = 900
GUESSES_KEPT_FOR = timedelta(days=1)

# Built once: it runs at every request, and building it takes longer than running it.
_SESSION_ACCOUNT_QUERY = (
    select(Account.name, Account.role)
    .join(Login)
    .where(Login.key_hash == bindparam("key_hash"), Login.expires_at > bindparam("now"), col(Account.active))
)


class WrongPassword(CtaError):
    """The name or the password is wrong, or the account is disabled. The message does not say which."""

    def __init__(self) -> None:
        super().__init__("Identifiant ou mot de passe incorrect.")


class TooManyGuesses(CtaError):
    """Too many wrong passwords were tried: the next attempt must wait `seconds`."""

    def __init__(self, seconds: int) -> None:
        super().__init__(f"Trop d’essais. Réessayez dans {seconds} s.")
        self.seconds = seconds


class Logins:
    """Checks passwords, and opens and closes login sessions."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def verify(self, name: str, password: str, address: str) -> str:
        """Checks the password and returns the account's name.

        Guesses are counted by name and IP address, so that a stranger cannot lock a call taker out.
        """
        try:
            name = account_name(name)
        except CtaError:
            raise WrongPassword from None
        guesser_hash = digest(f"{name} {address}")
        self._count_guess(guesser_hash)
        with self._database.reading() as session:
            account = session.get(Account, name)
        password_hash = account.password_hash if account and account.active else None
        if not password_matches(password_hash, password):
            raise WrongPassword
        with self._database.writing() as session:
            session.exec(delete(Guesses).where(col(Guesses.key_hash) == guesser_hash))
        return name

    def open(self, name: str) -> str:
        """Opens a session for the account and returns its key."""
        key = new_key()
        with self._database.writing() as session:
            session.exec(delete(Login).where(col(Login.expires_at) < now()))
            session.add(Login(key_hash=digest(key), account=name, expires_at=now() + LIFETIME))
        return key

    def close(self, key: str) -> None:
        with self._database.writing() as session:
            session.exec(delete(Login).where(col(Login.key_hash) == digest(key)))

    def holder(self, key: str) -> tuple[str, Role] | None:
        """The name and role of the session's account, or None if the session is no longer valid."""
        with self._database.reading() as session:
            found = (
                session.connection().execute(_SESSION_ACCOUNT_QUERY, {"key_hash": digest(key), "now": now()}).first()
            )
        return (found[0], Role(found[1])) if found else None

    def _count_guess(self, guesser_hash: str) -> None:
        """Counts an attempt, or raises if it must wait. Done before the password check, to slow parallel guesses."""
        try:
            with self._database.writing() as session:
                session.exec(delete(Guesses).where(col(Guesses.last_at) < now() - GUESSES_KEPT_FOR))
                guesses = session.get(Guesses, guesser_hash, with_for_update=True)
                guesses = guesses or Guesses(key_hash=guesser_hash, count=0, last_at=now())
                if guesses.count >= FREE_GUESSES:
                    wait = min(5 * 2 ** (guesses.count - FREE_GUESSES), LONGEST_WAIT_SECONDS)
                    if (seconds_left := wait - (now() - guesses.last_at).total_seconds()) > 0:
                        raise TooManyGuesses(math.ceil(seconds_left))
                guesses.count += 1
                guesses.last_at = now()
                session.add(guesses)
        except IntegrityError:
            raise TooManyGuesses(1) from None
