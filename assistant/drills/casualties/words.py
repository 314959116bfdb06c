"""The words of the casualty table, from nlu/casualties.yml, and the patterns made of them."""

import re
from functools import cache, cached_property

from pydantic import BaseModel, ConfigDict

from assistant import paths
from assistant.doctrine.typed_yaml import read_as
from assistant.drills.casualties.counting import Category, Place


class Movement(BaseModel):
    """The words of a movement, where it takes people from, and where to."""

    words: str
    sources: tuple[Place, ...]
    target: Place


class TableWords(BaseModel):
    """The content of nlu/casualties.yml. Its patterns read words that are each followed by one space."""

    model_config = ConfigDict(extra="forbid", coerce_numbers_to_str=True)

    categories: dict[Category, str]
    jargon: str
    triage: str
    uncategorised: str
    among_them: str
    becomes: str
    movements: list[Movement]
    destination: str
    fillers: str
    symbols: dict[str, str]

    @cached_property
    def any_category(self) -> str:
        return "|".join(self.categories.values())

    @cached_property
    def any_movement(self) -> str:
        return "|".join(movement.words for movement in self.movements)

    @cached_property
    def item(self) -> re.Pattern[str]:
        """One count, and what happens to those people: « 1 UR évacuée »."""
        return re.compile(
            rf"(?:(?P<sign>[-+]) )?(?P<number>\d+) (?P<category>{self.any_category}) "
            rf"(?:(?:(?:{self.becomes}) |(?=decede))(?P<becomes>{self.any_category}) "
            rf"|(?P<movement>{self.any_movement}) )?"
        )

    @cached_property
    def any_word(self) -> re.Pattern[str]:
        """Any one of the words that counts are made of."""
        kinds = (self.any_category, self.uncategorised, self.among_them, self.any_movement, self.becomes)
        return re.compile(rf"(?<!\S)(?:[-+]|\d+|{'|'.join(kinds)}) ")

    def category(self, words: str) -> Category:
        return next(category for category, forms in self.categories.items() if re.fullmatch(forms, words))

    def movement(self, words: str) -> Movement:
        return next(movement for movement in self.movements if re.fullmatch(movement.words, words))


@cache
def table_words() -> TableWords:
    return read_as(TableWords, paths.NLU / "casualties.yml")
