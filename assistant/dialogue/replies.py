"""Free words as the answer to a question."""

from typing import NamedTuple

from rapidfuzz import fuzz

from assistant.dialogue.assessment import OpenQuestion
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import ADDRESS, PHONE, WHAT
from assistant.places.reader import START, PlaceReader, PlaceState
from assistant.text import fold
from assistant.understanding import Reader
from assistant.understanding.normaliser import unpunctuated
from assistant.understanding.reader import Reading
from assistant.understanding.short_replies import leading_reply

# Beyond this many more words, a line that starts with "oui" is telling something else.
_SHORT_REPLY = 8
# The probabilities from which words given as an answer may tell an incident, and surely do.
_MAY_TELL, _TELLS = 0.4, 0.8
_MIN_LIKENESS = 85
_KEYS = {"o": "yes", "yes": "yes", "true": "yes", "n": "no", "no": "no", "false": "no"}


class Understood(NamedTuple):
    """`None` is "je ne sais pas"."""

    value: Value | None


class Replies:
    def __init__(self, doctrine: Doctrine, reader: Reader, places: PlaceReader) -> None:
        self._doctrine, self._reader, self._places = doctrine, reader, places

    def is_short(self, text: str) -> bool:
        """Whether a line of the call is short enough to be a plain answer."""
        return leading_reply([word.text for word in self._reader.normaliser.words(text)]).other_words <= _SHORT_REPLY

    def understand(self, question: OpenQuestion, text: str, *, meant_as_answer: bool) -> Understood | None:
        """Without `meant_as_answer`, the text is a line of the call, and only a plain answer is taken for one."""
        if question.id == WHAT or not (meant_as_answer or self.is_short(text)):
            return None
        reading = self._reader.read(text)
        if reading.reply.kind == "unknown" and (question.kind != "text" or reading.reply.other_words <= 2):
            return Understood(None)
        fact = self._doctrine.fact_asked_by(question.id)
        said = _values_of(fact, reading)
        if question.kind == "text":
            return self._text(fact, text, said, meant_as_answer)
        if question.kind == "number":
            return Understood(said[-1]) if said else self._number(text, fact)
        # A bare digit is the number of a choice.
        if text.strip() in map(str, range(1, len(question.choices) + 1)):
            return Understood(question.choices[int(text) - 1].value)
        # A sentence of the call may be about somebody else: the tracker weighs it, and it is no answer.
        if said and (meant_as_answer or reading.reply.kind or question.kind == "choice"):
            return Understood(said[-1])
        if question.kind == "yes_no":
            reply = reading.reply.kind or _KEYS.get(fold(text))
            plain = Understood(reply != "no") if reply else None
        else:
            plain = self._choice(question, text)
        if plain or not meant_as_answer:
            return plain
        said = _values_of(fact, self._reader.read(text, self._reader.after_operator(question.text)))
        return Understood(said[-1]) if said else None

    def where(self, place: PlaceState, question: OpenQuestion, text: str, position: int) -> Understood | None:
        """Words as the answer to a question on the place. Those that name no place are none."""
        if question.kind == "choice" and text.strip() in map(str, range(1, len(question.choices) + 1)):
            return Understood(question.choices[int(text) - 1].value)
        reading, reply = self._places.read(place, text, position, "where"), self._reader.read(text).reply
        # Among news, a landmark is part of the story: "il est tombé dans l'étang".
        is_precise = reading.state.located.street is not None or reading.state.located.location.road is not None
        if reading.names_a_place and (is_precise or reading.only_describes or not self.tells_news(text)):
            return Understood(text)
        gives_up = (reply.kind == "unknown" and reply.other_words <= 2) or (
            reply.kind == "no" and not reply.other_words
        )
        return Understood(None) if gives_up else None

    def corrects_the_place(self, place: PlaceState, question: OpenQuestion, text: str, position: int) -> bool:
        """ "Non pardon, c'est le 41" is no "non" to the question on screen."""
        is_about_it = self._doctrine.fact_asked_by(question.id) == ADDRESS
        return (
            not is_about_it
            and self._places.read(place, text, position, "other" if question.kind == "number" else None).corrects
        )

    def could_be(self, fact: str, text: str) -> bool:
        """Whether these words have the shape of a telephone number, a time... Most facts ask for no shape."""
        shape = self._reader.vocabulary.answer_shapes.get(fact)
        return not shape or bool(shape.search(" ".join(unpunctuated(self._reader.read(text).words))))

    def tells_news(self, text: str) -> bool:
        """Whether words given as an answer tell of a life, a victim or an incident, or ask something back."""
        reading = self._reader.read(text)
        if text.rstrip().endswith("?") and len(reading.words) > 3:
            return True
        facts = (self._doctrine.facts.get(statement.fact) for statement in reading.statements)
        if any(fact and (fact.vital_when is not None or fact.worst is not None) for fact in facts):
            return True
        return len(unpunctuated(reading.words)) > 2 and reading.incident >= _TELLS

    def _text(self, fact: str, text: str, said: list[Value], meant_as_answer: bool) -> Understood | None:
        reading = self._reader.read(text)
        if reading.reply.kind and not reading.reply.other_words:
            return Understood(None) if reading.reply.kind == "no" else None
        news = self.tells_news(text)
        if said:
            return Understood(
                said[-1] if news or fact == PHONE or reading.reply.other_words > 2 * _SHORT_REPLY else text.strip()
            )
        if meant_as_answer or news:
            return Understood(text.strip()) if meant_as_answer else None
        if fact in self._reader.vocabulary.answer_shapes:
            return Understood(text.strip()) if self.could_be(fact, text) else None
        # A service's own question: a name that our phrases never use, or a capital, and no incident told.
        named = any(
            word.text.isalpha()
            and (word.text not in self._reader.normaliser.lexicon or (word.start and text[word.start].isupper()))
            for word in reading.words
        )
        return Understood(text.strip()) if named and reading.incident < _MAY_TELL and not text.isupper() else None

    def _number(self, text: str, fact: str) -> Understood | None:
        reading = self._reader.read(text)
        words = unpunctuated(reading.words)
        numbers = self._reader.vocabulary.values(words, fact) if len(words) <= 5 else []
        # "Aucun" and "personne" are 0; "non" is no number.
        if (
            reading.reply.kind == "no"
            and not reading.reply.other_words
            and fold(text).split()[-1] not in ("non", "nan")
        ):
            return Understood(0)
        # "12 rue des Lilas" and "deux blessés" hold a number, but of something else.
        of_another = len(words) > 1 and (
            any(not isinstance(said.value, bool) for said in reading.statements)
            or self._places.read(START, text, 0).names_a_place
        )
        return Understood(numbers[0]) if len(numbers) == 1 and not of_another else None

    def _choice(self, question: OpenQuestion, text: str) -> Understood | None:
        words = " ".join(word for word in fold(text).split() if len(word) > 3)
        options = [choice for choice in question.choices if choice.value is not None]
        exact = [choice for choice in options if fold(text) in (fold(str(choice.value)), fold(choice.label))]
        close = [
            choice
            for choice in options
            if words
            and len(words) <= len(choice.label) + 3
            and fuzz.partial_ratio(words, fold(choice.label)) >= _MIN_LIKENESS
        ]
        if len(exact or close) == 1:
            return Understood((exact or close)[0].value)
        # "Est-ce sur l'autoroute ?" lists its yes first.
        reply = self._reader.read(text).reply.kind
        if reply and len(options) == 2 and " ou " not in question.text:
            return Understood(options[reply == "no"].value)
        return None


def _values_of(fact: str, reading: Reading) -> list[Value]:
    return [said.value for said in reading.statements if said.fact == fact and said.sure and not said.other_victim]
