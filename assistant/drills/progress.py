"""Results summed up by month, by trainee and by scenario."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from statistics import mean, median
from typing import NamedTuple

from assistant.clock import local
from assistant.drills.drawing import TITLE
from assistant.drills.past_drills import Result
from assistant.drills.scenario import KINDS

_LAST_MARKS = 5


class Summary(NamedTuple):
    name: str
    drills: int
    mean_mark: int
    median_seconds: float | None
    last_marks: list[int]


def by_month(results: Sequence[Result]) -> list[Summary]:
    return _summaries(results, lambda result: [f"{local(result.started_at):%m/%Y}"])


def by_trainee(results: Sequence[Result]) -> list[Summary]:
    return sorted(_summaries(results, lambda result: result.trainees))


def by_scenario(results: Sequence[Result]) -> list[Summary]:
    """The hardest first."""
    summaries = _summaries(results, lambda result: [KINDS["drawn"] if result.title.startswith(TITLE) else result.title])
    return sorted(summaries, key=lambda summary: summary.mean_mark)


def _summaries(results: Sequence[Result], names: Callable[[Result], Iterable[str]]) -> list[Summary]:
    groups = defaultdict(list)
    for result in results:
        for name in names(result):
            groups[name].append(result)
    return [_summary(name, group) for name, group in groups.items()]


def _summary(name: str, results: list[Result]) -> Summary:
    marks = [result.mark for result in results]
    times = [result.seconds_to_departure for result in results if result.seconds_to_departure is not None]
    return Summary(name, len(marks), round(mean(marks)), median(times) if times else None, marks[-_LAST_MARKS:])
