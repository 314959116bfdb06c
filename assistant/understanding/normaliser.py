"""Text to plain words, so that case, accents, elisions, commas and shorthand change nothing downstream."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold, unaccent
from assistant.understanding.lexicon import ELIDED, Lexicon, elides
from assistant.understanding.numbers import leading_number

STOP, QUESTION_MARK = ".", "?"

_TOKEN = re.compile(r"\d{1,3}[.,]\d{1,2}(?![\d.])|(?:[^\W_ʼ]|[\u0300-\u036f\u00ad\u200b-\u200d])+|[.!?;\n]")
_PIECE = re.compile(r"[a-z]+|[0-9]+")
_ORDINAL_ENDINGS = {"e", "eme", "ieme", "er", "ere", "em"}


class Word(NamedTuple):
    """A folded word, and where it stood in the text as typed."""

    text: str
    start: int
    end: int


def plain(words: Sequence[Word]) -> str:
    return " ".join(word.text for word in words if word.text not in (STOP, QUESTION_MARK))


class Normaliser:
    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        shorthand = read_yaml(paths.NLU / "abbreviations.yml")
        self._fillers = set(shorthand["fillers"])
        self._abbreviations = {fold(short): fold(full).split() for short, full in shorthand["words"].items()}
        self._shapes = [(re.compile(shape), fold(full).split()) for shape, full in shorthand["shapes"].items()]
        self._mishearings: dict[tuple[str, ...], list[str]] = {}
        self._mishearings = {
            tuple(plain(self.words(heard)).split()): plain(self.words(meant)).split()
            for heard, meant in (read_yaml(paths.NLU / "mishearings.yml") or {}).items()
        }

    def words(self, text: str) -> list[Word]:
        words = self._settle_elisions(list(self._split(text)))
        return list(self._without_stutter(self._rewrite(words)))

    def accented(self, words: str) -> str:
        """Plain words as French is written, for a model that learnt on accents and apostrophes."""
        return "".join(self.lexicon.get(w, w) + ("'" if w in ELIDED else " ") for w in words.split()).strip()

    def _split(self, text: str) -> Iterator[Word]:
        for match in _TOKEN.finditer(text):
            yield from (Word(piece, *match.span()) for piece in self._pieces(unaccent(match[0])))

    def _pieces(self, token: str) -> list[str]:
        if token in ".!?;\n":
            return [QUESTION_MARK if token == "?" else STOP] if token else []
        if token in self._fillers:
            return []
        if token in self._abbreviations:
            return self._abbreviations[token]
        if token.isalpha() and token.isascii():
            return self._unglue(token)
        for shape, words in self._shapes:
            if shape.fullmatch(token):
                return words
        first, *rest = _PIECE.findall(re.split("[.,]", token)[0]) or [""]
        if first.isdigit() and len(rest) == 1 and rest[0] in _ORDINAL_ENDINGS:
            return [first, "e"]
        return [word for piece in (first, *rest) if piece for word in self._abbreviations.get(piece, [piece])]

    def _unglue(self, token: str) -> list[str]:
        if token not in self.lexicon:
            for elided in ELIDED:
                rest = token.removeprefix(elided)
                if rest != token and elides(elided, rest) and (rest in self.lexicon or rest in self._abbreviations):
                    return [elided, *self._abbreviations.get(rest, [rest])]
        return [token]

    def join_elisions(self, words: tuple[str, ...]) -> tuple[str, ...]:
        if not any(word in ELIDED for word in words[:-1]):
            return words
        return tuple(word.text for word in self._settle_elisions([Word(text, 0, 0) for text in words]))

    def _settle_elisions(self, words: list[Word]) -> list[Word]:
        """Typed without its apostrophe, "l'a" is "la": the two must then be one word. So are "l'A71" and "lA71"."""
        settled: list[Word] = []
        for word in words:
            last = settled[-1] if settled else None
            if last and elides(last.text, word.text) and last.text + word.text in self.lexicon:
                settled[-1] = Word(last.text + word.text, last.start, word.end)
            elif last and (last.text, word.text) == ("l", "autoroute"):
                settled[-1] = word
            else:
                settled.append(word)
        return settled

    def _rewrite(self, words: list[Word]) -> Iterator[Word]:
        texts = [word.text for word in words]
        position = 0
        while position < len(words):
            ahead = texts[position : position + 5]
            new, length = self._meant(ahead) or leading_number(ahead) or (ahead[:1], 1)
            yield from (Word(text, words[position].start, words[position + length - 1].end) for text in new)
            position += length

    def _meant(self, ahead: list[str]) -> tuple[list[str], int] | None:
        for length in range(len(ahead), 0, -1):
            if meant := self._mishearings.get(tuple(ahead[:length])):
                return meant, length
        return None

    @staticmethod
    def _without_stutter(words: Iterator[Word]) -> Iterator[Word]:
        """Drops the repeat in "il il a"; "VL/VL" is two cars."""
        last = STOP
        for word in words:
            if word.text != last or word.text.isdigit() or len(word.text) > 4:
                yield word
            last = word.text
