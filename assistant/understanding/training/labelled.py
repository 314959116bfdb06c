"""A call labelled turn by turn, and the text format that nlu/calls/README.md describes."""

import re
import zlib
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from assistant.charsets import decode_text
from assistant.doctrine import Doctrine
from assistant.errors import CtaError
from assistant.text import fold
from assistant.understanding.outputs import NO_INCIDENT, OTHER_VICTIM, fact_outputs

_STRETCH = re.compile(r"\[([^\[\]]+)\]\(([^()]+)\)")
_HELD_OUT_ONE_IN = 10


class Label(NamedTuple):
    """An output, and the characters that give it. With `end` at 0, the turn gives it in no one place."""

    output: str
    start: int = 0
    end: int = 0


@dataclass(frozen=True)
class LabelledTurn:
    text: str
    by_operator: bool = False
    stalls: bool = False
    labels: tuple[Label, ...] = ()
    # What the call is about after this turn; `None` when that is not known.
    nature: str | None = None
    # Outputs of which nothing is known in this turn.
    unknown: frozenset[str] = frozenset()


@dataclass(frozen=True)
class LabelledCall:
    turns: tuple[LabelledTurn, ...]
    held_out: bool = False
    # False for a phrase: it may state facts that nobody labelled.
    fully_labelled: bool = True
    # How many ordinary examples it counts for.
    weight: float = 1
    name: str = ""
    # Of a development call: every nature that can be defended, and the words of its ">" line.
    natures: tuple[str, ...] = ()
    outcome: tuple[str, ...] = ()


def is_held_out(text: str) -> bool:
    """Whether it is in the validation split. That depends on its words alone, so it stays on its side for good."""
    return zlib.crc32(fold(text).encode()) % _HELD_OUT_ONE_IN == 0


def split_labels(marked: str) -> tuple[str, list[Label]]:
    """The bare text of "il [dort](conscious:no)", and its labels as they are written."""
    text, labels, done = "", [], 0
    for stretch in _STRETCH.finditer(marked):
        text += marked[done : stretch.start()]
        labels += [Label(name.strip(), len(text), len(text) + len(stretch[1])) for name in stretch[2].split(",")]
        text, done = text + stretch[1], stretch.end()
    return text + marked[done:], labels


def as_output(label: Label, outputs: Collection[str]) -> Label:
    """Raises ValueError for a label that names no output. A yes-or-no fact written alone means yes."""
    for output in (label.output, f"{label.output}:yes", OTHER_VICTIM if label.output == "@2" else None):
        if output and output in outputs:
            return label._replace(output=output)
    raise ValueError(f"unknown label {label.output!r}")


def read_labelled_calls(files: Iterable[Path], doctrine: Doctrine) -> list[LabelledCall]:
    return [call for file in files for call in parse_calls(_text_of(file), file, doctrine)]


def parse_calls(text: str, file: Path, doctrine: Doctrine) -> list[LabelledCall]:
    """`file` names the calls, and their faults."""
    outputs = frozenset(fact_outputs(doctrine))
    return [_call(file, block, doctrine, outputs) for block in _blocks(text.splitlines())]


def _text_of(file: Path) -> str:
    try:
        return decode_text(file.read_bytes()).removeprefix("\ufeff")
    except OSError as error:
        raise CtaError(f"{file}: cannot be read ({error.strerror})") from error


def _blocks(lines: list[str]) -> Iterator[list[tuple[int, str]]]:
    block: list[tuple[int, str]] = []
    for number, line in enumerate([*map(str.strip, lines), ""], 1):
        if line and not line.startswith("#"):
            block.append((number, line))
        elif block and not line:
            yield block
            block = []


def _call(file: Path, block: list[tuple[int, str]], doctrine: Doctrine, outputs: Collection[str]) -> LabelledCall:
    turns: list[LabelledTurn] = []
    natures: list[str] = []
    outcome: list[str] = []
    for number, line in block:
        try:
            if line.startswith("=") and turns:
                natures = line[1:].replace(",", " ").split()
                if not natures or not set(natures) <= set(doctrine.natures):
                    raise ValueError(f"unknown nature in {line!r}")
                turns[-1] = replace(turns[-1], nature=natures[0])
            elif line.startswith(">") and turns:
                outcome = line[1:].split()
            else:
                turns.append(_turn(line, natures[0] if natures else NO_INCIDENT, outputs))
        except ValueError as error:
            raise CtaError(f"{file}, line {number}: {error}") from error
    held_out = is_held_out(" ".join(turn.text for turn in turns))
    name = f"{file.stem}:{block[0][0]}"
    return LabelledCall(tuple(turns), held_out, name=name, natures=tuple(natures), outcome=tuple(outcome))


def _turn(line: str, nature: str, outputs: Collection[str]) -> LabelledTurn:
    if line[:2] not in ("O:", "C:", "C~") or not line[2:].strip():
        raise ValueError('a turn starts with "O:", "C:" or "C~", and holds some words')
    text, labels = split_labels(line[2:].strip().replace("\\n", "\n"))
    return LabelledTurn(
        text, line[0] == "O", line[1] == "~", tuple(as_output(label, outputs) for label in labels), nature
    )
