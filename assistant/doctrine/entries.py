"""The model of each kind of entry in domain/. The comment at the top of each YAML file explains its fields."""

import re
from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, model_validator

from assistant.doctrine.conditions import Condition, Known, Value, parse_condition


@dataclass(frozen=True)
class EngineRequirement:
    """A number of engines of one kind that a departure needs, and the kinds that may replace it."""

    code: str
    count: int = 1
    alternatives: tuple[str, ...] = ()

    def __str__(self) -> str:
        return (f"{self.count} " if self.count > 1 else "") + " ou ".join((self.code, *self.alternatives))


def parse_engine_requirement(written: object) -> EngineRequirement:
    """Reads "FPT", "2 FPT" or "VPI ou FPT". Raises ValueError, in French."""
    match = re.fullmatch(r"(?:([1-9]\d?) )?([\w-]+(?: ou [\w-]+)*)", " ".join(str(written).split()))
    if not match:
        raise ValueError(f"« {written} » n’est pas un engin comme « FPT », « 2 FPT » ou « VPI ou FPT »")
    code, *alternatives = match[2].split(" ou ")
    return EngineRequirement(code, int(match[1] or 1), tuple(alternatives))


When = Annotated[Condition, PlainValidator(parse_condition)]
EngineRequirements = tuple[Annotated[EngineRequirement, PlainValidator(parse_engine_requirement)], ...]
Id = Annotated[str, Field(pattern=r"^[\w.-]{1,64}$")]
_TO_VICTIM, _TO_CHILD = parse_condition({"caller_is_victim": True}), parse_condition({"caller_is_child": True})


class Entry(BaseModel):
    """The base of every doctrine entry. `to_confirm` says why the service should check it."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

    to_confirm: str | None = None

    def conditions(self) -> list[Condition]:
        """The values of those of its fields that are conditions."""
        return [value for _, value in self if isinstance(value, Condition)]


@dataclass(frozen=True)
class Nature:
    """A kind of incident: its C-code, its label, and the labels from its family down to itself."""

    code: str
    label: str
    path: tuple[str, ...]

    @property
    def full_label(self) -> str:
        """The label with its group's before it, since "Piéton" or "Médicale" means little alone."""
        return " › ".join(self.path[1:] or self.path)


class Engine(Entry):
    """A kind of vehicle or team."""

    label: str | None = None
    aliases: tuple[str, ...] = ()
    note: str | None = None


class Group(Entry):
    """A pre-formed group of engines of the NOVI plan, with how many victims it takes."""

    label: str
    engines: EngineRequirements
    capacity: str
    ua: int | None = None
    ur: int | None = None
    ur_only: int | None = None


class Remark(Entry):
    """A note on a departure. It may add engines when its condition holds."""

    text: str
    when: When | None = None
    add: EngineRequirements = ()


class Reinforcement(Remark):
    """Engines added, under a condition, to each departure whose code starts with one of `departures`."""

    when: When
    departures: tuple[str, ...] = ("",)


class Departure(Entry):
    """A standard set of engines to send."""

    label: str
    engines: EngineRequirements = Field(min_length=1)
    remarks: tuple[Remark, ...] = ()
    printed: str | None = None
    manual: bool = False


class Fact(Entry):
    """Something that can be known of a call, and the values that it can take."""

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
    def _default_kind_to_choice(cls, written: object) -> object:
        return {"kind": "choice", **written} if isinstance(written, dict) and "values" in written else written

    def accepts(self, value: object) -> bool:
        """Whether the fact can take this value."""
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
    """A situation in which `nature` replaces the nature that was understood."""

    nature: str


class Rule(Case):
    """A row of the decision table: a situation, with its departure, the services to refer it to, or both."""

    departure: str | None = None
    refer_to: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _require_departure_or_referral(self) -> Self:
        if not self.departure and not self.refer_to:
            raise ValueError("une règle donne un `departure`, un `refer_to`, ou les deux")
        return self


class DecisionTable(Entry):
    """The rules that choose a departure. The first that holds wins."""

    rules: dict[Id, Rule]


class Inference(Entry):
    """Facts that follow from other facts."""

    when: When
    then: dict[str, Value]
    overrides: bool = False


class SpokenEntry(Entry):
    """An entry that is read to the caller. `text` is for a witness; a victim or a child may have their own wording."""

    text: str
    to_victim: str | None = None
    to_child: str | None = None

    def caller_wordings(self) -> list[tuple[Condition, str]]:
        """The victim's and the child's wordings, with their conditions. A child victim gets the victim's."""
        return [(when, text) for when, text in ((_TO_VICTIM, self.to_victim), (_TO_CHILD, self.to_child)) if text]

    def text_for(self, known: Known) -> str:
        """The wording that suits this caller."""
        return next((text for when, text in self.caller_wordings() if when.holds(known)), self.text)


class Question(SpokenEntry):
    """A question that the call taker may ask, and when to ask it."""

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
    """The cases that open, support and rule out an attack, with the questions to ask and the checklist."""

    opens: dict[Id, Case]
    questions: tuple[str, ...]
    essentials: Essentials | None = None
    suspected: dict[Id, Case]
    ruled_out: dict[Id, Case]
    checklist: dict[Id, str]


class Multiplier(Case):
    """The factors that turn a first count of victims into a low and a high estimate."""

    low: int
    high: int


class MassCasualty(Entry):
    """The NOVI alert: its threshold, how victims are estimated, and the groups to send."""

    threshold: int
    multipliers: dict[Id, Multiplier]
    first_echelon: tuple[str, ...]
    first_echelon_capacity: int
    reinforcement: str
