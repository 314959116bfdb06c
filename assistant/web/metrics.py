"""Prometheus figures of one server process."""

from collections.abc import Callable
from contextlib import suppress

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

from assistant.errors import DatabaseUnavailable

_SECONDS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.25, 0.5, 1, 2.5, 10)


class Metrics:
    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.requests = Counter("cta_requests", "Requests answered.", ["method", "route", "status"], registry=registry)
        self.seconds = Histogram(
            "cta_request_seconds", "Time to answer.", ["route"], buckets=_SECONDS, registry=registry
        )
        self.shed = Counter("cta_previews_shed", "Previews refused under load.", registry=registry)
        self.database_up = Gauge("cta_database_up", "Whether the database answers.", registry=registry)
        self._readings: list[tuple[Gauge, Callable[[], float]]] = []

    def add_gauge(self, name: str, meaning: str, read: Callable[[], float]) -> None:
        self._readings.append((Gauge(name, meaning, registry=self.registry), read))

    def read_gauges(self) -> None:
        """A gauge that needs the database keeps its last value while that is down."""
        for gauge, read in self._readings:
            with suppress(DatabaseUnavailable):
                gauge.set(read())
