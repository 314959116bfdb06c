"""How the shipped model is trained, as nlu/training.yml gives it."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from assistant import paths
from assistant.doctrine.typed_yaml import read_as

TEMPLATES = paths.NLU / "templates.yml"


class Stage(BaseModel):
    """One round of the encoder's training. It starts from the weights of the round before."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    # Patterns of file names under nlu/, each with how many times its calls or phrases are seen.
    passes: dict[str, float]
    # The learning rate at its start and at its end.
    rates: tuple[float, float]


class Recipe(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    stages: list[Stage]
    attack_facts: list[str]


def load_recipe() -> Recipe:
    return read_as(Recipe, paths.NLU / "training.yml")


def call_files() -> list[Path]:
    return [*sorted((paths.NLU / "calls").glob("*.txt")), TEMPLATES]


def data_digest(files: Iterable[Path]) -> str:
    """Changes whenever the model would."""
    digest = hashlib.sha256()
    for file in (*files, paths.NLU / "abbreviations.yml", paths.DOMAIN / "natures.yml"):
        digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
