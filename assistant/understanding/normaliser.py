"""Text to plain words, so that case, accents, elisions, slips and shorthand change nothing downstream."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from assistant.numbers import leading_number
from assistant.text import fold, unaccent
from assistant.understanding.lexicon import ELIDED, Lexicon, elides

STOP, QUESTION_MARK, COMMA, COLON = PUNCTUATION = ".", "?", ",", ":"
# Dots of hesitation and line breaks are pauses: a sentence, and its denial, may go on after them.
_MARKS = {".": STOP, "!": STOP, ";": STOP, "?": QUESTION_MARK, ":": COLON, "=": COLON} | dict.fromkeys(
    ("...", ",", "\n", "(", ")", "/"), COMMA
)
_LONGEST_ACRONYM = 5
# The models learnt on turns of about this length at most; a longer text is read in passages.
_PASSAGE_WORDS = 64

_TOKEN = re.compile(
    r"\d{1,3}[.,]\d{1,2}(?![\d.])|(?:[^\W_ʼ]|[\u0300-\u036f\u00ad\u200b-\u200d])+|\.\.\.|[….!;?:=,\n()/]"
)
_PIECE = re.compile(r"[a-z]+|[0-9]+")
_ORDINAL_ENDINGS = {"e", "eme", "ieme", "er", "ere", "em"}


class Word(NamedTuple):
    """A folded word, and where it stood in the text as typed."""

    text: str
    start: int
    end: int


def unpunctuated(words: Sequence[Word]) -> list[str]:
    return [word.text for word in words if word.text not in PUNCTUATION]


def passages(words: Sequence[Word]) -> Iterator[Sequence[Word]]:
    """The words in pieces that the models can read at once, cut at a punctuation mark where there is one."""
    start = 0
    while start < len(words):
        end = start + _PASSAGE_WORDS
        if end < len(words):
            late = range(start + _PASSAGE_WORDS // 2, end)
            stops = [i for i in late if words[i].text == STOP] or [i for i in late if words[i].text in PUNCTUATION]
            # With no mark to cut at, two pieces overlap so that "respire | plus" is whole in one of them.
            if not stops:
                yield words[start:end]
                start = end - 6
                continue
            end = stops[-1] + 1
        yield words[start:end]
        start = end


class Normaliser:
    def __init__(self, lexicon: Lexicon, own_abbreviations: Mapping[str, str] | None = None) -> None:
        self.lexicon = lexicon
        shorthand = read_yaml(paths.NLU / "abbreviations.yml")
        self._fillers = set(shorthand["fillers"])
        abbreviations = {**shorthand["words"], **(own_abbreviations or {})}
        self._abbreviations = {fold(short): fold(full).split() for short, full in abbreviations.items()}
        self._acronyms = {*self._abbreviations, *shorthand["acronyms"]}
        self._in_address = shorthand["in_an_address"]
        self._shapes = [(re.compile(shape), fold(full).split()) for shape, full in shorthand["shapes"].items()]
        self._mishearings: dict[tuple[str, ...], list[str]] = {}
        self._mishearings = {
            tuple(unpunctuated(self.words(heard))): unpunctuated(self.words(meant))
            for heard, meant in (read_yaml(paths.NLU / "mishearings.yml") or {}).items()
        }

    def words(self, text: str) -> list[Word]:
        """Folded words and punctuation marks, with shorthand spelt out and numbers in digits."""
        words = self._settle_elisions(list(self._split(text)))
        return list(self._without_repeats(self._rewrite(words)))

    def mended(self, words: Sequence[Word]) -> list[Word]:
        """With each unknown word replaced by the known one that it was probably meant to be."""
        return [Word(text, word.start, word.end) for word in words for text in self.lexicon.mended(word.text)]

    def _split(self, text: str) -> Iterator[Word]:
        tokens = list(self._join_acronyms([Word(unaccent(m[0]), *m.span()) for m in _TOKEN.finditer(text)]))
        for position, token in enumerate(tokens):
            pieces = [self._in_address[token.text]] if self._is_way(tokens, position) else self._pieces(token.text)
            yield from (Word(piece, token.start, token.end) for piece in pieces)

    def _join_acronyms(self, tokens: list[Word]) -> Iterator[Word]:
        """Letters spelt one by one, as in "A.C.R." or "a c r", become one word."""
        position = 0
        while position < len(tokens):
            letters, joined, last = "", tokens[position], position
            for ahead in range(position, min(position + 2 * _LONGEST_ACRONYM, len(tokens))):
                token = tokens[ahead]
                if len(token.text) == 1 and token.text.isalpha():
                    letters += token.text
                    if len(letters) > 1 and letters in self._acronyms:
                        joined, last = Word(letters, joined.start, token.end), ahead
                elif token.text != STOP or not letters:
                    break
            yield joined
            position = last + 1

    def _is_way(self, tokens: list[Word], position: int) -> bool:
        """Whether this is the "pl" of "3 pl du Marché", and not that of "2 PL de 19 t"."""
        if tokens[position].text not in self._in_address or not 0 < position < len(tokens) - 2:
            return False
        number, _, link, name = (token.text for token in tokens[position - 1 : position + 3])
        return number.isdigit() and link in ("de", "du", "des", "d") and name.isalpha()

    def _pieces(self, token: str) -> list[str]:
        if token in _MARKS:
            return [_MARKS[token]]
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
    def _without_repeats(words: Iterator[Word]) -> Iterator[Word]:
        """Drops the repeat in "il il a", and a mark that opens the text or follows another. "VL VL" is two cars."""
        last = STOP
        for word in words:
            second_mark = word.text in (STOP, COMMA) and last in PUNCTUATION
            stutter = word.text == last and len(word.text) <= 4 and not word.text.isdigit()
            if not (second_mark or stutter):
                yield word
                last = word.text
