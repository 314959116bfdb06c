"""Secrets as they are stored: Argon2id for passwords, and SHA-256 for random keys, which are too long to guess."""

import hashlib
import secrets
import threading
import unicodedata

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from assistant.errors import CtaError

MIN_PASSWORD_LENGTH = 12
MAX_PASSWORD_LENGTH = 256

# OWASP's parameters. The library's default takes 64 MiB and four threads from a server that has two cores.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19_456, parallelism=1)
_CHECK_LOCK = threading.Lock()


def hash_password(password: str) -> str:
    """The hash to store. Refuses a password that is too short or too long."""
    if not MIN_PASSWORD_LENGTH <= len(password) <= MAX_PASSWORD_LENGTH:
        raise CtaError(f"Le mot de passe doit compter de {MIN_PASSWORD_LENGTH} à {MAX_PASSWORD_LENGTH} caractères.")
    return _HASHER.hash(_encoded(password))


def password_matches(password_hash: str | None, password: str) -> bool:
    """Whether the password is right. It takes as long without a hash, to hide which accounts exist."""
    with _CHECK_LOCK:
        if password_hash is None:
            _HASHER.hash(_encoded(password))
            return False
        try:
            return _HASHER.verify(password_hash, _encoded(password))
        except VerificationError:
            return False


def _encoded(password: str) -> bytes:
    """The password as normalised bytes, because keyboards do not all write "é" the same way."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


def new_key() -> str:
    """A random key for a session, a token or a setup link."""
    return secrets.token_urlsafe(32)


def digest(key: str) -> str:
    """The SHA-256 of a key, which is stored in its place."""
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
