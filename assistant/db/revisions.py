"""The Alembic revisions: one numbered file each in migrations/versions, in a straight line.

Alembic is imported only when there is something to apply. On SQLite, foreign keys stay enforced: a revision that
rebuilds `calls` (Alembic's batch mode) would erase all that refers to it.
"""

from pathlib import Path

from sqlalchemy import Connection, inspect, text

from assistant.errors import CtaError

FOLDER = Path(__file__).parent / "migrations"
VERSION_TABLE = "alembic_version"


def known() -> list[str]:
    """The revision numbers that this version has, oldest first."""
    return sorted(file.name[:4] for file in (FOLDER / "versions").glob("[0-9][0-9][0-9][0-9]_*.py"))


def latest() -> str:
    return known()[-1]


def current(connection: Connection) -> str | None:
    """The database's revision, or None if it is empty. Raises if a newer version wrote it."""
    if not inspect(connection).has_table(VERSION_TABLE):
        return None
    found: str | None = connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}"))
    if found is not None and found not in known():
        raise CtaError(
            f"this database was written by a newer version of cta-assistant (schema {found}; this one knows up to "
            f"{latest()}). It was left untouched: upgrade cta-assistant, or restore an older backup."
        )
    return found


def upgrade(connection: Connection, revision: str = "head") -> None:
    """Applies the revisions up to `revision` in the connection's transaction, so a failure changes nothing."""
    from alembic import command
    from alembic.config import Config

    if connection.dialect.name == "postgresql" and current(connection) is None:
        _check_empty_postgresql(connection)
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(FOLDER).replace("%", "%%"))
    command.upgrade(config, revision)


def _check_empty_postgresql(connection: Connection) -> None:
    """Raises unless the role may create the tables, and they could hold any text."""
    query = """SELECT quote_ident(current_database()), quote_ident(current_user), current_setting('server_encoding'),
        has_schema_privilege(current_schema(), 'CREATE')"""
    name, role, encoding, may_create = connection.execute(text(query)).one()
    if encoding not in ("UTF8", "SQL_ASCII"):  # SQL_ASCII stores the bytes that it is given
        raise CtaError(
            f"the database {name} is encoded in {encoding}, which cannot hold every character. Create it with: "
            f"CREATE DATABASE {name} OWNER {role} ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0"
        )
    if not may_create:
        raise CtaError(
            f"the role {role} may not create tables in the database {name}. "
            f"Make it the owner with: ALTER DATABASE {name} OWNER TO {role}"
        )
