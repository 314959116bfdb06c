"""Turns the times of box F into dates and times. An officer types only hours; the days follow from their order."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from assistant.belgian_report.report import Moment, Report
from assistant.clock import local_zone

# A longer gap between two stages is taken for a typing mistake: 14:05 after 14:10 is not the next day.
LONGEST_GAP = timedelta(hours=12)


@dataclass(frozen=True)
class TimedStage:
    """A stage of the intervention, with its full date and time."""

    name: str
    at: datetime
    # The earlier stage whose time does not fit with this one's, if any.
    conflicts_with: str | None = None


def timed_stages(report: Report) -> dict[str, TimedStage]:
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
        elif at := next_occurrence(last.at, moment.time, moment.day):
            stage = TimedStage(name, at)
        else:
            stage = TimedStage(
                name, datetime.combine(moment.day or last.at.date(), moment.time, local_zone()), last.name
            )
        stages[name] = stage
        # One wrong time must not make all the later times look wrong.
        last = last if stage.conflicts_with else stage
    return stages


def next_occurrence(earlier: datetime, clock: time, day: date | None = None) -> datetime | None:
    """The first moment from `earlier` on at which the clock shows `clock`, or None.

    It must be on `day` if that is given, and otherwise within `LONGEST_GAP`.
    """
    for candidate in _occurrences(clock, [day] if day else [earlier.date(), earlier.date() + timedelta(days=1)]):
        gap = timedelta(seconds=candidate.timestamp() - earlier.timestamp())
        if gap >= timedelta(0) and (day or gap <= LONGEST_GAP):
            return candidate
    return None


def _occurrences(clock: time, days: list[date]) -> Iterator[datetime]:
    # When summer time ends, the clock shows 02:30 twice.
    return (datetime.combine(day, clock, local_zone()).replace(fold=fold) for day in days for fold in (0, 1))
