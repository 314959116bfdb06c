"""Box F as real moments. An officer types hours alone; the days follow from their order."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from assistant.belgian_report.report import Moment, Report
from assistant.clock import local_zone

# Further apart than this, 14:05 after 14:10 is a slip and not the next day.
LONGEST_GAP = timedelta(hours=12)


@dataclass(frozen=True)
class TimedStage:
    name: str
    at: datetime
    # The stage that it should follow, and does not.
    conflicts_with: str | None = None


def timeline(report: Report) -> dict[str, TimedStage]:
    """The stages that have a time, in the form's order. Empty without the date of box B."""
    if report.date is None:
        return {}
    stages: dict[str, TimedStage] = {}
    last: TimedStage | None = None
    moment: Moment
    for name, moment in report.times:
        if moment.time is None:
            continue
        if last is None:
            stage = TimedStage(name, datetime.combine(moment.day or report.date, moment.time, local_zone()))
        elif at := following(last.at, moment.time, moment.day):
            stage = TimedStage(name, at)
        else:
            stage = TimedStage(
                name, datetime.combine(moment.day or last.at.date(), moment.time, local_zone()), last.name
            )
        stages[name] = stage
        # One slip must not make all the later times look wrong.
        last = last if stage.conflicts_with else stage
    return stages


def following(earlier: datetime, clock: time, day: date | None = None) -> datetime | None:
    """When the clock showed this after `earlier`: on `day`, or else within `LONGEST_GAP`."""
    for candidate in _readings(clock, [day] if day else [earlier.date(), earlier.date() + timedelta(days=1)]):
        gap = timedelta(seconds=candidate.timestamp() - earlier.timestamp())
        if gap >= timedelta(0) and (day or gap <= LONGEST_GAP):
            return candidate
    return None


def _readings(clock: time, days: list[date]) -> Iterator[datetime]:
    # When summer time ends, the clock shows 02:30 twice.
    return (datetime.combine(day, clock, local_zone()).replace(fold=fold) for day in days for fold in (0, 1))
