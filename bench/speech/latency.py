"""From the end of speech to the proposal, through a real server and its socket, with the sound sent in real time."""

import json
import statistics
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import httpx
import numpy as np
from websockets.sync.client import connect

from assistant.speech.engine import RATE, Samples, to_pcm
from assistant.speech.models import model_for, models_folder
from tests.speech.sounds import silence, sound
from tests.support.live import LiveServer

_SENTENCES = (("floor",), ("collapse",), ("fire",), ("collapse", "fire"))
_BLOCK = RATE // 20
# How long the sound goes on after the last word. The console sends a quarter of a second more once the key is up.
_AFTER = {"hands-free": 1.0, "push-to-talk": 0.25}


def latency() -> None:
    """Takes under a minute, and needs a quiet machine."""
    print(f"{model_for('live').origin}\n\n| speech | {' | '.join(_AFTER)} |\n| --- | --- | --- |")
    with _server() as client:
        delays = []
        for names in _SENTENCES:
            speech = np.concatenate([_trimmed(name) for name in names])
            delays.append([_delay(client, speech, after) for after in _AFTER.values()])
            _row(f"{len(speech) / RATE:.1f} s", delays[-1])
    _row("median", [statistics.median(column) for column in zip(*delays, strict=True)])


def crowd(streams: int = 20) -> None:
    """Many streams say a sentence at the same moment, while someone types. Needs a quiet machine."""
    speech = _trimmed("fire")
    with _server() as client, ThreadPoolExecutor(streams) as pool:
        quiet = [_typed(client) for _ in range(20)]
        spoken = [pool.submit(_delay, client, speech, _AFTER["hands-free"]) for _ in range(streams)]
        busy = []
        while not all(stream.done() for stream in spoken):
            busy.append(_typed(client))
    delays = [stream.result() for stream in spoken]
    print(
        f"{streams} sentences of {len(speech) / RATE:.1f} s: proposals after {min(delays):.1f} to {max(delays):.1f} s"
    )
    for name, times in (("alone", quiet), ("meanwhile", busy)):
        print(
            f"a typed line, {name}: median {statistics.median(times) * 1000:.0f} ms, worst {max(times) * 1000:.0f} ms"
        )


@contextmanager
def _server() -> Iterator[httpx.Client]:
    """With the installed speech model, loaded, and a database of its own."""
    with tempfile.TemporaryDirectory() as home:
        (Path(home) / "speech").symlink_to(models_folder().resolve())
        with LiveServer(Path(home)) as server:
            client = server.client()
            _delay(client, _trimmed("no"), 0)
            yield client


def _typed(client: httpx.Client) -> float:
    time.sleep(0.2)
    call = client.post("/api/v1/calls").json()["id"]
    line = {"type": "utterance", "text": "feu appart 3e étage, fumée cage d'escalier"}
    return client.post(f"/api/v1/calls/{call}/events", json=line).raise_for_status().elapsed.total_seconds()


def _delay(client: httpx.Client, speech: Samples, after: float) -> float:
    call = client.post("/api/v1/calls").json()["id"]
    address = f"ws://127.0.0.1:{client.base_url.port}/api/v1/calls/{call}/voice"
    samples = np.concatenate([speech, silence(after)])
    token = {"Authorization": client.headers["Authorization"]}
    with ThreadPoolExecutor(1) as pool, connect(address, additional_headers=token, proxy=None) as socket:
        socket.recv()
        arrivals = pool.submit(lambda: [(time.monotonic(), json.loads(message)) for message in socket])
        began = time.monotonic()
        for start in range(0, len(samples), _BLOCK):
            time.sleep(max(0, began + (start + _BLOCK) / RATE - time.monotonic()))
            socket.send(to_pcm(samples[start : start + _BLOCK]))
        socket.send('{"type": "end"}')
        messages = arrivals.result()
    return max(at for at, message in messages if message["type"] == "utterance") - began - len(speech) / RATE


def _trimmed(name: str) -> Samples:
    samples = sound(name)
    return samples[: np.flatnonzero(np.abs(samples) > 0.01)[-1]]


def _row(name: str, delays: list[float]) -> None:
    print(f"| {name} | {' | '.join(f'{delay:.2f} s' for delay in delays)} |", flush=True)
