"""The peer: Rasa 3.6's default NLU pipeline (DIET), trained on our phrases and measured on the evaluation sets.

    .venv/bin/python -m bench.rasa_peer --epochs 2

Training takes minutes an epoch and gigabytes, so its model is kept in the user's cache folder. Not for CI.
"""

import argparse
import json
import socket
import statistics
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import httpx
import psutil

from assistant.errors import CtaError
from assistant.understanding.outputs import NO_INCIDENT
from assistant.understanding.training.phrases import ASIDE
from bench.rasa_training import CACHE, RASA, ROOT, Training, train_peer

EVALUATION = ROOT.parent / "shared" / "eval"
SETS = ("calls", "published", "simsamu")

_PATIENCE_SECONDS = 900
_WARM_UP_PARSES = 20

Ranking = Counter[str]


@dataclass(frozen=True)
class Accuracy:
    cases: int
    first: int
    within_three: int


@dataclass(frozen=True)
class Peer:
    training: Training
    phrases_changed_since: bool
    accuracy: dict[str, Accuracy]
    parse_median_ms: float
    parse_p95_ms: float
    # A request that parses nothing: take it from the two above for the bare parse.
    http_median_ms: float
    memory_mb: float
    start_seconds: float


def measure_peer(epochs: int, *, limit: int | None = None, evaluation: Path = EVALUATION, cache: Path = CACHE) -> Peer:
    """Trains only when no model is cached for these `epochs` and this `limit` on the number of phrases."""
    sets = {name: _read_cases(evaluation / f"{name}.jsonl") for name in SETS}
    folder, training = train_peer(epochs, limit=limit, cache=cache)
    texts = [case["text"] for cases in sets.values() for case in cases if "text" in case]
    with rasa_server(folder) as (client, process, start_seconds):
        for text in texts[:_WARM_UP_PARSES]:
            _parse(client, text)
        parses = [_milliseconds(client, "POST", "/model/parse", {"text": text}) for text in texts]
        bare_http = [_milliseconds(client, "GET", "/version") for _ in range(100)]
        memory = sum(each.memory_info().rss for each in (process, *process.children(recursive=True)))
        accuracy = {name: score(cases, [_whole(client, case) for case in cases]) for name, cases in sets.items()}
        # DIET was taught single phrases: give it its best chance on dialogues.
        dialogues = sets["simsamu"]
        accuracy["simsamu, line by line"] = score(dialogues, [_line_by_line(client, case) for case in dialogues])
    return Peer(
        training=training,
        phrases_changed_since=training.is_stale,
        accuracy=accuracy,
        parse_median_ms=statistics.median(parses),
        parse_p95_ms=statistics.quantiles(parses, n=20)[-1],
        http_median_ms=statistics.median(bare_http),
        memory_mb=memory / 2**20,
        start_seconds=start_seconds,
    )


@contextmanager
def rasa_server(folder: Path) -> Iterator[tuple[httpx.Client, psutil.Process, float]]:
    """A client, the process, and the seconds from its launch to its first parse."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    command = [*RASA, "run", "--enable-api", "--model", "model.tar.gz", "-i", "127.0.0.1", "--port", str(port)]
    log = folder / "server.log"
    client = httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=_PATIENCE_SECONDS, trust_env=False)
    launched = time.monotonic()
    with client, log.open("w") as output, subprocess.Popen(command, cwd=folder, stdout=output, stderr=output) as server:
        try:
            while not _answers(client):
                if server.poll() is not None or time.monotonic() - launched > _PATIENCE_SECONDS:
                    raise CtaError(f"Rasa did not start: see {log}")
                time.sleep(0.1)
            yield client, psutil.Process(server.pid), time.monotonic() - launched
        finally:
            server.kill()


def _answers(client: httpx.Client) -> bool:
    with suppress(httpx.ConnectError):
        return bool(_parse(client, "feu de cuisine"))
    return False


def _milliseconds(client: httpx.Client, method: str, path: str, body: object = None) -> float:
    start = time.perf_counter()
    client.request(method, path, json=body).raise_for_status()
    return 1000 * (time.perf_counter() - start)


def _parse(client: httpx.Client, text: str) -> Ranking:
    """Rasa's "not sure" is left out, so that its best guess always counts."""
    ranking = client.post("/model/parse", json={"text": text}).raise_for_status().json().get("intent_ranking", [])
    return Counter({intent["name"]: intent["confidence"] for intent in ranking if intent["name"] != "nlu_fallback"})


def _read_cases(file: Path) -> list[dict[str, Any]]:
    if not file.is_file():
        raise CtaError(f"there is no evaluation set {file}: name its folder with --evaluation")
    return [json.loads(line) for line in file.read_text(encoding="utf-8-sig").splitlines() if line.strip()]


def _callers_lines(case: dict[str, Any]) -> list[str]:
    return [case["text"]] if "text" in case else [turn["text"] for turn in case["turns"] if turn["speaker"] == "caller"]


def _whole(client: httpx.Client, case: dict[str, Any]) -> list[str]:
    return natures(_parse(client, " ".join(_callers_lines(case))))


def _line_by_line(client: httpx.Client, case: dict[str, Any]) -> list[str]:
    """Adds up the confidences of the lines that name an incident."""
    rankings = [_parse(client, line) for line in _callers_lines(case)]
    total: Ranking = sum(filter(natures, rankings), Counter())
    del total[ASIDE], total[NO_INCIDENT]
    return natures(total)


def natures(ranking: Ranking) -> list[str]:
    """Best first, and empty for no incident, as `cta evaluate` counts ours."""
    names = [name for name, _ in ranking.most_common()]
    codes = [name for name in names if name not in (ASIDE, NO_INCIDENT)]
    return codes if names[:1] == codes[:1] else []


def score(cases: list[dict[str, Any]], guesses: list[list[str]]) -> Accuracy:
    def right_within(rank: int) -> int:
        return sum(
            not set(guess[:rank]).isdisjoint(case["natures"]) if case["natures"] else not guess
            for case, guess in zip(cases, guesses, strict=True)
        )

    return Accuracy(len(cases), right_within(1), right_within(3))


def report(peer: Peer) -> str:
    training = peer.training
    lines = [
        f"Rasa 3.6, default NLU pipeline (DIET). Epochs: {training.epochs}. Phrases: {training.phrases}. "
        f"Training: {training.cpu_seconds / 60:.1f} CPU-minutes.",
        *(["The phrases have changed since: --retrain takes today's."] if peer.phrases_changed_since else []),
        f"{'nature':<24}{'cases':>6}{'first':>9}{'within three':>14}",
        *(
            f"{name:<24}{each.cases:>6}{each.first / each.cases:>9.1%}{each.within_three / each.cases:>14.1%}"
            for name, each in peer.accuracy.items()
        ),
        f"Parse: median {peer.parse_median_ms:.1f} ms, 95th percentile {peer.parse_p95_ms:.1f} ms, "
        f"of which HTTP {peer.http_median_ms:.1f} ms.",
        f"Server memory: {peer.memory_mb:.0f} MB resident. Start to first parse: {peer.start_seconds:.1f} s.",
    ]
    return "\n".join(lines)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--epochs", type=int, required=True)
    parser.add_argument("--limit", type=int, help="train on this many phrases only, to try it out")
    parser.add_argument("--evaluation", type=Path, default=EVALUATION, help="the folder of the evaluation sets")
    parser.add_argument("--cache", type=Path, default=CACHE, help="where models are kept (default: %(default)s)")
    parser.add_argument("--retrain", action="store_true", help="train even if a model is cached")
    parser.add_argument("--train-only", action="store_true")
    parser.add_argument("--json", action="store_true")
    options = parser.parse_args()
    if options.epochs < 1 or (options.limit is not None and options.limit < 2):
        parser.error("--epochs is at least 1, and --limit at least 2")
    if options.retrain or options.train_only:
        folder, training = train_peer(options.epochs, limit=options.limit, cache=options.cache, again=options.retrain)
        print(f"{folder}: {training}", file=sys.stderr)
    if not options.train_only:
        peer = measure_peer(options.epochs, limit=options.limit, evaluation=options.evaluation, cache=options.cache)
        print(json.dumps(asdict(peer)) if options.json else report(peer))


if __name__ == "__main__":
    try:
        main()
    except (CtaError, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"rasa_peer: {error}")
