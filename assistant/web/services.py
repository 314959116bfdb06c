"""What routes work with. A route asks for it with a parameter of type `AppServices`."""

from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from assistant.dialogue import Assessor, load_assessor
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


class Services:
    def __init__(self, settings: Settings, database: Database) -> None:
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

    @property
    def assessor(self) -> Assessor:
        """Today's doctrine and model: ask again at each request."""
        return load_assessor()


async def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


AppServices = Annotated[Services, Depends(_services)]
