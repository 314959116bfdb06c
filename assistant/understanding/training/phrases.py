"""Labelled phrases, read from Rasa's YAML format."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from assistant import paths
from assistant.doctrine import Doctrine
from assistant.doctrine.yaml_file import read_yaml
from assistant.errors import CtaError
from assistant.understanding.outputs import ATTACK, NO_INCIDENT, VITAL, fact_outputs, sign_outputs
from assistant.understanding.training.labelled import (
    Label,
    LabelledCall,
    LabelledTurn,
    as_output,
    is_held_out,
    split_labels,
)

# The intent of a turn that does not tell the incident: an address, a medical history, a goodbye.
ASIDE = "aside"
_SIGN_NAMES = {"unconscious": "conscious:no"}
# A phrase is labelled with the arrest, and not with each of the signs that tell it.
_PART_OF_ARREST = frozenset(["conscious:no", "breathing:no", "normal_breathing:no", "gasping:yes", "collapsed:yes"])


class Phrase(BaseModel):
    """A label left at `None` is not known, and teaches nothing."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    text: str
    nature: str
    departure: str | None = None
    vital: bool | None = None
    signs: tuple[str, ...] | None = None
    facts: tuple[str, ...] = ()
    place: str | None = None
    attack: Literal["yes", "no", "either"] = "either"
    style: str = "mixed"
    stretches: tuple[Label, ...] = Field(default=(), exclude=True)

    @property
    def held_out(self) -> bool:
        return self.style != "label" and is_held_out(self.text)

    def labels(self) -> list[Label]:
        """As they are written."""
        names = [*(_SIGN_NAMES.get(sign, sign) for sign in self.signs or ()), *self.facts]
        names += [f"place:{self.place}"] * (self.place not in (None, "unsaid"))
        names += [VITAL] * bool(self.vital) + [ATTACK] * (self.attack == "yes")
        return [*self.stretches, *map(Label, names)]


def shipped_files() -> list[Path]:
    return sorted((paths.NLU / "phrases").glob("*.yml"))


def read_phrases(files: Iterable[Path], doctrine: Doctrine) -> list[Phrase]:
    phrases = []
    for file in files:
        try:
            own = list(_read_file(file))
        except (KeyError, TypeError, AttributeError, ValidationError) as error:
            raise CtaError(f"{file.name}: not a file of training phrases ({error})") from error
        if unknown := {phrase.nature for phrase in own} - {*doctrine.natures, NO_INCIDENT, ASIDE}:
            raise CtaError(f"{file.name}: unknown nature {min(unknown)!r}")
        phrases += own
    return phrases


def _read_file(file: Path) -> Iterator[Phrase]:
    for block in read_yaml(file)["nlu"] or []:
        for line in block["examples"].splitlines():
            text, stretches = split_labels(line.strip().removeprefix("- "))
            if text:
                yield Phrase(text=text, nature=block["intent"], stretches=stretches, **block.get("metadata", {}))


def label_phrases(doctrine: Doctrine) -> list[Phrase]:
    """Each nature's own label, which a call taker may well type."""
    return [Phrase(text=nature.full_label, nature=code, style="label") for code, nature in doctrine.natures.items()]


def as_calls(phrases: Sequence[Phrase], doctrine: Doctrine) -> list[LabelledCall]:
    """Each phrase as a call of one turn. A label that names no output, such as a service's own fact, is left out."""
    outputs, signs = frozenset(fact_outputs(doctrine)), frozenset(sign_outputs(doctrine))
    labelled = [list(_known_labels(phrase, outputs)) for phrase in phrases]
    # The phrases say nothing against an output that none of them is labelled with.
    never = outputs - {label.output for labels in labelled for label in labels}
    calls = []
    shared: dict[frozenset[str], frozenset[str]] = {}
    for phrase, labels in zip(phrases, labelled, strict=True):
        unknown = outputs if phrase.signs is None else never
        if phrase.vital is False:
            unknown -= {VITAL, *signs}
        if "cardiac_arrest" in (phrase.signs or ()):
            unknown |= _PART_OF_ARREST
        unknown = unknown | {ATTACK} if phrase.attack == "either" else unknown - {ATTACK}
        unknown = shared.setdefault(unknown, unknown)
        nature = NO_INCIDENT if phrase.nature == ASIDE else phrase.nature
        turn = LabelledTurn(phrase.text, labels=tuple(labels), nature=nature, unknown=unknown)
        calls.append(LabelledCall((turn,), phrase.held_out, fully_labelled=False))
    return calls


def _known_labels(phrase: Phrase, outputs: frozenset[str]) -> Iterator[Label]:
    for label in phrase.labels():
        try:
            yield as_output(label, outputs)
        except ValueError:
            continue
