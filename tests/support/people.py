"""The accounts that every test server has."""

from functools import cache

from assistant.accounts.hashing import hash_password
from assistant.accounts.tables import Account, Role
from assistant.accounts.users import SESSION_COOKIE, csrf_token
from assistant.clock import now

PASSWORD = "un mot de passe de test"
ROLES = {
    "operateur": Role.CALL_TAKER,
    "operateur2": Role.CALL_TAKER,
    "superviseur": Role.SUPERVISOR,
    "admin": Role.ADMINISTRATOR,
}


@cache
def _password_hash():
    return hash_password(PASSWORD)


def add_people(database):
    with database.writing() as session:
        for name, role in ROLES.items():
            session.merge(Account(name=name, role=role, password_hash=_password_hash(), created_at=now()))


def sign_in(client, logins, name):
    """Gives an HTTP client the session cookie and the CSRF header of an account."""
    key = logins.open(name)
    client.cookies.set(SESSION_COOKIE, key)
    client.headers["X-CSRF-Token"] = csrf_token(key)
    return client
