"""What routes work with. A route asks for it with a parameter of type `AppServices`."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from assistant.records.accounts import Accounts
from assistant.records.calls import CallStore
from assistant.records.database import Database
from assistant.records.holding import Holding
from assistant.records.logins import Logins
from assistant.records.outbox import Outbox
from assistant.records.tokens import Tokens
from assistant.web.metrics import Metrics
from assistant.web.settings import Settings
from assistant.web.webhook import Webhook

if TYPE_CHECKING:
    from assistant.dialogue import Assessor


class Services:
    def __init__(self, settings: Settings, database: Database, load_assessor: Callable[[], Assessor]) -> None:
        self.settings = settings
        self.database = database
        self.outbox = Outbox(database)
        self.webhook = Webhook(settings.webhook_url, settings, self.outbox) if settings.webhook_url else None
        self.calls = CallStore(database, load_assessor, self.webhook.word if self.webhook else None)
        self.holding = Holding(self.calls, load_assessor)
        self.accounts = Accounts(database)
        self.logins = Logins(database)
        self.tokens = Tokens(database)
        self.metrics = Metrics()
        self._load_assessor = load_assessor

    @property
    def assessor(self) -> Assessor:
        """Today's doctrine and model: ask again at each request."""
        return self._load_assessor()


async def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


AppServices = Annotated[Services, Depends(_services)]
