"""Two real servers on PostgreSQL, behind the nginx example."""

import json
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx
import pytest
from websockets.sync.client import connect

from assistant.accounts.logins import Logins
from assistant.accounts.users import SESSION_COOKIE
from tests.deploy.proxy import Proxy
from tests.support.live import PATIENCE, LiveServer, wait_until
from tests.support.people import PASSWORD, sign_in
from tests.support.postgresql import PostgreSQL

ARREST = {"type": "utterance", "text": "il est inconscient et ne respire plus"}


@pytest.fixture(scope="module")
def postgresql():
    with PostgreSQL() as running:
        yield running


@pytest.fixture(scope="module")
def proxy(postgresql, tmp_path_factory):
    shared, home = {"CTA_DATABASE_URL": postgresql.new_database()}, tmp_path_factory.mktemp("home")
    with (
        LiveServer(home, shared) as one,
        LiveServer(home, shared) as other,
        Proxy(tmp_path_factory.mktemp("nginx"), [one, other]).running() as running,
    ):
        yield running


@pytest.fixture
def desks(proxy):
    """Two consoles on each server, in the servers' order. Each has its own address in one network, as in a room."""
    with ExitStack() as cleanup:
        found = {server.port: [] for server in proxy.servers}
        for seat in range(2, 60):
            transport = httpx.HTTPTransport(verify=proxy.tls, local_address=f"127.0.0.{seat}")
            desk = cleanup.enter_context(httpx.Client(base_url=proxy.url, transport=transport, timeout=PATIENCE))
            found[server_of(desk, proxy)].append(desk)
            if all(len(seated) >= 2 for seated in found.values()):
                break
        else:
            pytest.fail("the consoles of one room are not shared between the servers")
        logins = Logins(proxy.servers[0].database)
        yield [sign_in(desk, logins, "operateur") for seated in found.values() for desk in seated[:2]]


def server_of(desk, proxy):
    before = proxy.logs().count("GET /static/icon.svg")
    assert desk.get("/static/icon.svg").status_code == 200
    wait_until(lambda: proxy.logs().count("GET /static/icon.svg") > before, "nginx's log")
    return int([line for line in proxy.logs().splitlines() if "icon.svg" in line][-1].rpartition(":")[2])


def test_a_browser_logs_in_over_tls_and_opens_the_voice_socket(proxy, desks):
    moved = httpx.get(f"http://127.0.0.1:{proxy.plain_port}/plan", trust_env=False)
    assert moved.headers["location"] == "https://127.0.0.1/plan"
    desks[0].post("/api/v1/calls", json={"id": "spoken"})
    with httpx.Client(base_url=proxy.url, verify=proxy.tls, timeout=PATIENCE, trust_env=False) as browser:
        form = {"name": "operateur", "password": PASSWORD}
        entered = browser.post("/connexion", data=form, headers={"Origin": proxy.url})
        assert "Secure" in entered.headers["set-cookie"]
        assert browser.get("/").status_code == 200
    cookie = {"Cookie": f"{SESSION_COOKIE}={entered.cookies[SESSION_COOKIE]}"}
    address = f"wss://127.0.0.1:{proxy.port}/api/v1/calls/spoken/voice"
    with connect(address, ssl=proxy.tls, origin=proxy.url, additional_headers=cookie, proxy=None) as voice:
        assert "cta speech install" in json.loads(voice.recv(PATIENCE))["message"]


def test_limits_are_the_servers_own_and_logs_hold_no_words(proxy, desks):
    desks[0].post("/api/v1/calls", json={"id": "recorded"})
    assert "modèle vocal" in desks[0].post("/api/v1/calls/recorded/audio", content=bytes(3 * 2**20)).json()["detail"]
    assert desks[0].get("/api/v1/codes?q=cheminee").json()
    wait_until(lambda: "/api/v1/codes" in proxy.logs(), "nginx's log")
    assert "cheminee" not in proxy.logs()


def test_an_alert_reaches_the_consoles_of_both_servers(desks):
    for desk, address in ((desks[0], "3 rue Haute à Vichy"), (desks[2], "8 avenue des Pins à Moulins")):
        call_id = desk.post("/api/v1/calls").json()["id"]
        shots = {"type": "utterance", "text": f"un homme tire sur la foule, {address}"}
        desk.post(f"/api/v1/calls/{call_id}/events", json=shots)
    assert [[alert["id"] for alert in desk.get("/api/v1/alerts").json()] for desk in desks] == [["multi_site"]] * 4


def test_no_server_is_dropped_for_answering_503(proxy, desks, postgresql):
    calls = [desk.post("/api/v1/calls").json()["id"] for desk in desks]
    seats = [server_of(desk, proxy) for desk in desks]
    postgresql.stop()
    try:
        for desk, call_id in zip(desks, calls, strict=True):
            assert [desk.get("/health").status_code for _ in range(3)] == [503] * 3
            held = desk.post(f"/api/v1/calls/{call_id}/events", json=ARREST)
            assert (held.status_code, held.json()["vital"]) == (202, True)
        assert [server_of(desk, proxy) for desk in desks] == seats
    finally:
        postgresql.start()
    for desk, call_id in zip(desks, calls, strict=True):
        wait_until(lambda: desk.get(f"/api/v1/calls/{call_id}").json().get("events"), "the held event")  # noqa: B023


def test_calls_go_on_when_a_server_is_killed_under_load(proxy, desks):
    calls = {desk.post("/api/v1/calls").json()["id"]: [] for desk in desks}
    stopping = []

    def take_call(desk, call_id):
        while not stopping:
            # As a console does: what is not acknowledged is sent again, under the same id.
            client_id = f"e{len(calls[call_id])}"
            status = desk.post(f"/api/v1/calls/{call_id}/events", json=ARREST | {"client_id": client_id}).status_code
            assert status in (200, 502, 504)
            if status == 200:
                calls[call_id].append(client_id)

    def every_call_advances():
        targets = [(sent, len(sent) + 5) for sent in calls.values()]
        wait_until(lambda: any(t.done() for t in takers) or all(len(sent) >= target for sent, target in targets))

    with ThreadPoolExecutor(len(desks)) as pool:
        takers = list(map(pool.submit, [take_call] * len(desks), desks, calls))
        try:
            every_call_advances()
            proxy.servers[0].kill()
            every_call_advances()
        finally:
            stopping.append(True)
    for taker in takers:
        taker.result()
    for call_id, sent in calls.items():
        assert [event["client_id"] for event in desks[0].get(f"/api/v1/calls/{call_id}").json()["events"]] == sent
    assert server_of(desks[0], proxy) == proxy.servers[1].port

    proxy.servers[0].start()
    wait_until(lambda: server_of(desks[0], proxy) == proxy.servers[0].port, "the console to go back to its server")
