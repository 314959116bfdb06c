"""What a released version wrote must stay readable."""

import shutil
from contextlib import closing
from importlib import import_module
from pathlib import Path

import pytest
from sqlmodel import SQLModel

from assistant.accounts.logins import Logins
from assistant.calls.store import CallStore
from assistant.db.database import Database, sqlite_url
from assistant.db.restore import restore
from assistant.db.schema import open_database
from assistant.dialogue import load_assessor
from assistant.dialogue.events import Confirmation
from tests.db.released.write import CALLS, FOLDER, START
from tests.support.people import PASSWORD

RELEASES = ["0.1.0"]


@pytest.mark.parametrize("release", RELEASES)
def test_a_released_database_opens_and_goes_on(release, database_url, tmp_path):
    file = Path(shutil.copy(FOLDER / f"{release}.sqlite3", tmp_path))
    if database_url.startswith("sqlite"):
        database_url = sqlite_url(file)
    else:
        with closing(Database(database_url)) as empty:
            restore(file, empty)

    with closing(open_database(database_url)) as database:
        import_module("assistant.app")  # and with it, every table
        with database.reading() as session:  # fails if a released revision was edited instead of followed
            for table in SQLModel.metadata.sorted_tables:
                session.connection().execute(table.select()).all()
        store = CallStore(database, load_assessor)
        assert Logins(database).verify("operateur", PASSWORD, "here")
        assert [step.event for step in store.steps("closed")] == CALLS["closed"]
        assert store.steps("closed")[-1].assessment.facts["floor"].value == 3
        call = store.get("closed")
        assert (call.started_at, call.seconds_to_confirm, call.lighter) == (START, 50, True)
        assert store.append("open", Confirmation(), "operateur").assessment.vital
