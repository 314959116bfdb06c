"""From what a call has said to a location: which mentions to believe, and how sure that is."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from assistant.places.base import SITE, AddressBase
from assistant.places.communes import all_communes, department_of
from assistant.places.distance import metres_between
from assistant.places.location import Location, Position
from assistant.places.matching import Match, Matcher
from assistant.places.mentions import CommuneMention, NameMention, NumberMention
from assistant.places.positions import position_of
from assistant.places.said import Said
from assistant.text import fold

_MOST_CANDIDATES = 5
# In letters. A lieu-dit with a shorter name, and no commune, may be any word.
_SHORT_NAME = 7
# In characters, between a site and the street that is said with it.
_LONGEST_GAP = 20
# A kilometre point that is further than this from the middle of the commune named is not in it.
_WIDEST_COMMUNE_METRES = 15_000


@dataclass(frozen=True)
class Located:
    """A location, and the mentions that it rests on. A street's `end` is where the base ends its name."""

    location: Location = field(default_factory=Location)
    street: NameMention | None = None
    number: NumberMention | None = None
    commune: CommuneMention | None = None
    crossing: NameMention | None = None


class Locator:
    def __init__(self, base: AddressBase | None) -> None:
        self._base = base

    def locate(self, said: Said) -> Located:
        said = said.of_the_incident()
        communes = _by_rank(said)
        if self._base is None:
            return _unchecked(said, communes)
        matcher = Matcher(self._base, communes)
        street = said.street
        if street and street.own:
            theirs = replace(said, number=None, loose_names=tuple(each for each in said.loose_names if not each.own))
            by_name = self._by_loose_name(theirs, matcher, [each for each in communes if not each.own], False)
            if by_name and by_name.commune and by_name.location.status == "found":
                return by_name
        if street and (corrected := self._by_later_name(said, street, matcher, communes)):
            return corrected
        by_street = self._by_street(said, matcher, communes) if street else None
        if by_street and by_street.location.status == "found":
            return self._with_rivals(by_street, said, matcher, communes)
        on_road = self._on_road(said, communes) if not (street and street.clear and street.number) else None
        if on_road and on_road.location.status == "found":
            return on_road
        is_address = street is not None and street.clear and bool(street.way)
        if street and is_address:
            said = replace(said, loose_names=tuple(each for each in said.loose_names if _goes_with(each, street)))
        by_name = None if is_address and said.number else self._by_loose_name(said, matcher, communes, is_address)
        if by_name and (by_name.location.status == "found" or not by_street):
            return by_name
        return by_street or on_road or self._not_in_the_base(said, matcher, communes)

    def _by_later_name(
        self, said: Said, street: NameMention, matcher: Matcher, communes: Sequence[CommuneMention]
    ) -> Located | None:
        """A lieu-dit or a site that corrects the street, with its own commune: "non, c'est à Chantemille à Ahun"."""
        later = [each for each in communes if each.turn > street.turn and each.weight == "sure"]
        corrections = (name for name in said.loose_names if name.corrects and name.turn > street.turn)
        names = tuple(
            name for name in corrections if not any(each.overlaps(name.turn, name.start, name.end) for each in later)
        )
        # "Non, Jaurès" is another try at the street's name before it is a lieu-dit.
        is_a_street = said.second_try and not later and self._by_street(replace(said, street=None), matcher, communes)
        if is_a_street or not names:
            return None
        found = self._by_loose_name(replace(said, loose_names=names, number=None), matcher, later or communes, False)
        return found if found and found.location.status == "found" else None

    def _with_rivals(self, found: Located, said: Said, matcher: Matcher, communes: Sequence[CommuneMention]) -> Located:
        """A second address, or a second commune that has the street too, makes it a question."""
        readings = []
        if said.rival:
            other = replace(said, street=said.rival, number=said.rival.number, second_try=None)
            readings.append(self._by_street(other, matcher, _by_rank(other)))
        chosen = found.commune
        if chosen and not (chosen.corrects or chosen.answers):
            later = (each for each in communes if each.turn == chosen.turn and each.start > chosen.start)
            readings += [
                self._by_street(said, matcher, [each])
                for each in later
                if each.weight == "sure" and each.cued and not (each.own or each.beside)
            ]
        places = (each.location for each in (found, *readings) if each and each.location.status == "found")
        candidates = list({place.label: Position(**dict(place)) for place in places}.values())
        return (
            found
            if len(candidates) == 1
            else replace(found, location=Location(status="ambiguous", candidates=candidates))
        )

    def _by_street(self, said: Said, matcher: Matcher, communes: Sequence[CommuneMention]) -> Located | None:
        names = [name for name in (said.second_try, said.street) if name]
        for commune in _worth_trying(communes):
            for name in names:
                if matches := matcher.in_commune(name, commune):
                    crossing = matcher.in_commune(said.crossing, commune) if said.crossing else []
                    return self._located(said, _settled_by_postcode(matches, communes), commune, crossing)
        if any(commune.weight == "sure" for commune in communes):
            return None
        if not (matches := [each for each in matcher.anywhere(names[-1]) if each.place.citycode not in said.ruled_out]):
            return None
        # Words after the street's name that seem to be a commune forbid any other.
        name = matches[0].mention
        others = [each for each in communes if not each.overlaps(name.turn, name.start, matches[0].end)]
        if any(each.weight == "likely" and each.communes for each in others):
            return None
        crossing = matcher.anywhere(said.crossing) if said.crossing else []
        meeting = [match for match in matches if match.place.citycode in {each.place.citycode for each in crossing}]
        beside = [each for each in others if each.is_beside(name)]
        if any(not each.communes for each in beside):  # a town that we do not know
            return None
        return self._located(said, meeting or matches, None, crossing, matches[0].exact and name.clear and not beside)

    def _by_loose_name(
        self, said: Said, matcher: Matcher, communes: Sequence[CommuneMention], sites_only: bool
    ) -> Located | None:
        def best(found: list[list[Match]]) -> list[Match]:
            kept = [matches for matches in found if matches and not (sites_only and matches[0].place.way != SITE)]
            return max(kept, key=_precedence, default=[])

        sure = [each for each in communes if each.weight == "sure"]
        sure = sure[:1] if sure and sure[0].corrects else sure
        for commune in [*sure, *(each for each in communes if each.weight != "sure" and not sure)]:
            matches = best([matcher.in_commune(name, commune) for name in said.loose_names])
            if matches and (commune.weight == "sure" or matches[0].exact):
                return self._located(said, _settled_by_postcode(matches, communes), commune, [])
        # The commune may be part of a site's name: "gare de Guéret".
        matches = best([matcher.anywhere(name) for name in said.loose_names])
        if not matches:
            return None
        name, end = matches[0].mention, matches[0].end
        is_site = matches[0].place.way == SITE
        is_the_commune = any(each.turn == name.turn and each.start <= name.start and end <= each.end for each in sure)
        if is_the_commune or not all(is_site and each.overlaps(name.turn, name.start, end) for each in sure):
            return None
        is_distinctive = name.cue == "plain" or is_site or len(matches[0].place.name) > _SHORT_NAME
        return self._located(said, matches, None, [], matches[0].exact and is_distinctive)

    def _located(
        self, said: Said, matches: list[Match], commune: CommuneMention | None, crossing: list[Match], sure: bool = True
    ) -> Located:
        assert self._base
        best = matches[0]
        name = replace(best.mention, end=best.end, sure_end=best.end)
        is_later = said.number is not None and (
            not name.number or (said.number.turn, said.number.start) > (name.turn, name.start)
        )
        ends_the_name = said.number is not None and said.number.overlaps(name.turn, name.start, name.end)
        number = said.number if is_later and not ends_the_name else name.number
        positions = [position_of(self._base, match.place, number, crossing) for match in matches[:_MOST_CANDIDATES]]
        met = next((each for each in crossing if each.place.citycode == best.place.citycode), None)
        other = replace(met.mention, end=met.end, sure_end=met.end) if met else said.crossing
        if len(matches) == 1 and sure:
            return Located(Location(**dict(positions[0]), status="found"), name, number, commune, other)
        agreed = {
            key: value
            for key, value in positions[0]
            if key not in ("lat", "lon", "precision", "label")
            and all(getattr(each, key) == value for each in positions)
        }
        if len(matches) == 1 or len(matches) > len(positions):
            agreed = {
                key: value for key, value in agreed.items() if commune or key not in ("citycode", "city", "postcode")
            }
        return Located(Location(**agreed, status="ambiguous", candidates=positions), name, number, commune, other)

    def _on_road(self, said: Said, communes: Sequence[CommuneMention]) -> Located | None:
        assert self._base
        if not (said.road and said.kilometre):
            return None
        road, kilometre = said.road.road, said.kilometre.kilometre
        markers = self._base.markers(road, math.floor(kilometre))
        commune = next((each for each in communes if each.weight == "sure" and each.communes), None)
        named = {department_of(each.code) for mention in communes for each in mention.communes[:1]}
        served = {source.area for source in self._base.sources}
        for departments in (named, served):
            markers = [marker for marker in markers if marker.department in departments] or markers
        town = all_communes().current(commune.communes[0].code) if commune and commune.cued else None
        if town and town.lat is not None and town.lon is not None:
            middle = town.lat, town.lon
            markers = [each for each in markers if metres_between(middle, each[1:]) <= _WIDEST_COMMUNE_METRES]
        following = {marker.department: marker for marker in self._base.markers(road, math.floor(kilometre) + 1)}
        positions = []
        for marker in markers[:_MOST_CANDIDATES]:
            ahead, share = following.get(marker.department, marker), kilometre % 1
            lat, lon = (
                round(here + share * (there - here), 6) for here, there in zip(marker[1:], ahead[1:], strict=True)
            )
            label = f"{road}, PK {kilometre:g} (département {marker.department})".replace(".", ",")
            positions.append(Position(road=road, kilometre=kilometre, lat=lat, lon=lon, precision="point", label=label))
        if len(positions) == 1:
            return Located(Location(**dict(positions[0]) | _commune_fields(commune), status="found"), commune=commune)
        ambiguous = Location(road=road, kilometre=kilometre, status="ambiguous", candidates=positions)
        return Located(ambiguous, commune=commune) if positions else None

    def _not_in_the_base(self, said: Said, matcher: Matcher, communes: Sequence[CommuneMention]) -> Located:
        """The same street in other communes is offered, never taken."""
        assert self._base
        located = _unchecked(said, communes)
        elsewhere = matcher.anywhere(located.street) if located.street else []
        candidates = [
            position_of(self._base, match.place, located.number, []) for match in elsewhere[:_MOST_CANDIDATES]
        ]
        return replace(located, location=located.location.model_copy(update={"candidates": candidates}))


def _goes_with(site: NameMention, street: NameMention) -> bool:
    """Whether a site can stand for a street that the base lacks."""
    gap = max(site.start - street.end, street.start - site.end)
    return not site.is_near and (site.turn != street.turn or gap <= _LONGEST_GAP)


def _unchecked(said: Said, communes: Sequence[CommuneMention]) -> Located:
    """The caller's words stand."""
    street = said.street if said.street and said.street.clear else None
    believed = [each for each in communes if each.weight == "sure" or (each.weight == "likely" and street)]
    commune = next((each for each in believed if each.communes), next(iter(believed), None))
    if not (street or commune or said.road):
        return Located()
    if street and commune and commune.overlaps(street.turn, street.start, street.end):
        end = (
            max(word.end for word in street.words if word.start < commune.start)
            if street.words[0].start < commune.start
            else street.end
        )
        street = replace(street, end=end, sure_end=min(end, street.sure_end))
    number = said.number if street else None
    location = Location(
        **_commune_fields(commune, communes),
        status="unknown",
        number=number and number.number,
        road=said.road and said.road.road,
        kilometre=said.kilometre and said.road and said.kilometre.kilometre,
    )
    return Located(location, street, number, commune, said.crossing if street else None)


def _commune_fields(mention: CommuneMention | None, others: Sequence[CommuneMention] = ()) -> dict[str, Any]:
    """The commune, unless it has a namesake that is about as large and no postcode tells them apart."""
    names = list(mention.communes) if mention else []
    served = {each.code for other in others if other.is_postcode and other is not mention for each in other.communes}
    names = [name for name in names if name.code in served] or names
    if len({name.code for name in names}) > 1:
        first, second = (
            commune.population if (commune := all_communes().current(name.code)) else 0 for name in names[:2]
        )
        if first < 10 * second or (mention and mention.is_postcode):
            return {}
    return {"citycode": names[0].code, "city": names[0].name} if names else {}


def _by_rank(said: Said) -> list[CommuneMention]:
    """The latest correction or answer first, then the commune that was said with the street, then the earliest."""

    def rank(mention: CommuneMention) -> tuple[object, ...]:
        settles = (
            mention.corrects or (mention.answers and mention.weight != "possible") or mention.is_beside(said.street)
        )
        is_local = any(commune.codes for commune in mention.communes)
        return (
            mention.own and not (said.street and said.street.own),
            not settles,
            -mention.turn if settles else 0,
            -mention.start if mention.corrects else 0,
            mention.is_postcode,
            not mention.is_beside(said.street),
            bool(mention.beside),
            mention.weight != "sure",
            not is_local,
            not mention.cued,
        )

    # "Le village de Pollier, sur Lourdoueix" is a lieu-dit, though a commune elsewhere sounds the same.
    name = said.street if said.street and not said.street.way else None
    apart = [each for each in said.communes if not (name and each.overlaps(name.turn, name.start, name.end))]
    return sorted(apart if any(each.weight == "sure" for each in apart) else said.communes, key=rank)


def _worth_trying(communes: Sequence[CommuneMention]) -> list[CommuneMention]:
    """Down to the first that is sure: a street that is not there is not looked for in another."""
    rank = next((rank for rank, each in enumerate(communes) if each.weight == "sure"), len(communes))
    # "Rosiers", then "d'Égletons": the second completes the first.
    words = fold(communes[rank].text) if rank < len(communes) else None
    completed = (
        each for each in communes[rank + 1 :] if any(fold(name.name).endswith(f" {words}") for name in each.communes)
    )
    return [*communes[: rank + 1], *completed]


def _settled_by_postcode(matches: list[Match], communes: Sequence[CommuneMention]) -> list[Match]:
    postcodes = {re.sub(r"\D", "", each.text) for each in communes if each.is_postcode}
    return [match for match in matches if match.place.postcode in postcodes] or matches


def _precedence(matches: list[Match]) -> tuple[object, ...]:
    name = matches[0].mention
    return not name.own, name.turn if name.corrects else -1, name.corrects, matches[0].score + (name.cue != "none")
