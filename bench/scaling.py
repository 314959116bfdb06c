"""Ten times the text, the turns and the rows of a file."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from itertools import cycle, islice
from pathlib import Path

import psutil

from assistant.calls.store import MAX_EVENTS
from assistant.dialogue.events import MAX_TEXT_LENGTH, Event, Utterance
from bench.measuring import Row, Rows, forgetful_assessor, milliseconds, phrases

_ROWS = 300
_GOAL = "at most 12 times"


def scaling() -> Rows:
    """The short case is the mean of the ten parts of the long one, so that both read the same words."""
    text = ". ".join(phrases())[:MAX_TEXT_LENGTH]
    tenth = len(text) // 10
    parts = [[Utterance(text=text[start : start + tenth])] for start in range(0, len(text), tenth)]
    yield _compare(f"{tenth:,} then {len(text):,} characters", parts, [Utterance(text=text)])

    turns = [Utterance(text=text) for text in phrases()[:MAX_EVENTS]]
    tenth = len(turns) // 10
    parts = [turns[start : start + tenth] for start in range(0, len(turns), tenth)]
    yield _compare(f"{tenth} then {len(turns):,} turns", parts, turns)

    (few, small), (many, large) = _qualify_file(_ROWS), _qualify_file(10 * _ROWS)
    figure = f"{few:.1f} s, {many:.1f} s: {many / few:.1f} times"
    yield Row(f"{_ROWS:,} then {10 * _ROWS:,} rows of a file", figure, _GOAL, many <= 12 * few)
    yield Row("their memory", f"{small:.0f} MiB, {large:.0f} MiB", "streamed, taken as 10% more", large < 1.1 * small)


def _compare(what: str, parts: Sequence[Sequence[Event]], whole: Sequence[Event]) -> Row:
    def best_of_three(events: Sequence[Event]) -> float:
        return min(milliseconds(forgetful_assessor().assess, events) for _ in range(3))

    short, long = sum(map(best_of_three, parts)) / len(parts), best_of_three(whole)
    return Row(what, f"{short:.0f} ms, {long:.0f} ms: {long / short:.1f} times", _GOAL, long <= 12 * short)


def _qualify_file(rows: int) -> tuple[float, float]:
    """Seconds from the first assessment to the last, which leaves the start out, and the most MiB seen resident."""
    with tempfile.TemporaryDirectory(prefix="cta-bench-") as folder:
        file = Path(folder) / "calls.txt"
        file.write_text("\n".join(islice(cycle(phrases()), rows)), encoding="utf-8")
        command = [sys.executable, "-m", "assistant", "qualify", "--json", "--file", file]
        times, resident = [], 0
        with psutil.Popen(command, stdout=subprocess.PIPE) as process:
            for _ in process.stdout:
                times.append(time.perf_counter())
                if len(times) % 50 == 1:
                    resident = max(resident, process.memory_info().rss)
    if len(times) != rows:
        raise RuntimeError(f"{rows} rows gave {len(times)} assessments")
    return times[-1] - times[0], resident / 2**20
