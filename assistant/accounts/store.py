"""Accounts for people, tokens for programs, and the one-time link that creates the first administrator."""

import re
import unicodedata
from datetime import timedelta

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, delete, select

from assistant.accounts.hashing import digest, hash_password, new_key
from assistant.accounts.tables import Account, Login, Role, SetupLink, Token
from assistant.clock import now
from assistant.db.database import Database
from assistant.errors import Conflict, CtaError, NotFound

SETUP_LINK_LIFETIME = timedelta(hours=24)
_NAME = re.compile(r"\w[\w.@-]{0,63}")
_TOKEN_NAME = re.compile(r"\w[\w .@-]{0,63}")


def account_name(typed: str) -> str:
    """One spelling for a name, whatever its case."""
    name = unicodedata.normalize("NFKC", typed).strip().lower()
    if not _NAME.fullmatch(name):
        raise CtaError("Un identifiant compte de 1 à 64 lettres, chiffres, points ou tirets, sans espace.")
    return name


class Accounts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self) -> list[Account]:
        with self._database.reading() as session:
            return list(session.exec(select(Account).order_by(Account.name)))

    def add(self, name: str, role: Role, password: str) -> Account:
        account = _new_account(name, role, password)
        with self._database.writing() as session:
            return _insert(session, account)

    def change(
        self, name: str, *, role: Role | None = None, active: bool | None = None, password: str | None = None
    ) -> None:
        """A new password, or disabling the account, ends its sessions."""
        password_hash = None if password is None else hash_password(password)
        with self._database.writing() as session:
            administrators = _administrators(session, lock=True)
            account = session.get(Account, account_name(name))
            if account is None:
                raise NotFound(f"Le compte « {name} » n’existe pas.")
            if administrators == [account.name] and (active is False or role not in (None, Role.ADMINISTRATOR)):
                raise Conflict(f"« {account.name} » est le dernier administrateur : nommez-en d’abord un autre.")
            account.role = role or account.role
            account.active = account.active if active is None else active
            account.password_hash = password_hash or account.password_hash
            if password_hash or not account.active:
                session.exec(delete(Login).where(col(Login.account) == account.name))

    def new_setup_key(self) -> str | None:
        """None once there is an administrator."""
        with self._database.reading() as session:
            if _administrators(session):
                return None
        key = new_key()
        with self._database.writing() as session:
            session.add(SetupLink(key_hash=digest(key), expires_at=now() + SETUP_LINK_LIFETIME))
        return key

    def check_setup_key(self, key: str) -> None:
        with self._database.reading() as session:
            _check_setup_key(session, key)

    def add_first_administrator(self, key: str, name: str, password: str) -> Account:
        self.check_setup_key(key)
        account = _new_account(name, Role.ADMINISTRATOR, password)
        with self._database.writing() as session:
            session.exec(select(SetupLink).with_for_update()).all()  # two browsers may hold a link each
            _check_setup_key(session, key)
            session.exec(delete(SetupLink))
            return _insert(session, account)


def _new_account(name: str, role: Role, password: str) -> Account:
    return Account(name=account_name(name), role=role, password_hash=hash_password(password), created_at=now())


def _insert(session: Session, account: Account) -> Account:
    session.add(account)
    try:
        session.flush()
    except IntegrityError:
        raise Conflict(f"Le compte « {account.name} » existe déjà.") from None
    return account


def _administrators(session: Session, *, lock: bool = False) -> list[str]:
    query = select(Account.name).where(Account.role == Role.ADMINISTRATOR, col(Account.active)).order_by(Account.name)
    return list(session.exec(query.with_for_update() if lock else query))


def _check_setup_key(session: Session, key: str) -> None:
    link = session.get(SetupLink, digest(key))
    if link is None or link.expires_at < now() or _administrators(session):
        raise NotFound("Ce lien a déjà servi ou a expiré. Sans administrateur, « cta serve » en affiche un nouveau.")


class Tokens:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, name: str) -> str:
        """The token, which cannot be read again."""
        if not _TOKEN_NAME.fullmatch(name):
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
            if not (
                _TOKEN_NAME.fullmatch(name) and session.exec(delete(Token).where(col(Token.name) == name)).rowcount
            ):
                raise NotFound(f"Le jeton « {name} » n’existe pas.")

    def holder(self, key: str) -> str | None:
        with self._database.reading() as session:
            return session.exec(select(Token.name).where(Token.key_hash == digest(key))).first()
