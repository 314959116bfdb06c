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
_ACCOUNT_NAME = re.compile(r"\w[\w.@-]{0,63}")
_TOKEN_NAME = re.compile(r"\w[\w .@-]{0,63}")


def account_name(typed: str) -> str:
    """The typed name as it is stored: normalised and in lower case. Raises if it is not a valid name."""
    name = unicodedata.normalize("NFKC", typed).strip().lower()
    if not _ACCOUNT_NAME.fullmatch(name):
        raise CtaError("Un identifiant compte de 1 à 64 lettres, chiffres, points ou tirets, sans espace.")
    return name


class Accounts:
    """The store of people's accounts."""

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
        """Changes the fields that are given. A new password, or disabling the account, ends its sessions."""
        password_hash = None if password is None else hash_password(password)
        with self._database.writing() as session:
            administrators = _active_administrators(session, lock=True)
            account = session.get(Account, account_name(name))
            if account is None:
                raise NotFound(f"Le compte « {name} » n’existe pas.")
            is_last_administrator = administrators == [account.name]
            is_disabled_or_demoted = active is False or role not in (None, Role.ADMINISTRATOR)
            if is_last_administrator and is_disabled_or_demoted:
                raise Conflict(f"« {account.name} » est le dernier administrateur : nommez-en d’abord un autre.")
            account.role = role or account.role
            account.active = account.active if active is None else active
            account.password_hash = password_hash or account.password_hash
            if password_hash or not account.active:
                session.exec(delete(Login).where(col(Login.account) == account.name))

    def new_setup_key(self) -> str | None:
        """The key of a new link that creates the first administrator, or None if there already is one."""
        with self._database.reading() as session:
            if _active_administrators(session):
                return None
        key = new_key()
        with self._database.writing() as session:
            session.add(SetupLink(key_hash=digest(key), expires_at=now() + SETUP_LINK_LIFETIME))
        return key

    def check_setup_key(self, key: str) -> None:
        """Raises NotFound unless the key can still create the first administrator."""
        with self._database.reading() as session:
            _check_setup_key(session, key)

    def add_first_administrator(self, key: str, name: str, password: str) -> Account:
        self.check_setup_key(key)
        account = _new_account(name, Role.ADMINISTRATOR, password)
        with self._database.writing() as session:
            session.exec(select(SetupLink).with_for_update()).all()  # a lock: two links may be used at once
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


def _active_administrators(session: Session, *, lock: bool = False) -> list[str]:
    query = select(Account.name).where(Account.role == Role.ADMINISTRATOR, col(Account.active)).order_by(Account.name)
    return list(session.exec(query.with_for_update() if lock else query))


def _check_setup_key(session: Session, key: str) -> None:
    link = session.get(SetupLink, digest(key))
    if link is None or link.expires_at < now() or _active_administrators(session):
        raise NotFound("Ce lien a déjà servi ou a expiré. Sans administrateur, « cta serve » en affiche un nouveau.")


class Tokens:
    """The store of API tokens, which programs use instead of a login."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, name: str) -> str:
        """Creates a token and returns it. Only its hash is stored, so it cannot be read again."""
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
        """The name of the token with this key, or None if there is none."""
        with self._database.reading() as session:
            return session.exec(select(Token.name).where(Token.key_hash == digest(key))).first()
