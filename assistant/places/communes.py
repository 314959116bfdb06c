"""The communes of France, present and former. They ship with the product, in domain/places/."""

import gzip
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from assistant import paths
from assistant.places.sounds import Spelling
from assistant.places.vocabulary import vocabulary
from assistant.places.words import words_of

FILE = paths.DOMAIN / "places" / "communes.csv.gz"
# Its first column is `name_key(name)`, which script/place-data works out: that would take seconds at each start.
COLUMNS = ("key", "code", "name", "current_code", "other_codes", "postcodes", "population", "lat", "lon")
_ARTICLES = ("le", "la", "les", "l")
_NOT_A_SHORT_NAME = ("saint", "sainte")


class Commune(NamedTuple):
    code: str
    name: str
    # That of the commune which it is now part of, or else its own.
    current_code: str
    # The codes of the communes that it has taken in, and of its arrondissements.
    other_codes: tuple[str, ...]
    postcodes: tuple[str, ...]
    population: int
    lat: float | None
    lon: float | None

    @property
    def codes(self) -> tuple[str, ...]:
        """All those under which an address base may file its streets."""
        return tuple(dict.fromkeys((self.code, *self.other_codes, self.current_code)))


def department_of(citycode: str) -> str:
    return citycode[:3] if citycode.startswith("97") else citycode[:2]


def name_words(name: str) -> list[str]:
    """The folded words of a commune's name, without its article."""
    texts = [word.text for word in words_of(name)]
    return texts[1:] if len(texts) > 1 and texts[0] in _ARTICLES else texts


def name_key(name: str) -> str:
    return Spelling.of(name_words(name)).key


@lru_cache(maxsize=20_000)
def spelling_of(name: str) -> Spelling:
    return Spelling.of(name_words(name))


def short_names(name: str) -> Iterator[Spelling]:
    """How people nearby say it: "Brive" for Brive-la-Gaillarde, "Saint-Yrieix" for Saint-Yrieix-les-Bois."""
    texts = name_words(name)
    for end in range(1, len(texts)):
        is_a_kind_of_place = end == 1 and texts[0] in vocabulary().landmarks
        if texts[end - 1] not in (*vocabulary().links, *_NOT_A_SHORT_NAME) and not is_a_kind_of_place:
            yield Spelling.of(texts[:end])


class Communes:
    """Lines are parsed only when they are asked for: that keeps the start quick and the memory small."""

    def __init__(self) -> None:
        self._lines = gzip.decompress(FILE.read_bytes()).decode().splitlines()[1:]
        self._by_key: dict[str, list[str]] = {}
        for line in self._lines:
            self._by_key.setdefault(line[: line.index(";")], []).append(line)
        self.in_department = lru_cache(maxsize=120)(self._in_department)

    def sounding_like(self, spelling: Spelling) -> list[Commune]:
        return [_parse(line) for line in self._by_key.get(spelling.key, ())]

    def with_postcode(self, postcode: str) -> list[Commune]:
        departments = ("2A", "2B") if postcode.startswith("20") else (department_of(postcode),)
        return [each for name in departments for each in self.in_department(name) if postcode in each.postcodes]

    def current(self, citycode: str) -> Commune | None:
        """The commune of today that has this code, or has taken in the one that had it."""
        present = (each for each in self.in_department(department_of(citycode)) if each.code == each.current_code)
        return next((each for each in present if citycode in each.codes), None)

    def _in_department(self, department: str) -> list[Commune]:
        return [_parse(line) for line in self._lines if line.startswith(department, line.index(";") + 1)]


@lru_cache(maxsize=4096)
def _parse(line: str) -> Commune:
    _, code, name, current_code, other_codes, postcodes, population, lat, lon = line.split(";")
    return Commune(
        code,
        name,
        current_code or code,
        tuple(other_codes.split()),
        tuple(postcodes.split()),
        int(population or 0),
        float(lat) if lat else None,
        float(lon) if lon else None,
    )


@cache
def all_communes() -> Communes:
    return Communes()
