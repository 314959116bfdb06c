"""`cta speech`: install and list speech models."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal, get_args

import typer
from rich.progress import BarColumn, DownloadColumn, Progress, TextColumn

from assistant.cli.terminal import err, new_app, out
from assistant.errors import CtaError
from assistant.speech.models import INSTALL_COMMAND, EngineName, Use, installed_models, model_for, model_versions

if TYPE_CHECKING:
    from assistant.speech import install as installer

app = new_app("Install and list speech models. Text needs none.")


@app.command()
def install(
    engine: Annotated[EngineName, typer.Argument(help="whisper is measured in French; vosk is lighter, and streams.")],
    source: Annotated[
        str | None,
        typer.Argument(help="A model's folder; for Vosk also a zip, or its address. Default: the official model."),
    ] = None,
    size: Annotated[
        Literal["base", "small"] | None,
        typer.Option(help="Whisper only. small (the default) hears better; base is three times faster."),
    ] = None,
) -> None:
    """Fetch a model, or take it from a folder. It replaces the engine's present model."""
    from assistant.speech.install import VOSK_URL, install_vosk, install_whisper

    if size and (engine == "vosk" or source):
        raise CtaError("--size chooses which Whisper to download: it goes with neither vosk nor a folder")
    with _progress() as progress:
        if engine == "vosk":
            model = install_vosk(source or VOSK_URL, progress)
        else:
            model = install_whisper(size or "small", Path(source).expanduser() if source else None, progress)
    out.print(f"Installed {model.origin} in {model.folder}")


@app.command("list")
def list_models() -> None:
    """Say which models are there, and what each is used for."""
    models = installed_models()
    if not models:
        out.print(f"No speech model is installed. Run: {INSTALL_COMMAND}")
    for model in models.values():
        uses = " and ".join(use for use in get_args(Use) if model_for(use) == model) or "unused"
        out.print(f"{model.engine:<9}{model.origin}  {model.size / 1e6:.0f} MB  {uses}  {model.folder}")


@app.command()
def remove(engine: EngineName) -> None:
    """Delete an engine's model."""
    if not model_versions(engine):
        raise CtaError(f"no {engine} model is installed")
    for folder in model_versions(engine):
        shutil.rmtree(folder)
    out.print(f"Removed the {engine} model.")


@contextmanager
def _progress() -> Iterator["installer.Progress"]:
    """Gives a callback that prints a line for each step, and draws a bar for a download."""
    bar = Progress(TextColumn(" "), BarColumn(), DownloadColumn(), console=err)
    task = bar.add_task("download")
    steps: set[str] = set()

    def report(step: str, done: int = 0, total: int | None = None) -> None:
        if step not in steps:
            steps.add(step)
            if bar.live.is_started:
                bar.stop()
            err.print(f"{step}...")
        if done:
            bar.update(task, completed=done, total=total)
            bar.start()

    try:
        yield report
    finally:
        if bar.live.is_started:
            bar.stop()
