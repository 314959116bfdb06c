import pytest
from sqlmodel import delete

from assistant.accounts.users import SESSION_COOKIE
from assistant.calls.tables import Call
from tests.support.browser import watched_page
from tests.support.console import STRIP, Console


@pytest.fixture
def console(browser, server):
    """In a 420 px strip, on a server that holds no call."""
    with server.database.writing() as session:
        session.exec(delete(Call))
    client = server.client("operateur")
    with watched_page(browser, viewport=STRIP, permissions=["clipboard-read", "clipboard-write"]) as page:
        page.context.add_cookies([{"name": SESSION_COOKIE, "value": client.cookies[SESSION_COOKIE], "url": server.url}])
        page.goto(server.url)
        opened = Console(page, client)
        opened.ready()
        yield opened
