"""One assessment, the server's memory and a cold start, each beside the peer's."""

import http.client
import json
import statistics
import subprocess
from contextlib import closing
from dataclasses import dataclass
from functools import cache, partial

import psutil

from assistant import paths
from assistant.dialogue.events import Utterance
from assistant.doctrine import load_doctrine
from assistant.evaluation.case_files import case_of
from assistant.understanding.training.labelled import read_labelled_calls
from bench.measuring import ROOT, Row, Rows, forgetful_assessor, milliseconds, new_server, percentile, phrases, spread
from bench.rasa_peer import rasa_server
from bench.rasa_training import cached_epochs, train_peer

TEXTS, WARM_UP = 500, 20
_STARTS = 7
_LONG_CALL = 500
_NO_PEER = "no peer is trained: add --epochs 2 --phrases 400, for a quick one"


@dataclass(frozen=True)
class Served:
    texts: list[float]
    # A request that reads no text.
    idle: list[float]
    memory_mb: float


def assessment(epochs: int | None, limit: int | None) -> Rows:
    assessor = forgetful_assessor()
    times = [milliseconds(assessor.assess, [Utterance(text=text)]) for text in phrases()[: WARM_UP + TEXTS]][WARM_UP:]
    yield Row("a whole assessment", spread(times), "p95 under 25 ms", percentile(times, 95) < 25)
    if peer := _peer(epochs, limit):
        bare = [time - statistics.median(peer[0].idle) for time in peer[0].texts]
        met = all(percentile(times, rank) <= percentile(bare, rank) for rank in (50, 95))
        yield Row("Rasa's bare parse", spread(bare), "ours no longer", met)
    else:
        yield Row("Rasa's bare parse", _NO_PEER)
    ours = _ours()
    ratio = statistics.median(ours.texts) / statistics.median(ours.idle)
    yield Row("/health", spread(ours.idle))
    yield Row("an assessment over HTTP", f"{spread(ours.texts)}: {ratio:.1f} times", "under 15 times", ratio < 15)


def turns() -> Rows:
    """Each turn of the development calls, as it comes; then the same turns as one endless call."""
    calls = read_labelled_calls(sorted((paths.NLU / "development").glob("*.txt")), load_doctrine())
    dialogues = [case_of(call, load_doctrine()).lines for call in calls if len(call.turns) > 1]
    endless = [line for lines in dialogues for line in lines][:_LONG_CALL]
    for what, played in (
        ("a caller's turn in a whole call", dialogues),
        (f"the same, in {_LONG_CALL} turns", [endless]),
    ):
        assessor = forgetful_assessor()
        timed = [
            (line.speaker, milliseconds(assessor.assess, lines[:count]))
            for lines in played
            for count, line in enumerate(lines, 1)
        ]
        times = [time for speaker, time in timed[WARM_UP:] if speaker == "caller"]
        yield Row(what, spread(times), "p95 under 25 ms", percentile(times, 95) < 25)


def memory(epochs: int | None, limit: int | None) -> Rows:
    ours = _ours().memory_mb
    yield Row("memory of the server, without speech", f"{ours:.0f} MiB")
    if peer := _peer(epochs, limit):
        share = ours / peer[0].memory_mb
        yield Row("memory of Rasa's", f"{peer[0].memory_mb:.0f} MiB: ours is {share:.0%}", "a third", share <= 1 / 3)
    else:
        yield Row("memory of Rasa's", _NO_PEER)


def start(epochs: int | None, limit: int | None) -> Rows:
    usage, qualify = _command_seconds("--help"), _command_seconds("qualify", "feu de cheminée")
    yield Row("script/cta --help", f"{usage:.2f} s", "at once, taken as 0.2 s", usage < 0.2)
    yield Row("script/cta qualify, from cold", f"{qualify:.2f} s", "under 3 s", qualify < 3)
    if peer := _peer(epochs, limit):
        share = qualify / peer[1]
        yield Row("Rasa's start, to its first parse", f"{peer[1]:.1f} s: ours is {share:.0%}", "a tenth", share <= 0.1)
    else:
        yield Row("Rasa's start, to its first parse", _NO_PEER)


def _command_seconds(*arguments: str) -> float:
    run = partial(subprocess.run, [ROOT / "script" / "cta", *arguments], check=True, capture_output=True)
    return statistics.median(milliseconds(run) for _ in range(_STARTS)) / 1000


@cache
def _ours() -> Served:
    with new_server() as server:
        token = {"Authorization": server.client().headers["Authorization"]}
        return _measure(psutil.Process(server.process.pid), server.port, "/api/v1/qualify", "/health", token)


@cache
def _peer(epochs: int | None, limit: int | None) -> tuple[Served, float] | None:
    """With the seconds of its second start: the first reads and compiles its files."""
    if not (epochs := epochs or cached_epochs()):
        return None
    folder, training = train_peer(epochs, limit=limit)
    print(f"The peer: Rasa 3.6, DIET, {training.epochs} epoch(s) on {training.phrases} phrases.")
    with rasa_server(folder):
        pass
    with rasa_server(folder) as (client, process, start_seconds):
        return _measure(process, client.base_url.port or 0, "/model/parse", "/version", {}), start_seconds


def _measure(process: psutil.Process, port: int, reading: str, idle: str, headers: dict[str, str]) -> Served:
    """With the lightest client at hand, whose own time would flatter a ratio."""
    with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:

        def ask(path: str, text: str | None = None) -> None:
            body = text and json.dumps({"text": text}).encode()
            connection.request("POST" if text else "GET", path, body, headers | {"Content-Type": "application/json"})
            response = connection.getresponse()
            response.read()
            if response.status != 200:
                raise RuntimeError(f"{path} answered {response.status}")

        pairs = [(milliseconds(ask, reading, text), milliseconds(ask, idle)) for text in phrases()[: WARM_UP + TEXTS]]
    resident = sum(each.memory_info().rss for each in (process, *process.children(recursive=True)))
    return Served(*map(list, zip(*pairs[WARM_UP:], strict=True)), memory_mb=resident / 2**20)
