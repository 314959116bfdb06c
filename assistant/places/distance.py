"""How far apart two points are."""

import math

_EARTH_RADIUS_METRES = 6_371_000


def metres_between(one: tuple[float, float], other: tuple[float, float]) -> float:
    """Of latitudes and longitudes. The Earth is taken as flat, which is right to 1 % within a département."""
    north, east = (math.radians(there - here) for here, there in zip(one, other, strict=True))
    return _EARTH_RADIUS_METRES * math.hypot(north, east * math.cos(math.radians(one[0])))
