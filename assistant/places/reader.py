"""Follows the place of a call from turn to turn."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from assistant.places.base import SITE, AddressBase
from assistant.places.contact import Detail, find_contact, unfinished_phone_number
from assistant.places.find_communes import CommuneFinder
from assistant.places.find_names import find_landmarks, find_loose_names
from assistant.places.find_numbers import find_numbers, last_number
from assistant.places.find_roads import find_roads
from assistant.places.find_streets import find_streets
from assistant.places.locating import Located, Locator
from assistant.places.location import Location
from assistant.places.mentions import (
    Asked,
    CommuneMention,
    KilometreMention,
    Mention,
    NameMention,
    RoadMention,
    Sentence,
)
from assistant.places.said import Said
from assistant.places.vocabulary import vocabulary
from assistant.places.words import words_of

# A longer text is a whole call pasted at once: its first places are the incident's.
_MOST_STREETS = 12
# Parts of an address with at most this many characters between them are quoted as one stretch.
_LONGEST_GAP = 8
# In words. A longer answer tells more than the place.
_LONGEST_ANSWER, _SHORT_QUESTION = 25, 5


class PlaceWords(NamedTuple):
    """Characters of a turn that name a place, and so say nothing of the incident."""

    # Where its house number starts, or else `start`.
    number_start: int
    start: int
    name_end: int
    # The type of way, or empty for a commune or a lieu-dit.
    way: str


@dataclass(frozen=True, eq=False)
class PlaceState:
    said: Said = field(default_factory=Said)
    located: Located = field(default_factory=Located)
    # An answer that stands whole as the address, with how many of the `parts` it holds: "derrière l'église" holds none.
    answer: tuple[Mention, int] | None = None
    # What the operator's open question is about, and the place that it reads back.
    asked: Asked = None
    read_back: tuple[Mention, ...] = ()
    way_asked: str = ""
    # The start of a telephone number that is said in pieces.
    digits: str = ""
    # The last number that the caller said, of whatever it was.
    last_number: str | None = None

    @property
    def parts(self) -> list[Mention]:
        """The caller's words that the location rests on, as an address is written."""
        located, said = self.located, self.said
        on_road = (said.road, said.kilometre) if located.location.road else ()
        postcodes = [
            each for each in said.communes if each.is_postcode and each is not located.commune and not each.own
        ]
        if (
            said.landmark
            and not (located.street or on_road)
            and located.commune
            and said.landmark.end == located.commune.end
        ):
            return [said.landmark]
        parts = (*on_road, located.number, located.street, located.crossing, *postcodes[-1:], located.commune)
        return [part for part in parts if part] if located.location.status != "none" else []

    @property
    def location(self) -> Location:
        location = self.located.location
        if location.status == "none" and self.answer:
            return Location(status="unknown", label=self.words)
        return location if location.status == "found" else location.model_copy(update={"label": self.words})

    @property
    def is_commune_alone(self) -> bool:
        """Whether the caller has named the commune, and nothing in it."""
        answer = self.answer[0] if self.answer else None
        is_described = answer and _names_a_landmark(Sentence(answer.text), [part.text for part in self.parts])
        return bool(self.parts) and all(isinstance(part, CommuneMention) for part in self.parts) and not is_described

    @property
    def is_an_address(self) -> bool:
        """A commune or a road that is only mentioned in passing is not yet one."""
        said, located = self.said, self.located
        is_on_road = located.location.road and (said.kilometre or located.commune)
        return bool(self.answer or located.street or is_on_road or any(part.answers for part in self.parts))

    @property
    def words(self) -> str:
        """The address in the caller's own words. Parts that were said together are quoted as they were said."""
        stretches = [self.answer[0]] if self.answer else []
        for part in self.parts:
            last = stretches[-1] if stretches else None
            if self.answer and part.turn == self.answer[0].turn:
                continue
            if last and last.turn == part.turn and 0 <= part.start - last.end <= _LONGEST_GAP:
                stretches[-1] = replace(last, end=part.end)
            else:
                stretches.append(part)
        texts = [part.text for part in stretches]
        if len(texts) > 1 and stretches[0] is self.located.number:
            texts[:2] = [" ".join(texts[:2])]
        return ", ".join(texts)


@dataclass(frozen=True, eq=False)
class PlaceReading:
    state: PlaceState
    details: Sequence[Detail]
    place_words: tuple[PlaceWords, ...]
    # The characters of each road and kilometre point.
    road_words: tuple[tuple[int, int], ...]
    # The turn gives a part of the place, if only "derrière l'église".
    names_a_place: bool
    # It corrects a part of the place that was already given.
    corrects: bool
    # It opens as a place does, and speaks of nobody: "derrière le stade, sur le parking".
    only_describes: bool


START = PlaceState()


class PlaceReader:
    def __init__(self, base: AddressBase | None = None) -> None:
        self.base = base
        self._communes = CommuneFinder(base.commune_forms() if base else ())
        self._locator = Locator(base)
        self.read = lru_cache(maxsize=256)(self._read)

    def after_operator(self, state: PlaceState, text: str, turn: int) -> PlaceState:
        """The operator's words state nothing, until the caller agrees with them."""
        sentence = Sentence(text, turn, "where")
        find_contact(sentence)
        read_back = tuple(each for each in self._mentions(sentence) if _is_clear(each))
        asked = _subject_of(sentence, state, bool(read_back))
        # "Oui ?" after a question leaves it open.
        if asked == "other" and len(sentence) <= 2 and state.asked:
            return state
        # A "oui" does not choose between two.
        read_back = () if _offers_a_choice(sentence, read_back) else read_back
        return replace(state, asked=asked, read_back=read_back, way_asked=_way_asked(sentence))

    def after_correction(self, text: str, turn: int) -> PlaceState:
        """The call taker has rewritten the address. Their words stand, whatever they are."""
        state = self.read(START, text, turn, "where").state
        return replace(state, answer=(Mention(source=text, turn=turn, start=0, end=len(text)), len(state.parts)))

    def _read(self, state: PlaceState, text: str, turn: int, asked: Asked = None) -> PlaceReading:
        """A turn of the caller's. `asked` is for an answer to the question on screen."""
        sentence = Sentence(text, turn, asked or state.asked)
        details = find_contact(sentence, state.digits)
        mentions = self._mentions(sentence, state.last_number)
        said = self._said_after(state, sentence, _as_the_way_asked(mentions, state.way_asked))
        located = state.located if said == state.said else self._locator.locate(said)
        # A lieu-dit or a site that was found is as good as a street from then on.
        found = located.street if located.location.status == "found" else None
        if found and not (said.street and said.street.overlaps(found.turn, found.start, found.end)):
            said = replace(
                said, street=replace(found, retries=False, clear=True), second_try=None, number=located.number
            )
        streets = [each for each in mentions if isinstance(each, NameMention) and each.way]
        number = last_number(sentence, streets, len(sentence)) or state.last_number
        after = PlaceState(said, located, digits=unfinished_phone_number(sentence, state.digits), last_number=number)
        after = replace(after, answer=_standing_answer(state, after, sentence, is_typed=asked == "where"))
        parts = [part for part in after.parts if part.turn == turn]
        is_answer = after.answer is not None and after.answer[0].turn == turn
        corrects = bool(state.parts) and after.words != state.words and any(part.corrects for part in parts)
        names_a_place = bool(parts) or is_answer or any(map(_is_clear, mentions))
        if located.street and not any(detail.fact == "building_name" for detail in details):
            details += _estates(streets, located.street)[:1]
        roads = tuple((each.start, each.end) for each in mentions if isinstance(each, RoadMention | KilometreMention))
        place_words = _place_words(located, mentions, turn)
        return PlaceReading(after, details, place_words, roads, names_a_place, corrects, _only_describes(sentence))

    def _said_after(self, state: PlaceState, sentence: Sentence, mentions: Sequence[Mention]) -> Said:
        known, said, is_found = vocabulary(), state.said, state.located.location.status == "found"
        if known.agreements.starting_at(sentence.texts, 0) and not is_found:
            said = said.after(state.read_back or self._offered(state, sentence), is_found)
        said = said.after(mentions, is_found)
        rest = [text for text in sentence.texts if text not in known.fillers | {"oui", "non", "pardon"}]
        if len(rest) == 1 and rest[0] in known.number_suffixes and len(rest[0]) > 1:
            said = said.with_suffix(rest[0])
        return replace(said, elsewhere=True) if known.elsewhere_cues.occur_in(sentence.texts) else said

    def _mentions(self, sentence: Sentence, last_said: str | None = None) -> list[Mention]:
        roads = list(find_roads(sentence))
        streets = find_streets(sentence)[:_MOST_STREETS]
        communes = self._communes.find(sentence, streets)
        streets = [
            replace(street, clear=True) if _leads_to_a_commune(street, communes) else street for street in streets
        ]
        loose = find_loose_names(sentence, streets) if self.base else ()
        return [
            *roads,
            *streets,
            *loose,
            *find_numbers(sentence, streets, last_said),
            *communes,
            *find_landmarks(sentence, communes),
        ]

    def _offered(self, state: PlaceState, sentence: Sentence) -> Sequence[Mention]:
        """The commune of the only candidate, which a "oui" to the question on screen accepts."""
        candidates = state.located.location.candidates
        if sentence.asked != "where" or state.located.location.status != "ambiguous" or len(candidates) != 1:
            return ()
        return self._communes.find(Sentence(candidates[0].city or "", sentence.turn, "where"), ())


def _as_the_way_asked(mentions: Sequence[Mention], way: str) -> Sequence[Mention]:
    """After "Quelle place ?", a bare name is a square's before it is a lieu-dit's or a commune's."""
    names = [each for each in mentions if isinstance(each, NameMention)]
    if not (way and names) or any(name.way for name in names) or names[0].cue != "plain":
        return mentions
    name = names[0]
    others = (each for each in mentions if not (isinstance(each, CommuneMention) and each.start == name.start == 0))
    return [replace(name, way=way), *others]


def _only_describes(sentence: Sentence) -> bool:
    known = vocabulary()
    texts = sentence.texts[2:] if sentence.texts[:2] in (["c", "est"], ["on", "est"]) else sentence.texts
    return bool(texts) and texts[0] in known.landmark_cues and (known.subjects | known.incident_words).isdisjoint(texts)


def _estates(names: Sequence[NameMention], street: NameMention) -> list[Detail]:
    """Beside a street, "résidence des Cèdres" is the building."""
    estates = (each for each in names if each.clear and each.way in vocabulary().estates and not each.own)
    return [Detail("building_name", each.text, each.start, each.end) for each in estates if each.start != street.start]


def _leads_to_a_commune(street: NameMention, communes: Sequence[CommuneMention]) -> bool:
    """ "route de nantes à clisson" is an address, though it has no number and no capital."""
    name = next(word for word in street.words if not word.is_link)
    is_named = street.words[0].is_link or not name.is_ordinary
    following = (each for each in communes if each.weight == "sure" and 0 < each.start - street.end <= len(", à "))
    return is_named and not street.retries and any(following)


def _offers_a_choice(question: Sentence, mentions: Sequence[Mention]) -> bool:
    return "ou" in question.texts and len({type(each) for each in mentions}) < len(mentions)


def _way_asked(question: Sentence) -> str:
    """The type of way in "Quelle place ?"."""
    after = (position + 1 for position, text in enumerate(question.texts) if text in ("quel", "quelle"))
    ways = (vocabulary().ways.starting_at(question.texts, position) for position in after)
    return next((way for way, _ in filter(None, ways)), "")


def _subject_of(question: Sentence, state: PlaceState, reads_back: bool) -> Asked:
    known, texts = vocabulary(), question.texts
    # "Le numéro de la maison, et votre portable" asks both.
    if known.phone_questions.occur_in(texts) and not ("et" in texts[1:] and known.where_questions.occur_in(texts)):
        return "other"
    if known.kilometre_cues.occur_in(texts):
        return "kilometre"
    said = {word.text for part in state.parts for word in words_of(part.text) if not word.is_link}
    asks_house_number = "numero" in texts and state.said.street is not None and state.said.number is None
    has_way = _way_asked(question) or any(text in known.plain_ways or text in ("route", "chemin") for text in texts)
    repeats = any(text in said and (text.isdigit() or len(texts) <= _SHORT_QUESTION) for text in texts)
    if not (reads_back or asks_house_number or has_way or repeats or known.where_questions.occur_in(texts)):
        return "other"
    is_given = state.located.location.status == "found" or state.located.number is not None
    return "where_caller" if is_given and known.own_place_questions.occur_in(texts) else "where"


def _is_clear(mention: Mention) -> bool:
    match mention:
        case NameMention():
            return mention.clear
        case CommuneMention():
            return mention.weight == "sure"
    return isinstance(mention, RoadMention)


def _standing_answer(
    before: PlaceState, after: PlaceState, sentence: Sentence, is_typed: bool
) -> tuple[Mention, int] | None:
    """A first answer stands whole until a part of it is corrected, or a street or a number is added."""
    own = [part for part in after.parts if part.turn == sentence.turn]
    if sentence.asked == "where" and 0 < len(sentence) <= _LONGEST_ANSWER and not before.located.street:
        describes = not after.located.street and (bool(own) or _names_a_landmark(sentence, ()))
        adds_the_commune = before.is_an_address and all(isinstance(part, CommuneMention) for part in own) and bool(own)
        if (describes or (is_typed and own)) and not adds_the_commune:
            start = len(sentence.source) - len(sentence.source.lstrip())
            return Mention(
                source=sentence.source, turn=sentence.turn, start=start, end=len(sentence.source.rstrip())
            ), len(own)
    if before.answer is None or not all(isinstance(part, CommuneMention | KilometreMention) for part in own):
        return None
    answer, count = before.answer
    return before.answer if sum(part.turn == answer.turn for part in after.parts) >= count else None


def _names_a_landmark(sentence: Sentence, already_read: Sequence[str]) -> bool:
    """Whether the other words hold a kind of place, or a name where a place's would be."""
    known = vocabulary()
    read = {word.text for text in already_read for word in words_of(text)}
    for position, word in enumerate(sentence.words):
        if (
            not sentence.is_free(position)
            or word.text in read
            or known.person_cues.end_before(sentence.texts, position)
        ):
            continue
        lead = position - (sentence.text_at(position - 1) in ("le", "la", "les", "l"))
        is_placed = (lead == 0 and len(sentence) <= _SHORT_QUESTION) or sentence.text_at(
            lead - 1
        ) in known.landmark_cues | {"chez"}
        is_a_noun = lead < position or is_placed or word.after_pause or position == 0
        if (word.text in known.landmarks and is_a_noun) or (is_placed and (word.capital or not word.is_ordinary)):
            return True
    return False


def _place_words(located: Located, mentions: Sequence[Mention], turn: int) -> tuple[PlaceWords, ...]:
    """A site's name is left: "la piscine" and "l'EHPAD" do say something of the incident."""
    believed = [located.crossing, located.commune, *([] if located.location.name else [located.street])]
    found: list[PlaceWords] = []
    for mention in (*(each for each in believed if each and each.turn == turn), *filter(_is_clear, mentions)):
        if isinstance(mention, NameMention) and mention.way != SITE:
            words = PlaceWords((mention.number or mention).start, mention.start, mention.sure_end, mention.way)
        elif isinstance(mention, CommuneMention) and mention.communes and not mention.is_postcode:
            words = PlaceWords(mention.start, mention.start, mention.end, "")
        else:
            continue
        if not any(other.start < words.name_end and words.start < other.name_end for other in found):
            found.append(words)
    return tuple(sorted(found))
