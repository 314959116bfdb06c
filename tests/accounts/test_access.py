"""Walks every route, whoever added it."""

import re

import pytest
from fastapi import WebSocket
from fastapi.routing import iter_route_contexts
from starlette.routing import Mount, WebSocketRoute
from starlette.websockets import WebSocketDisconnect

from assistant.accounts.access import CurrentUser, Supervisor
from assistant.app import MENU

OPEN = {"/health", "/connexion", "/connexion/premiere", "/static", "/webhooks/rest", "/webhooks/rest/"}


def routes(app):
    """Each method and an address that reaches it."""
    for route in iter_route_contexts(app.routes):
        kind = route.original_route
        methods = (
            ["SOCKET"] if isinstance(kind, WebSocketRoute) else ["GET"] if isinstance(kind, Mount) else route.methods
        )
        for method in methods:
            yield method, re.sub(r"\{.*?\}", "1", route.path or route.starlette_route.path)


@pytest.mark.parametrize("headers", [{}, {"Authorization": "Bearer cta_wrong"}, {"Cookie": "cta_session=wrong"}])
def test_only_health_login_and_static_files_are_open(app, anonymous, headers):
    closed = [(method, path) for method, path in routes(app) if path not in OPEN and not path.startswith("/static/")]
    assert {("GET", "/metrics"), ("GET", "/openapi.json"), ("POST", "/api/v1/calls/1/events")} < set(closed)
    for method, path in closed:
        if method == "SOCKET":
            with pytest.raises(WebSocketDisconnect), anonymous.websocket_connect(path, headers=dict(headers)):
                pass
        else:
            # A channel with no secret configured is off.
            refusals = (401, 403, 404) if path.startswith("/webhooks/") else (401,)
            assert anonymous.request(method, path, headers=headers).status_code in refusals, (method, path)
    for path in ("/health", "/connexion", "/static/base.css"):
        assert anonymous.get(path).status_code == 200


def test_no_session_writes_without_its_csrf_token(app, admin, taker):
    admin.headers["X-CSRF-Token"] = taker.headers["X-CSRF-Token"]
    for method, path in routes(app):
        if method not in ("GET", "HEAD", "SOCKET") and path not in OPEN and not path.startswith("/webhooks/"):
            response = admin.request(method, path)
            assert (response.status_code, "CSRF" in response.text) == (403, True), (method, path)


def test_the_menu_offers_a_role_what_it_may_open(taker, supervisor, admin, api):
    for client in (taker, supervisor, admin):
        page = client.get("/mot-de-passe").text
        for path, _, _ in MENU:
            if client.get(path).status_code == 403:
                assert f'href="{path}"' not in page
    assert [client.get("/comptes").status_code for client in (taker, api, supervisor, admin)] == [403, 403, 403, 200]


def test_a_call_is_closed_to_other_call_takers(app, taker, client_of, supervisor, api):
    taker.post("/api/v1/calls", json={"id": "1"})
    other = client_of("operateur2")
    bodies = {"events": {"type": "undo"}, "link": {"call_id": "2"}}
    for method, path in routes(app):
        if path.startswith("/api/v1/calls/1") and method != "SOCKET":
            response = other.request(method, path, json=bodies.get(path.rpartition("/")[2]))
            assert response.status_code == 403, (method, path)
    assert other.post("/api/v1/preview", json={"call_id": "1"}).status_code == 403
    assert other.get("/api/v1/calls").json() == []
    assert [client.get("/api/v1/calls/1").status_code for client in (taker, supervisor, api)] == [200] * 3


def test_sockets_check_the_role_and_the_origin(app, taker, api):
    @app.websocket("/anyone")
    async def anyone(socket: WebSocket, user: CurrentUser):
        await socket.accept()
        await socket.send_text(user.name)

    @app.websocket("/supervisors")
    async def supervisors(socket: WebSocket, _: Supervisor):
        await socket.accept()

    for client, name in ((taker, "operateur"), (api, "api:logiciel")):
        with client.websocket_connect("/anyone", headers={"Origin": "http://testserver"}) as socket:
            assert socket.receive_text() == name
    for path, origin in (("/anyone", "http://elsewhere.test"), ("/supervisors", "http://testserver")):
        with pytest.raises(WebSocketDisconnect), taker.websocket_connect(path, headers={"Origin": origin}):
            pass


def test_every_answer_carries_the_policy(anonymous, taker):
    for response in (anonymous.get("/connexion"), anonymous.get("/metrics"), taker.get("/api/v1/calls")):
        policy = response.headers["Content-Security-Policy"]
        assert "default-src 'none'" in policy
        assert "unsafe" not in policy
        assert response.headers["Cache-Control"] == "no-store"
