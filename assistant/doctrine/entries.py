"""The shape of each kind of entry in domain/."""

import re
from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, model_validator

from assistant.doctrine.conditions import Condition, Known, Value, parse_condition


@dataclass(frozen=True)
class EngineRequirement:
    """So many of an engine, or of one of its alternatives."""

    code: str
    count: int = 1
    alternatives: tuple[str, ...] = ()

    def __str__(self) -> str:
        return (f"{self.count} " if self.count > 1 else "") + " ou ".join((self.code, *self.alternatives))


def parse_need(written: object) -> EngineRequirement:
    match = re.fullmatch(r"(?:([1-9]\d?) )?([\w-]+(?: ou [\w-]+)*)", " ".join(str(written).split()))
    if not match:
        raise ValueError(f"« {written} » n’est pas un engin comme « FPT », « 2 FPT » ou « VPI ou FPT »")
    code, *alternatives = match[2].split(" ou ")
    return EngineRequirement(code, int(match[1] or 1), tuple(alternatives))


When = Annotated[Condition, PlainValidator(parse_condition)]
Needs = tuple[Annotated[EngineRequirement, PlainValidator(parse_need)], ...]
Id = Annotated[str, Field(pattern=r"^[\w.-]{1,64}$")]
_TO_VICTIM, _TO_CHILD = parse_condition({"caller_is_victim": True}), parse_condition({"caller_is_child": True})


class Entry(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

    to_confirm: str | None = None

    def conditions(self) -> list[Condition]:
        return [value for _, value in self if isinstance(value, Condition)]


@dataclass(frozen=True)
class Nature:
    code: str
    label: str
    path: tuple[str, ...]

    @property
    def full_label(self) -> str:
        """A third-level label means little alone: "Piéton", "Médicale"."""
        return " › ".join(self.path[1:] or self.path)


class Engine(Entry):
    label: str | None = None
    aliases: tuple[str, ...] = ()
    note: str | None = None


class Group(Entry):
    label: str
    engines: Needs
    capacity: str
    ua: int | None = None
    ur: int | None = None
    ur_only: int | None = None


class Remark(Entry):
    text: str
    when: When | None = None
    add: Needs = ()


class Reinforcement(Remark):
    when: When
    departures: tuple[str, ...] = ("",)


class Departure(Entry):
    label: str
    engines: Needs = Field(min_length=1)
    remarks: tuple[Remark, ...] = ()
    printed: str | None = None
    manual: bool = False


class Fact(Entry):
    label: str
    kind: Literal["yes_no", "choice", "number", "text"] = "yes_no"
    values: dict[str, str] = {}
    vital_when: bool | None = None
    worst: bool | None = None
    of_victim: bool = False
    lasts: bool = False
    contradicts: dict[str, bool] = {}
    outdates: tuple[str, ...] = ()
    allows: dict[str, bool] = {}
    learnt: bool = True
    when: When | None = None

    @model_validator(mode="before")
    @classmethod
    def _values_make_a_choice(cls, written: object) -> object:
        return {"kind": "choice", **written} if isinstance(written, dict) and "values" in written else written

    def accepts(self, value: object) -> bool:
        if self.kind == "choice":
            return value in self.values
        return type(value) is {"yes_no": bool, "number": int, "text": str}[self.kind]

    def say(self, value: Value) -> str:
        """A value, in French."""
        if isinstance(value, bool):
            return "oui" if value else "non"
        return self.values.get(str(value), str(value))


class Case(Entry):
    """A named situation."""

    label: str
    when: When


class Precedence(Case):
    nature: str


class Rule(Case):
    departure: str | None = None
    refer_to: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _leads_somewhere(self) -> Self:
        if not self.departure and not self.refer_to:
            raise ValueError("une règle donne un `departure`, un `refer_to`, ou les deux")
        return self


class DecisionTable(Entry):
    rules: dict[Id, Rule]


class Inference(Entry):
    when: When
    then: dict[str, Value]
    overrides: bool = False


class Worded(Entry):
    """Words for the caller: a witness, unless there are others for the victim or for a child."""

    text: str
    to_victim: str | None = None
    to_child: str | None = None

    def by_caller(self) -> list[tuple[Condition, str]]:
        """The other wordings, each with when it is read. A child who is the victim is spoken to as the victim."""
        return [(when, text) for when, text in ((_TO_VICTIM, self.to_victim), (_TO_CHILD, self.to_child)) if text]

    def text_for(self, known: Known) -> str:
        return next((text for when, text in self.by_caller() if when.holds(known)), self.text)


class Question(Worded):
    fact: str | None = None
    when: When | None = None
    choices: tuple[str, ...] = ()
    first: bool = False
    always: bool = False
    with_address: bool = False
    again: bool = False
    if_unknown: str | None = None


class Advice(Entry):
    """An alert for the call taker, or an instruction for the witness."""

    text: str
    when: When


class Essentials(Entry):
    """The questions of the attack sheet for a caller who may have to stop at any moment."""

    when: When
    questions: tuple[str, ...]
    left_out: tuple[str, ...] = ()


class AttackFlowchart(Entry):
    opens: dict[Id, Case]
    questions: tuple[str, ...]
    essentials: Essentials | None = None
    suspected: dict[Id, Case]
    ruled_out: dict[Id, Case]
    checklist: dict[Id, str]


class Multiplier(Case):
    low: int
    high: int


class MassCasualty(Entry):
    threshold: int
    multipliers: dict[Id, Multiplier]
    first_echelon: tuple[str, ...]
    first_echelon_capacity: int
    reinforcement: str
