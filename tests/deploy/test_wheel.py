"""The wheel, in a clean environment outside the checkout."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from assistant.app import MENU
from tests.deploy.proxy import DEPLOY
from tests.support.live import LiveServer

ROOT = Path(__file__).parents[2]


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def installation(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    uv = (sys.executable, "-m", "uv", "--quiet")
    # By way of the source archive, as a release is built.
    run(*uv, "build", "--python", sys.executable, "--out-dir", "dist", ROOT, cwd=folder)
    run(*uv, "venv", "--python", sys.executable, "cta", cwd=folder)
    # The pins only choose versions: what the wheel does not ask for is not installed.
    pins = ("--constraint", ROOT / "requirements/run.txt")
    run(*uv, "pip", "install", "--python", "cta", *pins, *folder.glob("dist/*.whl"), cwd=folder)
    return folder / "cta"


@pytest.fixture
def cta(installation, home, monkeypatch):
    monkeypatch.chdir(installation.parent)
    monkeypatch.delenv("PYTHONPATH", raising=False)
    # uv compiles nothing: let the first command do it for the others.
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    return installation / "bin" / "cta"


def test_it_carries_every_file(installation):
    [package] = installation.glob("lib/*/site-packages/assistant")
    for source, target in (
        (ROOT / "assistant", package),
        *((ROOT / n, package / n) for n in ("domain", "nlu", "models")),
    ):
        files = (file.relative_to(source) for file in source.rglob("[!.]*") if file.is_file() and file.suffix != ".pyc")
        assert [file for file in files if not (target / file).exists()] == []


def test_it_qualifies_with_its_own_model(cta):
    shown = json.loads(run(cta, "qualify", "feu de cheminée", "--json"))
    assert shown["departure"]["code"] == "3310"
    assert re.search(r"^ok +model .* as shipped", run(cta, "doctor"), re.MULTILINE)


def test_the_systemd_units_command_serves_pages_and_calls(cta, home):
    [started] = re.findall(r"^ExecStart=/opt/cta/bin/cta (.*) %i$", (DEPLOY / "cta@.service").read_text(), re.MULTILINE)
    # The wheel's own migrations make the tables.
    token = run(cta, "token", "add", "dispatch").strip()
    with LiveServer(home, command=[cta, *started.split()]) as server:
        browser, api = server.client("admin"), server.client()
        api.headers["Authorization"] = f"Bearer {token}"
        for address in (*(path for path, _, _ in MENU), "/docs"):
            page = browser.get(address, follow_redirects=True)
            assert (address, page.status_code) == (address, 200)
            for asset in re.findall(r'"(/static/[^"]+)"', page.text):
                assert (asset, browser.get(asset).status_code) == (asset, 200)
        call = f"/api/v1/calls/{api.post('/api/v1/calls').json()['id']}"
        assert api.post(f"{call}/events", json={"type": "utterance", "text": "mon mari ne respire plus"}).json()[
            "vital"
        ]
        assert "createCase" in api.get(f"{call}/cisu").json()
