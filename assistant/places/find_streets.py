"""Finds the streets, lieux-dits, house numbers and roads that a turn may name."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from assistant.places.mentions import KilometreMention, NameMention, NumberMention, RoadMention, Sentence
from assistant.places.vocabulary import vocabulary
from assistant.places.words import Word
from collections.abc import Sequence
from assistant.places.mentions import CommuneMention, LandmarkMention

_MOST_WORDS = 9
_MOST_WORDS_IN_LOWER_CASE = 5
_LONGEST_HOUSE_NUMBER = 4
_CROSSING_CUE_WITHIN = 12


def find_roads(sentence: Sentence) -> Iterator[RoadMention | KilometreMention]:
    """Numbered roads and kilometre points. Their words are taken."""
    known, words = vocabulary(), sentence.words
    for first in range(len(sentence)):
        road = known.roads.starting_at(sentence.texts, first)
        cue = known.kilometre_cues.starting_at(sentence.texts, first)
        if sentence.asked == "kilometre" and len(sentence) <= 4 and "sortie" not in sentence.texts:
            cue = cue or ("", first)
        if not sentence.is_free(first):
            continue
        if road and _is_road(sentence, first, road[1]):
            sentence.taken.update(range(first, road[1] + 1))
            yield RoadMention(**sentence.mention(first, road[1]), road=f"{road[0]}{int(words[road[1]].text)}")
        elif cue and sentence.is_free(cue[1]) and words[cue[1]].is_number and not sentence.text_at(first - 1).isdigit():
            last = cue[1]
            has_metres = last + 1 < len(words) and words[last + 1].is_number and words[last + 1].gap in (",", ".", "+")
            metres = words[last + 1].text if has_metres else "0"
            kilometre = float(
                f"{words[last].text[:4]}.{metres:0>3}"
                if "+" in sentence.source[words[last].end :][:1]
                else f"{words[last].text[:4]}.{metres}"
            )
            sentence.taken.update(range(first, last + has_metres + 1))
            yield KilometreMention(**sentence.mention(first, last + has_metres), kilometre=kilometre)


def _is_road(sentence: Sentence, first: int, number: int) -> bool:
    if not (sentence.goes_on(number) and sentence.words[number].is_number and len(sentence.texts[number]) <= 4):
        return False
    letter = sentence.texts[first]
    if letter == "n" and sentence.text_at(first - 1) != "la" and vocabulary().ways.occur_in(sentence.texts):
        return False  # "rue Haute n8"
    if len(letter) > 1 or not sentence.words[number].gap:
        return bool(sentence.words[first].gap) or first == 0
    # With a space, "a 71" is far more often "à 71", and "n 7" a number.
    before = sentence.texts[max(first - 2, 0) : first]
    return before == ["sur", "l"] if letter == "a" else before[-1:] == ["la"]


def find_streets(sentence: Sentence) -> list[NameMention]:
    """Names that follow a type of way, or a word such as "lieu-dit"."""
    found: list[NameMention] = []
    position = 0
    while position < len(sentence):
        street = _street_at(sentence, position) or _locality_at(sentence, position)
        if street is None:
            position += 1
            continue
        if found and street.way and _crosses(sentence, found[-1], position):
            street = replace(street, crosses=True)
        elif found and street.way and _follows_a_correction(sentence, found[-1], position):
            street = replace(street, corrects=True, own=False)
        since = found[-1].sure_end if found else 0
        lead_in = [
            word.text
            for word in sentence.words[max(position - _CROSSING_CUE_WITHIN, 0) : position]
            if word.start >= since
        ]
        found.append(replace(street, of_the_incident=vocabulary().incident_place_cues.occur_in(lead_in)))
        # A name may hold another type of way: "rue du Petit Chemin".
        while position < len(sentence) and sentence.words[position].start < street.sure_end:
            position += 1
        found += _second_tries(sentence, street, position)
    return found


def _street_at(sentence: Sentence, position: int) -> NameMention | None:
    known = vocabulary()
    if not sentence.is_free(position) or not (found := known.ways.starting_at(sentence.texts, position)):
        return None
    way, after = found
    has_adjective = sentence.text_at(position - 1) in known.before_a_way and sentence.goes_on(position)
    first = position - has_adjective
    number = _number_before(sentence, first)
    words = _name_words(sentence, after)
    if sentence.texts[position] in known.misheard_ways:
        return number and _misheard_street(sentence, position, after, way, number)
    if number and not (words or has_adjective or sentence.texts[position] in known.doubtful_ways):
        return _misheard_street(sentence, position, after, way, number)
    if has_adjective and not (words and words[0].is_link):
        words = []
    if not (words or has_adjective):
        return None
    sure, whole = _name_lengths(words)
    name = next((word for word in words if not word.is_link), None)
    is_named = name is not None and (name.capital or not name.is_ordinary)
    spelt = sentence.texts[position]
    after_article = sentence.text_at(first - 1) in known.articles
    is_verb = spelt == "allee" and name is not None and not name.capital and not words[0].is_link and name.is_ordinary
    is_numbered = name is not None and name.is_number and not any(word.text in known.months for word in words[:4])
    if (is_verb and not number) or (is_numbered and not words[0].is_link):
        return None  # "elle est allée travailler", "quai 18"
    if name is None:
        clear = bool(number) or sentence.words[position].capital
    elif spelt in known.doubtful_ways:
        clear = (bool(number) and not name.is_number and (is_named or words[0].is_link)) or (
            name.capital and not after_article and (words[0].is_link or len(spelt) > 3)
        )
    else:
        clear = bool(number) or name.capital or (spelt in known.plain_ways and (is_named or not after_article))
    last = after - 1 + whole
    fields = sentence.mention(first, last)
    if number:
        fields.update({"own": number.own, "denied": number.denied, "corrects": number.corrects})
    return NameMention(
        **fields,
        way=way,
        words=(*sentence.words[first:position], *words),
        sure_end=sentence.words[after - 1 + sure].end,
        clear=clear or (sentence.asked == "where" and not after_article and spelt not in known.doubtful_ways),
        number=number,
    )


def _misheard_street(sentence: Sentence, first: int, after: int, way: str, number: NumberMention) -> NameMention | None:
    """After a number and a type of way, any words may be a name that was misheard: "rue j'en moulin"."""
    words = _run(sentence, after)
    if all(word.is_link for word in words):
        return None
    fields = sentence.mention(first, after)
    return NameMention(**fields, way=way, words=tuple(words), sure_end=fields["end"], clear=False, number=number)


def _locality_at(sentence: Sentence, position: int) -> NameMention | None:
    found = vocabulary().locality_cues.starting_at(sentence.texts, position) if sentence.is_free(position) else None
    if not found or not (words := _name_words(sentence, found[1])):
        return None
    # "un village d'Ahun" gives the commune.
    if sentence.text_at(position - 1) == "un" and words[0].is_link:
        return None
    sure, whole = _name_lengths(words)
    clear = sentence.texts[position].startswith(("lieu", "ld")) or any(word.capital for word in words[:whole])
    return NameMention(
        **sentence.mention(position, found[1] - 1 + whole),
        way="",
        words=tuple(words),
        sure_end=words[sure - 1].end,
        clear=clear,
        number=_number_before(sentence, position),
        cue="plain",
    )


def _name_words(sentence: Sentence, first: int) -> list[Word]:
    """The words from there to the next pause, or none if they cannot start a name."""
    known, words = vocabulary(), list[Word]()
    for position in range(first, first + _MOST_WORDS):
        only_links_so_far = all(word.is_link for word in words)
        hesitates = (
            sentence.is_free(position) and only_links_so_far and (words or sentence.words[position].after_hesitation)
        )
        if not (sentence.goes_on(position) or hesitates):
            break
        words.append(sentence.words[position])
    name = next((word for word in words if not word.is_link), None)
    if name is None or name.capital:
        return words if name else []
    is_initial = len(name.text) == 1 and words[-1] is not name and "." in words[words.index(name) + 1].gap
    if name.text in known.name_ends and not is_initial and not (words[0].text in ("de", "du") and len(name.text) > 2):
        return []
    starts_with_preposition = words[0].text in ("a", "en", "et", "sur", "sous", "au")
    return [] if starts_with_preposition or words[0].text in known.incident_words else words


def _name_lengths(words: list[Word]) -> tuple[int, int]:
    """How many of the words are surely the name, and how many probably are."""
    if not words:
        return 0, 0
    first = next(position for position, word in enumerate(words) if not word.is_link)
    if words[first].capital or (words[first].text.isdigit() and any(word.capital for word in words[first : first + 2])):
        length = _capitalised_length(words, first)
        return length, length
    known, sure, whole = vocabulary(), first + 1, first + 1
    for position in range(first + 1, min(len(words), first + _MOST_WORDS_IN_LOWER_CASE)):
        word, before = words[position], words[position - 1]
        is_tied = word.gap == "-" or before.text in known.titles or before.text in ("saint", "sainte")
        is_date = word.text in known.months or (word.is_number and before.text in known.months)
        is_incident = word.text in known.incident_words and not before.is_link
        ends = (
            word.text in known.name_ends or word.text.isdigit() or is_incident or (word.capital and not before.is_link)
        )
        if ends and not (word.gap == "-" or is_date):
            break
        if not word.is_link:
            whole = position + 1
            sure = whole if sure == position and (is_tied or is_date or not word.is_ordinary) else sure
    return sure, whole


def _capitalised_length(words: list[Word], first: int) -> int:
    """A name written with capitals ends with them."""
    known, length = vocabulary(), first + 1
    for position in range(first + 1, len(words)):
        word, before = words[position], words[position - 1]
        is_date = word.text in known.months or (word.is_number and before.text in known.months)
        is_inner = word.text in known.links_between_capitals or (word.is_link and word.text not in known.at_cues)
        is_sentence = word.text in known.name_ends and len(word.text) > 1
        if word.gap == "-" or is_date or (word.capital and not is_sentence and not word.is_link):
            length = position + 1
        elif not is_inner:
            break
    return length


def _crosses(sentence: Sentence, earlier: NameMention, position: int) -> bool:
    nearby = sentence.texts[max(position - _CROSSING_CUE_WITHIN, 0) : position]
    between = sentence.source[earlier.sure_end : sentence.words[position].start].strip()
    return bool(earlier.way) and (not vocabulary().crossing_cues.isdisjoint(nearby) or between in ("/", "x", "X"))


def _follows_a_correction(sentence: Sentence, earlier: NameMention, position: int) -> bool:
    between = [word.text for word in sentence.words[:position] if word.start >= earlier.sure_end]
    return len(between) <= _MOST_WORDS and vocabulary().correction_cues.occur_in(between)


def _second_tries(sentence: Sentence, street: NameMention, after: int) -> Iterator[NameMention]:
    """ "rue Pablo Neruda, euh Picasso": the name again, without its type of way."""
    for position in range(after, min(after + _MOST_WORDS, len(sentence))):
        word = sentence.words[position]
        is_cued = word.after_hesitation or vocabulary().correction_cues.end_before(sentence.texts, position)
        if is_cued and street.way and (word.capital or not word.is_ordinary) and not word.is_link:
            words = (word, *_run(sentence, position + 1))
            fields = sentence.mention(position, position)
            yield NameMention(**fields, way=street.way, words=words, sure_end=word.end, clear=False, retries=True)


def _run(sentence: Sentence, first: int) -> list[Word]:
    end = next(
        position
        for position in range(first, first + _MOST_WORDS + 1)
        if not sentence.goes_on(position) or position == first + _MOST_WORDS
    )
    return sentence.words[first:end]


def find_landmarks(sentence: Sentence, communes: Sequence[CommuneMention]) -> Iterator[LandmarkMention]:
    """A kind of place that leads to its commune: "à la gare de Vichy", "lycée Fénelon, à Cambrai"."""
    known, ends = vocabulary(), [each for each in communes if each.weight == "sure"]
    for position, word in enumerate(sentence.words):
        lead = position - (sentence.text_at(position - 1) in ("la", "le", "l"))
        is_placed = lead == 0 or sentence.words[lead].after_pause or sentence.text_at(lead - 1) in known.landmark_cues
        if word.text in known.landmarks and is_placed:
            following = sentence.words[position + 1 : position + _MOST_WORDS_IN_LOWER_CASE + 1]
            for count, each in enumerate(following):
                if commune := next((commune for commune in ends if commune.start == each.start), None):
                    yield LandmarkMention(**{**sentence.mention(position, position), "end": commune.end})
                if (
                    commune
                    or (each.text in known.name_ends and not each.is_link)
                    or (count and each.after_pause and not each.is_link)
                ):
                    break


def find_loose_names(sentence: Sentence, streets: list[NameMention]) -> Iterator[NameMention]:
    """Words that only the address base can tell from ordinary talk: "à Chantemille", "51 les Sesses"."""
    known = vocabulary()
    for position, word in enumerate(sentence.words):
        if word.is_link or word.text.isdigit() or word.text in known.name_ends or not sentence.is_free(position):
            continue
        if word.gap == "-" or any(
            street.overlaps(sentence.turn, word.start, word.end) for street in streets if street.clear
        ):
            continue
        first = position
        while (
            sentence.text_at(first - 1) in ("le", "la", "les", "l", "chez")
            and sentence.goes_on(first)
            and sentence.is_free(first - 1)
        ):
            first -= 1
        number = _number_before(sentence, first)
        cue = _cue_of(sentence, first, bool(number))
        is_named = word.capital or not word.is_ordinary or word.text in known.landmarks
        if (is_named or cue != "none") and not known.person_cues.end_before(sentence.texts, position):
            words = (*sentence.words[first : position + 1], *_run(sentence, position + 1))
            fields = sentence.mention(first, position)
            yield NameMention(**fields, way="", words=words, sure_end=word.end, clear=False, number=number, cue=cue)


def _cue_of(sentence: Sentence, first: int, has_number: bool) -> Literal["none", "preposition", "plain"]:
    opens_clause = first == 0 or sentence.words[first].after_pause
    is_at = sentence.text_at(first - 1) in vocabulary().at_cues
    if sentence.asked == "where" and (opens_clause or is_at or has_number):
        return "plain"
    return "preposition" if is_at or has_number else "none"


def _number_before(sentence: Sentence, first: int) -> NumberMention | None:
    """The house number that leads to the word `first`: "12 bis, rue", "au 109 de la rue"."""
    last = first - 1
    for link in (["de", "la"], ["de", "l"], ["du"], ["dans", "la"]):
        if sentence.texts[max(first - len(link), 0) : first] == link:
            last = first - len(link) - 1
    digits = last - (sentence.text_at(last) in vocabulary().number_suffixes and sentence.text_at(last - 1).isdigit())
    if not sentence.is_free(digits):
        return None
    if sentence.texts[digits] == "un" and sentence.text_at(digits - 1) in vocabulary().number_cues:
        return NumberMention(**sentence.mention(digits, last), number="1")
    if not _may_be_house_number(sentence.words[digits]) or re.search(r"[.!?]", sentence.words[last + 1].gap):
        return None
    # "12-14 rue Pasteur" is at 12.
    is_range = sentence.words[digits].gap in ("-", "/") and sentence.text_at(digits - 1).isdigit()
    number = sentence.texts[digits - 1] if is_range else " ".join(sentence.texts[digits : last + 1])
    return NumberMention(**sentence.mention(digits - is_range, last), number=number)


def _may_be_house_number(word: Word) -> bool:
    return word.is_number and len(word.text) <= _LONGEST_HOUSE_NUMBER and not word.text.startswith("0")


def find_numbers(sentence: Sentence, streets: list[NameMention]) -> Iterator[NumberMention]:
    """House numbers that are said apart from their street: "c'est le 41"."""
    known = vocabulary()
    for position, word in enumerate(sentence.words):
        if not (sentence.is_free(position) and _may_be_house_number(word)):
            continue
        if any((street.number or street).start <= word.start < street.sure_end for street in streets):
            continue
        suffix = sentence.text_at(position + 1)
        has_suffix = suffix in known.number_suffixes and (
            len(suffix) > 1 or not sentence.words[position + 1].gap or (suffix == "b")
        )
        last = position + has_suffix
        # What follows a number says what it counts: "le 12 mars", "au 3 étage".
        follower = sentence.text_at(last + 1)
        is_noun = (
            sentence.goes_on(last + 1) and sentence.words[last + 1].is_ordinary and not sentence.words[last + 1].capital
        )
        counts_something = is_noun and (follower not in known.name_ends or follower == "etage")
        counts_something = counts_something and sentence.text_at(position - 1) not in ("n", "numero")
        before = sentence.texts[max(position - 3, 0) : position]
        if (counts_something and not has_suffix) or not known.not_number_cues.isdisjoint(before):
            continue
        fields = sentence.mention(position, last)
        follows_street = position > 0 and any(
            street.sure_end <= sentence.words[position - 1].end <= street.end for street in streets
        )
        is_cued = (
            sentence.text_at(position - 1) in known.number_cues or follows_street or (has_suffix and len(suffix) > 1)
        )
        opens_answer = sentence.asked == "where" and (position == 0 or word.after_pause)
        stands_alone = (
            word.after_pause and not sentence.goes_on(last + 1) and any(street.end < word.start for street in streets)
        )
        is_age = has_suffix and suffix == "a" and sentence.text_at(position - 1) not in known.number_cues  # "H 14a"
        if is_age and sentence.asked != "where":
            continue
        if is_cued or opens_answer or stands_alone or fields["corrects"]:
            is_plain = "numero" in before or (len(suffix) > 1 and has_suffix)
            yield NumberMention(
                **fields,
                number=" ".join(sentence.texts[position : last + 1]),
                needs_context=not is_plain,
                trails=follows_street and not word.after_pause,
            )
