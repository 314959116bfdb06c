"""The service's own models, in the data folder: a candidate, the one in use, and those it replaced."""

import shutil
from pathlib import Path

from assistant import paths
from assistant.errors import CtaError
from assistant.understanding.model import MANIFEST

# In a model's folder: the ids of the stored calls that it learnt from.
LEARNT = "learnt-calls.txt"


def candidate() -> Path:
    """The folder of the model that was trained but not yet installed."""
    return paths.home() / "candidate-model"


def in_use() -> Path:
    """The folder of the installed model, or else of the shipped one."""
    return _installed() if _installed().is_dir() else paths.MODELS


def learnt_calls(folder: Path) -> set[str]:
    """The ids of the stored calls that the model in this folder was trained on."""
    return set((folder / LEARNT).read_text(encoding="utf-8").split()) if (folder / LEARNT).exists() else set()


def install() -> None:
    """Puts the candidate in use, and keeps the model that it replaces for a rollback."""
    if not (candidate() / MANIFEST).exists():
        raise CtaError("there is no candidate model: build one with `cta train --corrections`")
    if _installed().exists():
        _history().mkdir(exist_ok=True)
        _installed().rename(_history() / str(max(_history_numbers(), default=0) + 1))
    candidate().rename(_installed())


def roll_back() -> Path:
    """Goes back to the previous model, and returns its folder. The withdrawn model becomes the candidate again."""
    if not _installed().exists():
        raise CtaError("the shipped model is in use: there is nothing to roll back")
    shutil.rmtree(candidate(), ignore_errors=True)
    _installed().rename(candidate())
    if numbers := _history_numbers():
        (_history() / str(max(numbers))).rename(_installed())
    return in_use()


def _installed() -> Path:
    return paths.home() / "models"


def _history() -> Path:
    return paths.home() / "earlier-models"


def _history_numbers() -> list[int]:
    return [int(folder.name) for folder in _history().glob("*") if folder.name.isdigit()]
