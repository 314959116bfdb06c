"""The assessor of this installation."""

import threading
from collections.abc import Sequence
from pathlib import Path

from assistant import paths
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.assessor import Assessor
from assistant.dialogue.events import Event
from assistant.doctrine.active import active_doctrine
from assistant.understanding import Reader
from assistant.understanding.model import MANIFEST
from assistant.understanding.vocabulary import own_words_file

_lock = threading.Lock()
_loaded: tuple[object, Assessor] | None = None


def model_folder() -> Path:
    own = paths.home() / "models"
    return own if own.is_dir() else paths.MODELS


def load_assessor() -> Assessor:
    """With the service's own doctrine, model and words, if any. Cheap once loaded, and follows their changes."""
    global _loaded
    doctrine = active_doctrine()
    folder = model_folder()
    stamp = (folder, _stamp(folder / MANIFEST), _stamp(own_words_file()))
    with _lock:
        if _loaded is None or _loaded[0] != stamp:
            _loaded = stamp, Assessor(doctrine, Reader.load(folder))
        elif _loaded[1].doctrine.version != doctrine.version:
            _loaded = stamp, Assessor(doctrine, _loaded[1].reader)
        return _loaded[1]


def _stamp(file: Path) -> tuple[int, int] | None:
    return (file.stat().st_ino, file.stat().st_mtime_ns) if file.exists() else None


def assess(events: Sequence[Event]) -> Assessment:
    return load_assessor().assess(events)
