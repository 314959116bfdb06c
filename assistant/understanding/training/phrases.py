"""Labelled phrases, read from Rasa's YAML format."""

import hashlib
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from assistant import paths
from assistant.doctrine import Doctrine
from assistant.doctrine.yaml_file import read_yaml
from assistant.errors import CtaError
from assistant.text import fold
from assistant.understanding.classifier import ASIDE, NO_INCIDENT

_HELD_OUT_ONE_IN = 10


class Phrase(BaseModel):
    """A label left at `None` is not known, and teaches nothing."""

    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    text: str
    nature: str
    departure: str | None = None
    vital: bool | None = None
    signs: tuple[str, ...] | None = None
    place: str | None = None
    attack: Literal["yes", "no", "either"] = "either"
    style: str = "mixed"

    @property
    def held_out(self) -> bool:
        """Whether it is in the validation split. It depends on its words alone, so it stays on its side for good."""
        return self.style != "label" and zlib.crc32(fold(self.text).encode()) % _HELD_OUT_ONE_IN == 0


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
            if text := line.strip().removeprefix("- "):
                yield Phrase(text=text, nature=block["intent"], **block.get("metadata", {}))


def label_phrases(doctrine: Doctrine) -> list[Phrase]:
    """Each nature's own label, which a call taker may well type."""
    return [Phrase(text=nature.full_label, nature=code, style="label") for code, nature in doctrine.natures.items()]


def data_digest(files: Iterable[Path]) -> str:
    """Changes whenever the model would."""
    digest = hashlib.sha256()
    for file in (*files, paths.NLU / "abbreviations.yml", paths.DOMAIN / "natures.yml"):
        digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
