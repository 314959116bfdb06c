"""The assessor of this installation."""

import logging
import threading
from collections.abc import Sequence
from pathlib import Path

from assistant import paths
from assistant.dialogue.assessment import Assessment
from assistant.dialogue.assessor import Assessor
from assistant.dialogue.events import Event
from assistant.doctrine.active import active_doctrine
from assistant.errors import CtaError
from assistant.places.base import base_file
from assistant.places.editing import open_base
from assistant.places.reader import PlaceReader
from assistant.understanding import Reader
from assistant.understanding.model import MANIFEST
from assistant.understanding.vocabulary import own_words_file

_lock = threading.Lock()
_loaded: tuple[object, object, Assessor] | None = None

log = logging.getLogger(__name__)


def model_folder() -> Path:
    own = paths.home() / "models"
    return own if own.is_dir() else paths.MODELS


def load_assessor() -> Assessor:
    """With the service's own doctrine, model, words and address base. Cheap once loaded, and follows their changes."""
    global _loaded
    doctrine, folder = active_doctrine(), model_folder()
    model_stamp, base_stamp = (folder, _stamp(folder / MANIFEST), _stamp(own_words_file())), _stamp(base_file())
    with _lock:
        old_model, old_base, old = _loaded or (None, None, None)
        if old is None or (old_model, old_base, old.doctrine.version) != (model_stamp, base_stamp, doctrine.version):
            reader = old.reader if old and old_model == model_stamp else Reader.load(folder)
            places = old.places if old and old_base == base_stamp else _place_reader()
            old = Assessor(doctrine, reader, places)
            _loaded = model_stamp, base_stamp, old
        return old


def _place_reader() -> PlaceReader:
    """Calls must go on with a damaged address base."""
    try:
        return PlaceReader(open_base())
    except (CtaError, OSError) as error:
        log.warning("Addresses are not checked: %s", error)
        return PlaceReader()


def _stamp(file: Path) -> tuple[int, int] | None:
    return (file.stat().st_ino, file.stat().st_mtime_ns) if file.exists() else None


def assess(events: Sequence[Event]) -> Assessment:
    return load_assessor().assess(events)
