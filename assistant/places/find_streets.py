"""Finds the streets and the lieux-dits that a turn announces as such, and guesses where each name ends."""

from collections.abc import Iterator
from dataclasses import replace

from assistant.places.find_numbers import number_before
from assistant.places.mentions import (
    NameMention,
    NumberMention,
    Sentence,
)
from assistant.places.vocabulary import vocabulary
from assistant.places.words import Word

_MOST_WORDS = 9
_MOST_WORDS_IN_LOWER_CASE = 5
_CROSSING_CUE_WITHIN = 12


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
    way, after = found[0], _past_its_name_is(sentence, found[1])
    has_adjective = sentence.text_at(position - 1) in known.before_a_way and sentence.goes_on(position)
    first = position - has_adjective
    number = number_before(sentence, first)
    words = _name_words(sentence, after)
    if sentence.texts[position] in known.misheard_ways:
        return _misheard_street(sentence, position, after, way, number) if number else None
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
    after_article = sentence.text_at(first - 1) in known.articles and after == found[1]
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
    words = words_to_the_pause(sentence, after)
    if all(word.is_link for word in words):
        return None
    fields = sentence.mention(first, after)
    return NameMention(**fields, way=way, words=tuple(words), sure_end=fields["end"], clear=False, number=number)


def _locality_at(sentence: Sentence, position: int) -> NameMention | None:
    found = vocabulary().locality_cues.starting_at(sentence.texts, position) if sentence.is_free(position) else None
    if not found or not (words := _name_words(sentence, first := _past_its_name_is(sentence, found[1]))):
        return None
    # "un village d'Ahun" gives the commune.
    if sentence.text_at(position - 1) == "un" and words[0].is_link:
        return None
    sure, whole = _name_lengths(words)
    clear = sentence.texts[position].startswith(("lieu", "ld")) or any(word.capital for word in words[:whole])
    return NameMention(
        **sentence.mention(position, first - 1 + whole),
        way="",
        words=tuple(words),
        sure_end=words[sure - 1].end,
        clear=clear,
        number=number_before(sentence, position),
        cue="plain",
    )


def _past_its_name_is(sentence: Sentence, position: int) -> int:
    """ "le village, c'est Lameix", but not "dans la rue, c'est grave"."""
    first = position + 2
    while sentence.text_at(first) in vocabulary().links - vocabulary().at_cues:
        first += 1
    name = sentence.words[first] if sentence.is_free(first) else None
    is_named = name is not None and (name.capital or not name.is_ordinary) and name.text not in vocabulary().landmarks
    is_subject = sentence.text_at(position - 3) not in vocabulary().landmark_cues
    says_it_is = sentence.texts[position : position + 2] == ["c", "est"]
    return position + 2 if says_it_is and is_named and is_subject else position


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
    nearby = sentence.words[max(position - _MOST_WORDS - 1, 0) : position]
    between = [word.text for word in nearby if word.start >= earlier.sure_end]
    return len(between) <= _MOST_WORDS and vocabulary().correction_cues.occur_in(between)


def _second_tries(sentence: Sentence, street: NameMention, after: int) -> Iterator[NameMention]:
    """ "rue Pablo Neruda, euh Picasso": the name again, without its type of way."""
    for position in range(after, min(after + _MOST_WORDS, len(sentence))):
        word = sentence.words[position]
        is_cued = word.after_hesitation or vocabulary().correction_cues.end_before(sentence.texts, position)
        if is_cued and street.way and (word.capital or not word.is_ordinary) and not word.is_link:
            words = (word, *words_to_the_pause(sentence, position + 1))
            fields = sentence.mention(position, position)
            yield NameMention(**fields, way=street.way, words=words, sure_end=word.end, clear=False, retries=True)


def words_to_the_pause(sentence: Sentence, first: int) -> list[Word]:
    end = next(
        position
        for position in range(first, first + _MOST_WORDS + 1)
        if not sentence.goes_on(position) or position == first + _MOST_WORDS
    )
    return sentence.words[first:end]
