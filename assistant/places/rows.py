"""One row of an address file, checked: a house, a lieu-dit, a named place or a kilometre point."""

import re
from collections.abc import Collection, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from assistant.errors import CtaError
from assistant.places.communes import all_communes, department_of, spelling_of
from assistant.text import clean

_CITYCODE = re.compile(r"\d[\dAB]\d{3}")
_NUMBER = re.compile(r"0*(\d{1,5})[ -]?([a-z]{0,9}\d?)")
_NUMBERED_STREET = re.compile(r"(\d{1,4}(?: ?(?:bis|ter|quater|[a-z])\b)?)(?:[-/]\d+)?[ ,]+(.+)", re.IGNORECASE)
_MAIN_ROAD = re.compile(r"(?:97\d)?R?([AND])[ -]?0*(\d{1,4})")
# "03200 VICHY CEDEX 1"
_POSTAL_LINE = re.compile(r"^(\d{5})? ?(.*?)(?: cedex(?: \d+)?)?$", re.IGNORECASE)
# The cadastre numbers buildings that have no number from 5000 up, and a BAL gives 99999 to a lieu-dit.
_FIRST_FALSE_NUMBER = 5000
# Kilometre points are in Lambert 93, and overseas in the local UTM zone.
_LAMBERT_93, _OVERSEAS = 2154, {"971": 5490, "972": 5490, "973": 2972, "974": 2975, "975": 4467, "976": 4471}

Cells = Mapping[str, str]


class BadRow(CtaError):
    """This row cannot be read; the others may be."""


class PlaceRow(NamedTuple):
    """`number` is empty for a street or a lieu-dit as a whole. Only a named place has a `street` and `nicknames`."""

    citycode: str
    city: str
    postcode: str
    former_code: str
    former_city: str
    name: str
    number: str
    lat: float | None
    lon: float | None
    street: str = ""
    nicknames: str = ""


class MarkerRow(NamedTuple):
    road: str
    kilometre: int
    department: str
    lat: float
    lon: float


def address_row(cells: Cells) -> PlaceRow:
    """Of the national base, a BAL or BANO. The last two may give the commune only as the start of an identifier."""
    citycode = _citycode(cells.get("citycode") or cells.get("key", "").partition("_")[0][:5])
    former = cells.get("former_code")
    return PlaceRow(
        citycode,
        _name(cells.get("city", "")) or _city_of(citycode),
        _postcode(cells.get("postcode", "")),
        _citycode(former) if former else "",
        _name(cells.get("former_city", "")),
        _needed(_name(cells["name"]), "the name of the street"),
        _house_number(cells.get("number", ""), cells.get("suffix", "")),
        *_point(cells),
    )


def site_row(cells: Cells, departments: Collection[str]) -> PlaceRow:
    """Of a service's own list. A commune that has namesakes is taken in the `departments` of the base."""
    name = _needed(_name(cells["name"]), "the name")
    street, number = _name(cells.get("street", "")), cells.get("number", "")
    if numbered := _NUMBERED_STREET.fullmatch(street):
        number, street = numbered.groups()
    [(written_postcode, city)] = _POSTAL_LINE.findall(_name(cells["city"]))
    postcode, code = _postcode(cells.get("postcode") or written_postcode), cells.get("citycode", "").strip()
    citycode = _citycode(code) if code else _code_of(_needed(city, "the commune"), postcode, departments)
    nicknames = "|".join(filter(None, map(_name, re.split(r"[|;,/\n]", cells.get("nicknames", "")))))
    number, (lat, lon) = _house_number(number, ""), _point(cells)
    return PlaceRow(citycode, _city_of(citycode), postcode, "", "", name, number, lat, lon, street, nicknames)


def marker_row(cells: Cells) -> MarkerRow | None:
    """None for a slip road, which no caller names."""
    if not (road := _MAIN_ROAD.fullmatch(cells["road"].strip().upper())):
        return None
    department = cells["department"].strip().zfill(2)
    x, y, kilometre = (_decimal(_needed(cells[name].strip(), name), name) for name in ("x", "y", "kilometre"))
    is_in_degrees = abs(x) <= 180 and abs(y) <= 90
    lon, lat = (x, y) if is_in_degrees else _projection(_OVERSEAS.get(department, _LAMBERT_93)).transform(x, y)
    if not (abs(lat) <= 90 and abs(lon) <= 180 and 0 <= kilometre < 10_000):
        raise BadRow("this point is nowhere on Earth")
    return MarkerRow(road[1] + road[2], int(kilometre), department, round(lat, 6), round(lon, 6))


@cache
def _projection(system: int) -> Any:
    from pyproj import Transformer

    return Transformer.from_crs(system, 4326, always_xy=True)


@lru_cache(maxsize=4096)
def _name(cell: str) -> str:
    return " ".join(
        "".join(letter if letter.isprintable() else " " * letter.isspace() for letter in clean(cell)).split()
    )


def _needed(value: str, what: str) -> str:
    if not value:
        raise BadRow(f"{what} is missing")
    return value


@lru_cache(maxsize=4096)
def _citycode(cell: str) -> str:
    """A spreadsheet drops the first 0 of a code."""
    code = clean(cell).upper().removesuffix(".0")
    if not _CITYCODE.fullmatch(code := code.zfill(5) if len(code) == 4 else code):
        raise BadRow(f"{cell[:20]!r} is not the INSEE code of a commune")
    return code


def _postcode(cell: str) -> str:
    digits = "".join(cell.split()).removesuffix(".0")
    return digits.zfill(5) if digits.isdigit() and len(digits) in (4, 5) else ""


@lru_cache(maxsize=4096)
def _city_of(citycode: str) -> str:
    if not (commune := all_communes().current(citycode)):
        raise BadRow(f"no commune has the code {citycode}")
    return commune.name


def _code_of(city: str, postcode: str, departments: Collection[str]) -> str:
    spelling = spelling_of(city)
    named = [
        each for each in all_communes().sounding_like(spelling) if spelling_of(each.name).letters == spelling.letters
    ]
    named = [each for each in named if postcode in each.postcodes] or named
    codes = {each.current_code for each in named if department_of(each.code) in departments} or {
        each.current_code for each in named
    }
    if len(codes) != 1:
        raise BadRow(f"{len(codes) or 'no'} commune(s) are named {city[:60]!r}: give the code_insee")
    return codes.pop()


@lru_cache(maxsize=4096)
def _house_number(number: str, suffix: str) -> str:
    """ "12BIS" gives "12 bis". A number that no door bears gives nothing."""
    written = clean(number.strip().removesuffix(".0") + suffix).lower()
    if not number.strip():
        return ""
    if not (parts := _NUMBER.fullmatch(written)):
        raise BadRow(f"{written[:20]!r} is not a house number")
    return f"{parts[1]} {parts[2]}".strip() if 0 < int(parts[1]) < _FIRST_FALSE_NUMBER else ""


def _point(cells: Cells) -> tuple[float, float] | tuple[None, None]:
    lat_cell, lon_cell = cells.get("lat", ""), cells.get("lon", "")
    if not (lat_cell.strip() or lon_cell.strip()):
        return None, None
    lat, lon = _decimal(lat_cell, "lat"), _decimal(lon_cell, "lon")
    # No part of France lies so far south and east: the two columns are swapped.
    if not (abs(lat) <= 90 and abs(lon) <= 180) or (-6 < lat < 10 and 41 < lon < 52):
        raise BadRow(f"{lat:g}, {lon:g} is not a latitude and a longitude in France")
    return (lat, lon) if lat or lon else (None, None)


def _decimal(cell: str, what: str) -> float:
    try:
        return float(cell)
    except ValueError:
        try:
            return float("".join(cell.replace(",", ".").replace("−", "-").split()))
        except ValueError:
            raise BadRow(f"{what} is {cell[:20]!r}, which is not a number") from None
