"""What the parts share: the texts, the stopwatch, and the rows that they print."""

import math
import random
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from assistant import paths
from assistant.dialogue import Assessor
from assistant.doctrine import load_doctrine
from assistant.understanding import Reader
from assistant.understanding.model import Model
from assistant.understanding.training.phrases import ASIDE, read_phrases, shipped_files
from tests.support.live import LiveServer

ROOT = Path(__file__).resolve().parents[1]


@dataclass(frozen=True)
class Row:
    what: str
    figure: str
    goal: str = ""
    # None where there is no goal, or nothing to compare with.
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {True: "met", False: "MISSED", None: "-"}[self.met]
        return f"{verdict:<8}{self.what:<50}{self.figure}" + (f"   [goal: {self.goal}]" if self.goal else "")


Rows = Iterator[Row]


@cache
def phrases() -> list[str]:
    """Those of nlu/, each once, always shuffled alike."""
    texts = sorted({phrase.text for phrase in read_phrases(shipped_files(), load_doctrine()) if phrase.nature != ASIDE})
    random.Random(0).shuffle(texts)
    return texts


@cache
def _model() -> Model:
    return Model.load(paths.MODELS)


def forgetful_assessor() -> Assessor:
    """Loaded, but remembering no text and no call, so that a second run is not a look-up."""
    return Assessor(load_doctrine(), Reader(replace(_model())))


def milliseconds(action: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    action(*arguments)
    return 1000 * (time.perf_counter() - start)


def percentile(values: Iterable[float], rank: int) -> float:
    ordered = sorted(values)
    return ordered[math.ceil(len(ordered) * rank / 100) - 1] if ordered else math.nan


def spread(times: list[float]) -> str:
    return f"median {percentile(times, 50):.1f} ms, p95 {percentile(times, 95):.1f} ms"


@contextmanager
def new_server() -> Iterator[LiveServer]:
    """A real `cta serve` on loopback, with an empty SQLite database."""
    with tempfile.TemporaryDirectory(prefix="cta-bench-") as home, LiveServer(Path(home)) as server:
        yield server
