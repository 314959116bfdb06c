"""The geometry of the dashboard's column charts. A template turns it into SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

WIDTH, HEIGHT = 720, 250
LEFT, TOP, BOTTOM = 52, 22, 26
_BAR_WIDTH_RATIO = 0.76


@dataclass(frozen=True)
class Rectangle:
    """A segment as it is drawn, in SVG coordinates."""

    x: float
    y: float
    width: float
    height: float
    # Its series, which a style sheet colours.
    series: str
    title: str


@dataclass(frozen=True)
class Segment:
    """One series' part of a stacked column."""

    series: str
    count: int
    title: str


class ColumnChart:
    """Stacked columns of equal width, on an axis of round numbers."""

    width, height, left, top, base = WIDTH, HEIGHT, LEFT, TOP, HEIGHT - BOTTOM

    def __init__(self, stacks: Sequence[Sequence[Segment]]) -> None:
        tallest = max(sum(segment.count for segment in stack) for stack in stacks)
        step = _round_step(max(tallest, 1) / 4)
        self._axis_max = step * math.ceil(max(tallest, 1) / step)
        self._column_width = (WIDTH - LEFT - 8) / len(stacks)
        self.grid = [(self._y(count), count) for count in range(0, self._axis_max + 1, step)]
        self.rectangles = []
        for column, stack in enumerate(stacks):
            below = 0
            for segment in (segment for segment in stack if segment.count):
                top = self._y(below + segment.count)
                x, width = self.x(column + (1 - _BAR_WIDTH_RATIO) / 2), round(self._column_width * _BAR_WIDTH_RATIO, 1)
                self.rectangles.append(
                    Rectangle(x, top, width, round(self._y(below) - top, 1), segment.series, segment.title)
                )
                below += segment.count

    def x(self, column: float) -> float:
        """The left edge of a column; 0.5 is the middle of the first."""
        return round(LEFT + column * self._column_width, 1)

    def _y(self, count: int) -> float:
        return round(self.base - (self.base - TOP) * count / self._axis_max, 1)


def _round_step(least: float) -> int:
    """The smallest grid step of at least `least` that is 1, 2 or 5 times a power of ten."""
    power: int = 10 ** max(0, math.floor(math.log10(least)))
    return next(step for step in (power, 2 * power, 5 * power, 10 * power) if step >= least)
