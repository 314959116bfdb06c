import subprocess
import sys
from pathlib import Path

from fastapi.routing import iter_route_contexts


def test_every_route_of_the_api_is_described(app, api):
    described = api.get("/openapi.json").json()["paths"]
    routes = {route.path for route in iter_route_contexts(app.routes) if route.path and route.methods}
    assert {"/api/v1/plan/ask", "/api/v1/speech", "/api/v1/calls/{call_id}/audio"} < set(described)
    # That one serves the report form's picker, and is no part of the API.
    assert {path for path in routes if path.startswith("/api/")} - set(described) == {"/api/v1/belgium/{table}"}
    assert "/api/v1/calls/{call_id}/audio" in api.get("/docs").text


def test_schemathesis_finds_no_server_error(server, tmp_path):
    api = server.client()
    api.post("/api/v1/calls", json={"id": "known"})
    # Without a call that exists, most routes would only ever answer 404.
    (tmp_path / "schemathesis.toml").write_text('[parameters]\n"path.call_id" = "known"\n')
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{server.url}/openapi.json"]
    options = ["--checks=not_a_server_error", "--phases=fuzzing", "--max-examples=15", "--generation-deterministic"]
    options += ["--suppress-health-check=all", "--header", f"Authorization: {api.headers['Authorization']}"]
    done = subprocess.run([*command, *options], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert api.get("/api/v1/calls/known").json()["events"]
