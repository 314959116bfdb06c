"""Finds the communes that a turn may name: any in France if well spelt, and those of the base even if misheard."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.places.base import CommuneForm, CommuneName
from assistant.places.communes import Commune, all_communes, name_words, spelling_of
from assistant.places.mentions import CommuneMention, NameMention, Sentence
from assistant.places.sounds import Spelling
from assistant.places.vocabulary import vocabulary
from assistant.places.words import Word

_MOST_WORDS, _MOST_RUNNERS_UP = 7, 4
_ARTICLES = ("le", "la", "les", "l")
# A name that could be other words is believed of a town this large, and not of a village far away.
_WELL_KNOWN_POPULATION = 2000
# What leaving out the end of a name costs, in slips.
_SHORT_NAME_COST = 0.75


@dataclass(frozen=True)
class _Surroundings:
    """What the words around a position say of a commune that would start there."""

    # After "à", "commune de" or a postcode.
    cued: bool
    # Alone between pauses, or at the start of an answer.
    apart: bool
    # Right after the name of a street, or among the words that may still be that name.
    after_street: bool
    in_street: bool


@dataclass(frozen=True)
class _Match:
    first: int
    last: int
    communes: tuple[CommuneName, ...]
    distance: float
    score: float
    well_known: bool
    # The name is written as it is spelt, whole or its start.
    spelt: bool


class CommuneFinder:
    def __init__(self, local: Sequence[CommuneForm]) -> None:
        """`local` holds the communes of the address base."""
        self._local = {form.commune.code: form.commune for form in local if not form.commune.is_former}
        self._local_codes = {code for form in local for code in (form.commune.code, *form.commune.codes)}
        # By first consonant, so that the search grows slowly with the base. A slip on it is not mended.
        self._forms: dict[str, list[CommuneForm]] = defaultdict(list)
        for form in sorted(local, key=lambda form: len(form.spelling.sounds)):
            self._forms[_first_consonant(form.spelling)].append(form)
        self._sounds = {initial: [form.spelling.sounds for form in forms] for initial, forms in self._forms.items()}

    def find(self, sentence: Sentence, streets: Sequence[NameMention]) -> list[CommuneMention]:
        surroundings = {first: _surroundings(sentence, first, streets) for first in _starts(sentence, streets)}
        matches = [
            match for first, around in surroundings.items() for match in self._matches(sentence, first, around, streets)
        ]
        mentions, used = list(self._postcodes(sentence)), set[int]()
        for match in sorted(matches, key=lambda match: -match.score):
            positions = range(match.first, match.last + 1)
            weight = _weight(sentence, match, surroundings[match.first])
            in_name = _opens_a_street_name(sentence, match.first, streets)
            if weight and used.isdisjoint(positions) and (match.spelt or not in_name):
                used.update(positions)
                if not in_name:
                    others = sorted((each for each in matches if each.first in positions), key=lambda each: -each.score)
                    alike = dict.fromkeys(
                        name for each in others for name in each.communes if name.codes and name not in match.communes
                    )
                    runners_up = () if match.spelt else tuple(alike)[:_MOST_RUNNERS_UP]
                    mentions.append(replace(_mention(sentence, match, weight, streets), runners_up=runners_up))
        named = {
            position
            for position, word in enumerate(sentence.words)
            for each in mentions
            if each.weight != "possible" and each.overlaps(sentence.turn, word.start, word.end)
        }
        return [*mentions, *_unknown_towns(sentence, streets, named)]

    def _matches(
        self, sentence: Sentence, first: int, around: _Surroundings, streets: Sequence[NameMention]
    ) -> Iterator[_Match]:
        by_a_street = any(street.clear or street.number for street in streets) or sentence.asked == "where"
        street_starts = {(street.number or street).start for street in streets if street.clear}
        # "à Brest" is not Abrest, unless that is a commune of the base and nothing was written with capitals.
        opens_with_at = sentence.texts[first] in vocabulary().at_cues
        if opens_with_at and sentence.is_free(first + 1) and sentence.words[first + 1].capital:
            return
        for last in range(first, first + _MOST_WORDS):
            if last > first and (not _can_go_on(sentence, last) or sentence.words[last].start in street_starts):
                return
            if last == first and sentence.texts[first] in vocabulary().name_ends:  # "Pas" and "Y" are communes
                continue
            said = Spelling.of(sentence.texts[first : last + 1])
            has_name = any(not each.is_ordinary for each in sentence.words[first : last + 1])
            # A street can confirm a commune that was badly heard.
            leeway = 2 if by_a_street and (around.cued or has_name) else int(has_name or around.cued or around.apart)
            local = self._local_like(said, leeway) if said.sounds else []
            national = self._national_like(said) if said.sounds and not opens_with_at else None
            # A well-spelt town elsewhere is not a slip for a village here.
            is_town_elsewhere = national and not national[0] and national[1][0].population >= _WELL_KNOWN_POPULATION
            if is_town_elsewhere and local and local[0][0] >= _SHORT_NAME_COST and not local[0][1]:
                local = []
            if local:
                best, spelt, _ = local[0]
                for cost, _, commune in local:
                    namesakes = (
                        tuple(each for other, _, each in local if other < best + 0.5) if cost == best else (commune,)
                    )
                    yield _Match(
                        first, last, namesakes, cost, len(said.sounds) - 2 * cost + 1, True, spelt and cost == best
                    )
            if national:
                distance, communes = national
                names = tuple(CommuneName(each.current_code, each.name) for each in communes)
                is_large = communes[0].population >= _WELL_KNOWN_POPULATION
                yield _Match(
                    first,
                    last,
                    names,
                    distance,
                    len(said.sounds) - 2 * distance - 1.5 * bool(local),
                    is_large,
                    not distance,
                )

    def _local_like(self, said: Spelling, leeway: int) -> list[tuple[float, bool, CommuneName]]:
        """Each commune of the base within so many times its usual tolerance: its cost, and whether it is spelt."""
        initial = _first_consonant(said)
        sounds, length = self._sounds.get(initial, []), len(said.sounds)
        most = min(1 + leeway * length // 6, 4) if leeway else 0
        first, end = (bisect_left(sounds, each, key=len) for each in (length - most, length + most + 1))
        near = process.extract(said.sounds, sounds[first:end], scorer=OSA.distance, score_cutoff=most, limit=8)
        costs: dict[CommuneName, tuple[float, bool]] = {}
        for form in (self._forms[initial][first + index] for _, _, index in near):
            distance, spelt = said.distance(form.spelling), said.letters == form.spelling.letters
            tolerance = min(leeway * max(form.spelling.tolerance, 0.5), len(form.spelling.sounds) / 3)
            if spelt or (len(said.sounds) > 2 and distance <= (min(tolerance, 0.5) if form.short else tolerance)):
                cost = distance + _SHORT_NAME_COST * form.short + 0.1 * (not spelt)
                costs[form.commune] = min((cost, spelt), costs.get(form.commune, (cost, spelt)))
        return sorted((*cost, commune) for commune, cost in costs.items())

    def _national_like(self, said: Spelling) -> tuple[float, list[Commune]] | None:
        alike = [each for each in all_communes().sounding_like(said) if each.code not in self._local_codes]
        if not alike:
            return None
        spelt = [each for each in alike if spelling_of(each.name).letters == said.letters]
        heard = [each for each in alike if spelling_of(each.name).sounds == said.sounds and len(said.sounds) > 3]
        if not (spelt or heard):
            return None
        return (0 if spelt else 0.5), sorted(spelt or heard, key=lambda each: -each.population)

    def _postcodes(self, sentence: Sentence) -> Iterator[CommuneMention]:
        for first, word in enumerate(sentence.words):
            in_two = len(word.text) == 2 and len(sentence.text_at(first + 1)) == 3 and sentence.goes_on(first + 1)
            postcode = word.text + sentence.text_at(first + 1) * in_two
            is_counted = sentence.text_at(first + in_two + 1) in ("m", "litres", "l", "euros", "volts", "v", "metres")
            if not (postcode.isdigit() and len(postcode) == 5 and sentence.is_free(first)) or is_counted:
                continue
            if served := sorted(all_communes().with_postcode(postcode), key=lambda each: -each.population):
                names = (self._local.get(each.code) or CommuneName(each.current_code, each.name) for each in served)
                fields = sentence.mention(first, first + in_two)
                yield CommuneMention(**fields, communes=tuple(names), weight="sure", is_postcode=True)


def _can_go_on(sentence: Sentence, position: int) -> bool:
    """Whether a commune's name may take in that word too."""
    if not sentence.goes_on(position):
        return False
    word = sentence.words[position]
    return not (word.text in vocabulary().incident_words or _is_postcode(word.text))


def _first_consonant(spelling: Spelling) -> str:
    """A slip on a vowel turns a "g" or a "c" from hard to soft."""
    return spelling.sounds.lstrip("aeiouAIOU")[:1].replace("j", "g").replace("k", "s")


def _starts(sentence: Sentence, streets: Sequence[NameMention]) -> Iterator[int]:
    """Where the name of a commune may start. Trying every word would be slow, and find a village in any sentence."""
    known = vocabulary()
    for position, word in enumerate(sentence.words):
        is_inside_a_name = word.gap == "-" and sentence.text_at(position - 1) not in _ARTICLES
        # A misheard name may start like an article: "à la sac" for Allassac.
        is_article = word.text in _ARTICLES and not (streets and sentence.text_at(position - 1) in known.at_cues)
        if not sentence.is_free(position) or is_inside_a_name or is_article or sentence.source[word.start].isdigit():
            continue
        is_incident = word.text in known.incident_words and not word.capital
        if is_incident or sentence.texts[position : position + 2] == ["c", "est"]:
            continue
        if known.person_cues.end_before(sentence.texts, position):
            continue
        lead = _lead(sentence, position)
        is_named = word.capital or not word.is_ordinary or word.text in ("saint", "sainte")
        is_cued = known.commune_cues.end_before(sentence.texts, lead) or _is_postcode(sentence.text_at(lead - 1))
        opens_clause = lead == 0 or sentence.words[lead].after_pause
        near_street = any(street.words[0].start < word.start <= street.words[-1].start for street in streets)
        if is_named or is_cued or near_street or (opens_clause and (streets or sentence.asked == "where")):
            yield position


def _lead(sentence: Sentence, first: int) -> int:
    """The position of the name's article, if it has one."""
    return first - (sentence.text_at(first - 1) in _ARTICLES and sentence.goes_on(first))


def _is_postcode(text: str) -> bool:
    return text.isdigit() and len(text) == 5


def _surroundings(sentence: Sentence, first: int, streets: Sequence[NameMention]) -> _Surroundings:
    lead = _lead(sentence, first)
    word, has_cue = sentence.words[lead], vocabulary().commune_cues.end_before(sentence.texts, lead)
    # "dans" brings in too many things to bring in a commune by itself.
    cued = (has_cue and (sentence.text_at(lead - 1) != "dans" or lead == first)) or _is_postcode(
        sentence.text_at(lead - 1)
    )
    before = sentence.words[max(lead - 1 - cued, 0)]
    after_street = any(_ends_with(street, before) for street in streets)
    apart = lead == 0 or word.after_pause
    return _Surroundings(cued, apart, after_street, in_street=after_street and not (cued or apart))


def _ends_with(street: NameMention, word: Word) -> bool:
    """Whether the street's name may end with this word."""
    return street.start < word.end <= max(street.end, street.words[-1].end * street.clear)


def _weight(sentence: Sentence, match: _Match, around: _Surroundings) -> Literal["sure", "likely", "possible"] | None:
    words = sentence.words[match.first : match.last + 1]
    is_local, is_spelt = bool(match.communes[0].codes), match.spelt
    is_named = any(word.capital or not word.is_ordinary for word in words) or (
        1 < len(words) == len(name_words(match.communes[0].name)) and not match.distance
    )
    stands_alone = around.apart and not sentence.goes_on(match.last + 1)
    is_answer = sentence.asked == "where" and (around.cued or stands_alone)
    if around.in_street:
        after_link = sentence.text_at(_lead(sentence, match.first) - 1) in ("de", "d", "du", "des")
        if is_named and not after_link and match.well_known and (is_spelt or (is_local and match.distance <= 1.1)):
            return "likely"
    elif is_local and not is_named and (match.distance or words[0].text in vocabulary().not_places):
        return "possible"  # "à la maison" is not Maison-Feyne
    elif is_local:
        is_plain = is_answer or (around.cued and (around.after_street or is_named))
        if (is_spelt and (is_named or is_plain)) or (is_named and is_plain and match.distance <= 1.1):
            return "sure"
    elif is_spelt or (is_named and around.cued):
        is_placed = around.cued or is_answer or (around.after_street and around.apart)
        is_town_after_street = match.well_known and is_spelt and (is_answer or (around.cued and around.after_street))
        if (is_named and (is_placed or (match.well_known and is_spelt))) or is_town_after_street:
            return "sure"
    return "possible" if is_local else None


def _opens_a_street_name(sentence: Sentence, first: int, streets: Sequence[NameMention]) -> bool:
    """ "route d'Aubusson" is not in Aubusson."""
    for street in streets:
        name = next(word for word in street.words if not word.is_link)
        if street.way and not street.retries and street.start <= sentence.words[first].start <= name.start:
            return True
    return False


def _mention(
    sentence: Sentence, match: _Match, weight: Literal["sure", "likely", "possible"], streets: Sequence[NameMention]
) -> CommuneMention:
    lead = _lead(sentence, match.first)
    if vocabulary().near_cues.end_before(sentence.texts, lead):
        weight = "possible"
    around, fields = _surroundings(sentence, match.first, streets), sentence.mention(lead, match.last)
    # A long answer may name a commune in passing, and everyday words may spell one.
    is_named = any(word.capital or not word.is_ordinary for word in sentence.words[match.first : match.last + 1])
    fields["answers"] &= len(sentence) - (match.last - lead) <= _MOST_WORDS and (is_named or match.well_known)
    following = {
        word.start
        for word in sentence.words[match.last + 1 : match.last + 4]
        if word.start - fields["end"] <= len(", c'est au ")
    }
    before = sentence.words[max(lead - 1 - around.cued, 0)]
    ended = frozenset(street.start for street in streets if _ends_with(street, before))
    opened = frozenset(street.start for street in streets if (street.number or street).start in following)
    # Between two whole addresses, "à Guéret" ends the first.
    ends_an_address = around.cued and any(street.number and street.start in ended for street in streets)
    beside = ended if ends_an_address else ended | opened
    is_theirs = around.cued and vocabulary().incident_place_cues.end_before(sentence.texts, lead - 1)
    return CommuneMention(
        **fields, communes=match.communes, weight=weight, beside=beside, cued=around.cued, of_the_incident=is_theirs
    )


def _unknown_towns(sentence: Sentence, streets: Sequence[NameMention], used: set[int]) -> Iterator[CommuneMention]:
    """What follows a street as its commune would, and is none that we know: misheard, or abroad."""
    known = vocabulary()
    for street in (street for street in streets if street.clear):
        after = next(
            (position for position, word in enumerate(sentence.words) if word.start >= street.end), len(sentence)
        )
        cue = sentence.text_at(after)
        first = _lead_past(sentence, after + (cue in known.at_cues or (cue.isdigit() and len(cue) in (4, 5))))
        if not sentence.is_free(first) or first in used or sentence.texts[first] in known.name_ends:
            continue
        word = sentence.words[first]
        is_acronym = (
            sentence.source[word.start : word.end].isupper()
            and first > after
            and cue not in known.at_cues
            and not cue.isdigit()
        )
        if (word.capital or (first > after and not word.is_ordinary)) and not is_acronym:
            last = first
            while (
                sentence.goes_on(last + 1)
                and last + 1 not in used
                and (sentence.words[last + 1].capital or sentence.words[last + 1].gap == "-")
            ):
                last += 1
            start = after if cue.isdigit() else first
            yield CommuneMention(
                **sentence.mention(start, last), communes=(), weight="likely", beside=frozenset([street.start])
            )


def _lead_past(sentence: Sentence, position: int) -> int:
    return position + (sentence.text_at(position) in _ARTICLES)
