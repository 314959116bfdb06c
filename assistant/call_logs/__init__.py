"""Call logs as people save them. Nothing here touches the database, and messages are French: a page shows them."""

from assistant.call_logs.entries import BadRow, ColumnNeeded, LoggedCall
from assistant.call_logs.reading import read_calls

__all__ = ["BadRow", "ColumnNeeded", "LoggedCall", "read_calls"]
