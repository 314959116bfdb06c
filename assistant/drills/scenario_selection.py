"""Picks the scenario that the words after « exercice » ask for, and lists those available."""

import random
import re

from assistant.dialogue import Assessor
from assistant.doctrine import Doctrine
from assistant.drills.library import Library, load_library
from assistant.drills.random_scenarios import draw_scenario
from assistant.drills.scenario import KINDS, Scenario

_DRAW = re.compile(r"(?:(?:au )?hasard|aleatoire|tirage)(?: n| no)?(?: (\d{1,9}))?")
_SEEDS = 100_000


def choose_scenario(words: str, assessor: Assessor) -> Scenario | None:
    """The scenario that `words` name or draw, if any. With no words, a single call picked at random."""
    if drawn := _DRAW.fullmatch(words):
        return draw_scenario(assessor, int(drawn[1] or random.randrange(_SEEDS)))
    library = load_library(assessor.doctrine)
    if not words:
        single_calls = [scenario for scenario in library.scenarios.values() if not scenario.injects]
        return random.choice(single_calls) if single_calls else None
    name = library.find(words)
    return library.scenarios[name] if name else None


def names_a_scenario(words: str, doctrine: Doctrine) -> bool:
    """Whether `words` ask for a scenario. A single word always does, even if no scenario has that name."""
    return " " not in words or bool(_DRAW.fullmatch(words) or load_library(doctrine).find(words))


def scenario_menu(library: Library) -> str:
    """The numbered list of scenarios by kind, then the files that could not be read."""
    lines, kind = [], None
    for number, (name, scenario) in enumerate(library.scenarios.items(), start=1):
        if scenario.kind != kind:
            kind = scenario.kind
            lines.append(f"\n{KINDS[kind]}")
        lines.append(f"{number}. {scenario.title} ({name})")
    return "\n".join([*lines, *(f"\nIllisible : {fault}" for fault in library.faults.values())]).strip()
