"""Where the shipped data and the service's own data lie."""

import os
from pathlib import Path

from platformdirs import user_data_path

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a clone keeps it beside.
_ROOT = _PACKAGE if (_PACKAGE / "domain").is_dir() else _PACKAGE.parent

DOMAIN = _ROOT / "domain"
NLU = _ROOT / "nlu"
MODELS = _ROOT / "models"


def home() -> Path:
    """The data folder. It may not exist yet."""
    return Path(os.environ.get("CTA_HOME") or user_data_path("cta-assistant")).expanduser()
