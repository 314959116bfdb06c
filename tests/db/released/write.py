"""Writes this version's database, for later versions to open: `python -m tests.records.released.write`.

Run it once for each release, and never change a file that it wrote for an earlier one.
"""

import os
from contextlib import closing
from datetime import UTC, datetime, timedelta
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant.accounts.store import Accounts
from assistant.accounts.tables import Role
from assistant.calls.store import CallStore
from assistant.db.backup import back_up
from assistant.db.schema import open_database
from assistant.dialogue import events, load_assessor
from tests.support.people import PASSWORD

FOLDER = Path(__file__).parent
START = datetime(2026, 10, 25, 0, 59, 30, tzinfo=UTC)
CALLS = {
    "closed": [
        events.Utterance(text="Il y a le feu dans l’appartement, au 3e étage"),
        events.Answer(question="address", value="12 rue de l’Été"),
        events.Correction(fact="floor", value=4),
        events.Undo(),
        events.Tick(item="fire_own_home"),
        events.Confirmation(departure="NONE", reason="Secours déjà engagés"),
        events.Closing(),
    ],
    "open": [events.Utterance(text="Mon mari ne respire plus")],
}


def write(file):
    with TemporaryDirectory() as home:
        os.environ["CTA_HOME"] = home
        with closing(open_database(f"sqlite:///{home}/cta.sqlite3")) as database:
            Accounts(database).add("operateur", Role.CALL_TAKER, PASSWORD)
            store = CallStore(database, load_assessor)
            for call_id, call in CALLS.items():
                store.create("operateur", "console", call_id, START)
                for position, event in enumerate(call):
                    store.append(call_id, event, "operateur", f"e{position}", START + timedelta(seconds=10 * position))
            file.unlink(missing_ok=True)
            back_up(database, file)


if __name__ == "__main__":
    write(FOLDER / f"{version('cta-assistant')}.sqlite3")
