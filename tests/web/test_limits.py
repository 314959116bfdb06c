import threading
from concurrent.futures import ThreadPoolExecutor

from fastapi import Request

from assistant.web import limits
from assistant.web.limits import MAX_BODY_BYTES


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


def test_under_load_previews_are_shed_and_events_are_kept(app, api, monkeypatch):
    monkeypatch.setattr(limits, "BUSY_REQUESTS", 1)
    entered, released = threading.Event(), threading.Event()

    @app.get("/api/v1/slow")
    def slow():
        entered.set()
        released.wait()

    with ThreadPoolExecutor() as others:
        others.submit(api.get, "/api/v1/slow")
        try:
            assert entered.wait(60)
            assert api.post("/api/v1/preview", json={"text": "feu"}).json()["code"] == "busy"
            api.post("/api/v1/calls", json={"id": "one"})
            assert api.post("/api/v1/calls/one/events", json={"type": "typed", "text": "feu"}).json()["saved"]
        finally:
            released.set()
    assert api.post("/api/v1/preview", json={"text": "feu"}).status_code == 200
    metrics = api.get("/metrics").text
    assert "cta_previews_shed_total 1.0" in metrics
    assert 'cta_requests_total{method="POST",route="/api/v1/calls/{call_id}/events",status="200"} 1.0' in metrics
