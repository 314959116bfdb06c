"""Times the review's pages on a database filled in bulk."""

import statistics
import tempfile
import time

import psutil
from fastapi.testclient import TestClient
from sqlalchemy import text

from assistant.accounts.logins import Logins
from assistant.app import create_app
from assistant.db.database import Database
from bench.measuring import Row, Rows
from bench.review_data import fill
from tests.support.people import add_people, sign_in

RUNS = 5
PAGES = {
    "list, by risk": "/revue",
    "list, by date": "/revue?order=date",
    "list, page 200": "/revue?page=200",
    "list, one month of one call taker": "/revue?taker=poste7&since=2025-06-01&until=2025-06-30",
    "list, vital and overridden": "/revue?vital=true&overridden=true",
    "list, filters that no call meets": "/revue?nature=C01.04.04&failed=vital_sign&since=2020-01-01",
    "search, a phone number": "/revue?words=06+00+01+77+77",
    "search, a street": "/revue?words=rue+BÉDABA",
    "search, a word of 1 % of the calls": "/revue?words=respir",
    "search, a word of 10 % of the calls": "/revue?words=feu",
    "search, a word of 15 % of the calls, by date": "/revue?words=il&order=date",
    "search, a word of nearly every call": "/revue?words=rue",
    "search, the same with filters that no call meets": "/revue?words=rue&nature=C01.04.04&vital=true",
    "dashboard, everything": "/tableau-de-bord",
    "dashboard, one month": "/tableau-de-bord?since=2025-06-01&until=2025-06-30",
}


def processor_seconds(database: Database) -> float:
    """Of this process and of a PostgreSQL on this machine. Unlike the clock, it does not count others' work."""
    total = time.process_time()
    if database.file is None:
        with database.reading() as session:
            server = psutil.Process(session.connection().scalar(text("SELECT pg_backend_pid()"))).parent()
        for process in (server, *server.children()):
            total += sum(process.cpu_times()[:4])
    return total


def review(size: int, database_url: str | None) -> Rows:
    with tempfile.TemporaryDirectory(prefix="cta-bench-") as folder:
        app = create_app(database_url or f"sqlite:///{folder}/bench.sqlite3")
        services = app.state.services
        calls = fill(services.database, services.assessor, size)
        add_people(services.database)
        client = sign_in(TestClient(app), Logins(services.database), "superviseur")
        yield Row(f"{calls:,} calls on {services.database.engine.name}", f"whole pages, median of {RUNS}")
        for name, address in PAGES.items():
            clock, processor = [], []
            for _ in range(RUNS):
                used, started = processor_seconds(services.database), time.perf_counter()
                client.get(address).raise_for_status()
                clock.append(time.perf_counter() - started)
                processor.append(processor_seconds(services.database) - used)
            seconds = statistics.median(clock)
            figure = f"{seconds * 1000:.0f} ms, {statistics.median(processor) * 1000:.0f} of processor"
            yield Row(name, figure, "under 1 s", seconds < 1)
        services.database.close()
