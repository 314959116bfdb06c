"""Which protocols and steps are shown, given what is known. proof.py states the same rules for every call at once."""

from dataclasses import dataclass
from typing import NamedTuple

from assistant.doctrine.conditions import Known
from assistant.doctrine.model import Doctrine
from assistant.doctrine.protocols import PlacedStep, Protocol, StepWording


class ShownStep(NamedTuple):
    """A step, with the wording chosen for this call."""

    step: PlacedStep
    wording: StepWording


@dataclass(frozen=True)
class Guidance:
    """The protocols that apply to a call, and the steps to read out."""

    # The protocols whose condition holds and that no other sets aside, the most urgent first.
    protocols: dict[str, Protocol]
    steps: list[ShownStep]


def guidance_for(doctrine: Doctrine, known: Known) -> Guidance:
    """The protocols and steps to show for these facts."""
    matching = {name: protocol for name, protocol in doctrine.protocols.items() if protocol.when.holds(known)}
    active: dict[str, Protocol] = {}
    for name, protocol in matching.items():
        if not any(sets_aside(earlier, name, protocol) for earlier in active.values()):
            active[name] = protocol
    steps = []
    for step in doctrine.steps.values():
        applies = step.protocol in active or (step.stands_alone and step.protocol not in matching)
        if applies and step.when.holds(known):
            set_aside = {each for name, other in active.items() if name != step.protocol for each in other.sets_aside}
            allowed = (each for each in step.wordings if each.when.holds(known) and each.gestures.isdisjoint(set_aside))
            if wording := next(allowed, None):
                steps.append(ShownStep(step, wording))
    return Guidance(active, steps)


def sets_aside(earlier: Protocol, name: str, later: Protocol) -> bool:
    """Whether `earlier` sets aside the protocol `later`, by its `name` or by its kind."""
    return name in earlier.sets_aside or later.kind in earlier.sets_aside
