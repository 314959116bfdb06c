from datetime import timedelta

import pytest

from assistant.accounts import logins as logins_module
from assistant.accounts.logins import FREE_GUESSES, LIFETIME, Logins, TooManyGuesses, WrongPassword
from assistant.accounts.store import Accounts, Tokens
from assistant.accounts.tables import Role
from assistant.clock import now
from assistant.errors import Conflict, CtaError, NotFound

PASSWORD = "été indien à Vichy"


@pytest.fixture
def accounts(database):
    accounts = Accounts(database)
    accounts.add("Poste1", Role.CALL_TAKER, PASSWORD)
    return accounts


def test_names_and_passwords_are_checked(accounts, database):
    assert accounts.all()[0].password_hash.startswith("$argon2id$")
    assert Logins(database).verify(" POSTE1 ", "e\u0301te\u0301 indien a\u0300 Vichy", "here") == "poste1"
    for name, password, cause in [
        ("poste1", PASSWORD, "existe"),
        ("api:x", PASSWORD, "identifiant"),
        ("b", "court", "12"),
    ]:
        with pytest.raises(CtaError, match=cause):
            accounts.add(name, Role.CALL_TAKER, password)


def test_guessing_is_slowed_without_locking_others_out(accounts, database, monkeypatch):
    logins, start = Logins(database), now()
    monkeypatch.setattr(logins_module, "now", lambda: start)
    for _ in range(FREE_GUESSES):
        with pytest.raises(WrongPassword):
            logins.verify("poste1", "wrong", "there")
    with pytest.raises(TooManyGuesses, match="5 s"):
        logins.verify("poste1", PASSWORD, "there")
    assert logins.verify("poste1", PASSWORD, "here")

    start += timedelta(seconds=5)
    with pytest.raises(WrongPassword):
        logins.verify("poste1", "wrong", "there")
    with pytest.raises(TooManyGuesses, match="10 s"):
        logins.verify("poste1", "wrong", "there")


def test_what_ends_a_session(accounts, database, monkeypatch):
    logins = Logins(database)
    for end in (
        logins.close,
        lambda _: accounts.change("poste1", password=PASSWORD * 2),
        lambda _: accounts.change("poste1", active=False),
        lambda _: monkeypatch.setattr(logins_module, "now", lambda: now() + LIFETIME),
    ):
        accounts.change("poste1", active=True)
        key = logins.open("poste1")
        assert logins.holder(key) == ("poste1", Role.CALL_TAKER)
        end(key)
        assert logins.holder(key) is None


def test_the_first_administrator_comes_once_and_the_last_one_stays(accounts):
    key, other_key = accounts.new_setup_key(), accounts.new_setup_key()
    with pytest.raises(NotFound):
        accounts.add_first_administrator("guessed", "chef", PASSWORD)
    accounts.add_first_administrator(key, "chef", PASSWORD)
    with pytest.raises(NotFound):
        accounts.add_first_administrator(other_key, "second", PASSWORD)
    assert accounts.new_setup_key() is None

    for change in ({"active": False}, {"role": Role.SUPERVISOR}):
        with pytest.raises(Conflict, match="dernier administrateur"):
            accounts.change("chef", **change)


def test_tokens_are_hashed_and_revocable(database):
    tokens = Tokens(database)
    key = tokens.add("cta")
    assert tokens.holder(key) == "cta"
    assert key[4:] not in repr(tokens.all())
    tokens.revoke("cta")
    assert tokens.holder(key) is None
    with pytest.raises(NotFound):
        tokens.revoke("cta")
