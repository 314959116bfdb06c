"""What one turn may say of a place. Finding it needs no address base; believing it may."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal, TypedDict

from assistant.places.base import CommuneName
from assistant.places.vocabulary import vocabulary
from assistant.places.words import Word, words_of

# What the turn answers: a question on the place, on where the caller is, on the kilometre point, another, or none.
Asked = Literal["where", "where_caller", "kilometre", "other"] | None
_MOST_FILLERS = 6


@dataclass(frozen=True, kw_only=True)
class Mention:
    """Characters `start` to `end` of `source`, the text of the call's event number `turn`."""

    source: str = field(repr=False)
    turn: int
    start: int
    end: int
    # It is where the caller is, which may not be where the incident is.
    own: bool = False
    # "pas le 13"
    denied: bool = False
    # "non pardon, le 41"
    corrects: bool = False
    answers: bool = False

    @property
    def text(self) -> str:
        return self.source[self.start : self.end]

    def overlaps(self, turn: int, start: int, end: int) -> bool:
        return self.turn == turn and self.start < end and start < self.end


@dataclass(frozen=True, kw_only=True)
class NumberMention(Mention):
    # "43 bis"
    number: str
    # Nothing but its neighbours says that it is a house number: "le 41", but not "numéro 41".
    needs_context: bool = False
    # It follows the street's name with no word between, and may be the end of it: "avenue Henri quatre".
    trails: bool = False
    # The number that it would correct, whatever that counted: 82 in "il a 82 ans, non 83".
    follows: str | None = None


@dataclass(frozen=True, kw_only=True)
class NameMention(Mention):
    """A street, or with no `way` any words that may name a lieu-dit or a site. `end` is a guess: the base knows."""

    way: str
    # All the words that the name may take, from the first after the type of way.
    words: tuple[Word, ...]
    # Up to this character, the words are surely the name's.
    sure_end: int
    # It is an address whether or not the base has it.
    clear: bool
    number: NumberMention | None = None
    # For a name with no way: what says that it is a place, from nothing to "lieu-dit".
    cue: Literal["none", "preposition", "plain"] = "none"
    # The words before it say that the incident is there: "il faut aller au".
    of_the_incident: bool = False
    # It is only near: "à côté de l'école".
    is_near: bool = False
    # It meets the street named before it.
    crosses: bool = False
    # It follows a street and a hesitation, and may be a second try at its name.
    retries: bool = False


@dataclass(frozen=True, kw_only=True)
class CommuneMention(Mention):
    # Namesakes, the likeliest first. Empty for a name that is no French commune's.
    communes: tuple[CommuneName, ...]
    # sure: it is the commune. likely: unless these words end a street's name. possible: only if it has the street.
    weight: Literal["sure", "likely", "possible"]
    # Where the streets that it comes right after or before start.
    beside: frozenset[int] = frozenset()
    # It follows "à", "commune de" or a postcode.
    cued: bool = False
    is_postcode: bool = False
    # "elle est à Aubusson"
    of_the_incident: bool = False
    # Where the name was not spelt right: the other communes that it could be, if the street is there.
    runners_up: tuple[CommuneName, ...] = ()

    def is_beside(self, street: NameMention | None) -> bool:
        return street is not None and street.turn == self.turn and street.start in self.beside


@dataclass(frozen=True, kw_only=True)
class LandmarkMention(Mention):
    """A kind of place and its commune. It says where to go, and is no address."""


@dataclass(frozen=True, kw_only=True)
class RoadMention(Mention):
    road: str


@dataclass(frozen=True, kw_only=True)
class KilometreMention(Mention):
    kilometre: float


class MentionFields(TypedDict):
    source: str
    turn: int
    start: int
    end: int
    own: bool
    denied: bool
    corrects: bool
    answers: bool


class Sentence:
    """The words of one turn, and what surrounds each. Finders mark the words that they have `taken`."""

    def __init__(self, source: str, turn: int = 0, asked: Asked = None) -> None:
        self.source, self.turn = source, turn
        self.asked = "where" if asked == "where_caller" else asked
        self.words = words_of(source)
        self.texts = [word.text for word in self.words]
        self.taken: set[int] = set()
        self._own = _own_positions(self.texts, asked == "where_caller")
        admissions = vocabulary().admissions
        self._admits_from = next((at for at in range(len(self)) if admissions.end_before(self.texts, at)), len(self))
        if self.asked == "where" and "non" in self.texts[:2]:
            self._admits_from = 1

    def __len__(self) -> int:
        return len(self.words)

    def text_at(self, position: int) -> str:
        return self.texts[position] if 0 <= position < len(self.texts) else ""

    def is_free(self, position: int) -> bool:
        return 0 <= position < len(self.words) and position not in self.taken

    def goes_on(self, position: int) -> bool:
        """Whether there is a free word there, with no pause before it."""
        return self.is_free(position) and not self.words[position].after_pause

    def is_noun(self, position: int) -> bool:
        """Whether that word could be what a number right before it counts."""
        if not self.goes_on(position):
            return False
        word = self.words[position]
        goes_on_to_something_else = word.text in vocabulary().name_ends and word.text != "etage"
        return word.is_ordinary and not (word.capital or goes_on_to_something_else)

    def mention(self, first: int, last: int) -> MentionFields:
        """The fields that every mention of the words `first` to `last` has."""
        known = vocabulary()
        lead = first
        while lead > max(first - _MOST_FILLERS, 0) and self.texts[lead - 1] in known.fillers:
            lead -= 1
        cues = [cue for cue in range(lead, first + 1) if known.correction_cues.end_before(self.texts, cue)]
        # A "non" that opens the answer to another question is that answer.
        corrects = any(not (cue == 1 and self.asked == "other" and self.texts[0] == "non") for cue in cues)
        corrects = corrects or first >= self._admits_from
        return MentionFields(
            source=self.source,
            turn=self.turn,
            start=self.words[first].start,
            end=self.words[last].end,
            own=first in self._own and not corrects,
            denied=self._is_denial(lead - 1),
            corrects=corrects or self._is_followed_by_an_apology(last),
            answers=self.asked == "where",
        )

    def _is_denial(self, position: int) -> bool:
        """In "ne répond pas impasse des Côtes", "pas" belongs to the verb."""
        known = vocabulary()
        if self.text_at(position) not in known.denials or self.words[position + 1].after_pause:
            return False
        before = self.words[position - 1] if position and not self.words[position].after_pause else None
        return before is None or before.text in known.before_a_denial or before.is_number or before.capital

    def _is_followed_by_an_apology(self, last: int) -> bool:
        """ "le 15, pardon", with nothing after it that the apology could be for."""
        rest = [text for text in self.texts[last + 1 : last + 5] if text != self.texts[last]]
        return last + 5 > len(self) - 1 and rest[:1] in (["pardon"], ["excusez"]) and set(rest[1:]) <= {"moi"}


def _own_positions(texts: Sequence[str], is_own: bool) -> set[int]:
    known, own = vocabulary(), set()
    for position, text in enumerate(texts):
        is_own = known.own_place_cues.end_before(texts, position) or is_own
        is_own = is_own and text not in known.subjects
        if is_own:
            own.add(position)
    return own
