"""The dashboard's figures, summed from the tallies."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import accumulate

from sqlalchemy import func
from sqlmodel import col, select

from assistant.db.database import Database
from assistant.review.search import Period
from assistant.review.tables import Tally

OUTCOME_LABELS = {
    "accepted": "Acceptée telle quelle",
    "nature": "Nature changée",
    "departure": "Départ changé",
    "engines": "Engins ajustés",
}


@dataclass(frozen=True)
class Override:
    """A proposed code, the code that call takers confirmed instead, and on how many calls."""

    # "nature" or "departure".
    kind: str
    proposed: str | None
    confirmed: str | None
    calls: int


@dataclass(frozen=True)
class Figures:
    """The dashboard's counts of calls over a period."""

    # By local hour and family code; None is "no incident".
    by_hour: dict[tuple[int, str | None], int]
    # Calls flagged "vital" or "attack".
    flags: Counter[str]
    # Calls with a departure, by seconds from first words to confirmation.
    seconds: dict[int, int]
    # Confirmed calls, by what became of the proposal (see OUTCOME_LABELS).
    outcomes: Counter[str]
    # Commonest first.
    overrides: list[Override]
    # By check, then verdict.
    checks: dict[str, Counter[str]]

    @property
    def calls(self) -> int:
        return sum(self.by_hour.values())

    @property
    def families(self) -> Counter[str | None]:
        """The number of calls in each family of natures."""
        totals: Counter[str | None] = Counter()
        for (_, family), calls in self.by_hour.items():
            totals[family] += calls
        return totals

    def percentile(self, percent: int) -> int | None:
        """The shortest time within which that share of the departures was confirmed."""
        times, total = sorted(self.seconds), sum(self.seconds.values())
        running_totals = accumulate(self.seconds[time] for time in times)
        return next(
            (time for time, calls in zip(times, running_totals, strict=True) if calls * 100 >= total * percent), None
        )


def figures(database: Database, period: Period) -> Figures:
    """Sums the tallies of a period."""
    key = col(Tally.measure), col(Tally.value)
    query = select(*key, func.sum(Tally.calls)).group_by(*key).order_by(*key)
    if period.since:
        query = query.where(Tally.day >= period.since)
    if period.until:
        query = query.where(Tally.day <= period.until)
    sums: dict[str, Counter[str]] = defaultdict(Counter)
    with database.reading() as session:
        for measure, value, calls in session.exec(query):
            sums[measure][value] = calls

    by_hour = {}
    for value, calls in sums["hour"].items():
        hour, family = value.split()
        by_hour[int(hour), None if family == "-" else f"{family}.00.00"] = calls
    checks: dict[str, Counter[str]] = defaultdict(Counter)
    for value, calls in sums["check"].items():
        check, verdict = value.split()
        checks[check][verdict] = calls
    overrides = [_override(*value.split(), calls=calls) for value, calls in sums["override"].most_common()]
    seconds = {int(value): calls for value, calls in sums["seconds"].items()}
    return Figures(by_hour, sums["flag"], seconds, sums["proposal"], overrides, dict(checks))


def takers(database: Database) -> list[str]:
    """Everyone who has a call, including those that only an imported log names."""
    query = select(Tally.value).where(Tally.measure == "taker", Tally.value != "").distinct()
    with database.reading() as session:
        return sorted(session.exec(query), key=str.casefold)


def _override(kind: str, proposed: str, confirmed: str, *, calls: int) -> Override:
    return Override(kind, None if proposed == "-" else proposed, None if confirmed == "-" else confirmed, calls)
