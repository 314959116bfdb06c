"""The address and the call-back number, exactly as they were typed."""

import re
from collections.abc import Iterator, Sequence

from assistant import paths
from assistant.doctrine.yaml_file import read_yaml
from assistant.text import fold
from assistant.understanding.normaliser import COLON, COMMA, QUESTION_MARK, STOP, Word
from assistant.understanding.statement import Statement

_PHONE = re.compile(r"(?<![\d+])(?:(?:\+|00)(?:33|32|41)[ .]?(?:\(0\) ?)?|0)[1-9](?:[ .\-/\u00a0]?\d){7,8}(?!\d)")
_LONGEST_NAME = 7


class ContactReader:
    def __init__(self) -> None:
        written = read_yaml(paths.NLU / "addresses.yml")
        self._ways, self._common, self._links, self._ends, self._suffixes = (
            frozenset(map(fold, written[name])) for name in ("ways", "common_ways", "links", "ends", "number_suffixes")
        )

    def statements(self, text: str, all_words: Sequence[Word]) -> Iterator[Statement]:
        words = [word for word in all_words if word.text not in (COMMA, COLON)]
        for match in _PHONE.finditer(text):
            yield Statement("phone", match[0], *match.span())
        covered, numbered = 0, False
        for position, word in enumerate(words):
            is_way = word.start >= covered and (word.text in self._ways or word.text in self._common)
            if is_way and (span := self._address(text, words, position)):
                start, covered = span
                # Of two addresses in a line, the one with a number is the more useful.
                if text[start].isdigit() or not numbered:
                    numbered = text[start].isdigit()
                    yield Statement("address", text[start:covered], *span)

    def _address(self, text: str, words: Sequence[Word], way: int) -> tuple[int, int] | None:
        first = way - 1 - (way > 1 and words[way - 1].text in self._suffixes)
        numbered = first >= 0 and words[first].text.isdigit()
        last = self._end_of_name(text, words, way)
        if last == way:
            return None
        shouted = text[max(words[way].start - 40, 0) : words[last].end].isupper()
        capitalised = any(text[word.start].isupper() for word in words[way + 1 : last + 1]) and not shouted
        # "dans la rue avec son chien" and "sur la route mouillée" name no street.
        after_article = way > 0 and words[way - 1].text in (
            "la",
            "le",
            "l",
            "une",
            "un",
            "ma",
            "sa",
            "pleine",
            "sur",
            "en",
        )
        if not (numbered or capitalised) and (words[way].text in self._common or after_article):
            return None
        return words[first if numbered else way].start, words[self._end_of_town(text, words, last)].end

    def _end_of_name(self, text: str, words: Sequence[Word], way: int) -> int:
        last = way
        for position in range(way + 1, min(way + 1 + _LONGEST_NAME, len(words))):
            word = words[position]
            between = text[words[position - 1].end : word.start]
            if (
                word.text in (STOP, QUESTION_MARK)
                or (word.text in self._ends and between != "-")
                or set(between) & set(",:()/\n")
            ):
                break
            # A name written with capitals ends with them.
            after_capital = last > way and text[words[last].start].isupper()
            if after_capital and text[word.start].islower() and word.text not in self._links and between != "-":
                break
            if word.text not in self._links:
                last = position
        return last

    def _end_of_town(self, text: str, words: Sequence[Word], last: int) -> int:
        """Takes in ", 03000 Moulins" or "à Saint-Pourçain-sur-Sioule"."""
        announced = False
        for position in range(last + 1, min(last + 1 + _LONGEST_NAME, len(words))):
            word = words[position]
            between = text[words[position - 1].end : word.start]
            typed = text[word.start : word.end]
            postcode = typed.isdigit() and len(typed) == 5
            named = typed[0].isupper() and (not typed.isupper() or announced) and word.text not in self._ends
            closes = announced and typed.isalpha() and position == len(words) - 1 and word.text not in self._ends
            if postcode or named or closes or (between == "-" and position == last + 1):
                last, announced = position, postcode
            elif word.text == "a" and position == last + 1:
                announced = True
            else:
                break
        return last
