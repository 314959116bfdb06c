"""The simulated caller's default sentences, from domain/drills/questions.yml."""

from functools import cache

from pydantic import BaseModel, ConfigDict

from assistant import paths
from assistant.doctrine import Doctrine
from assistant.doctrine.yaml_file import read_yaml

FOLDER = paths.DOMAIN / "drills"


class Subject(BaseModel):
    """Something that a trainee can ask about: a fact of the doctrine, or a topic that only drills know."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    label: str | None = None
    near: tuple[str, ...] = ()
    says: dict[bool | str, str] = {}


class Phrasebook(BaseModel):
    """Every subject, by name."""

    subjects: dict[str, Subject]

    def label(self, name: str, doctrine: Doctrine) -> str | None:
        """The label of a fact or a topic. None when `name` is neither."""
        if name in doctrine.facts:
            return doctrine.facts[name].label
        return self.subjects[name].label if name in self.subjects else None


@cache
def phrasebook() -> Phrasebook:
    """The shipped phrasebook."""
    return Phrasebook(subjects=read_yaml(FOLDER / "questions.yml"))
