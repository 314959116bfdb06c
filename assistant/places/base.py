"""The address base: one SQLite file in the data folder, which is only ever replaced whole."""

import hashlib
import sqlite3
import threading
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Literal, NamedTuple

from assistant import paths
from assistant.errors import CtaError
from assistant.places.names import NameForm, street_forms
from assistant.places.sounds import RULES, Spelling
from assistant.places.vocabulary import FOLDER

FORMAT = 1
SourceKind = Literal["addresses", "bal", "localities", "markers", "sites"]

SCHEMA = f"""
PRAGMA user_version = {FORMAT};
CREATE TABLE meta (index_version TEXT);
CREATE TABLE sources (id INTEGER PRIMARY KEY, kind TEXT, area TEXT, file TEXT, imported_at TEXT, size INTEGER);
CREATE TABLE places (
    id INTEGER PRIMARY KEY, source INTEGER, kind TEXT, citycode TEXT, city TEXT, postcode TEXT, former_code TEXT,
    former_city TEXT, name TEXT, nicknames TEXT, way TEXT, street TEXT, number TEXT, lat REAL, lon REAL
);
CREATE INDEX places_by_source ON places (source);
CREATE TABLE communes (letters TEXT, sounds TEXT, short INTEGER, code TEXT, name TEXT, codes TEXT, former INTEGER);
CREATE TABLE numbers (place INTEGER, number TEXT, lat REAL, lon REAL, PRIMARY KEY (place, number)) WITHOUT ROWID;
CREATE TABLE forms (
    citycode TEXT, place INTEGER, letters TEXT, sounds TEXT, partial INTEGER, linked INTEGER, way TEXT, key TEXT,
    PRIMARY KEY (citycode, sounds, place, letters)
) WITHOUT ROWID;
CREATE INDEX forms_by_key ON forms (key, partial);
CREATE TABLE markers (
    road TEXT, kilometre INTEGER, department TEXT, source INTEGER, lat REAL, lon REAL,
    PRIMARY KEY (road, kilometre, department)
) WITHOUT ROWID;
"""
# The `way` of a place of the service's own list. That of a lieu-dit is empty.
SITE = "site"
# With no commune, more namesakes than this are all alike: the commune must be asked.
_MOST_NAMESAKES = 20
_FORM_COLUMNS = "place, way, letters, sounds, partial, linked"


class Place(NamedTuple):
    """A street, a lieu-dit, or a named place with its `street` and `number`."""

    id: int
    kind: SourceKind
    citycode: str
    city: str
    postcode: str
    former_code: str
    former_city: str
    name: str
    way: str
    street: str
    number: str
    lat: float | None
    lon: float | None


class IndexedForm(NamedTuple):
    place: int
    way: str
    form: NameForm


class CommuneName(NamedTuple):
    """A commune as a caller names it."""

    code: str
    name: str
    # Those under which the base may file its streets. Empty for a commune that the base does not cover.
    codes: tuple[str, ...] = ()
    is_former: bool = False


class CommuneForm(NamedTuple):
    spelling: Spelling
    # It is only the start of the name.
    short: bool
    commune: CommuneName


class Marker(NamedTuple):
    department: str
    lat: float
    lon: float


class Source(NamedTuple):
    id: int
    kind: SourceKind
    # A département, a commune's code for a BAL, or empty.
    area: str
    file: str
    imported_at: str
    size: int


def base_file() -> Path:
    return paths.home() / "places.sqlite3"


@cache
def index_version() -> str:
    """Changes with the rules by which names are indexed."""
    return hashlib.sha256(RULES.read_bytes() + (FOLDER / "words.yml").read_bytes()).hexdigest()[:12]


def _indexed_form(row: Sequence[Any]) -> IndexedForm:
    place, way, letters, sounds, partial, linked = row
    return IndexedForm(place, way, NameForm(Spelling(letters, sounds), bool(partial), bool(linked)))


class AddressBase:
    """Reads the file as it was when opened, from any thread."""

    def __init__(self, file: Path) -> None:
        self._lock = threading.Lock()
        try:
            uri = f"{file.absolute().as_uri()}?immutable=1"
            self._connection = sqlite3.connect(uri, uri=True, check_same_thread=False)
            [(written_format,)] = self._rows("PRAGMA user_version")
            if written_format > FORMAT:
                raise CtaError(f"{file} was written by a newer version of cta-assistant")
            [(self.index_version,)] = self._rows("SELECT index_version FROM meta")
            self.sources = [Source(*row) for row in self._rows("SELECT * FROM sources ORDER BY area, kind")]
        except sqlite3.Error as error:
            raise CtaError(f"{file} is damaged ({error}): run `cta places remove --all`, and import again") from error
        self._with_own_base = {source.area for source in self.sources if source.kind == "bal"}
        self.sounds_in = lru_cache(maxsize=256)(self._sounds_in)

    def close(self) -> None:
        self._connection.close()

    def commune_forms(self) -> list[CommuneForm]:
        """The names, present and former, of the communes that have a place."""
        return [
            CommuneForm(Spelling(letters, sounds), bool(short), CommuneName(code, name, tuple(codes.split()), former))
            for letters, sounds, short, code, name, codes, former in self._rows("SELECT * FROM communes")
        ]

    def forms_like(self, spelling: Spelling) -> list[IndexedForm]:
        """In any commune, those that sound the same, whole names first."""
        query = f"SELECT {_FORM_COLUMNS} FROM forms WHERE key = ? ORDER BY partial LIMIT {_MOST_NAMESAKES}"
        return list(map(_indexed_form, self._rows(query, spelling.key)))

    def forms_in(self, citycode: str, sounds: Sequence[str]) -> list[IndexedForm]:
        """Those of a commune that have one of these sounds."""
        query = f"SELECT {_FORM_COLUMNS} FROM forms WHERE citycode = ? AND sounds IN ({', '.join('?' * len(sounds))})"
        return list(map(_indexed_form, self._rows(query, citycode, *sounds))) if sounds else []

    def place(self, place_id: int) -> Place | None:
        """None for a street of a département's file, where the commune's own base replaces it."""
        place = Place(*self._rows(f"SELECT {', '.join(Place._fields)} FROM places WHERE id = ?", place_id)[0])
        return None if place.kind == "addresses" and place.citycode in self._with_own_base else place

    def street_of(self, site: Place) -> Place | None:
        """The street that the service's list gives for a named place."""
        way, forms = street_forms(site.street)
        rows = self.forms_in(site.citycode, [form.spelling.sounds for form in forms[:1]])
        same = (self.place(row.place) for row in rows if row.way == way and row.form in forms[:1])
        return next(filter(None, same), None)

    def numbers(self, place: Place) -> dict[str, tuple[float, float]]:
        """The latitude and longitude of each house number that has them."""
        query = "SELECT number, lat, lon FROM numbers WHERE place = ? AND lat IS NOT NULL"
        return {number: (lat, lon) for number, lat, lon in self._rows(query, place.id)}

    def markers(self, road: str, kilometre: int) -> list[Marker]:
        """Several where the count starts again in each département."""
        query = "SELECT department, lat, lon FROM markers WHERE road = ? AND kilometre = ?"
        return [Marker(*row) for row in self._rows(query, road, kilometre)]

    def _sounds_in(self, citycode: str) -> list[str]:
        """Those of all a commune's names, the shortest first. One string is much faster to fetch than many rows."""
        query = "SELECT group_concat(sounds, ' ') FROM (SELECT DISTINCT sounds FROM forms WHERE citycode = ?)"
        return sorted((self._rows(query, citycode)[0][0] or "").split(), key=len)

    def _rows(self, query: str, *values: object) -> list[tuple[Any, ...]]:
        with self._lock:
            return self._connection.execute(query, values).fetchall()
