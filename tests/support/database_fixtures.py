from contextlib import closing

import pytest

from assistant.calls.store import CallStore
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from tests.support.postgresql import PostgreSQL


@pytest.fixture(scope="session")
def postgresql():
    with PostgreSQL() as running:
        yield running


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, home):
    """The address of an empty database: the test runs once on each kind."""
    if request.param == "sqlite":
        return f"sqlite:///{home}/cta.sqlite3"
    return request.getfixturevalue("postgresql").new_database()


@pytest.fixture
def database(database_url):
    with closing(open_database(database_url)) as opened:
        yield opened


@pytest.fixture
def store(database):
    return CallStore(database, load_assessor)
