"""Judges a location against the right answer of a labelled call."""

from assistant.places.location import Location
from assistant.text import fold


def is_right(location: Location, wanted: dict[str, object] | None) -> bool:
    """None stands for a place that the base lacks, or for no place."""
    if wanted is None:
        return location.status in ("none", "unknown")
    if wanted.get("ambiguous"):
        return location.status == "ambiguous"
    agrees = all(_plain(value) == _plain(getattr(location, field)) for field, value in wanted.items())
    return location.status == "found" and agrees


def _plain(value: object) -> str:
    return fold(str(value or "")).replace(" ", "")
