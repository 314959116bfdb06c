"""From what follows « exercice » to a scenario."""

import random
import re

from assistant.dialogue import Assessor
from assistant.doctrine import Doctrine
from assistant.drills.drawing import draw_scenario
from assistant.drills.library import Library, load_library
from assistant.drills.scenario import KINDS, Scenario

_DRAW = re.compile(r"(?:(?:au )?hasard|aleatoire|tirage)(?: n| no)?(?: (\d{1,9}))?")
_SEEDS = 100_000


def choose(words: str, assessor: Assessor) -> Scenario | None:
    """With no words, one of the single calls, so that the trainee does not know which."""
    if drawn := _DRAW.fullmatch(words):
        return draw_scenario(assessor, int(drawn[1] or random.randrange(_SEEDS)))
    library = load_library(assessor.doctrine)
    if not words:
        single = [scenario for scenario in library.scenarios.values() if not scenario.injects]
        return random.choice(single) if single else None
    name = library.find(words)
    return library.scenarios[name] if name else None


def names_a_scenario(words: str, doctrine: Doctrine) -> bool:
    """A single word is taken for a name, even a wrong one."""
    return " " not in words or bool(_DRAW.fullmatch(words) or load_library(doctrine).find(words))


def menu(library: Library) -> str:
    lines, kind = [], None
    for number, (name, scenario) in enumerate(library.scenarios.items(), start=1):
        if scenario.kind != kind:
            kind = scenario.kind
            lines.append(f"\n{KINDS[kind]}")
        lines.append(f"{number}. {scenario.title} ({name})")
    return "\n".join([*lines, *(f"\nIllisible : {fault}" for fault in library.faults.values())]).strip()
