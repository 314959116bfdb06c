"""PostgreSQL addresses, and databases that cannot take the records."""

from contextlib import closing
from uuid import uuid4

import psycopg
import pytest
from sqlalchemy import make_url

from assistant.accounts.store import Tokens
from assistant.db.copying import copy_records
from assistant.db.database import Database, database_url
from assistant.db.schema import open_database
from assistant.errors import CtaError
from tests.support.live import free_port


@pytest.mark.parametrize(
    ("hosts", "host", "port"),
    [("a:1,b:2", "a,b", "1,2"), ("a,b", "a,b", ","), ("[::1]:1,b", "::1,b", "1,"), ("%2Frun,b:2", "/run,b", ",2")],
)
def test_several_hosts_are_read_as_libpq_does(hosts, host, port):
    address = f"postgresql://cta:se,cret@{hosts}/calls?sslmode=require"
    database = Database(address)
    given = database.engine.dialect.create_connect_args(database.url)[1]
    assert (given["host"], given["port"], given["target_session_attrs"]) == (host, port, "read-write")
    assert all(given[name] == value for name, value in psycopg.conninfo.conninfo_to_dict(address).items())
    assert host in str(database) and "cret" not in str(database)


def test_a_comma_in_a_password_is_not_a_second_host():
    assert database_url("postgresql://cta:a,b/c@db/calls").host == "db"


def test_the_second_host_serves_when_the_first_is_down(home, postgresql):
    with closing(open_database(postgresql.new_database().replace("@", f"@127.0.0.1:{free_port()},"))) as database:
        assert Tokens(database).holder(Tokens(database).add("cta")) == "cta"


@pytest.mark.parametrize("address", ["127.0.0.1:x,127.0.0.1:1/cta", "/cta?host=a,b&port=x", "127.0.0.1:1/cta?sll=1"])
def test_a_wrong_address_is_explained(address):
    with pytest.raises(CtaError, match="database address"):
        open_database(f"postgresql://cta@{address}")


def move_to(url):
    with closing(open_database()) as source, closing(Database(url)) as target:
        copy_records(source, target)


def test_a_latin1_database_is_refused(home, postgresql):
    url = postgresql.new_database("ENCODING 'LATIN1' TEMPLATE template0")
    for use in (move_to, open_database):
        with pytest.raises(CtaError, match=r"encoded in LATIN1.*ENCODING 'UTF8'"):
            use(url)


def test_a_database_of_another_role_is_refused(home, postgresql):
    url, role = postgresql.new_database(), f"guest_{uuid4().hex}"
    with psycopg.connect(url, autocommit=True) as owner:
        owner.execute(f"CREATE ROLE {role} LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC")
    as_guest = make_url(url).set(username=role)
    with pytest.raises(CtaError, match=f"may not create tables.*OWNER TO {role}"):
        move_to(as_guest)
    open_database(url).close()
    with pytest.raises(CtaError, match=r"permission denied.*must own"):
        move_to(as_guest)


def test_a_database_of_another_program_is_refused(home, postgresql):
    url = postgresql.new_database()
    with psycopg.connect(url, autocommit=True) as other:
        other.execute("CREATE TABLE calls (id integer)")
    with pytest.raises(CtaError, match=r"already exists\. Nothing was copied"):
        move_to(url)
