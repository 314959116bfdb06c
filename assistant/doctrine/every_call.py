"""Every possible call as one formula for a SAT solver: any consistent facts, then the inferences.

Some eighty facts make too many combinations to try one by one. A question about them is put to the solver instead,
which finds a call that answers it or proves that there is none.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import combinations

from pysat.solvers import Solver

from assistant.doctrine.conditions import Condition, Test, Value
from assistant.doctrine.model import COMPUTED_FACTS, Doctrine
from assistant.doctrine.validation import domains_of

# A solver's variable, or its negation when below zero.
Claim = int
ALWAYS, NEVER = 1, -1


class EveryCall:
    """Builds claims about a call, and asks the solver whether some call makes them true."""

    def __init__(self, doctrine: Doctrine) -> None:
        self._doctrine = doctrine
        self._solver = Solver(name="minisat22", bootstrap_with=[[ALWAYS]])
        self._last_variable = ALWAYS
        self._conjunction = cache(self._new_conjunction)
        tested_values = domains_of(doctrine, [when for _, _, entry in doctrine.walk() for when in entry.conditions()])
        declared_values: dict[str, Iterable[Value | None]] = {
            name: (None, *((True, False) if fact.kind == "yes_no" else fact.values))
            for name, fact in doctrine.facts.items()
        }
        # For each fact, the claim that it has each of its values. `None` is unknown.
        self._stated_claims = {
            name: self._one_of(values)
            for name, values in (declared_values | tested_values).items()
            if name not in COMPUTED_FACTS
        }
        # The computed facts start unknown: `attack` and `reflex` are only worked out after the inferences.
        self._known_claims = dict(self._stated_claims)
        self._known_claims |= {name: {None: ALWAYS} for name in COMPUTED_FACTS}
        # For each fact, the claim that it came from an answer, which no inference overrides.
        self._answered = {doctrine.fact_asked_by(name): self._new_variable() for name in doctrine.questions}
        self._forbid_contradictions()
        self._apply_inferences()
        self._compute_attack_and_reflex()

    def holds(self, condition: Condition) -> Claim:
        """The claim that a condition holds, after the inferences."""
        options = [self.any(map(self.holds, condition.any_of))] if condition.any_of else []
        return self.all([*map(self._passes, condition.tests), *options])

    def has(self, fact: str, value: Value | None) -> Claim:
        """The claim that a fact has this value, after the inferences."""
        return self._known_claims[fact].get(value, NEVER)

    def all(self, claims: Iterable[Claim]) -> Claim:
        return self._conjunction(frozenset(claims) - {ALWAYS})

    def any(self, claims: Iterable[Claim]) -> Claim:
        return -self.all(-claim for claim in claims)

    def first(self, claims: Sequence[Claim]) -> list[Claim]:
        """For each claim, that it is the first of them to hold."""
        return [self.all([claim, -self.any(claims[:position])]) for position, claim in enumerate(claims)]

    def is_possible(self, *claims: Claim) -> bool:
        """Whether some call makes all these claims true."""
        return bool(self._solver.solve(assumptions=claims))

    def example(self, *claims: Claim) -> dict[str, Value] | None:
        """A minimal set of stated facts that makes these claims true, or None if no call does."""
        if not self.is_possible(*claims):
            return None
        assumptions, model = list(claims), set(self._solver.get_model())
        for values in reversed(self._stated_claims.values()):
            if values[None] in model:
                assumptions.append(values[None])
            elif self.is_possible(*assumptions, values[None]):
                assumptions, model = [*assumptions, values[None]], set(self._solver.get_model())
        stated = (
            (fact, value) for fact, values in self._stated_claims.items() for value in values if values[value] in model
        )
        return {fact: value for fact, value in stated if value is not None}

    def _passes(self, test: Test) -> Claim:
        return self.any(claim for value, claim in self._known_claims[test.fact].items() if test.accepts(value))

    def _forbid_contradictions(self) -> None:
        facts = self._doctrine.facts
        for name, fact in facts.items():
            for other in fact.contradicts.items():
                pair = dict([(name, fact.vital_when is not False), other])
                exceptions = [self.has(each, True) for each in facts if facts[each].allows == pair]
                self._solver.add_clause([*(-self.has(*side) for side in pair.items()), *exceptions])

    def _apply_inferences(self) -> None:
        doctrine = self._doctrine
        self._compute_vital()
        for inference in doctrine.inferences.values():
            applies = self.holds(inference.when)
            for fact, inferred in inference.then.items():
                may_override = -self._answered.get(fact, NEVER) if inference.overrides else NEVER
                is_set = self.all([applies, self.any([self.has(fact, None), may_override])])
                kept = {value: self.all([claim, -is_set]) for value, claim in self._known_claims[fact].items()}
                self._known_claims[fact] = kept | {inferred: self.any([self.has(fact, inferred), is_set])}
            self._compute_vital()

    def _compute_vital(self) -> None:
        vital = self.any(self.has(*sign) for sign in self._doctrine.vital_signs.items())
        self._known_claims["vital"] = {True: vital, False: -vital}

    def _compute_attack_and_reflex(self) -> None:
        chart = self._doctrine.attack
        opened, suspected, ruled_out = (
            self.any(self.holds(case.when) for case in cases.values())
            for cases in (chart.opens, chart.suspected, chart.ruled_out)
        )
        states = self.first([-opened, suspected, ruled_out, ALWAYS])
        self._known_claims["attack"] = dict(zip(("none", "suspected", "ruled_out", "to_assess"), states, strict=True))
        reflex = self.any(self.holds(case.when) for case in self._doctrine.reflex.values())
        self._known_claims["reflex"] = {True: reflex, False: -reflex}

    def _one_of(self, values: Iterable[Value | None]) -> dict[Value | None, Claim]:
        """A new claim for each value, of which exactly one is true."""
        claims = {value: self._new_variable() for value in sorted(values, key=str)}
        self._solver.add_clause(list(claims.values()))
        self._solver.append_formula([[-one, -other] for one, other in combinations(claims.values(), 2)])
        return claims

    def _new_conjunction(self, claims: frozenset[Claim]) -> Claim:
        if NEVER in claims or len(claims) <= 1:
            return NEVER if NEVER in claims else next(iter(claims), ALWAYS)
        conjunction = self._new_variable()
        self._solver.append_formula(
            [[conjunction, *(-claim for claim in claims)], *([-conjunction, claim] for claim in claims)]
        )
        return conjunction

    def _new_variable(self) -> Claim:
        self._last_variable += 1
        return self._last_variable
