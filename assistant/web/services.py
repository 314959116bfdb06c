"""What routes work with. A route asks for it with a parameter of type `AppServices`."""

from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from assistant.accounts.logins import Logins
from assistant.accounts.store import Accounts
from assistant.accounts.tokens import Tokens
from assistant.calls.buffered_store import Holding
from assistant.calls.store import CallStore
from assistant.db.database import Database
from assistant.dialogue import Assessor, load_assessor
from assistant.handover.store import Outbox
from assistant.handover.webhook import Webhook
from assistant.web.metrics import Metrics
from assistant.web.settings import Settings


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
