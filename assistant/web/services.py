"""What every route may use. A route asks for it with a parameter of type `AppServices`."""

from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from assistant.db.database import Database
from assistant.dialogue import Assessor, load_assessor
from assistant.web.metrics import Metrics


@dataclass(frozen=True)
class Services:
    """The database, assessor and metrics that all routes share."""

    database: Database
    # In a demonstration, pages say so and calls never reach the webhook.
    demo: bool = False
    metrics: Metrics = field(default_factory=Metrics)

    @property
    def assessor(self) -> Assessor:
        """The assessor with the current doctrine and model. Do not keep it between requests."""
        return load_assessor()


async def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


AppServices = Annotated[Services, Depends(_services)]
