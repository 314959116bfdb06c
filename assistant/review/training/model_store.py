"""The service's own models, in the data folder: a candidate, the one in use, and those it replaced."""

import shutil
from pathlib import Path

from assistant import paths
from assistant.errors import CtaError
from assistant.understanding.model import MANIFEST

# In a model's folder: the ids of the stored calls that it learnt from.
LEARNT = "learnt-calls.txt"


def candidate() -> Path:
    return paths.home() / "candidate-model"


def in_use() -> Path:
    return _installed() if _installed().is_dir() else paths.MODELS


def learnt_calls(folder: Path) -> set[str]:
    return set((folder / LEARNT).read_text(encoding="utf-8").split()) if (folder / LEARNT).exists() else set()


def install() -> None:
    if not (candidate() / MANIFEST).exists():
        raise CtaError("there is no candidate model: build one with `cta train --corrections`")
    if _installed().exists():
        _history().mkdir(exist_ok=True)
        _installed().rename(_history() / str(max(_earlier(), default=0) + 1))
    candidate().rename(_installed())


def roll_back() -> Path:
    """Returns the model now in use. The one withdrawn becomes the candidate again."""
    if not _installed().exists():
        raise CtaError("the shipped model is in use: there is nothing to roll back")
    shutil.rmtree(candidate(), ignore_errors=True)
    _installed().rename(candidate())
    if earlier := _earlier():
        (_history() / str(max(earlier))).rename(_installed())
    return in_use()


def _installed() -> Path:
    return paths.home() / "models"


def _history() -> Path:
    return paths.home() / "earlier-models"


def _earlier() -> list[int]:
    return [int(folder.name) for folder in _history().glob("*") if folder.name.isdigit()]
