"""Random keys for sessions, tokens and links. They are too long to guess, so a fast hash protects them."""

import hashlib
import secrets


def new_key() -> str:
    return secrets.token_urlsafe(32)


def digest(key: str) -> str:
    return hashlib.sha256(key.encode(errors="replace")).hexdigest()
