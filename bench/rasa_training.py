"""Trains the peer of bench/rasa_peer.py, and keeps its model outside the checkout."""

import fcntl
import hashlib
import json
import resource
import subprocess
import sys
from collections import defaultdict
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import yaml
from platformdirs import user_cache_path

from actions.examples import as_rasa_yaml
from assistant.doctrine import load_doctrine
from assistant.errors import CtaError
from assistant.settings import RasaSettings
from assistant.understanding.training.phrases import label_phrases, read_phrases, shipped_files

ROOT = Path(__file__).resolve().parents[1]
CACHE = user_cache_path("cta-assistant") / "rasa-peer"
RASA = (str(ROOT / "script" / "rasa"), "exec")


@dataclass(frozen=True)
class Training:
    epochs: int
    phrases: int
    cpu_seconds: float
    digest: str
    limit: int | None

    @property
    def is_stale(self) -> bool:
        return self.digest != _digest(_examples(self.limit))


def train_peer(
    epochs: int, *, limit: int | None = None, cache: Path = CACHE, again: bool = False
) -> tuple[Path, Training]:
    """The model's folder. Waits for a training that is already under way there."""
    folder = cache.resolve() / f"{epochs}-epochs-{limit or 'all'}-phrases"
    folder.mkdir(parents=True, exist_ok=True)
    record = folder / "training.json"
    subprocess.run([RASA[0], "setup"], check=True)
    with (folder / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if again or not record.exists():
            record.write_text(json.dumps(asdict(_train(folder, epochs, limit))))
    return folder, Training(**json.loads(record.read_text()))


def cached_epochs(cache: Path = CACHE) -> int | None:
    """Of the longest training on all the phrases that is kept."""
    records = cache.glob("*-epochs-all-phrases/training.json")
    return max((json.loads(record.read_text())["epochs"] for record in records), default=None)


def _examples(limit: int | None) -> dict[str, list[str]]:
    doctrine = load_doctrine()
    phrases = [*read_phrases(shipped_files(), doctrine), *label_phrases(doctrine)]
    count = min(limit or len(phrases), len(phrases))
    by_nature = defaultdict(list)
    for phrase in (phrases[n * len(phrases) // count] for n in range(count)):
        by_nature[phrase.nature].append(phrase.text)
    return by_nature


def _digest(examples: dict[str, list[str]]) -> str:
    return hashlib.sha256(json.dumps(examples).encode()).hexdigest()[:12]


def _train(folder: Path, epochs: int, limit: int | None) -> Training:
    examples = _examples(limit)
    (folder / "nlu.yml").write_bytes(as_rasa_yaml(examples))
    (folder / "config.yml").write_text(yaml.safe_dump(_default_config(epochs)))
    log = folder / "training.log"
    print(f"Training the peer; its progress is in {log}", file=sys.stderr)
    command = [*RASA, "train", "nlu", "--nlu", "nlu.yml", "--out", ".", "--fixed-model-name", "model"]
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    with log.open("w") as output:
        if subprocess.run(command, cwd=folder, stdout=output, stderr=output).returncode:
            raise CtaError(f"Rasa's training failed: see {log}")
    cpu_seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    return Training(epochs, sum(map(len, examples.values())), round(cpu_seconds), _digest(examples), limit)


def _default_config(epochs: int) -> dict[str, Any]:
    """The pipeline of Rasa's own file, with only the number of epochs changed."""
    venv = RasaSettings.current().rasa_venv or ROOT / ".venv-rasa"
    default = venv / "lib/python3.10/site-packages/rasa/engine/recipes/config_files/default_config.yml"
    steps = yaml.safe_load(default.read_text())["pipeline"]
    pipeline = [step | {"epochs": epochs} if "epochs" in step else step for step in steps]
    return {"recipe": "default.v1", "assistant_id": "peer", "language": "fr", "pipeline": pipeline}
