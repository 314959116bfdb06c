"""Marks a drill against its answer keys."""

from collections.abc import Mapping
from functools import cache
from statistics import mean

from pydantic import BaseModel

from assistant.doctrine.conditions import lineage
from assistant.doctrine.typed_yaml import read_as
from assistant.drills.casualties.counting import CATEGORIES, Category
from assistant.drills.phrasebook import FOLDER
from assistant.drills.state import Drill, DrillCall


class MarkingScale(BaseModel):
    """The contents of domain/drills/scoring.yml."""

    points: dict[str, int]
    table_share: float
    contrary: dict[str, list[str]]


class CallMarks(BaseModel):
    """The marks of one call, each from 0 to 1."""

    questions: float
    nature: float
    departure: float
    instructions: float
    time: float


@cache
def marking_scale() -> MarkingScale:
    """The shipped marking scale."""
    return read_as(MarkingScale, FOLDER / "scoring.yml")


def mark_drill(drill: Drill, counted: Mapping[Category, int]) -> int | None:
    """A drill's mark out of 100. None if nothing was done."""
    if not any(call.asked or call.given or call.nature or call.departure for call in drill.lines):
        return None
    points = marking_scale().points
    earned = mean(sum(points[part] * mark for part, mark in mark_call(drill, call)) for call in drill.lines)
    mark = earned / sum(points.values())
    if expected := drill.scenario.casualties:
        share_right = mean(counted.get(name, 0) == expected.get(name, 0) for name in CATEGORIES)
        table_mark = share_right if any(counted.values()) else 0
        mark += (table_mark - mark) * marking_scale().table_share
    return round(100 * mark)


def mark_call(drill: Drill, call: DrillCall) -> CallMarks:
    if call.taken_at is None:
        return CallMarks(questions=0, nature=0, departure=0, instructions=0, time=0)
    key, departure, seconds = call.key, _mark_departure(call), seconds_to_departure(call)
    done = [id in call.given for id in key.instructions] + [id in team_instructions(drill) for id in key.checklist]
    return CallMarks(
        questions=mean([name in call.asked for name in key.questions] or [1]),
        nature=_mark_nature(call.nature, {key.nature, drill.script(call).nature, *drill.script(call).also_right}),
        departure=departure,
        instructions=0 if harmful_instructions(call) else mean(done or [1]),
        # Speed earns nothing with a wrong departure. Its points fall to zero at twice the target time.
        time=0 if seconds is None else departure * min(1, max(0, 2 - seconds / drill.scenario.seconds)),
    )


def seconds_to_departure(call: DrillCall) -> float | None:
    """The time from taking the call to announcing its departure."""
    return None if call.departure_at is None else call.departure_at - (call.taken_at or 0)


def team_instructions(drill: Drill) -> dict[str, float]:
    """When each instruction was given, on any call: the attack checklist is shared by the team."""
    return {id: at for call in reversed(drill.lines) for id, at in call.given.items()}


def harmful_instructions(call: DrillCall) -> list[str]:
    """The instructions given that contradict an expected one."""
    contrary = {other for due in call.key.instructions for other in marking_scale().contrary.get(due, ())}
    return sorted(contrary.intersection(call.given).difference(call.key.instructions))


def _mark_nature(announced: str | None, right: set[str]) -> float:
    """1 for a right code; 0.5 for a code in the same group, or a group above or below a right code."""
    if announced is None or announced in right:
        return float(announced in right)
    return 0.5 * any(
        announced[:6] == code[:6] or announced in lineage(code) or code in lineage(announced) for code in right
    )


def _mark_departure(call: DrillCall) -> float:
    """1 for the right code, or the right engines named with no code; 0.5 for a wrong code that sends them."""
    if call.departure is None:
        return 0
    if call.departure.code == call.key.departure:
        return 1
    sent, required = call.departure.engines, call.key.engines
    same_engines = len(sent) == sum(count for count, _ in required) and all(
        sum(engine in codes for engine in sent) == count for count, codes in required
    )
    return same_engines * (0.5 if call.departure.code else 1)
