"""The installed speech models, and which one serves live speech or recordings."""

import threading
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from assistant.errors import CtaError
from assistant.paths import home
from assistant.settings import SpeechSettings

if TYPE_CHECKING:
    from assistant.speech.engine import SpeechEngine

EngineName = Literal["vosk", "whisper"]
Use = Literal["live", "recordings"]

INSTALL_COMMAND = "cta speech install whisper"
ORIGIN_FILE = "origin.txt"
_PREFERENCE: dict[Use, tuple[EngineName, ...]] = {"live": ("vosk", "whisper"), "recordings": ("whisper", "vosk")}


class NoSpeechModel(CtaError):
    """No suitable model is installed. `command` installs one."""

    def __init__(self, command: str = INSTALL_COMMAND) -> None:
        super().__init__(f"no speech model is installed. Run: {command}")
        self.command = command


@dataclass(frozen=True)
class SpeechModel:
    """A speech model's folder on disk."""

    engine: EngineName
    folder: Path

    @property
    def origin(self) -> str:
        return (self.folder / ORIGIN_FILE).read_text(encoding="utf-8")

    @property
    def size(self) -> int:
        return sum(path.stat().st_size for path in self.folder.rglob("*") if path.is_file())

    def load(self) -> "SpeechEngine":
        if self.engine == "vosk":
            from assistant.speech.vosk import Vosk

            return Vosk(self.folder)
        from assistant.speech.whisper import Whisper

        return Whisper(self.folder)


def models_folder() -> Path:
    return home() / "speech"


def model_versions(engine: EngineName) -> list[Path]:
    """An engine's model folders, oldest first. An install takes the next number, so one rename puts it in use."""
    return sorted(models_folder().glob(f"{engine}-{'[0-9]' * 4}"))


def installed_models() -> dict[EngineName, SpeechModel]:
    """The latest model of each installed engine."""
    return {
        engine: SpeechModel(engine, found[-1]) for engine in get_args(EngineName) if (found := model_versions(engine))
    }


def model_for(use: Use) -> SpeechModel:
    """The preferred installed model for this use, or the one that the settings force. Raises NoSpeechModel."""
    models = installed_models()
    forced = SpeechSettings.current().speech_engine
    for engine in _PREFERENCE[use]:
        if engine in models and forced in ("", engine):
            return models[engine]
    raise NoSpeechModel(f"cta speech install {forced}" if forced else INSTALL_COMMAND)


_loaded: dict[EngineName, tuple[SpeechModel, "SpeechEngine"]] = {}
_loading = threading.Lock()


def load_engine(use: Use) -> "SpeechEngine":
    """The engine for this use. Loaded once, and again after an install: a running server needs no restart."""
    model = model_for(use)
    with _loading:
        if model.engine not in _loaded or _loaded[model.engine][0] != model:
            try:
                _loaded[model.engine] = (model, model.load())
            except CtaError as error:
                raise CtaError(f"{error}. Run: cta speech install {model.engine}") from error
        return _loaded[model.engine][1]
