"""Accounts, logins, tokens and the access log. No password, session key or token is stored, only its hash."""

from datetime import datetime
from enum import StrEnum

from sqlmodel import Field, SQLModel


class Role(StrEnum):
    """What an account may do. Each role includes the rights of those listed before it."""

    CALL_TAKER = "call-taker"
    SUPERVISOR = "supervisor"
    ADMINISTRATOR = "administrator"

    @property
    def label(self) -> str:
        return ROLE_LABELS[self]

    def covers(self, other: "Role") -> bool:
        """Whether this role has all the rights of `other`."""
        return list(Role).index(self) >= list(Role).index(other)


ROLE_LABELS = {Role.CALL_TAKER: "Opérateur", Role.SUPERVISOR: "Superviseur", Role.ADMINISTRATOR: "Administrateur"}


class Account(SQLModel, table=True):
    """A person's account. It is disabled, never deleted: calls refer to its name, which must not be reused."""

    __tablename__ = "accounts"

    name: str = Field(primary_key=True)
    role: str
    password_hash: str
    active: bool = True
    created_at: datetime


class Login(SQLModel, table=True):
    """An open login session."""

    __tablename__ = "logins"

    key_hash: str = Field(primary_key=True)
    account: str = Field(index=True, foreign_key="accounts.name", ondelete="CASCADE")
    expires_at: datetime


class Token(SQLModel, table=True):
    """A program's API token."""

    __tablename__ = "tokens"

    name: str = Field(primary_key=True)
    key_hash: str = Field(unique=True)
    created_at: datetime


class SetupLink(SQLModel, table=True):
    """A one-time link that creates the first administrator."""

    __tablename__ = "setup_links"

    key_hash: str = Field(primary_key=True)
    expires_at: datetime


class Guesses(SQLModel, table=True):
    """The count of failed attempts to log in, for one name from one IP address."""

    __tablename__ = "guesses"

    key_hash: str = Field(primary_key=True)
    count: int
    last_at: datetime


class Access(SQLModel, table=True):
    """An entry of the access log. It outlives the call, and holds none of its words."""

    __tablename__ = "accesses"

    id: int | None = Field(default=None, primary_key=True)
    at: datetime = Field(index=True)
    person: str = Field(index=True)
    action: str
    call_id: str = Field(index=True)
