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
    database: Database
    # Pages say that it is a demonstration, and its calls never reach the webhook.
    demo: bool = False
    metrics: Metrics = field(default_factory=Metrics)

    @property
    def assessor(self) -> Assessor:
        """Today's doctrine and model: ask again at each request."""
        return load_assessor()


async def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


AppServices = Annotated[Services, Depends(_services)]
