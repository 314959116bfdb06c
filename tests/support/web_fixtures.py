import pytest
from fastapi.testclient import TestClient

from assistant.accounts.logins import Logins
from assistant.accounts.store import Tokens
from assistant.app import create_app
from tests.support.browser import driver, launch, watched_page
from tests.support.live import LiveServer
from tests.support.people import add_people, sign_in


@pytest.fixture
def app(home):
    """The application in this process, on an empty data folder with the accounts of support/people.py."""
    application = create_app()
    add_people(application.state.services.database)
    with TestClient(application):
        yield application


@pytest.fixture
def services(app):
    return app.state.services


@pytest.fixture
def calls(app):
    return app.state.calls.store


@pytest.fixture
def anonymous(app):
    return TestClient(app)


@pytest.fixture
def client_of(app, services):
    return lambda name: sign_in(TestClient(app), Logins(services.database), name)


@pytest.fixture
def taker(client_of):
    return client_of("operateur")


@pytest.fixture
def supervisor(client_of):
    return client_of("superviseur")


@pytest.fixture
def admin(client_of):
    return client_of("admin")


@pytest.fixture
def api(app, services):
    """A program with a token."""
    return TestClient(app, headers={"Authorization": f"Bearer {Tokens(services.database).add('logiciel')}"})


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    """A real server, shared by the tests of a file."""
    with LiveServer(tmp_path_factory.mktemp("server")) as running:
        yield running


# Not for the whole session: Playwright holds this thread's event loop, which other tests need.
@pytest.fixture(scope="module")
def playwright():
    with driver() as running:
        yield running


@pytest.fixture(scope="module")
def browser(playwright):
    with launch(playwright) as chromium:
        yield chromium


@pytest.fixture
def page(browser):
    with watched_page(browser) as opened:
        yield opened
