"""Labelled calls composed from nlu/templates.yml."""

import random
import re
from dataclasses import replace
from pathlib import Path

from pydantic import BaseModel

from assistant.doctrine import Doctrine
from assistant.doctrine.typed_yaml import read_as
from assistant.understanding.training.labelled import LabelledCall, parse_calls

_LIST = re.compile(r"\{(\w+)\}")


class _Templates(BaseModel):
    count: int
    calls: list[str]
    lists: dict[str, list[str]]


def composed_calls(file: Path, doctrine: Doctrine) -> list[LabelledCall]:
    """The same ones each time. None is held out: its twins would be learnt, and flatter the validation."""
    templates, chance = read_as(_Templates, file), random.Random(0)

    def filled(template: str) -> str:
        return _LIST.sub(lambda name: filled(chance.choice(templates.lists[name[1]])), template)

    calls = dict.fromkeys(filled(chance.choice(templates.calls)).replace(" | ", "\n") for _ in range(templates.count))
    return [replace(call, held_out=False) for call in parse_calls("\n\n".join(calls), file, doctrine)]
