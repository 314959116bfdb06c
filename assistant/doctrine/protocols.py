"""The models of protocols.yml, gestures.yml, sources.yml and instructions.yml, and their steps in reading order."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from pydantic import Field

from assistant.doctrine.conditions import Condition
from assistant.doctrine.entries import Advice, Entry, Id, SpokenEntry, When
from assistant.text import fold

Kind = Literal["safety", "first_aid", "support"]
KINDS: tuple[Kind, ...] = get_args(Kind)
_ALWAYS = Condition()

# Words of denial or condition: a gesture that follows one in a sentence is not being ordered.
_NOT_AN_ORDER = re.compile(
    r"\b(?:si|s il|sinon|quand|lorsqu\w*|des qu\w*|en cas|sauf|ne|n|pas|jamais|ni|sans|pour un\w*)\b"
)


class Source(Entry):
    """A publication that a step cites."""

    label: str
    url: str | None = Field(default=None, pattern=r"^https?://")


class Gesture(Entry):
    """Something that a step makes the witness do, with when it is forbidden or required."""

    label: str
    excludes: tuple[str, ...] = ()
    never_when: When | None = None
    needed_when: When | None = None
    words: tuple[re.Pattern[str], ...] = ()

    @cached_property
    def _pattern(self) -> re.Pattern[str]:
        return re.compile(rf"\b(?:{'|'.join(words.pattern for words in self.words) or '(?!)'})")

    def is_ordered_by(self, sentence: str) -> bool:
        """Whether a folded sentence tells the witness to do this gesture."""
        found = self._pattern.search(sentence)
        return bool(found and not _NOT_AN_ORDER.search(sentence, 0, found.start()))


class Variant(Entry):
    """Another wording of a step, read when its condition holds."""

    when: When
    text: str
    does: tuple[str, ...] | None = None


class ProtocolStep(SpokenEntry):
    """A sentence of a protocol, as written in protocols.yml."""

    when: When | None = None
    variants: tuple[Variant, ...] = ()
    does: tuple[str, ...] | None = None
    check: str | None = None
    essential: bool = False
    source: str | None = None


class RecheckRule(Entry):
    """A question to ask again every so many seconds."""

    question: str
    seconds: int = Field(ge=10, le=3600)


class Protocol(Entry):
    """The steps to read to a witness in one situation."""

    label: str
    kind: Kind
    when: When
    sets_aside: tuple[str, ...] = ()
    asks: tuple[str, ...] = ()
    recheck: RecheckRule | None = None
    steps: dict[Id, ProtocolStep] = Field(min_length=1)


class Instruction(Advice):
    """A service's instruction outside the protocols. It stands before the step `before`, or else last."""

    does: tuple[str, ...] | None = None
    before: str | None = None


@dataclass(frozen=True)
class StepWording:
    """One wording of a step, with when it is read and the gestures that it orders."""

    when: Condition
    text: str
    gestures: frozenset[str]


@dataclass(frozen=True)
class PlacedStep:
    """A step of a protocol, or a service's instruction, with all its wordings."""

    name: str
    # `None` for an instruction that replaces no step.
    protocol: str | None
    when: Condition
    # Its plain wording.
    text: str
    # The first that holds, and whose gestures are not set aside, is read.
    wordings: tuple[StepWording, ...]
    # An instruction is shown under its own `when`, unless the protocol that it stands in is set aside.
    stands_alone: bool = False
    check: str | None = None
    essential: bool = True
    source: str | None = None
    to_confirm: bool = False


def placed_steps(
    protocols: Mapping[str, Protocol], instructions: Mapping[str, Instruction], gestures: Mapping[str, Gesture]
) -> Iterator[PlacedStep]:
    """The protocols' steps and the service's instructions, in reading order."""
    owners = {name: owner for owner, protocol in protocols.items() for name in protocol.steps}

    def instructions_before(name: str | None) -> Iterator[PlacedStep]:
        for instruction_name, instruction in instructions.items():
            if instruction_name not in owners and instruction.before == name:
                yield _placed_instruction(instruction_name, instruction, None, gestures)

    for name, owner in owners.items():
        yield from instructions_before(name)
        step = _placed_protocol_step(name, owner, protocols[owner], gestures)
        yield _placed_instruction(name, instructions[name], step, gestures) if name in instructions else step
    yield from instructions_before(None)


def _placed_protocol_step(name: str, owner: str, protocol: Protocol, gestures: Mapping[str, Gesture]) -> PlacedStep:
    step = protocol.steps[name]
    written = [(each.when, each.text, step.does if each.does is None else each.does) for each in step.variants]
    written += [(when, text, step.does) for when, text in (*step.caller_wordings(), (_ALWAYS, step.text))]
    return PlacedStep(
        name,
        owner,
        step.when or _ALWAYS,
        step.text,
        tuple(StepWording(when, text, _gestures_of(text, does, gestures)) for when, text, does in written),
        check=step.check,
        essential=step.essential,
        source=step.source,
        to_confirm=bool(step.to_confirm or protocol.to_confirm),
    )


def _placed_instruction(
    name: str, instruction: Instruction, replaced: PlacedStep | None, gestures: Mapping[str, Gesture]
) -> PlacedStep:
    """An instruction as a step. Without `does`, its gestures are those of its words and of the step it replaces."""
    own_gestures = _gestures_of(instruction.text, instruction.does, gestures)
    if replaced and instruction.does is None:
        own_gestures |= replaced.wordings[-1].gestures
    # If one of its gestures is set aside (the loudspeaker, in an attack), the replaced step is read instead.
    fallbacks = replaced.wordings if replaced else ()
    return PlacedStep(
        name,
        replaced.protocol if replaced else None,
        instruction.when,
        instruction.text,
        (StepWording(_ALWAYS, instruction.text, own_gestures), *fallbacks),
        stands_alone=True,
        check=replaced.check if replaced else None,
        to_confirm=bool(instruction.to_confirm),
    )


def _gestures_of(text: str, does: tuple[str, ...] | None, gestures: Mapping[str, Gesture]) -> frozenset[str]:
    """The gestures listed in `does`, or else those recognised in the text."""
    if does is not None:
        return frozenset(does)
    sentences = [fold(sentence) for sentence in re.split(r"[.!?]", text)]
    return frozenset(name for name, gesture in gestures.items() if any(map(gesture.is_ordered_by, sentences)))
