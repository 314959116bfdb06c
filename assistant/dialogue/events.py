"""What can happen in a call. A call is a list of these, only ever appended."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, StrictBool, StrictInt, TypeAdapter, model_validator

from assistant.dialogue.assessment import Assessment, Sent, sent_by

MAX_TEXT_LENGTH = 20_000


def _storable(text: str) -> str:
    """PostgreSQL stores no NUL character."""
    return text.replace("\0", " ")


def _not_blank(text: str) -> str:
    if not text.strip():
        raise ValueError("le texte est vide")
    return text


Text = Annotated[str, Field(max_length=MAX_TEXT_LENGTH), AfterValidator(_storable), AfterValidator(_not_blank)]
Name = Annotated[str, Field(pattern=r"^[\w.:-]{1,64}$")]
Value = StrictBool | Annotated[StrictInt, Field(ge=-100, le=100_000)] | Text
Speaker = Literal["caller", "operator"]


class _Frozen(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class EngineCount(_Frozen):
    code: Name
    count: int = Field(default=1, ge=1, le=99)


Engines = Annotated[tuple[EngineCount, ...], Field(max_length=50)]


class Utterance(_Frozen):
    """Words of the call. What a call taker types about the incident counts as the caller's."""

    type: Literal["utterance"] = "utterance"
    text: Text
    speaker: Speaker = "caller"
    recorded: bool = Field(
        default=False,
        exclude_if=lambda recorded: not recorded,
        description='From a recording or a transcript: nobody saw the question on screen, so "non" does not answer it.',
    )


class Answer(_Frozen):
    """The value of a choice, or free words. `None` is "je ne sais pas"."""

    type: Literal["answer"] = "answer"
    question: Name
    value: Value | None


class Correction(_Frozen):
    """The call taker overrules one thing: the nature, the departure, its engines, a fact or a misheard line."""

    type: Literal["correction"] = "correction"
    nature: Name | None = None
    departure: Name | None = Field(default=None, description='A departure code, or "NONE" to send nothing.')
    engines: Engines | None = None
    fact: Name | None = None
    value: Value | None = None
    utterance: int | None = Field(default=None, ge=0, description="Position of the line among the call's events.")
    text: Text | None = None

    @model_validator(mode="after")
    def _names_its_object(self) -> Self:
        if (self.utterance is None) != (self.text is None):
            raise ValueError("« utterance » et « text » vont ensemble")
        if all(part is None for part in (self.nature, self.departure, self.engines, self.fact, self.utterance)):
            raise ValueError("une correction porte sur nature, departure, engines, fact ou utterance")
        return self


class Tick(_Frozen):
    """An instruction was given, or a step of the attack checklist was done."""

    type: Literal["tick"] = "tick"
    item: Name
    done: bool = True


class Undo(_Frozen):
    """Withdraws the latest utterance, answer or correction that still stands."""

    type: Literal["undo"] = "undo"


class Confirmation(_Frozen):
    """The call taker sends the departure. A field left out is confirmed as it was proposed."""

    type: Literal["confirmation"] = "confirmation"
    nature: Name | None = None
    departure: Name | None = None
    engines: Engines | None = None
    reason: Text | None = Field(default=None, description="Why the departure is lighter than the proposal.")


class StoredConfirmation(Confirmation):
    """One that is read back with what it sent, which a later doctrine or model may no longer propose."""

    sent: Sent = Field(exclude=True)
    # The doctrine's and the model's, then.
    versions: tuple[str, str] = Field(exclude=True)

    @classmethod
    def of(cls, event: Confirmation, shown: Assessment) -> Self:
        fields = {name: getattr(event, name) for name in Confirmation.model_fields}
        return cls(**fields, sent=sent_by(shown), versions=(shown.doctrine_version, shown.model_version))


class Closing(_Frozen):
    type: Literal["closing"] = "closing"


Event = Annotated[Utterance | Answer | Correction | Tick | Undo | Confirmation | Closing, Field(discriminator="type")]

_EVENT: TypeAdapter[Event] = TypeAdapter(Event)


def parse_event(data: object) -> Event:
    return _EVENT.validate_python(data)


def effective_events(events: Sequence[Event]) -> dict[int, Event]:
    """The events that count, by position: those undone are gone, and corrected lines hold their new text."""
    kept: dict[int, Event] = {}
    undoable: list[int] = []
    for position, event in enumerate(events):
        if not isinstance(event, Undo):
            kept[position] = event
            if isinstance(event, Utterance | Answer | Correction):
                undoable.append(position)
        elif undoable:
            del kept[undoable.pop()]
    for event in list(kept.values()):
        if isinstance(event, Correction) and event.utterance is not None:
            line = kept.get(event.utterance)
            if isinstance(line, Utterance):
                kept[event.utterance] = line.model_copy(update={"text": event.text})
    return kept


def is_choice(event: Event) -> bool:
    """Whether the call taker sets a code or the engines, rather than reporting what was said."""
    if isinstance(event, Correction | Confirmation):
        return any(part is not None for part in (event.nature, event.departure, event.engines))
    return False
