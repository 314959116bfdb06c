import asyncio

import httpx
from fastapi import Request, Response

from assistant.web import middleware
from assistant.web.metrics import Metrics
from assistant.web.middleware import MAX_BODY_BYTES


def test_a_large_body_is_refused_unless_its_route_allows_it(app, api):
    @app.post("/upload", max_body_size=3 * MAX_BODY_BYTES)
    async def upload(request: Request):
        return len(await request.body())

    body = b" " * (2 * MAX_BODY_BYTES)
    for content in (body, iter([body])):  # with and without a declared length
        response = api.post("/api/v1/qualify", content=content, headers={"Content-Type": "application/json"})
        assert (response.status_code, "1 Mio" in response.json()["detail"]) == (413, True)
    assert api.post("/upload", content=body).json() == len(body)
    assert "3 Mio" in api.post("/upload", content=body * 2).json()["detail"]


class Crowd:
    """The shedding in front of routes that answer only when they are told to."""

    def __init__(self):
        self.metrics, self.entered, self.released = Metrics(), [], asyncio.Event()
        transport = httpx.ASGITransport(middleware.LoadSheddingMiddleware(self._route, self.metrics))
        self.client = httpx.AsyncClient(transport=transport, base_url="http://cta")

    async def _route(self, scope, receive, send):
        self.entered.append(scope["path"])
        await self.released.wait()
        await Response()(scope, receive, send)

    async def send(self, paths):
        requests = [asyncio.create_task(self.client.post(path)) for path in paths]
        for _ in range(20):
            await asyncio.sleep(0)
        return requests


def test_behind_a_long_queue_previews_are_shed_and_events_wait_their_turn(monkeypatch):
    monkeypatch.setattr(middleware, "LONGEST_TURN_SECONDS", 3600)
    events = [
        f"/api/v1/calls/{number}/events"
        for number in range(middleware.MAX_CONCURRENT_REQUESTS + 2 * middleware.LONG_QUEUE)
    ]

    async def flood():
        crowd = Crowd()
        waiting = await crowd.send(events)
        assert crowd.entered == events[: middleware.MAX_CONCURRENT_REQUESTS]
        shed = await crowd.client.post("/api/v1/preview")
        assert (shed.status_code, shed.json()["code"]) == (503, "busy")
        assert crowd.metrics.registry.get_sample_value("cta_previews_shed_total") == 1
        crowd.released.set()
        assert {answer.status_code for answer in await asyncio.gather(*waiting)} == {200}
        assert crowd.entered == events
        assert (await crowd.client.post("/api/v1/preview")).status_code == 200

    asyncio.run(flood())


def test_requests_that_hang_do_not_keep_their_turns(monkeypatch):
    async def hang():
        crowd = Crowd()
        hanging = await crowd.send(["/api/v1/alerts"] * 3 * middleware.MAX_CONCURRENT_REQUESTS)
        async with asyncio.timeout(60):
            while len(crowd.entered) < len(hanging):
                await asyncio.sleep(0.01)
        crowd.released.set()
        await asyncio.gather(*hanging)

        # And each gave its turn back only once.
        monkeypatch.setattr(middleware, "LONGEST_TURN_SECONDS", 3600)
        crowd.entered, crowd.released = [], asyncio.Event()
        await crowd.send(["/api/v1/alerts"] * 3 * middleware.MAX_CONCURRENT_REQUESTS)
        assert len(crowd.entered) == middleware.MAX_CONCURRENT_REQUESTS

    asyncio.run(hang())


def test_the_server_sheds_previews_alone_and_counts_its_requests(api, monkeypatch):
    monkeypatch.setattr(middleware, "LONG_QUEUE", 0)
    assert api.post("/api/v1/preview", json={"text": "feu"}).json()["code"] == "busy"
    api.post("/api/v1/calls", json={"id": "one"})
    assert api.post("/api/v1/calls/one/events", json={"type": "typed", "text": "feu"}).json()["saved"]
    metrics = api.get("/metrics").text
    assert "cta_previews_shed_total 1.0" in metrics
    assert 'cta_requests_total{method="POST",route="/api/v1/calls/{call_id}/events",status="200"} 1.0' in metrics
