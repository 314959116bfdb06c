"""Rates with their confidence intervals, calibration and confusions."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import sqrt

from assistant.evaluation.cases import Outcome, advises_compressions, departure_code

_Z_95 = 1.96
_CONFIDENCE_EDGES = (0, 0.5, 0.7, 0.9, 1.001)


@dataclass(frozen=True)
class Rate:
    """A number of right results out of a total."""

    right: int
    total: int

    @classmethod
    def of(cls, verdicts: Iterable[bool | None]) -> "Rate":
        """The rate of True among the verdicts, ignoring None."""
        counted = [verdict for verdict in verdicts if verdict is not None]
        return cls(sum(counted), len(counted))

    @property
    def percent(self) -> float:
        return 100 * self.right / self.total

    @property
    def interval(self) -> tuple[float, float]:
        """Wilson's 95 % confidence interval, in percent."""
        share, spread = self.right / self.total, _Z_95**2 / self.total
        half = sqrt(spread * share * (1 - share) + spread**2 / 4)
        low = 100 * (share + spread / 2 - half) / (1 + spread)
        high = 100 * (share + spread / 2 + half) / (1 + spread)
        return max(0, low), high

    def __str__(self) -> str:
        return f"{self.percent:.1f}" if self.total else "-"


# Each gives right, wrong, or None where it does not apply.
MEASURES: dict[str, Callable[[Outcome], bool | None]] = {
    "nature": lambda o: o.nature_right,
    "within three": lambda o: o.right_within(3),
    "departure": lambda o: (
        departure_code(o.assessment) in o.case.labels.departures if o.case.labels.departures else None
    ),
    "vital caught": lambda o: o.assessment.vital if o.case.labels.vital else None,
    "no false vital": lambda o: not o.assessment.vital if o.case.labels.vital is False else None,
    "attack opened": lambda o: o.assessment.attack != "none" if o.case.labels.attack == "yes" else None,
    "no false attack": lambda o: o.assessment.attack == "none" if o.case.labels.attack == "no" else None,
    "vital in time": lambda o: o.vital_in_time,
    "compressions advised": lambda o: advises_compressions(o.assessment) if o.case.labels.cpr else None,
    "no false compressions": lambda o: not advises_compressions(o.assessment) if o.case.labels.cpr is False else None,
}


def rates(outcomes: Sequence[Outcome]) -> dict[str, Rate]:
    """The rate of each of MEASURES."""
    return {name: Rate.of(map(measure, outcomes)) for name, measure in MEASURES.items()}


def by_style(outcomes: Sequence[Outcome]) -> dict[str, dict[str, Rate]]:
    """The rates for each style of call."""
    styles = sorted({outcome.case.labels.style or "" for outcome in outcomes} - {""})
    return {style: rates([o for o in outcomes if o.case.labels.style == style]) for style in styles}


def calibration(outcomes: Sequence[Outcome]) -> dict[str, tuple[float, Rate]]:
    """For each band of confidence: the mean confidence shown, in %, and how often the nature was right."""
    shown = [
        (outcome.assessment.nature.confidence, outcome.nature_right)
        for outcome in outcomes
        if outcome.assessment.nature
    ]
    bands = {}
    for low, high in pairwise(_CONFIDENCE_EDGES):
        if band := [pair for pair in shown if low <= pair[0] < high]:
            mean = 100 * sum(confidence for confidence, _ in band) / len(band)
            bands[f"{low:.1f} to {high:.1f}"] = mean, Rate.of(right for _, right in band)
    return bands


def confusions(outcomes: Sequence[Outcome]) -> list[tuple[tuple[str, str], int]]:
    """Expected and proposed codes, of natures and of departures, the commonest first."""
    pairs: Counter[tuple[str, str]] = Counter()
    for outcome in outcomes:
        labels = outcome.case.labels
        if not outcome.nature_right:
            pairs[next(iter(labels.natures), "no incident"), next(iter(outcome.natures), "no incident")] += 1
        elif MEASURES["departure"](outcome) is False:
            pairs[labels.departures[0], departure_code(outcome.assessment)] += 1
    return pairs.most_common()


def failures(outcome: Outcome) -> list[str]:
    """The names of the measures that an outcome fails."""
    return [name for name, measure in MEASURES.items() if measure(outcome) is False]
