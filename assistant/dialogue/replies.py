"""Free words as the answer to a question."""

from typing import NamedTuple

from rapidfuzz import fuzz

from assistant.dialogue.assessment import OpenQuestion
from assistant.dialogue.listening import TELLS_INCIDENT
from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.doctrine.model import WHAT
from assistant.text import fold
from assistant.understanding import Reader
from assistant.understanding.normaliser import plain
from assistant.understanding.reader import incident_probability

# Beyond this many more words, a line that starts with "oui" is telling something else.
SHORT_REPLY = 8
_MIN_LIKENESS = 85
_KEYS = {"o": "yes", "yes": "yes", "true": "yes", "n": "no", "no": "no", "false": "no"}


class Understood(NamedTuple):
    """`None` is "je ne sais pas"."""

    value: Value | None


class Replies:
    def __init__(self, doctrine: Doctrine, reader: Reader) -> None:
        self._doctrine, self._reader = doctrine, reader

    def understand(self, question: OpenQuestion, text: str, *, meant_as_answer: bool) -> Understood | None:
        """Without `meant_as_answer`, the text is a line of the call, and only a plain answer is taken for one."""
        reading = self._reader.read(text)
        if question.id == WHAT or (reading.other_words > SHORT_REPLY and not meant_as_answer):
            return None
        if reading.reply == "unknown" and (question.kind != "text" or reading.other_words <= 2):
            return Understood(None)
        fact = self._doctrine.fact_asked_by(question.id)
        said = [cue.value for cue in reading.cues if cue.fact == fact and cue.mood == "stated"]
        if question.kind == "text":
            return self._text(text, said, meant_as_answer)
        if question.kind == "number":
            return Understood(said[-1]) if said else self._number(text)
        # A bare digit is the number of a choice.
        if text.strip() in map(str, range(1, len(question.choices) + 1)):
            return Understood(question.choices[int(text) - 1].value)
        if said:
            return Understood(said[-1])
        if question.kind == "yes_no":
            reply = reading.reply or _KEYS.get(fold(text))
            return Understood(reply != "no") if reply else None
        return self._choice(question, text)

    def tells_news(self, text: str) -> bool:
        """Whether words given as an answer tell of a life, a victim or an incident, or ask something back."""
        reading = self._reader.read(text)
        if text.rstrip().endswith("?") and len(reading.words) > 3:
            return True
        if any(cue.fact in self._doctrine.vital_signs or cue.fact in self._reader.heads.news for cue in reading.cues):
            return True
        passage = plain(next(reading.passages(), ()))
        return len(passage.split()) > 2 and incident_probability(self._reader.predict(passage)) >= 2 * TELLS_INCIDENT

    def _text(self, text: str, said: list[Value], meant_as_answer: bool) -> Understood | None:
        reading = self._reader.read(text)
        if reading.reply and not reading.other_words:
            return Understood(None) if reading.reply == "no" else None
        news = self.tells_news(text)
        if said:
            return Understood(said[-1] if news or reading.other_words > 2 * SHORT_REPLY else text.strip())
        if meant_as_answer or news:
            return Understood(text.strip()) if meant_as_answer else None
        # A place with no street in it: a name that our phrases never use, or a capital, and no incident told.
        named = any(
            word.text.isalpha()
            and (word.text not in self._reader.normaliser.lexicon or (word.start and text[word.start].isupper()))
            for word in reading.words
        )
        quiet = incident_probability(self._reader.predict(plain(reading.words))) < TELLS_INCIDENT
        return Understood(text.strip()) if named and quiet and not text.isupper() else None

    def _number(self, text: str) -> Understood | None:
        reading = self._reader.read(text)
        words = ["1" if word.text in ("un", "une") else word.text for word in reading.words]
        numbers = [word for word in words if word.isdigit() and len(word) <= 5]
        if reading.reply == "no" and not reading.other_words and fold(text).split()[-1] not in ("non", "nan"):
            return Understood(0)
        # "12 rue des Lilas" and "deux blessés" hold a number, but of something else.
        return Understood(int(numbers[0])) if len(numbers) == 1 and len(words) <= 5 and not reading.cues else None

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
        reply = self._reader.read(text).reply
        if reply and len(options) == 2 and " ou " not in question.text:
            return Understood(options[reply == "no"].value)
        return None
