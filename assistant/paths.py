"""Where the shipped data and the service's own data lie."""

from pathlib import Path

from assistant.settings import StorageSettings

PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a clone keeps it beside.
_ROOT = PACKAGE if (PACKAGE / "domain").is_dir() else PACKAGE.parent

DOMAIN = _ROOT / "domain"
NLU = _ROOT / "nlu"
MODELS = _ROOT / "models"


def home() -> Path:
    """The data folder. It may not exist yet."""
    return StorageSettings.current().data_folder
