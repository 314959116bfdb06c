"""A scenario, as an instructor writes it. docs/drills.md explains each field."""

import unicodedata
from typing import Annotated, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationInfo, field_validator, model_validator

from assistant.doctrine import Doctrine
from assistant.doctrine.conditions import Value
from assistant.drills.casualties.counting import Category
from assistant.drills.phrasebook import phrasebook
from assistant.text import fold

Kind = Literal["everyday", "trap", "major", "drawn"]
KINDS: dict[Kind, str] = {
    "everyday": "Appels courants",
    "trap": "Pièges",
    "major": "Nombreuses victimes et attentats",
    "drawn": "Tirés au sort",
}

_YES_NO = {"yes": True, "oui": True, "true": True, "no": False, "non": False, "false": False}
_EXPECTED = {"yes_no": "oui ou non", "number": "un nombre entier"}


def _one_line(written: object) -> object:
    if not isinstance(written, str):
        return written
    return unicodedata.normalize("NFC", " ".join(written.replace("\0", " ").split()))


Sentence = Annotated[str, BeforeValidator(_one_line), Field(min_length=1, max_length=1000)]


class _ScenarioModel(BaseModel):
    """The base of a scenario's models. They are checked against a doctrine only when it is the validation context."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, validate_by_name=True)


class Detail(_ScenarioModel):
    """The value of a fact in a scenario, and the sentence in which the caller gives it."""

    value: Value | None
    says: Sentence | None = None


class CallScript(_ScenarioModel):
    """One call of a scenario: its opening words, its nature, and all that the caller knows."""

    opening: Sentence
    nature: str
    also_right: tuple[str, ...] = ()
    told: dict[str, Detail] = {}
    ask: dict[str, Detail] = {}
    also: dict[str, Detail] = {}
    instructions: tuple[str, ...] | None = None

    @property
    def details(self) -> dict[str, Detail]:
        return self.told | self.ask | self.also

    @field_validator("told", "ask", "also", mode="before")
    @classmethod
    def _read_details(cls, written: object, info: ValidationInfo) -> object:
        if not isinstance(info.context, Doctrine) or not isinstance(written, dict):
            return written or {}
        return {name: _read_detail(str(name), line, info.context) for name, line in written.items()}

    @model_validator(mode="after")
    def _check_against_doctrine(self, info: ValidationInfo) -> Self:
        names = [*self.told, *self.ask, *self.also]
        if twice := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"{twice[0]} est écrit deux fois, dans told, ask ou also")
        if isinstance(doctrine := info.context, Doctrine):
            if unknown := {self.nature, *self.also_right} - set(doctrine.natures):
                raise ValueError(f"nature inconnue « {min(unknown)} »")
            if unknown := set(self.instructions or ()) - {*doctrine.steps, *doctrine.attack.checklist}:
                raise ValueError(f"« {min(unknown)} » n’est ni dans protocols.yml, ni dans instructions.yml")
        return self


class Inject(_ScenarioModel):
    """A message or another call, which arrives `after` seconds into the drill."""

    after: int = Field(ge=0, le=86_400)
    sender: Sentence = Field(default="Animateur", alias="from")
    text: Sentence | None = None
    call: CallScript | None = None

    @model_validator(mode="after")
    def _check_text_or_call(self) -> Self:
        if (self.text is None) == (self.call is None):
            raise ValueError("il faut soit `text`, soit `call`")
        return self


class Scenario(CallScript):
    """A whole drill. The fields that it inherits describe its first call."""

    title: Sentence
    kind: Annotated[Kind, BeforeValidator(lambda written: fold(str(written)))] = "everyday"
    lesson: Sentence | None = None
    seconds: int = Field(default=90, ge=1)
    injects: tuple[Inject, ...] = Field(default=(), max_length=100)
    casualties: dict[Category, int] = {}

    @field_validator("injects")
    @classmethod
    def _sort_by_time(cls, injects: tuple[Inject, ...]) -> tuple[Inject, ...]:
        return tuple(sorted(injects, key=lambda inject: inject.after))

    @property
    def calls(self) -> list[CallScript]:
        return [self, *(inject.call for inject in self.injects if inject.call)]


def _read_detail(name: str, written: object, doctrine: Doctrine) -> Detail:
    """Parses « 4 | Au quatrième. »: a value, then the sentence in which the caller gives it."""
    if phrasebook().label(name, doctrine) is None:
        raise ValueError(f"« {name} » n’est ni dans facts.yml, ni dans drills/questions.yml")
    if not isinstance(written, Value):
        raise ValueError(f"{name} prend « valeur » ou « valeur | phrase », entre guillemets s’il y a un deux-points")
    text, _, says = (part.strip() for part in str(_one_line(written)).partition("|"))
    fact = doctrine.facts.get(name)
    if fact is None or text == "unknown":
        return Detail(value=None, says=says or (None if fact else text))
    value: Value | None = text
    if fact.kind == "yes_no":
        value = _YES_NO.get(fold(text))
    elif fact.kind == "number" and text.removeprefix("-").isdecimal():
        value = int(text) if -100 <= int(text) <= 100_000 else None
    if value == "" or not fact.accepts(value):
        expected = ", ".join(fact.values) or _EXPECTED.get(fact.kind, "un texte")
        raise ValueError(f"{name} prend {expected}, pas « {text} »")
    return Detail(value=value, says=says or None)
