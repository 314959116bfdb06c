"""Which protocols and steps are shown, given what is known. proof.py states the same rules for every call at once."""

from dataclasses import dataclass
from typing import NamedTuple

from assistant.doctrine.conditions import Known
from assistant.doctrine.model import Doctrine
from assistant.doctrine.protocols import PlacedStep, Protocol, StepWording


class ShownStep(NamedTuple):
    step: PlacedStep
    wording: StepWording


@dataclass(frozen=True)
class Guidance:
    # Those that hold and are not set aside, the most urgent first.
    protocols: dict[str, Protocol]
    steps: list[ShownStep]


def guidance_for(doctrine: Doctrine, known: Known) -> Guidance:
    holding = {name: protocol for name, protocol in doctrine.protocols.items() if protocol.when.holds(known)}
    active: dict[str, Protocol] = {}
    for name, protocol in holding.items():
        if not any(sets_aside(earlier, name, protocol) for earlier in active.values()):
            active[name] = protocol
    steps = []
    for step in doctrine.steps.values():
        applies = step.protocol in active or (step.stands_alone and step.protocol not in holding)
        if applies and step.when.holds(known):
            barred = {each for name, other in active.items() if name != step.protocol for each in other.sets_aside}
            allowed = (each for each in step.wordings if each.when.holds(known) and each.gestures.isdisjoint(barred))
            if wording := next(allowed, None):
                steps.append(ShownStep(step, wording))
    return Guidance(active, steps)


def sets_aside(earlier: Protocol, name: str, later: Protocol) -> bool:
    return name in earlier.sets_aside or later.kind in earlier.sets_aside
