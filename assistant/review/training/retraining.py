"""Builds a candidate model from the shipped phrases and the service's own."""

import shutil
import zlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from assistant import paths
from assistant.accounts import access_log
from assistant.db.database import Database
from assistant.doctrine import load_doctrine
from assistant.errors import CtaError
from assistant.review.tables import Review
from assistant.review.training import model_store, phrases
from assistant.review.training.masking import PLACEHOLDER
from assistant.understanding.training.phrases import Phrase, read_phrases, shipped_files
from assistant.understanding.training.train import train_model

# Some corrections are held back, or the comparison would only have calls that the current model got right.
HELD_BACK_ONE_IN = 5
FEWEST_TO_HOLD_BACK = 10


@dataclass(frozen=True)
class TrainingPlan:
    """What a training run uses: the corrections to learn, those held back for comparison, and extra phrase files."""

    learnt: list[Review]
    held_back: list[Review]
    files: Sequence[Path]


def plan_training(database: Database, files: Sequence[Path]) -> TrainingPlan:
    """Splits the approved corrections into those to learn and those to hold back.

    The split hashes the call's id, so it is the same from one training to the next.
    """
    read_phrases(files, load_doctrine())  # a faulty file is refused before the long part
    reviews = phrases.approved(database)
    if not reviews and not files:
        waiting = phrases.counts(database).get("pending", 0)
        raise CtaError(f"no correction is approved as a training phrase ({waiting} to check at /revue/phrases)")
    held_ids = {review.call_id for review in reviews if zlib.crc32(review.call_id.encode()) % HELD_BACK_ONE_IN == 0}
    if len(reviews) < FEWEST_TO_HOLD_BACK:
        held_ids = set()
    return TrainingPlan(
        [review for review in reviews if review.call_id not in held_ids],
        [review for review in reviews if review.call_id in held_ids],
        files,
    )


def build_candidate(
    database: Database, plan: TrainingPlan, person: str, *, tune_encoder: bool, report: Callable[[str], None]
) -> list[Phrase]:
    """Trains a candidate model, and returns the phrases that it learnt.

    The earlier candidate is replaced only once this one is complete.
    """
    call_ids = [review.call_id for review in plan.learnt]
    access_log.log_action(database, person, "train", call_ids)
    paths.home().mkdir(mode=0o700, parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".training-", dir=paths.home()) as scratch:
        corrections, folder = Path(scratch) / "corrections.yml", Path(scratch) / "model"
        # Remove the placeholders, or the model would learn them as signs of the corrected natures.
        corrections.write_text(PLACEHOLDER.sub("", phrases.as_yaml(plan.learnt)), encoding="utf-8")
        files = [*plan.files, corrections]
        train_model(folder, files, tune_encoder=tune_encoder, report=report)
        (folder / model_store.LEARNT).write_text("".join(f"{call_id}\n" for call_id in call_ids), encoding="utf-8")
        learnt = read_phrases([*shipped_files(), *files], load_doctrine())
        shutil.rmtree(model_store.candidate(), ignore_errors=True)
        folder.rename(model_store.candidate())
    return learnt
