"""Copies every table from one database to another. Tables are found by reflection, so none is named here."""

import warnings
from datetime import UTC, datetime

from sqlalchemy import JSON, Connection, MetaData, Table, func, select
from sqlalchemy.exc import DBAPIError, SAWarning

from assistant.db import revisions, waits
from assistant.db.database import Database, cause_of
from assistant.errors import CtaError

_BATCH_SIZE = 1000


@waits.long_job()
def copy_records(source: Database, target: Database, *, replace: bool = False) -> dict[str, int]:
    """Copies one snapshot of `source` in one transaction of `target`. Returns the row count of each table."""
    try:
        return _copy_tables(source, target, replace)
    except DBAPIError as error:
        raise CtaError(f"cannot copy {source} to {target}: {cause_of(error)}. Nothing was copied") from error


def _copy_tables(source: Database, target: Database, replace: bool) -> dict[str, int]:
    with source.reading() as reading, target.writing() as writing:
        reader = reading.connection(execution_options={} if source.file else {"isolation_level": "REPEATABLE READ"})
        writer = writing.connection()
        revision = revisions.current(reader)
        if revision is None:
            raise CtaError(f"{source} holds no records of cta-assistant")
        if revisions.current(writer) is None:
            revisions.upgrade(writer, revision)
        if revisions.current(writer) != revision:
            raise CtaError(f"{source} and {target} are not at the same version")
        originals = {table.name: table for table in _tables(reader)}
        # A table that only one kind of database has is a search index, which its triggers fill.
        tables = [table for table in _tables(writer) if table.name in originals]
        for table in reversed(tables):
            if replace:
                writer.execute(table.delete())
            elif writer.execute(select(table).limit(1)).first():
                raise CtaError(f"{target} already holds records (table {table.name}): nothing was copied")
        return {table.name: _copy_table(reader, originals[table.name], writer, table) for table in tables}


def _tables(connection: Connection) -> list[Table]:
    """The database's tables except Alembic's, each before those that refer to it."""
    metadata = MetaData()
    with warnings.catch_warnings(action="ignore", category=SAWarning):  # about indexes on expressions
        metadata.reflect(connection)
    return [table for table in metadata.sorted_tables if table.name != revisions.VERSION_TABLE]


def _copy_table(reader: Connection, original: Table, writer: Connection, table: Table) -> int:
    columns = [column for column in table.columns if column.name in original.columns and column.computed is None]
    for column in columns:
        if isinstance(column.type, JSON):
            column.type.none_as_null = bool(column.nullable)
    query = select(*(original.columns[column.name] for column in columns)).order_by(*original.primary_key)
    writer.execute(table.delete())  # what triggers put there while its parents were copied
    copied = 0
    for rows in reader.execute(query.execution_options(yield_per=_BATCH_SIZE)).mappings().partitions():
        writer.execute(table.insert(), [{name: _in_utc(value) for name, value in row.items()} for row in rows])
        copied += len(rows)
    if writer.dialect.name == "postgresql" and (id_column := table.autoincrement_column) is not None:
        sequence = func.pg_get_serial_sequence(f'"{table.name}"', id_column.name)
        writer.execute(select(func.setval(sequence, func.coalesce(func.max(id_column), 0) + 1, False)))
    return copied


def _in_utc(value: object) -> object:
    """A datetime in UTC; any other value unchanged. SQLite stores UTC with no zone; PostgreSQL gives its own zone."""
    if not isinstance(value, datetime):
        return value
    return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)
