"""Installs a speech model. It is prepared in a draft folder and loaded first, so a failed install changes nothing."""

import shutil
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Protocol

import httpx
from filelock import FileLock, Timeout

from assistant.errors import CtaError
from assistant.speech.models import ORIGIN_FILE, EngineName, SpeechModel, model_versions, models_folder

VOSK_URL = "https://alphacephei.com/vosk/models/vosk-model-small-fr-0.22.zip"


class Progress(Protocol):
    """A callback that reports an install's progress."""

    def __call__(self, step: str, done: int = 0, total: int | None = None) -> None:
        """Told of each step, and of the bytes of a download."""


def install_vosk(source: str, progress: Progress) -> SpeechModel:
    """Installs a Vosk model from a folder, a zip, or the URL of a zip."""

    def prepare(draft: Path) -> Path:
        path = Path(source).expanduser()
        if source.startswith(("http://", "https://")):
            path = _download(source, draft / "model.zip", progress)
        elif not path.exists():
            raise CtaError(f"{source}: no such file or folder")
        if path.is_dir():
            progress("Copying")
            return shutil.copytree(_vosk_root(path, source), draft / "model")
        progress("Unpacking")
        try:
            with zipfile.ZipFile(path) as archive:
                archive.extractall(draft / "model")
        except (zipfile.BadZipFile, zlib.error, EOFError) as error:
            raise CtaError(f"{source} is not a zip, or is damaged: {error}") from error
        return _vosk_root(draft / "model", source)

    return _install("vosk", Path(source).name or source, prepare, progress)


def install_whisper(size: str, folder: Path | None, progress: Progress) -> SpeechModel:
    """Installs a Whisper model from Hugging Face, or from a folder: as published there, or already converted."""
    from safetensors import SafetensorError

    from assistant.speech.whisper_conversion import SOURCE_FILES, convert

    repository = f"openai/whisper-{size}"

    def prepare(draft: Path) -> Path:
        source = folder or _download_from_hub(repository, SOURCE_FILES, progress)
        if not source.is_dir():
            raise CtaError(f"{source}: no such folder")
        if (source / "model.bin").exists():
            progress("Copying")
            return shutil.copytree(source, draft / "model")
        if missing := [name for name in SOURCE_FILES if not (source / name).exists()]:
            raise CtaError(f"{source} is not a Whisper model: it lacks {', '.join(missing)}")
        progress("Converting to int8")
        (draft / "model").mkdir()
        try:
            convert(source, draft / "model")
        except (KeyError, TypeError, ValueError, SafetensorError) as error:
            raise CtaError(f"{source} is not a multilingual Whisper model, or is damaged: {error!r}") from error
        return draft / "model"

    return _install("whisper", folder.resolve().name if folder else repository, prepare, progress)


def _install(engine: EngineName, origin: str, prepare: Callable[[Path], Path], progress: Progress) -> SpeechModel:
    models_folder().mkdir(parents=True, exist_ok=True)
    draft = models_folder() / f".{engine}-draft"
    try:
        lock = FileLock(models_folder() / f".{engine}.lock").acquire(blocking=False)
    except Timeout:
        raise CtaError(f"another install of {engine} is running") from None
    with lock:
        shutil.rmtree(draft, ignore_errors=True)  # Left by an install that was killed.
        draft.mkdir()
        try:
            ready = prepare(draft)
            progress("Checking")
            SpeechModel(engine, ready).load()
            (ready / ORIGIN_FILE).write_text(origin, encoding="utf-8")
            older = model_versions(engine)
            number = int(older[-1].name[-4:]) + 1 if older else 1
            model = SpeechModel(engine, ready.rename(models_folder() / f"{engine}-{number:04}"))
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        for folder in older:
            shutil.rmtree(folder, ignore_errors=True)
    return model


def _vosk_root(folder: Path, source: str) -> Path:
    """The model's own folder: this one, or one level down as in a zip."""
    for acoustic_model in (*folder.glob("am/final.mdl"), *folder.glob("*/am/final.mdl")):
        return acoustic_model.parents[1]
    for acoustic_model in (*folder.glob("final.mdl"), *folder.glob("*/final.mdl")):  # The layout of older models.
        return acoustic_model.parent
    raise CtaError(f"{source} is not a Vosk model: it has no am/final.mdl")


def _download(url: str, target: Path, progress: Progress) -> Path:
    try:
        with httpx.stream("GET", url, follow_redirects=True, timeout=60) as response, target.open("wb") as file:
            response.raise_for_status()
            total = int(response.headers.get("content-length", 0)) or None
            for block in response.iter_bytes():
                file.write(block)
                progress("Downloading", response.num_bytes_downloaded, total)
    except (httpx.HTTPError, httpx.InvalidURL) as error:
        cause = str(error).partition("\n")[0]
        raise CtaError(f"cannot download {url}: {cause}. Fetch the zip elsewhere and give its path.") from error
    return target


def _download_from_hub(repository: str, names: tuple[str, ...], progress: Progress) -> Path:
    """Downloads files into Hugging Face's cache, and returns their folder."""
    from huggingface_hub import hf_hub_download

    progress(f"Downloading {repository}")
    try:
        paths = [hf_hub_download(repository, name) for name in names]
    except Exception as error:  # Those of the hub's HTTP client, which changes between releases.
        raise CtaError(
            f"cannot download {repository}: {error}\nFetch {', '.join(names)} elsewhere and give their folder."
        ) from error
    return Path(paths[0]).parent
