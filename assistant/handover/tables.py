"""The outbox table: confirmations to send to the webhook."""

import json
from datetime import datetime
from typing import Literal

from sqlmodel import Field, SQLModel


class Delivery(SQLModel, table=True):
    """A confirmation, or an update of one, on its way to the webhook."""

    __tablename__ = "outbox"

    id: str = Field(primary_key=True)
    call_id: str = Field(index=True, foreign_key="calls.id", ondelete="CASCADE")
    position: int
    body: str
    created_at: datetime
    # None once it is delivered or given up.
    due_at: datetime | None = Field(default=None, index=True)
    attempts: int = 0
    # Set while an attempt is under way.
    claimed_until: datetime | None = None
    delivered_at: datetime | None = None
    last_error: str | None = None

    @property
    def summary(self) -> str:
        """That of what was confirmed, which the call's own may no longer be."""
        return str(json.loads(self.body)["assessment"]["summary"])

    @property
    def state(self) -> Literal["pending", "delivered", "failed"]:
        return "delivered" if self.delivered_at else "pending" if self.due_at else "failed"
