from contextlib import closing

import pytest

from assistant.db.schema import open_database


@pytest.fixture
def sqlite(home):
    """For what does not depend on the kind of database."""
    with closing(open_database()) as opened:
        yield opened
