"""nlu/places/words.yml, typed and folded."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, PlainValidator

from assistant import paths
from assistant.doctrine.typed_yaml import read_as
from assistant.text import fold

FOLDER = paths.NLU / "places"
ORDINARY_WORDS = FOLDER / "ordinary_words.txt"


class Phrases:
    """Short runs of words, each with what it stands for."""

    def __init__(self, meanings: Mapping[str, str]) -> None:
        self._meanings = {tuple(fold(phrase).split()): meaning for phrase, meaning in meanings.items()}
        self._lengths = sorted({len(phrase) for phrase in self._meanings}, reverse=True)
        # Most words open or end no phrase, and these say so quickly.
        self._firsts, self._lasts = ({phrase[end] for phrase in self._meanings} for end in (0, -1))

    def starting_at(self, texts: Sequence[str], start: int) -> tuple[str, int] | None:
        """The meaning of the longest phrase that starts there, and the position after it."""
        if self._firsts.isdisjoint(texts[start : start + 1]):
            return None
        for length in self._lengths:
            phrase = tuple(texts[start : start + length])
            if phrase in self._meanings:
                return self._meanings[phrase], start + len(phrase)
        return None

    def end_before(self, texts: Sequence[str], position: int) -> bool:
        """Whether one of the phrases comes right before that position."""
        if self._lasts.isdisjoint(texts[position - 1 : position]):
            return False
        return any(tuple(texts[max(position - length, 0) : position]) in self._meanings for length in self._lengths)

    def occur_in(self, texts: Sequence[str]) -> bool:
        return any(self.starting_at(texts, start) for start in range(len(texts)))


def _by_meaning(written: Mapping[str, Iterable[str]]) -> Phrases:
    return Phrases({phrase: meaning for meaning, phrases in written.items() for phrase in phrases})


def _ways(written: Mapping[str, list[str]]) -> Phrases:
    meanings = {way: fold(way) for way in written[""]}
    for way, spellings in written.items():
        meanings |= dict.fromkeys([way, *spellings], fold(way)) if way else {}
    return Phrases(meanings)


WordSet = Annotated[frozenset[str], AfterValidator(lambda words: frozenset(map(fold, words)))]
PhraseList = Annotated[Phrases, PlainValidator(lambda phrases: Phrases(dict.fromkeys(phrases, "")))]
PhrasesByMeaning = Annotated[Phrases, PlainValidator(_by_meaning)]


class PlaceVocabulary(BaseModel):
    """The file explains each list."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    ways: Annotated[Phrases, PlainValidator(_ways)]
    plain_ways: WordSet
    doubtful_ways: WordSet
    misheard_ways: WordSet
    estates: WordSet
    before_a_way: WordSet
    locality_cues: PhraseList
    articles: WordSet
    short_forms: dict[str, Annotated[str, AfterValidator(fold)]]
    hesitations: WordSet
    links: WordSet
    links_between_capitals: WordSet
    titles: WordSet
    months: WordSet
    name_ends: WordSet
    incident_words: WordSet
    number_suffixes: WordSet
    misheard_suffixes: dict[str, str]
    number_cues: WordSet
    not_number_cues: WordSet
    number_names: dict[int, str]
    commune_cues: PhraseList
    at_cues: WordSet
    near_cues: PhraseList
    far_cues: PhraseList
    person_cues: PhraseList
    landmarks: WordSet
    landmark_cues: WordSet
    not_places: WordSet
    crossing_cues: WordSet
    correction_cues: PhraseList
    admissions: PhraseList
    fillers: WordSet
    denials: WordSet
    before_a_denial: WordSet
    agreements: PhraseList
    own_place_cues: PhraseList
    subjects: WordSet
    incident_place_cues: PhraseList
    elsewhere_cues: PhraseList
    where_questions: PhraseList
    own_place_questions: PhraseList
    phone_questions: PhraseList
    roads: PhrasesByMeaning
    kilometre_cues: PhraseList
    access: PhrasesByMeaning
    counted_things: WordSet
    not_access: PhraseList
    ground_floor: PhraseList

    @cached_property
    def ordinary_words(self) -> frozenset[str]:
        """Everyday words. One that is not among them is probably a name."""
        return frozenset(ORDINARY_WORDS.read_text(encoding="utf-8").split())


@cache
def vocabulary() -> PlaceVocabulary:
    return read_as(PlaceVocabulary, FOLDER / "words.yml")
