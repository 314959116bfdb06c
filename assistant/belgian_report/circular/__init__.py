"""The Belgian intervention report's tables and form, and how French natures map to them."""

from assistant.belgian_report.circular.code_lists import Table, TableName
from assistant.belgian_report.circular.loading import Belgium, load_belgium

__all__ = ["Belgium", "Table", "TableName", "load_belgium"]
