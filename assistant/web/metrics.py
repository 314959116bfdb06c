"""Prometheus figures of one server process."""

from prometheus_client import CollectorRegistry, Counter, Gauge, Histogram, ProcessCollector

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
        self.held = Gauge("cta_events_held", "Events waiting for the database.", registry=registry)
        self.outbox = Gauge("cta_outbox_pending", "Confirmations waiting for the webhook.", registry=registry)
