"""The Belgian intervention report's tables and form, and how French natures map to them."""

from assistant.doctrine.belgium.loading import Belgium, load_belgium
from assistant.doctrine.belgium.tables import Table, TableName

__all__ = ["Belgium", "Table", "TableName", "load_belgium"]
