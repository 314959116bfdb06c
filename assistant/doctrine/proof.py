"""The proof that no call gets advice that harms, contradicts itself or is missing."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from assistant.doctrine.conditions import Value
from assistant.doctrine.describing import say_facts
from assistant.doctrine.every_call import ALWAYS, NEVER, Claim, EveryCall
from assistant.doctrine.faults import fault_line
from assistant.doctrine.guidance import sets_aside
from assistant.doctrine.model import Doctrine
from assistant.doctrine.protocols import KINDS, PlacedStep

# The fact that the crew has taken over, after which no advice is needed.
_HANDED_OVER = "handed_over"


class AdviceFault(NamedTuple):
    """A way in which the doctrine can give wrong advice, with an example call if there is one."""

    # The file, the entry and what is wrong with it.
    fault: str
    # In French, the facts of a call that shows it.
    example: str | None = None

    def __str__(self) -> str:
        return f"{self.fault}, par exemple avec {self.example}" if self.example else self.fault


def advice_faults(doctrine: Doctrine) -> list[AdviceFault]:
    """Every fault that the proof finds in a doctrine's advice, each once."""
    return list({found.fault: found for found in Proof(doctrine).faults()}.values())


class Proof:
    """The rules of guidance.py stated for a SAT solver, to search every possible call for wrong advice."""

    def __init__(self, doctrine: Doctrine) -> None:
        self._doctrine, self.calls = doctrine, EveryCall(doctrine)
        self._active: dict[str, Claim] = {}
        for name, protocol in doctrine.protocols.items():
            overriding = (
                claim for each, claim in self._active.items() if sets_aside(doctrine.protocols[each], name, protocol)
            )
            self._active[name] = self.calls.all([self.calls.holds(protocol.when), -self.calls.any(overriding)])
        # For each step, the claim that each of its wordings is shown.
        self.shown = {name: self._wordings_shown(step) for name, step in doctrine.steps.items()}
        self._steps_by_gesture: dict[str, list[tuple[str, Claim]]] = defaultdict(list)
        for name, step in doctrine.steps.items():
            for wording, claim in zip(step.wordings, self.shown[name], strict=True):
                for gesture in wording.gestures:
                    self._steps_by_gesture[gesture].append((name, claim))

    def faults(self) -> Iterator[AdviceFault]:
        yield from self._exclusive_steps()
        yield from self._forbidden_gestures()
        yield from self._missing_gestures()
        yield from self._signs_without_advice()
        yield from self._unreachable_steps()
        yield from self._ineffective_set_asides()

    def _wordings_shown(self, step: PlacedStep) -> list[Claim]:
        calls, protocols = self.calls, self._doctrine.protocols
        applies = ALWAYS if step.protocol is None else self._active[step.protocol]
        if step.stands_alone and step.protocol:
            applies = calls.any([applies, -calls.holds(protocols[step.protocol].when)])
        allowed = []
        for wording in step.wordings:
            setting_aside = {
                name for name, other in protocols.items() if not wording.gestures.isdisjoint(other.sets_aside)
            }
            not_set_aside = (-self._active[name] for name in sorted(setting_aside - {step.protocol}))
            allowed.append(calls.all([calls.holds(wording.when), *not_set_aside]))
        return [calls.all([applies, calls.holds(step.when), chosen]) for chosen in calls.first(allowed)]

    def _exclusive_steps(self) -> Iterator[AdviceFault]:
        gestures = self._doctrine.gestures
        for name, gesture in gestures.items():
            for excluded in gesture.excludes:
                for (step, shown), (other, other_shown) in product(
                    self._steps_by_gesture[name], self._steps_by_gesture[excluded]
                ):
                    if (call := self.calls.example(shown, other_shown)) is not None:
                        both = f"« {gesture.label} » et « {gestures[excluded].label} »"
                        yield self._fault(
                            *self._file_and_entry(step), f"est dit avec {other}, alors que {both} s’excluent", call
                        )

    def _forbidden_gestures(self) -> Iterator[AdviceFault]:
        for name, gesture in self._doctrine.gestures.items():
            forbidden = self.calls.holds(gesture.never_when) if gesture.never_when else NEVER
            for step, shown in self._steps_by_gesture[name]:
                if (call := self.calls.example(shown, forbidden)) is not None:
                    yield self._fault(
                        *self._file_and_entry(step),
                        f"fait faire « {gesture.label} » quand gestures.yml l’interdit",
                        call,
                    )

    def _missing_gestures(self) -> Iterator[AdviceFault]:
        for name, gesture in self._doctrine.gestures.items():
            given = self.calls.any(shown for _, shown in self._steps_by_gesture[name])
            needed = self.calls.holds(gesture.needed_when) if gesture.needed_when else NEVER
            if (call := self.calls.example(needed, -given)) is not None:
                yield self._fault("gestures.yml", name, f"aucune étape ne fait faire « {gesture.label} »", call)

    def _signs_without_advice(self) -> Iterator[AdviceFault]:
        """The vital signs for which some call gets no step. The steps of support protocols do not count."""
        doctrine, calls = self._doctrine, self.calls
        support = {name for name, protocol in doctrine.protocols.items() if protocol.kind == "support"}
        helpful = (name for name, step in doctrine.steps.items() if step.protocol not in support)
        advised = calls.any(claim for name in helpful for claim in self.shown[name])
        handed_over = calls.has(_HANDED_OVER, True) if _HANDED_OVER in doctrine.facts else NEVER
        for fact, value in doctrine.vital_signs.items():
            if (call := calls.example(calls.has(fact, value), -advised, -handed_over)) is not None:
                yield self._fault("facts.yml", fact, "ce signe vital reste sans consigne", call)

    def _unreachable_steps(self) -> Iterator[AdviceFault]:
        for name, step in self._doctrine.steps.items():
            unreachable = [
                each
                for each, shown in zip(step.wordings, self.shown[name], strict=True)
                if not self.calls.is_possible(shown)
            ]
            if len(unreachable) == len(step.wordings):
                yield self._fault(*self._file_and_entry(name), "aucun appel n’y mène")
            elif not step.stands_alone:
                # The last wording is also the step's title on cards and in drills.
                variants = (wording for wording in unreachable if wording is not step.wordings[-1])
                yield from (
                    self._fault(*self._file_and_entry(name), f"aucun appel ne mène à « {wording.text[:50]}… »")
                    for wording in variants
                )

    def _ineffective_set_asides(self) -> Iterator[AdviceFault]:
        names = list(self._doctrine.protocols)
        for position, (name, protocol) in enumerate(self._doctrine.protocols.items(), 1):
            for target in sorted({*protocol.sets_aside} - {*KINDS, *self._doctrine.gestures, *names[position:]}):
                yield self._fault(
                    "protocols.yml", name, f"« {target} » n’est ni un geste, ni un genre, ni un protocole plus bas"
                )

    def _file_and_entry(self, name: str) -> tuple[str, str]:
        step = self._doctrine.steps[name]
        return ("instructions.yml", name) if step.stands_alone else ("protocols.yml", f"{step.protocol}.steps.{name}")

    def _fault(self, file: str, entry: str, fault: str, call: dict[str, Value] | None = None) -> AdviceFault:
        return AdviceFault(fault_line(file, entry, fault), None if call is None else say_facts(call, self._doctrine))
