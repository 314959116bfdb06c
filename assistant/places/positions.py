"""The coordinates and the label of a place of the address base."""

from collections.abc import Sequence
from itertools import product
from typing import Any

from assistant.places.base import SITE, AddressBase, Place
from assistant.places.distance import metres_between
from assistant.places.location import Position
from assistant.places.matching import Match
from assistant.places.mentions import NumberMention

_SUFFIX_LETTERS = {"b": "bis", "t": "ter", "q": "quater"}


def position_of(base: AddressBase, place: Place, said: NumberMention | None, crossing: Sequence[Match]) -> Position:
    """At that house number, or else the nearest; at a crossroads, where the two streets meet."""
    is_site = place.way == SITE
    fields: dict[str, Any] = {
        "citycode": place.citycode,
        "city": place.city,
        "postcode": place.postcode or None,
        "street": (place.street or None) if is_site else place.name,
        "number": (place.number or None) if is_site else said and said.number,
        "name": place.name if is_site else None,
    }
    point, exact = (place.lat, place.lon), is_site
    if is_site and place.lat is None and (street := base.street_of(place)):
        houses = base.numbers(street)
        point, exact = houses.get(place.number, (street.lat, street.lon)), place.number in houses
    numbers = base.numbers(place)
    if said and numbers:
        spelt = next((each for each in (said.number, _in_full(said.number)) if each in numbers), None)
        fields["number"] = spelt or said.number
        point, exact = (
            numbers[spelt or min(numbers, key=lambda other: abs(_digits(other) - _digits(said.number)))],
            bool(spelt),
        )
    if other := next((each.place for each in crossing if each.place.citycode == place.citycode), None):
        fields["crossing"] = other.name
        if not said and numbers and (others := base.numbers(other)):
            point = _meeting_point(list(numbers.values()), list(others.values()))
    precision = None if point[0] is None else "point" if exact else "street"
    return Position(**fields, lat=point[0], lon=point[1], precision=precision, label=_label(fields, place.former_city))


def _digits(number: str) -> int:
    return int(number.split()[0])


def _in_full(number: str) -> str:
    """ "12 b" may be "12 bis", and the other way round."""
    digits, _, suffix = number.partition(" ")
    return f"{digits} {_SUFFIX_LETTERS.get(suffix, suffix[:1])}".strip()


def _meeting_point(one: Sequence[tuple[float, float]], other: Sequence[tuple[float, float]]) -> tuple[float, float]:
    """Between the two houses of two streets that are nearest to each other."""
    sampled = (points[:: 1 + len(points) // 40] for points in (one, other))
    here, there = min(product(*sampled), key=lambda pair: metres_between(*pair))
    return round((here[0] + there[0]) / 2, 6), round((here[1] + there[1]) / 2, 6)


def _label(fields: dict[str, Any], former_city: str) -> str:
    street = " ".join(filter(None, (fields["number"], fields["street"])))
    crossing = f"angle {fields['crossing']}" if "crossing" in fields else None
    former = former_city if former_city != fields["city"] else None
    return ", ".join(filter(None, (fields["name"], street, crossing, former, fields["city"])))
