"""`cta user`, `token`, `backup`, `restore`, `move` and `serve`."""

import socket
from contextlib import closing

import pytest
from typer.testing import CliRunner

from assistant.accounts.logins import Logins
from assistant.accounts.store import Tokens
from assistant.cli import backup, move, restore, token, user
from assistant.db.schema import open_database
from assistant.errors import CtaError
from assistant.web.server import listen
from tests.support.postgresql import PostgreSQL


def run(command, *arguments, stdin=None):
    result = CliRunner().invoke(command.app, arguments, input=stdin, catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return result.stdout


def test_accounts(home):
    run(user, "add", "Poste1", stdin="un premier mot de passe\n")
    run(user, "password", "poste1", stdin="un second mot de passe\r\n")
    run(user, "role", "poste1", "supervisor")
    run(user, "disable", "poste1")
    assert run(user, "list").split() == ["poste1", "supervisor", "disabled"]
    run(user, "enable", "poste1")
    with closing(open_database()) as database:
        assert Logins(database).verify("poste1", "un second mot de passe", "here") == "poste1"
    with pytest.raises(CtaError, match="personne"):
        run(user, "disable", "personne")


def test_a_token_through_a_backup_a_restore_and_a_move(home, tmp_path, monkeypatch):
    with pytest.raises(CtaError, match="no database"):
        run(backup)
    [key] = run(token, "add", "dispatch").splitlines()
    file = run(backup, str(tmp_path)).strip()
    with pytest.raises(CtaError, match="already exists"):
        run(backup, file)
    run(token, "revoke", "dispatch")
    assert run(token, "list") == ""
    run(restore, file, "--as-it-was")

    with PostgreSQL() as postgresql:
        address = postgresql.new_database()
        assert "1 tokens" in run(move, address)
        monkeypatch.setenv("CTA_DATABASE_URL", address)
        assert run(token, "list").startswith("dispatch")
        with closing(open_database()) as database:
            assert Tokens(database).holder(key) == "dispatch"


def test_a_busy_port_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(CtaError, match="--port"):
        listen("127.0.0.1", taken.getsockname()[1])
