"""From files of phrases to a model folder."""

import hashlib
import shutil
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from assistant import paths
from assistant.doctrine import load_doctrine
from assistant.errors import CtaError
from assistant.understanding.classifier import LEXICON, LINEAR, MANIFEST, Manifest
from assistant.understanding.encoder import ENCODER_FILES, NETWORK, Encoder
from assistant.understanding.lexicon import build_lexicon
from assistant.understanding.normaliser import Normaliser
from assistant.understanding.training.calibration import fit_blend
from assistant.understanding.training.examples import make_examples
from assistant.understanding.training.fit_linear import fit_linear
from assistant.understanding.training.phrases import data_digest, label_phrases, read_phrases

_SHARE_AMID_ASIDES = 0.15


def train_model(
    files: Sequence[Path],
    folder: Path,
    *,
    tune_encoder: bool = False,
    learn_held_out: bool = True,
    report: Callable[[str], None] = lambda step: None,
) -> Manifest:
    """Writes a model to `folder`. Unless `tune_encoder` is set, the shipped encoder is reused as it is.

    The blend is fitted on the validation split. The linear model then learns that split too, unless
    `learn_held_out` is off, which leaves it fit for measuring.
    """
    report("Reading the phrases")
    doctrine = load_doctrine()
    phrases = read_phrases(files, doctrine) + label_phrases(doctrine)
    normaliser = Normaliser(build_lexicon(phrase.text for phrase in phrases))
    examples = make_examples(phrases, normaliser)
    learnt = examples.where([not phrase.held_out for phrase in phrases])
    held_out = examples.where([phrase.held_out for phrase in phrases])

    folder.mkdir(parents=True, exist_ok=True)
    if tune_encoder:
        try:
            from assistant.understanding.training.fit_encoder import fit_encoder
        except ModuleNotFoundError as error:
            raise CtaError(f'tuning the encoder needs {error.name}: pip install ".[encoder]"') from error
        fit_encoder(learnt, normaliser, folder, report)
    elif (paths.MODELS / NETWORK).exists() and not (folder / NETWORK).exists():
        for name in ENCODER_FILES:
            shutil.copyfile(paths.MODELS / name, folder / name)

    report("Fitting the linear model")
    linear = fit_linear(learnt.amid_asides(_SHARE_AMID_ASIDES))
    report("Calibrating on the validation split")
    scores = np.array([linear.scores(text) for text in held_out.texts])
    alone, with_encoder = fit_blend(held_out, scores, np.zeros_like(scores)), None
    if (folder / NETWORK).exists():
        encoder = Encoder(folder, examples.outputs)
        encoded = np.array([encoder.scores(normaliser.accented(text)) for text in held_out.texts])
        with_encoder = fit_blend(held_out, scores, encoded)
    if learn_held_out:
        report("Fitting the linear model on every phrase")
        linear = fit_linear(examples.amid_asides(_SHARE_AMID_ASIDES))

    linear.save(folder / LINEAR)
    lines = (word if word == spelling else f"{word} {spelling}" for word, spelling in normaliser.lexicon.items())
    (folder / LEXICON).write_text("\n".join(lines) + "\n", encoding="utf-8")
    version = hashlib.sha256(linear.weights.tobytes() + repr(with_encoder).encode()).hexdigest()[:12]
    manifest = Manifest(
        version=version,
        data_digest=data_digest(files),
        outputs=examples.outputs,
        alone=alone,
        with_encoder=with_encoder,
    )
    (folder / MANIFEST).write_text(manifest.model_dump_json() + "\n", encoding="utf-8")
    return manifest
