"""API tokens, for other programs."""

import re

from sqlalchemy.exc import IntegrityError
from sqlmodel import col, delete, select

from assistant.accounts.keys import digest, new_key
from assistant.accounts.tables import Token
from assistant.clock import now
from assistant.db.database import Database
from assistant.db.errors import Conflict, NotFound
from assistant.errors import CtaError

_NAME = re.compile(r"\w[\w .@-]{0,63}")


class Tokens:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, name: str) -> str:
        """The token, which cannot be read again."""
        if not _NAME.fullmatch(name):
            raise CtaError("Le nom d’un jeton compte de 1 à 64 lettres, chiffres, espaces, points ou tirets.")
        key = f"cta_{new_key()}"
        try:
            with self._database.writing() as session:
                session.add(Token(name=name, key_hash=digest(key), created_at=now()))
        except IntegrityError:
            raise Conflict(f"Le jeton « {name} » existe déjà : révoquez-le ou choisissez un autre nom.") from None
        return key

    def all(self) -> list[Token]:
        with self._database.reading() as session:
            return list(session.exec(select(Token).order_by(Token.name)))

    def revoke(self, name: str) -> None:
        with self._database.writing() as session:
            if not (_NAME.fullmatch(name) and session.exec(delete(Token).where(col(Token.name) == name)).rowcount):
                raise NotFound(f"Le jeton « {name} » n’existe pas.")

    def holder(self, key: str) -> str | None:
        with self._database.reading() as session:
            return session.exec(select(Token.name).where(Token.key_hash == digest(key))).first()
