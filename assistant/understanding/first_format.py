"""Opens a model that a service trained with the first release, so that what it taught is kept until it trains again."""

import json
from dataclasses import replace
from pathlib import Path

import numpy as np

from assistant import paths
from assistant.understanding.linear import LinearModel
from assistant.understanding.model import MANIFEST, Model

ADVICE = (
    "was trained by an earlier release. Its natures still count, and facts are read by the shipped model. "
    "To rebuild it from the stored corrections, run: cta train --corrections --install"
)
_NEVER_LEARNT = -2


def is_first_format(folder: Path) -> bool:
    return bool(json.loads((folder / MANIFEST).read_bytes())["format"] == 1)


def load_first_format(folder: Path, use_encoder: bool = True) -> Model:
    """The shipped model, with the service's linear model of natures in place of its own."""
    written, shipped = json.loads((folder / MANIFEST).read_bytes()), Model.load(paths.MODELS, use_encoder)
    own = LinearModel.load(folder / "linear.npz")
    wanted = [*(f"nature:{nature}" for nature in shipped.manifest.natures), "flag:vital"]
    # An output that is no longer read keeps its cells, with a weight of 0.
    moved = np.array([wanted.index(output) if output in wanted else -1 for output in written["outputs"]])
    bias = np.full(len(wanted), _NEVER_LEARNT, np.float32)
    bias[moved[moved >= 0]] = own.bias[moved >= 0]
    columns = moved[own.columns]
    natures = replace(own, columns=columns.clip(0).astype(np.int16), weights=own.weights * (columns >= 0), bias=bias)
    own_words = (line.split()[-1] for line in (folder / "lexicon.txt").read_text(encoding="utf-8").splitlines())
    return replace(
        shipped,
        manifest=shipped.manifest.model_copy(update={"version": f"{written['version']}+{shipped.manifest.version}"}),
        lexicon=shipped.lexicon.extended(own_words),
        linear_natures=natures,
    )
