"""The places of the address base that some words may name."""

import functools
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from assistant.places.base import SITE, AddressBase, CommuneName, IndexedForm, Place
from assistant.places.mentions import CommuneMention, NameMention
from assistant.places.names import NameForm
from assistant.places.sounds import Spelling
from assistant.places.vocabulary import vocabulary
from assistant.places.words import Word
from assistant.text import fold

# In sounds of a name: what each doubt takes off a match's score. Matches within `_TIE` of the best are its rivals.
_SLIP_COST, _PARTIAL_COST, _WRONG_WAY_COST, _TIE = 2.0, 1.0, 1.0, 0.4
# A service lists the places that matter to it.
_SITE_BONUS = 0.5
_NEAREST = 6


@dataclass(frozen=True)
class _Words:
    """One reading of where a name starts and ends."""

    spelling: Spelling
    words: Sequence[Word]
    # A link comes before them: "rue du Moulin" is not "rue Jean Moulin".
    linked: bool
    # The caller's first word is left out: "rue Jean Jaurès" may be "rue Jaurès".
    trimmed: bool = False


@dataclass(frozen=True)
class Match:
    place: Place
    mention: NameMention
    # The last character of the name, in the mention's turn.
    end: int
    score: float
    # The whole name, as it sounds, with the right type of way.
    exact: bool
    # The name has the very letters that were typed.
    spelt: bool


class Matcher:
    def __init__(self, base: AddressBase, communes: Sequence[CommuneMention]) -> None:
        """`communes` are all those that the call may have named: their words are no leftover of a street's name."""
        self._base, self._communes = base, communes

    def in_commune(self, name: NameMention, commune: CommuneMention) -> list[Match]:
        """The best match and its rivals, allowing for slips."""
        readings = [each for each in _readings(name) if not commune.overlaps(name.turn, name.start, each.words[-1].end)]
        for communes in (commune.communes, commune.runners_up):
            matches = []
            for named in communes:
                searches = (functools.partial(self._nearest_in, code) for code in named.codes)
                found = [match for search in searches for match in self._matches(name, readings, search, commune)]
                matches += _of_former_commune(found, named)
            if matches:
                return _best(matches)
        return []

    def anywhere(self, name: NameMention) -> list[Match]:
        """The best match and its rivals, in any commune. Only what sounds the same is looked for."""
        return _best(self._matches(name, _readings(name), self._base.forms_like, None))

    def _matches(
        self,
        name: NameMention,
        readings: Sequence[_Words],
        forms_like: Callable[[Spelling], list[IndexedForm]],
        commune: CommuneMention | None,
    ) -> Iterator[Match]:
        best = 0.0
        for reading in sorted(readings, key=lambda reading: -len(reading.spelling.sounds)):
            if len(reading.spelling.sounds) + _SITE_BONUS < best - _TIE:  # nothing so short can win
                return
            for form in forms_like(reading.spelling):
                if match := self._match(name, reading, form, commune):
                    best = max(best, match.score)
                    yield match

    def _nearest_in(self, citycode: str, spelling: Spelling) -> list[IndexedForm]:
        said, sounds = spelling.sounds, self._base.sounds_in(citycode)
        most = 1 if len(said) < 4 else min(2 + len(said) // 8, 4)
        first, end = (bisect_left(sounds, length, key=len) for length in (len(said) - most, len(said) + most + 1))
        near = process.extract(said, sounds[first:end], scorer=OSA.distance, score_cutoff=most, limit=_NEAREST)
        return self._base.forms_in(citycode, [sound for sound, _, _ in near])

    def _match(
        self, name: NameMention, said: _Words, found: IndexedForm, commune: CommuneMention | None
    ) -> Match | None:
        form = found.form
        distance = said.spelling.distance(form.spelling)
        partial = form.partial or said.trimmed
        wrong_way = found.way != name.way and found.way != SITE
        if distance > _tolerance(name, said, form, wrong_way) or not _can_be_part(name, said, form):
            return None
        is_believable = (
            _fits_street(name, found, distance, partial)
            if name.way
            else _fits_loose_name(name, said, found, distance, commune)
        )
        if not is_believable or self._leaves_part_of_the_name(name, said, partial):
            return None
        if not (place := self._base.place(found.place)):
            return None
        doubts = _SLIP_COST * distance + _PARTIAL_COST * partial + _WRONG_WAY_COST * wrong_way
        score = len(form.spelling.sounds) - doubts + _SITE_BONUS * (found.way == SITE)
        exact, spelt = distance <= 0.5 and not (partial or wrong_way), said.spelling.letters == form.spelling.letters
        return Match(place, name, said.words[-1].end, score, exact, spelt)

    def _leaves_part_of_the_name(self, name: NameMention, said: _Words, partial: bool) -> bool:
        """ "rue Victor Hugo" is not "rue Victor", nor "rue du Moulin de la Roche" "rue du Moulin"."""
        rest = [word for word in name.words if word.start >= said.words[-1].end]
        following = next(
            (word for word in rest if word.text not in ("de", "du", "des", "d", "la", "le", "les", "l")), None
        )
        if following is None or following.text in vocabulary().name_ends:
            return False
        if any(each.overlaps(name.turn, following.start, following.end) for each in self._communes if each.communes):
            return False
        typed = name.source[following.start : following.end]
        if following.text.isdigit() and (typed.isdigit() or not name.number):
            return False
        # "4 rue du moulin blanc à Guéret": nothing else stands between a street and its commune.
        towns = (each for each in self._communes if each.turn == name.turn and each.cued and each.weight == "sure")
        leads_to_town = any(fold(name.source[following.end : town.start]) == "a" for town in towns)
        if name.way and leads_to_town and following.text not in vocabulary().incident_words:
            return True
        is_typed_name = following.capital and said.words[-1].capital and not typed.isupper()
        is_rare_word = not following.is_ordinary and len(following.text) > 4
        return following.gap == "-" or is_typed_name or (partial and is_rare_word)


def _tolerance(name: NameMention, said: _Words, form: NameForm, wrong_way: bool) -> float:
    """With one doubt already, fewer slips are allowed. And a short everyday word is no slip: "Paix" is not "Peux"."""
    length = len(form.spelling.sounds)
    if said.trimmed or (form.partial and wrong_way):
        return 0
    is_everyday = all(word.is_ordinary for word in said.words)
    if name.way and is_everyday and length <= 4:
        return 0 if length > 2 or OSA.distance(said.spelling.letters, form.spelling.letters) <= 1 else -1
    if (name.way and (wrong_way or is_everyday)) or (form.partial and length < 6):
        return min(form.spelling.tolerance, max(0.5, length / 8))
    return form.spelling.tolerance


def _can_be_part(name: NameMention, said: _Words, form: NameForm) -> bool:
    """ "rue Marcel Moulin" is not "rue du Moulin", nor "rue du Four" "rue Pierre Dufour"."""
    if said.trimmed:
        return not (form.partial or form.linked)
    has_link = said.linked or said.words[0].is_link
    return not (form.partial and name.way and has_link and not form.linked)


def _readings(name: NameMention) -> list[_Words]:
    """Each start of the name's words, with and without their links, titles and initials."""
    known, words = vocabulary(), name.words
    first = next((position for position, word in enumerate(words) if not word.is_link), len(words))
    starts = [(first, False)]
    while first + 1 < len(words) and (
        words[first].text in known.titles
        or words[first].is_link
        or (len(words[first].text) <= 2 and not words[first].text.isdigit())
    ):
        first += 1
        starts += [] if words[first].is_link else [(first, False)]
    if (
        name.way
        and first + 1 < len(words)
        and (words[first].capital or not words[first].is_ordinary)
        and not words[first + 1].is_link
    ):
        starts.append((first + 1, True))
    # What sounds like a link may be the start of the name: "rue de la Porte" for "rue Delaporte".
    starts += [(start, False) for start in range(starts[0][0])]
    readings: dict[Spelling, _Words] = {}
    for start, trimmed in starts:
        linked = start > 0 and words[start - 1].is_link
        for end in range(max(start, starts[0][0]) + 1, len(words) + 1):
            said = words[start:end]
            for kept in (said, [word for word in said if not word.is_link] if not said[-1].is_link else said):
                spelling = Spelling.of(word.text for word in kept)
                if spelling.sounds:
                    readings.setdefault(spelling, _Words(spelling, said, linked, trimmed))
    return list(readings.values())


def _fits_street(name: NameMention, found: IndexedForm, distance: float, partial: bool) -> bool:
    """A street is never taken for the field of the same name. Words that may be no address must be right."""
    if not found.way:
        return name.way in ("zone", "quartier", "lotissement", "domaine", "cite", "residence") and not distance
    if found.way == SITE:
        return not (distance or found.form.partial) and name.way in ("residence", "domaine", "zone")
    if name.clear or (name.number and found.way == name.way):
        return True
    return distance <= 0.5 and (found.way == name.way or name.number is not None)


def _fits_loose_name(
    name: NameMention, said: _Words, found: IndexedForm, distance: float, commune: CommuneMention | None
) -> bool:
    """The fewer the signs that these words are a place, the more exactly they must be its name."""
    known = vocabulary()
    content = [word for word in said.words if not word.is_link]
    is_named = any(word.capital or not word.is_ordinary for word in content)
    if found.way == SITE:
        if found.form.partial:
            return distance <= 0.5 and (len(content) > 1 or (is_named and name.cue != "none"))
        return distance <= 0.5 or (is_named and len(found.form.spelling.sounds) > 5)
    if found.way:  # a street, said without its type
        is_placed = name.number is not None or name.cue == "plain"
        return is_placed and commune is not None and distance <= 0.5 and (is_named or len(content) > 1)
    if len(content) == 1 and content[0].text in known.not_places and not (name.clear or content[0].capital):
        return False
    if commune is None or commune.weight == "possible":
        # With nothing else to go on, the name must be all that was said, and spelt as it is.
        goes_on = any(
            word.text in ("de", "du", "des", "d") and word.start > said.words[-1].start
            for word in name.words[: len(said.words) + 2]
        )
        is_spelt = OSA.distance(said.spelling.letters, found.form.spelling.letters) <= (len(said.spelling.letters) > 6)
        if commune is None and (goes_on or not is_spelt or not (is_named or name.clear)):
            return False
        if commune is not None and not (is_named or name.clear):
            return False
    if name.cue == "plain":
        return True
    is_beside_commune = (
        commune is not None
        and commune.turn == name.turn
        and min(abs(commune.start - said.words[-1].end), abs(name.start - commune.end)) <= 15
    )
    length = len(said.spelling.sounds)
    if is_named and commune and not distance and (length > 4 or len(said.spelling.letters) > 5):
        return True
    if is_named:
        return (name.cue != "none" or is_beside_commune) and (distance <= 0.5 or length > 5)
    return name.cue != "none" and is_beside_commune and distance <= 0.5


def _of_former_commune(matches: list[Match], commune: CommuneName) -> list[Match]:
    """A caller who names a former commune means its own "rue de l'Église", if it has one."""
    best = _best(matches)
    own = [match for match in best if (match.place.former_code or match.place.citycode) == commune.code]
    return own if commune.is_former and own else best


def _best(matches: Iterable[Match]) -> list[Match]:
    """One match for each of the best places. A lieu-dit that two files list is the one that has house numbers."""
    ranked = sorted(matches, key=lambda match: (-round(match.score, 1), match.place.kind == "localities"))
    distinct: dict[tuple[object, ...], Match] = {}
    for match in ranked:
        if match.score >= ranked[0].score - _TIE:
            place = match.place
            name = " ".join(word for word in fold(place.name).split() if word not in vocabulary().links)
            site = (place.street, place.number, place.lat) if place.way == SITE else None
            distinct.setdefault((place.citycode, place.former_code, name, site), match)
    rivals = [match for match in distinct.values() if match.spelt] or list(distinct.values())
    if len(rivals) > 1 and len({match.place.citycode for match in rivals}) == 1:
        # "La Côte" and "Les Côtes" sound alike here: the letters decide.
        likeness = [_likeness(match) for match in rivals]
        rivals = [
            match for match, like in zip(rivals, likeness, strict=True) if like == max(likeness) or max(likeness) < 100
        ]
    return rivals


def _likeness(match: Match) -> float:
    name = match.mention
    lead = {"au": "le ", "aux": "les "}.get(fold(name.source[: name.start]).rpartition(" ")[2], "")
    said = " ".join(word.text for word in name.words if word.end <= match.end)
    return fuzz.ratio(f"{name.way} {said}" if name.way else lead + said, fold(match.place.name))
