import os
import re
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import httpx
import pytest
from fastapi import FastAPI
from fastapi.testclient import TestClient
from sqlmodel import select

from assistant.calls.tables import Call
from assistant.db.database import sqlite_url
from assistant.db.schema import open_database
from assistant.demo.example_day import example_day
from assistant.demo.login import DemoLoginMiddleware
from assistant.dialogue import load_assessor


def test_the_demo_runs_apart_from_the_real_records_and_leaves_nothing(home, tmp_path):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    real = tmp_path / "real.sqlite3"
    environment = os.environ | {"TMPDIR": str(scratch), "CTA_DATABASE_URL": str(sqlite_url(real))}
    command = [sys.executable, "-m", "assistant", "demo", "--port", "0"]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as demo:
        try:
            link = next(found[0] for line in demo.stdout if (found := re.search(r"http://\S+", line)))
            with httpx.Client(follow_redirects=True, timeout=120, trust_env=False) as browser:
                assert browser.get(f"{link}é").status_code == 401
                assert "Démonstration" in browser.get(link).text
                assert browser.get(httpx.URL(link).join("/revue")).status_code == 200
            database = open_database(sqlite_url(next(scratch.glob("*/cta.sqlite3"))))
            with database.reading() as session:
                calls = session.exec(select(Call)).all()
            database.close()
        finally:
            demo.terminate()

    assert {call.origin for call in calls} == {"demo"}
    assert len({call.nature[:3] for call in calls if call.nature}) >= 5
    assert any(call.vital and call.lighter for call in calls)
    assert any(call.attack == "suspected" for call in calls)
    assert any((call.seconds_to_confirm or 0) > 60 for call in calls)
    assert not list(scratch.glob("cta-demo-*"))
    assert not home.exists()
    assert not real.exists()


@pytest.mark.parametrize("until", [datetime(2026, 6, 1, 22, 2, tzinfo=UTC), datetime(2026, 10, 25, 18, 38, tzinfo=UTC)])
def test_the_day_is_over_whenever_the_demo_starts(until):
    moments = [at for call in example_day(load_assessor(), until) for at, _ in call.events]
    assert until - timedelta(hours=26) < min(moments) < max(moments) < until


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_the_demos_cookie_is_secure_over_https(scheme):
    client = TestClient(DemoLoginMiddleware(FastAPI(), "key", lambda: "session"), f"{scheme}://testserver")
    cookie = client.get("/demo?cle=key", follow_redirects=False).headers["Set-Cookie"]
    assert ("Secure" in cookie) == (scheme == "https")
