"""Prometheus figures of one server process."""

from collections.abc import Callable
from contextlib import suppress

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

from assistant.errors import DatabaseUnavailable

_LATENCY_BUCKETS = (0.005, 0.01, 0.025, 0.05, 0.1, 0.15, 0.25, 0.5, 1, 2.5, 10)


class Metrics:
    """The counters and gauges that /metrics serves."""

    def __init__(self) -> None:
        self.registry = registry = CollectorRegistry()
        ProcessCollector(registry=registry)
        self.requests = Counter("cta_requests", "Requests answered.", ["method", "route", "status"], registry=registry)
        self.seconds = Histogram(
            "cta_request_seconds", "Time to answer.", ["route"], buckets=_LATENCY_BUCKETS, registry=registry
        )
        self.shed = Counter("cta_previews_shed", "Previews refused under load.", registry=registry)
        self.database_up = Gauge("cta_database_up", "Whether the database answers.", registry=registry)
        self._gauge_readers: list[tuple[Gauge, Callable[[], float]]] = []

    def add_gauge(self, name: str, description: str, read: Callable[[], float]) -> None:
        """Adds a gauge whose value comes from `read`."""
        self._gauge_readers.append((Gauge(name, description, registry=self.registry), read))

    def read_gauges(self) -> None:
        """Updates the added gauges. One that needs the database keeps its last value while that is down."""
        for gauge, read in self._gauge_readers:
            with suppress(DatabaseUnavailable):
                gauge.set(read())
