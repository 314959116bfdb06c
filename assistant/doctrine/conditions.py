"""The `when` of a doctrine entry: tests on the nature and the facts, all of which must hold."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

Value = bool | int | str
# The nature under "nature", and each known fact under its name.
Known = Mapping[str, Value]


@cache
def lineage(code: str) -> tuple[str, ...]:
    """A C-code and the groups above it, from the family down."""
    return tuple(dict.fromkeys((f"{code[:3]}.00.00", f"{code[:6]}.00", code)))


@dataclass(frozen=True, slots=True)
class Test:
    """One fact against a set of values (`None` is unknown) or a range."""

    fact: str
    values: frozenset[Value | None] = frozenset()
    low: int | None = None
    high: int | None = None
    negated: bool = False

    def accepts(self, value: Value | None) -> bool:
        """Whether this value of the fact passes. A nature also passes if one of its groups is listed."""
        if self.fact == "nature" and isinstance(value, str):
            matches = not self.values.isdisjoint(lineage(value))
        elif self.values:
            matches = value in self.values
        else:
            matches = (
                isinstance(value, int)
                and (self.low is None or value >= self.low)
                and (self.high is None or value <= self.high)
            )
        return matches != self.negated


@dataclass(frozen=True, slots=True)
class Condition:
    """A parsed `when`: all of `tests` must pass and, if `any_of` is not empty, one of those must hold."""

    tests: tuple[Test, ...] = ()
    any_of: tuple["Condition", ...] = ()

    def holds(self, known: Known) -> bool:
        for test in self.tests:
            if not test.accepts(known.get(test.fact)):
                return False
        # A plain loop is twice as fast as `any`, and a turn tests thousands of conditions.
        for option in self.any_of:
            if option.holds(known):
                return True
        return not self.any_of

    def allows_nature(self, nature: str | None) -> bool:
        """Whether some facts could make it hold for this nature."""
        return any(all(test.accepts(nature) for test in way if test.fact == "nature") for way in self.ways())

    def ways(self) -> Iterator[tuple[Test, ...]]:
        """The condition's alternatives. Each "way" is a flat list of tests that is enough to make it hold."""
        if not self.any_of:
            yield self.tests
        for option in self.any_of:
            for way in option.ways():
                yield self.tests + way

    def grounds(self, known: Known) -> list[str]:
        """The names of the known facts that make the condition hold."""
        way = next((way for way in self.ways() if all(test.accepts(known.get(test.fact)) for test in way)), ())
        return [test.fact for test in way if test.fact in known and not test.accepts(None)]


def parse_condition(written: object) -> Condition:
    """The condition that a YAML `when` describes. Raises ValueError, in French."""
    if isinstance(written, Condition):
        return written
    if not isinstance(written, dict):
        raise ValueError("attendu : des faits et leurs valeurs, comme {place: home}")
    options = written.get("any", [])
    if not isinstance(options, list):
        raise ValueError("`any` prend une liste de conditions")
    tests = tuple(_parse_test(str(fact), wanted) for fact, wanted in written.items() if fact != "any")
    return Condition(tests, tuple(map(parse_condition, options)))


def _parse_test(fact: str, wanted: object, negated: bool = False) -> Test:
    if isinstance(wanted, dict):
        if set(wanted) == {"not"}:
            return _parse_test(fact, wanted["not"], not negated)
        if wanted and set(wanted) <= {"min", "max"} and all(isinstance(bound, int) for bound in wanted.values()):
            return Test(fact, low=wanted.get("min"), high=wanted.get("max"), negated=negated)
    values: list[Any] = wanted if isinstance(wanted, list) else [wanted]
    if not values or not all(isinstance(value, Value) for value in values):
        raise ValueError(f"{fact} prend une valeur, une liste de valeurs, `not`, `min` ou `max`")
    return Test(fact, frozenset(None if value == "unknown" else value for value in values), negated=negated)
