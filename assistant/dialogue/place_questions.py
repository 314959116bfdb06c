"""The questions that get an address, and that settle it."""

from assistant.dialogue.assessment import Choice
from assistant.doctrine.model import ADDRESS, COMMUNE, STREET, WHICH_PLACE
from assistant.places.location import Location
from assistant.places.reader import PlaceState

# More places than this cannot be read out as a choice.
_MOST_OFFERED = 3


def open_place_questions(place: PlaceState, has_base: bool) -> tuple[list[str], list[str]]:
    """Those without which no engine can find the place, and those that can wait for the end of the call."""
    location = place.location
    if not place.is_an_address:
        return [ADDRESS], []
    if location.status == "found":
        return [], []
    if location.status == "ambiguous":
        can_be_read_out = len(location.candidates) <= _MOST_OFFERED and not location.road
        return [WHICH_PLACE] if can_be_read_out or location.citycode else [COMMUNE], []
    if place.is_commune_alone:
        return [STREET], []
    is_on_motorway = (location.road or "").startswith("A")
    lacks_commune = [] if place.located.commune or is_on_motorway else [COMMUNE]
    # With no base, a commune may have been said and not recognised.
    return (lacks_commune, []) if has_base else ([], lacks_commune)


def which_place(location: Location, lead_in: str) -> tuple[str, list[Choice]]:
    """ "À Guéret ou à Aubusson ?", and a choice for each. A choice's value is the words that settle it."""
    candidates = location.candidates
    if len(candidates) == 1:
        return f"Est-ce bien {candidates[0].label} ?", [Choice(value="oui", label="Oui")]
    parts = [candidate.label.split(", ") for candidate in candidates]
    names = [", ".join(part for part in own if not all(part in other for other in parts)) or own[0] for own in parts]
    if len({candidate.city for candidate in candidates}) == len(candidates):
        names = [candidate.city or "" for candidate in candidates]
        text = " ou ".join(map(_at, names))
        text = f"{text[0].upper()}{text[1:]} ?"
    else:
        text = f"{lead_in.rstrip(' ?')} : {' ou '.join(names)} ?"
    return text, [Choice(value=name, label=name) for name in names]


def _at(city: str) -> str:
    """ "au Mans", "aux Mars", "à Guéret"."""
    article, _, rest = city.partition(" ")
    return {"Le": f"au {rest}", "Les": f"aux {rest}"}.get(article, f"à {city}")
