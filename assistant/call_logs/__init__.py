"""Reads call logs in the formats that people save, and imports them. Messages are French: a page shows them."""

from assistant.call_logs.entries import BadRow, ColumnNeeded, LoggedCall
from assistant.call_logs.reading import read_calls

__all__ = ["BadRow", "ColumnNeeded", "LoggedCall", "read_calls"]
