"""How well a drill went."""

from collections.abc import Mapping
from functools import cache
from statistics import mean

from pydantic import BaseModel

from assistant.doctrine.conditions import lineage
from assistant.doctrine.typed_yaml import read_as
from assistant.drills.casualties.counting import CATEGORIES, Category
from assistant.drills.phrasebook import FOLDER
from assistant.drills.state import Drill, DrillCall


class Scale(BaseModel):
    points: dict[str, int]
    table_share: float
    contrary: dict[str, list[str]]


class CallMarks(BaseModel):
    """Each part from 0 to 1."""

    questions: float
    nature: float
    departure: float
    instructions: float
    time: float


@cache
def scale() -> Scale:
    return read_as(Scale, FOLDER / "scoring.yml")


def mark_drill(drill: Drill, counted: Mapping[Category, int]) -> int | None:
    """Out of 100. None for a drill in which nothing was done."""
    if not any(line.asked or line.given or line.nature or line.departure for line in drill.lines):
        return None
    points = scale().points
    earned = mean(sum(points[part] * mark for part, mark in mark_call(drill, line)) for line in drill.lines)
    mark = earned / sum(points.values())
    if expected := drill.scenario.casualties:
        table = (
            mean(counted.get(name, 0) == expected.get(name, 0) for name in CATEGORIES) if any(counted.values()) else 0
        )
        mark += (table - mark) * scale().table_share
    return round(100 * mark)


def mark_call(drill: Drill, line: DrillCall) -> CallMarks:
    if line.taken_at is None:
        return CallMarks(questions=0, nature=0, departure=0, instructions=0, time=0)
    key, departure, seconds = line.key, _departure(line), seconds_to_departure(line)
    done = [id in line.given for id in key.instructions] + [id in steps_done(drill) for id in key.checklist]
    return CallMarks(
        questions=mean([name in line.asked for name in key.questions] or [1]),
        nature=_nature(line.nature, {key.nature, drill.script(line).nature, *drill.script(line).also_right}),
        departure=departure,
        instructions=0 if harmful(line) else mean(done or [1]),
        # Speed is worth nothing in the wrong direction. Its points run out at twice the target.
        time=0 if seconds is None else departure * min(1, max(0, 2 - seconds / drill.scenario.seconds)),
    )


def seconds_to_departure(line: DrillCall) -> float | None:
    return None if line.departure_at is None else line.departure_at - (line.taken_at or 0)


def steps_done(drill: Drill) -> dict[str, float]:
    """The attack checklist is the team's: a step counts on whichever call it was done."""
    return {id: at for line in reversed(drill.lines) for id, at in line.given.items()}


def harmful(line: DrillCall) -> list[str]:
    contrary = {other for due in line.key.instructions for other in scale().contrary.get(due, ())}
    return sorted(contrary.intersection(line.given).difference(line.key.instructions))


def _nature(named: str | None, right: set[str]) -> float:
    """Half for a code in the right group, or a group above or below the right code."""
    if named is None or named in right:
        return float(named in right)
    return 0.5 * any(named[:6] == code[:6] or named in lineage(code) or code in lineage(named) for code in right)


def _departure(line: DrillCall) -> float:
    """Naming exactly the right engines is right; a wrong code that happens to send them is half right."""
    if line.departure is None:
        return 0
    if line.departure.code == line.key.departure:
        return 1
    sent, needs = line.departure.engines, line.key.engines
    same = len(sent) == sum(count for count, _ in needs) and all(
        sum(engine in codes for engine in sent) == count for count, codes in needs
    )
    return same * (0.5 if line.departure.code else 1)
