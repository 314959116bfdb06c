import gc
import os
import tempfile
from pathlib import Path

import pytest

pytest_plugins = ["tests.support.database_fixtures", "tests.support.web_fixtures"]

SHARED = Path(__file__).resolve().parents[2] / "shared"
SLOWEST = ("tests/rasa/", "tests/understanding/test_model.py", "tests/deploy/", "tests/voice/", "tests/console/")


def pytest_configure():
    # No test, and no fixture of any scope, may touch the developer's own data.
    os.environ["CTA_HOME"] = tempfile.mkdtemp(prefix="cta-tests-")
    os.environ.pop("CTA_DATABASE_URL", None)
    gc.set_threshold(50_000)  # as `cta` does


def pytest_collection_modifyitems(items):
    # Started last, one of these would run on alone.
    items.sort(key=lambda item: not item.nodeid.startswith(SLOWEST))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _no_skip_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _no_skip_in_ci((yield))


def _no_skip_in_ci(report):
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"CI allows no skipped test: {report.longrepr}"
    return report


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty data folder."""
    folder = tmp_path / "home"
    monkeypatch.setenv("CTA_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared():
    """The path of a reference file that is not ours to commit; skips the test where it is absent."""

    def find(name):
        if not (SHARED / name).exists():
            pytest.skip(f"../shared/{name} is not beside this clone")
        return SHARED / name

    return find
