import pytest

from assistant.dialogue import load_assessor
from assistant.drills.library import load_library
from tests.drills.support import Clock, Team


@pytest.fixture(scope="session")
def assessor():
    return load_assessor()


@pytest.fixture(scope="session")
def scenarios(assessor):
    library = load_library(assessor.doctrine)
    assert library.faults == {}
    return library.scenarios


@pytest.fixture
def team(home, assessor):
    with Team(assessor, Clock()) as playing:
        yield playing
