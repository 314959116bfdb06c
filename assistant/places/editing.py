"""Changes to the address base. They are made in a copy, which takes its place only once it is whole."""

import shutil
import sqlite3
from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager

from filelock import FileLock

from assistant.errors import CtaError
from assistant.places.base import SCHEMA, SITE, AddressBase, CommuneName, base_file, index_version
from assistant.places.communes import Commune, all_communes, department_of, short_names, spelling_of
from assistant.places.names import site_forms, street_forms


def open_base() -> AddressBase | None:
    """The data folder's, if it has one. One whose names were indexed by other rules is indexed again first."""
    if not base_file().exists():
        return None
    if (base := AddressBase(base_file())).index_version == index_version():
        return base
    base.close()
    with editing():
        pass
    return AddressBase(base_file())


@contextmanager
def editing() -> Iterator[sqlite3.Connection]:
    """A copy of the base. When the block ends well, new places are indexed and the copy replaces the base."""
    file = base_file()
    file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    draft = file.with_name(f".{file.name}.draft")
    with FileLock(file.with_name(f".{file.name}.lock")):
        draft.unlink(missing_ok=True)
        try:
            if file.exists():
                AddressBase(file).close()  # refuses one that is damaged, or newer
                shutil.copyfile(file, draft)
            with closing(sqlite3.connect(draft)) as connection:
                connection.executescript(
                    "PRAGMA journal_mode = OFF; PRAGMA cache_size = -64000;" + SCHEMA * (not file.exists())
                )
                yield connection
                _index(connection)
                connection.commit()
                is_empty = not connection.execute("SELECT 1 FROM sources").fetchone()
            file.unlink(missing_ok=True) if is_empty else draft.replace(file)
        except sqlite3.Error as error:
            raise CtaError(f"cannot write {draft}: {error}. The address base is unchanged.") from error
        finally:
            draft.unlink(missing_ok=True)


def delete_sources(connection: sqlite3.Connection, ids: Collection[int]) -> None:
    for source in ids:
        its_places = "SELECT id FROM places WHERE source = ?"
        for table in ("numbers", "forms"):
            connection.execute(f"DELETE FROM {table} WHERE place IN ({its_places})", [source])
        for table in ("places", "markers"):
            connection.execute(f"DELETE FROM {table} WHERE source = ?", [source])
        connection.execute("DELETE FROM sources WHERE id = ?", [source])


def _index(connection: sqlite3.Connection) -> None:
    """Gives their forms to the places that have no `way` yet, and lists the communes again."""
    if connection.execute("SELECT index_version FROM meta").fetchall() != [(index_version(),)]:
        connection.executescript("DELETE FROM meta; DELETE FROM forms; UPDATE places SET way = NULL")
        connection.execute("INSERT INTO meta VALUES (?)", [index_version()])
    new = connection.execute("SELECT id, kind, citycode, name, nicknames FROM places WHERE way IS NULL").fetchall()
    for place, kind, citycode, name, nicknames in new:
        way, forms = (
            (SITE, site_forms([name, *filter(None, nicknames.split("|"))])) if kind == "sites" else street_forms(name)
        )
        connection.execute("UPDATE places SET way = ? WHERE id = ?", (way, place))
        connection.executemany(
            "INSERT OR IGNORE INTO forms VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
            [(citycode, place, *form.spelling, form.partial, form.linked, way, form.spelling.key) for form in forms],
        )
    connection.execute("DELETE FROM communes")
    for commune in _commune_names(connection):
        spellings = [(spelling_of(commune.name), False), *((short, True) for short in short_names(commune.name))]
        connection.executemany(
            "INSERT INTO communes VALUES (?, ?, ?, ?, ?, ?, ?)",
            [
                (*spelling, short, commune.code, commune.name, " ".join(commune.codes), commune.is_former)
                for spelling, short in spellings
                if spelling.sounds
            ],
        )


def _commune_names(connection: sqlite3.Connection) -> Iterator[CommuneName]:
    """The base's own names, and those that its communes have had or have taken since."""
    rows = connection.execute("SELECT DISTINCT citycode, city, former_code, former_city FROM places").fetchall()
    covered = {row[0] for row in rows}
    names = {(code, name) for row in rows for code, name in (row[:2], row[2:]) if code and name}
    # Each code that the base covers, with the commune of today that it belongs to.
    today: dict[str, Commune] = {}
    for department in {department_of(code) for code in covered}:
        listed = all_communes().in_department(department)
        today |= {
            code: each
            for each in listed
            if each.code == each.current_code and not covered.isdisjoint(each.codes)
            for code in each.codes
        }
        names |= {(each.code, each.name) for each in listed if each.current_code in today}
    distinct = {(code, spelling_of(name).letters): name for code, name in sorted(names)}
    for (code, letters), name in distinct.items():
        current = today.get(code)
        codes = tuple(each for each in (current.codes if current else (code,)) if each in covered)
        is_former = current is not None and spelling_of(current.name).letters != letters
        yield CommuneName(code, name, codes, is_former)
