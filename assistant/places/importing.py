"""Address files into the address base. What a file covers replaces what the base had of it, and the rest is kept."""

import sqlite3
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from assistant.clock import now
from assistant.errors import CtaError, UnreadableFile
from assistant.places.base import Source
from assistant.places.communes import department_of
from assistant.places.editing import delete_sources, editing
from assistant.places.files import Table, read_tables
from assistant.places.rows import BadRow, MarkerRow, PlaceRow, address_row, marker_row, site_row
from assistant.spreadsheets.csv_rows import Row

BAD_ROWS_NAMED = 20
_BATCH = 20_000
# An area with so small a share of a file's rows, or with one row, is a slip in a code.
_STRAY_SHARE, _FEW_ROWS = 0.001, 20

# Given a table, it gives back its rows, and may draw a progress bar meanwhile.
Watcher = Callable[[Table], Iterable[Row]]


@dataclass
class TableReport:
    """What became of a file, or of a sheet. `kind` is None for a sheet that was left out."""

    name: str
    kind: str | None
    imported: int = 0
    slip_roads: int = 0
    bad_rows: int = 0
    # The first few bad rows, each with its reason.
    faults: list[str] = field(default_factory=list)

    def refuse(self, where: str, reason: object, count: int = 1) -> None:
        self.bad_rows += count
        if len(self.faults) < BAD_ROWS_NAMED:
            self.faults.append(f"{self.name}, {where}: {reason}")


def import_files(files: Sequence[Path], watch: Watcher = lambda table: table.rows) -> list[TableReport]:
    """All of them or none: raises a CtaError that names the file at fault, and leaves the base as it was."""
    reports = []
    with editing() as connection:
        last_old = connection.execute("SELECT coalesce(max(id), 0) FROM sources").fetchone()[0]
        for file in files:
            try:
                reports += _import_file(connection, file, watch)
            except (UnreadableFile, OSError) as error:
                cause = error.strerror if isinstance(error, OSError) else error
                raise CtaError(f"{file}: {cause}\nNothing was imported.") from error
        _replace_older(connection, last_old)
    return reports


def _import_file(connection: sqlite3.Connection, file: Path, watch: Watcher) -> list[TableReport]:
    reports = [_TableImport(connection, table).run(watch(table)) for table in read_tables(file)]
    for report in reports:
        if report.bad_rows > report.imported or not any(each.imported for each in reports):
            counts = f"{report.imported} row(s) can be read, and {report.bad_rows} cannot."
            raise UnreadableFile("\n".join([counts, *report.faults[:3]]))
    return reports


def _replace_older(connection: sqlite3.Connection, last_old: int) -> None:
    """Refuses to replace an area with a small part of it: that is an extract, or a slip in a code."""
    new: Counter[tuple[str, str]] = Counter()
    sources = [Source(*row) for row in connection.execute("SELECT * FROM sources")]
    for source in (each for each in sources if each.id > last_old):
        new[source.kind, source.area or source.file] += source.size
    for old in (each for each in sources if each.id <= last_old):
        if size := new[old.kind, old.area or old.file]:
            if old.area and old.size >= _FEW_ROWS and size < old.size / 2:
                raise CtaError(
                    f"{size} row(s) would replace the {old.size} that {old.file} gave for {old.area}. Nothing was "
                    f"imported. If that is meant, first run: cta places remove {old.area}"
                )
            delete_sources(connection, [old.id])


@dataclass(slots=True)
class _Street:
    """A place being read, and the sums that give its middle."""

    id: int
    source: int
    row: PlaceRow
    points: int = 0
    lat: float = 0
    lon: float = 0


class _TableImport:
    def __init__(self, connection: sqlite3.Connection, table: Table) -> None:
        self._connection, self._table = connection, table
        self._kind = "addresses" if table.kind == "bano" else table.kind
        self._report = TableReport(table.name, self._kind)
        self._sources: dict[str, int] = {}
        self._sizes: Counter[int] = Counter()
        self._places: dict[tuple[object, ...], _Street] = {}
        self._numbers: list[tuple[int, str, float | None, float | None]] = []
        self._last_place = connection.execute("SELECT coalesce(max(id), 0) FROM places").fetchone()[0]
        self._departments = {department_of(area) for (area,) in connection.execute("SELECT area FROM sources")}

    def run(self, rows: Iterable[Row]) -> TableReport:
        report = self._report
        for row in self._checked(rows):
            source = self._source_of(row)
            self._sizes[source] += 1
            if isinstance(row, MarkerRow):
                self._connection.execute(
                    "INSERT OR REPLACE INTO markers VALUES (?, ?, ?, ?, ?, ?)", (*row[:3], source, *row[3:])
                )
            else:
                self._add(row, source)
        self._write_numbers()
        self._write_places()
        self._drop_strays()
        report.imported = self._sizes.total()
        self._connection.executemany(
            "UPDATE sources SET size = ? WHERE id = ?", [(size, source) for source, size in self._sizes.items()]
        )
        return report

    def _checked(self, rows: Iterable[Row]) -> Iterator[PlaceRow | MarkerRow]:
        columns, width = list(self._table.columns.items()), self._table.width
        for row in rows:
            cells = row.cells
            try:
                if row.fault or (len(cells) > width and any(map(str.strip, cells[width:]))):
                    raise BadRow(row.fault or "it has more cells than there are columns")
                cells += [""] * (width - len(cells))
                if checked := self._parse({name: cells[position] for name, position in columns}):
                    yield checked
                else:
                    self._report.slip_roads += 1
            except BadRow as error:
                self._report.refuse(f"line {row.number}", error)

    def _parse(self, cells: dict[str, str]) -> PlaceRow | MarkerRow | None:
        if self._kind == "markers":
            return marker_row(cells)
        return site_row(cells, self._departments) if self._kind == "sites" else address_row(cells)

    def _source_of(self, row: PlaceRow | MarkerRow) -> int:
        if isinstance(row, MarkerRow) or self._kind == "sites":
            area = ""
        else:
            area = row.citycode if self._kind == "bal" else department_of(row.citycode)
        if area not in self._sources:
            values = (self._kind, area, self._table.name, now().isoformat(timespec="seconds"))
            insert = "INSERT INTO sources (kind, area, file, imported_at) VALUES (?, ?, ?, ?)"
            self._sources[area] = self._connection.execute(insert, values).lastrowid or 0
        return self._sources[area]

    def _add(self, row: PlaceRow, source: int) -> None:
        key = row if self._kind == "sites" else (row.citycode, row.former_code, row.name)
        if not (place := self._places.get(key)):
            place = self._places[key] = _Street(self._last_place + len(self._places) + 1, source, row)
        if row.lat is not None and row.lon is not None:
            place.points, place.lat, place.lon = place.points + 1, place.lat + row.lat, place.lon + row.lon
        if row.number and self._kind != "sites":
            self._numbers.append((place.id, row.number, row.lat, row.lon))
            if len(self._numbers) >= _BATCH:
                self._write_numbers()

    def _write_numbers(self) -> None:
        self._connection.executemany("INSERT OR IGNORE INTO numbers VALUES (?, ?, ?, ?)", self._numbers)
        self._numbers.clear()

    def _write_places(self) -> None:
        def values(place: _Street) -> tuple[object, ...]:
            row = place.row
            middle = [round(total / place.points, 6) if place.points else None for total in (place.lat, place.lon)]
            number = row.number if self._kind == "sites" else ""
            return place.id, place.source, self._kind, *row[:6], row.nicknames, None, row.street, number, *middle

        self._connection.executemany(
            f"INSERT INTO places VALUES ({', '.join('?' * 15)})", map(values, self._places.values())
        )

    def _drop_strays(self) -> None:
        total, is_bal = self._sizes.total(), self._kind == "bal"
        fewest = 2 if is_bal else min(max(total * _STRAY_SHARE, 2), 100)
        for area, source in self._sources.items():
            if area and total >= _FEW_ROWS and self._sizes[source] < fewest:
                where = f"{'commune' if is_bal else 'département'} {area}"
                self._report.refuse(
                    where,
                    "too few rows to be meant",
                    self._sizes.pop(source),
                )
                delete_sources(self._connection, [source])
