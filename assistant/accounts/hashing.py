"""Secrets as they are stored: Argon2id for passwords, and SHA-256 for random keys, which are too long to guess."""

import hashlib
import secrets
import threading
import unicodedata

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from assistant.errors import CtaError

MIN_LENGTH = 12
MAX_LENGTH = 256

# OWASP's parameters. The library's default takes 64 MiB and four threads from a server that has two cores.
_HASHER = PasswordHasher(time_cost=2, memory_cost=19_456, parallelism=1)
_ONE_AT_A_TIME = threading.Lock()


def hash_password(password: str) -> str:
    if not MIN_LENGTH <= len(password) <= MAX_LENGTH:
        raise CtaError(f"Le mot de passe doit compter de {MIN_LENGTH} à {MAX_LENGTH} caractères.")
    return _HASHER.hash(_encoded(password))


def matches(password_hash: str | None, password: str) -> bool:
    """Takes as long without a hash, so that the delay does not tell which accounts exist."""
    with _ONE_AT_A_TIME:
        if password_hash is None:
            _HASHER.hash(_encoded(password))
            return False
        try:
            return _HASHER.verify(password_hash, _encoded(password))
        except VerificationError:
            return False


def _encoded(password: str) -> bytes:
    """Keyboards do not all write "é" the same way."""
    return unicodedata.normalize("NFKC", password).encode(errors="replace")


def new_key() -> str:
    return secrets.token_urlsafe(32)


def digest(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
