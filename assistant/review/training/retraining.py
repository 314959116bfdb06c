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

# Without corrections among the calls compared on, only calls that the current model got right would be left.
HELD_BACK_ONE_IN = 5
FEWEST_TO_HOLD_BACK = 10


@dataclass(frozen=True)
class Lesson:
    learnt: list[Review]
    held_back: list[Review]
    files: Sequence[Path]


def plan_lesson(database: Database, files: Sequence[Path]) -> Lesson:
    """A call stays on its side from one training to the next."""
    read_phrases(files, load_doctrine())  # a faulty file is refused before the long part
    reviews = phrases.approved(database)
    if not reviews and not files:
        waiting = phrases.counts(database).get("pending", 0)
        raise CtaError(f"no correction is approved as a training phrase ({waiting} to check at /revue/phrases)")
    held = {r.call_id for r in reviews if zlib.crc32(r.call_id.encode()) % HELD_BACK_ONE_IN == 0}
    if len(reviews) < FEWEST_TO_HOLD_BACK:
        held = set()
    return Lesson([r for r in reviews if r.call_id not in held], [r for r in reviews if r.call_id in held], files)


def build_candidate(
    database: Database, lesson: Lesson, person: str, *, tune_encoder: bool, report: Callable[[str], None]
) -> list[Phrase]:
    """Returns the phrases that it learnt. The earlier candidate stays until this one is whole."""
    call_ids = [review.call_id for review in lesson.learnt]
    access_log.note(database, person, "train", call_ids)
    paths.home().mkdir(mode=0o700, parents=True, exist_ok=True)
    with TemporaryDirectory(prefix=".training-", dir=paths.home()) as scratch:
        corrections, folder = Path(scratch) / "corrections.yml", Path(scratch) / "model"
        # A placeholder would become a word that speaks for the corrected natures.
        corrections.write_text(PLACEHOLDER.sub("", phrases.as_yaml(lesson.learnt)), encoding="utf-8")
        files = [*lesson.files, corrections]
        train_model(folder, files, tune_encoder=tune_encoder, report=report)
        (folder / model_store.LEARNT).write_text("".join(f"{call_id}\n" for call_id in call_ids), encoding="utf-8")
        learnt = read_phrases([*shipped_files(), *files], load_doctrine())
        shutil.rmtree(model_store.candidate(), ignore_errors=True)
        folder.rename(model_store.candidate())
    return learnt
