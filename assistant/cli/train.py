"""`cta train`: rebuild the shipped model, or build, compare and install the service's own."""

import shutil
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from assistant import paths
from assistant.cli.terminal import access_log_name, err, new_app, out
from assistant.errors import CtaError

app = new_app()


@app.command()
def train(
    corrections: Annotated[
        bool, typer.Option("--corrections", help="Add supervisors' corrections, and build a candidate to compare.")
    ] = False,
    phrases: Annotated[
        list[Path] | None, typer.Option(help="A file of phrases for the candidate to learn too. May be repeated.")
    ] = None,
    install: Annotated[bool, typer.Option("--install", help="Put the candidate in service.")] = False,
    rollback: Annotated[bool, typer.Option("--rollback", help="Go back to the model before the last install.")] = False,
    encoder: Annotated[bool, typer.Option("--encoder", help='Tune the encoder too. Needs ".[encoder]".')] = False,
    output: Annotated[Path | None, typer.Option(help="Where to write the model. Default: models/ of a clone.")] = None,
    keep_validation: Annotated[
        bool, typer.Option("--keep-validation", help="Do not learn the validation split, so as to measure on it.")
    ] = False,
) -> None:
    """Rebuild the model from nlu/. It takes minutes, or with --encoder two hours; stopped, that resumes.

    A service runs `cta train --corrections`, reads the comparison, then runs `cta train --install`.
    """
    from assistant.review.training import model_store

    in_clone = (paths.MODELS.parent / "pyproject.toml").exists()
    # Outside a clone the shipped model is never rebuilt, so a plain `cta train` builds a candidate.
    candidate_by_default = not (in_clone or install or rollback or output or keep_validation)
    builds_candidate = corrections or bool(phrases) or candidate_by_default
    if keep_validation and not (output or in_clone):
        raise CtaError("the model inside an installed package is never rewritten: add --output FOLDER")
    if rollback and (builds_candidate or install or encoder or output or keep_validation):
        raise CtaError("--rollback goes with no other option")
    if (builds_candidate or install) and (output or keep_validation):
        raise CtaError("--output and --keep-validation are for the shipped model, not for a candidate")
    if encoder and install and not builds_candidate:
        raise CtaError("--install builds nothing: add --corrections, or leave out --encoder")
    if rollback:
        folder = model_store.roll_back()
        out.print(f"Back to the {'shipped' if folder == paths.MODELS else 'previous'} model.")
    elif not builds_candidate and not install:
        _rebuild(output or paths.MODELS, encoder, keep_validation)
    if builds_candidate:
        _build_and_compare(phrases or [], encoder)
    if install:
        model_store.install()
        out.print("Installed. Running servers take it up by themselves. To undo: cta train --rollback")
    elif builds_candidate:
        out.print("Nothing has changed yet. To put the candidate in service: cta train --install")


def _rebuild(folder: Path, tune_encoder: bool, keep_validation: bool) -> None:
    from assistant.understanding.encoder import ENCODER_FILES
    from assistant.understanding.model import MANIFEST
    from assistant.understanding.training.train import train_model

    folder.mkdir(parents=True, exist_ok=True)
    # Built in a scratch folder, so that an interrupted training leaves the model whole.
    with TemporaryDirectory(prefix=".training-", dir=folder) as scratch, _step_reporter() as report:
        for kept in (folder / name for name in ENCODER_FILES):
            if kept.exists():
                shutil.copy(kept, scratch)
        manifest = train_model(
            Path(scratch), tune_encoder=tune_encoder, learn_held_out=not keep_validation, report=report
        )
        # The manifest goes last: it is what makes a running server reload.
        for file in sorted(Path(scratch).iterdir(), key=lambda file: file.name == MANIFEST):
            file.replace(folder / file.name)
    out.print(f"Wrote model {manifest.version} to {folder}.")


def _build_and_compare(files: Sequence[Path], tune_encoder: bool) -> None:
    from assistant.cli.train_report import print_comparison
    from assistant.db.schema import open_database
    from assistant.dialogue import Assessor, load_assessor
    from assistant.review.training import comparison, model_store, retraining
    from assistant.understanding import Reader

    with closing(open_database()) as database, _step_reporter() as report:
        plan = retraining.plan_training(database, files)
        learnt = retraining.build_candidate(database, plan, access_log_name(), tune_encoder=tune_encoder, report=report)
        report("Comparing with the current model")
        known = model_store.learnt_calls(model_store.in_use()) | model_store.learnt_calls(model_store.candidate())
        current = load_assessor()
        candidate = Assessor(current.doctrine, Reader.load(model_store.candidate()), current.places)
        trials = comparison.held_out_calls(database, known, (phrase.text for phrase in learnt))
        scores = {title: comparison.compare(current, candidate, calls) for title, calls in trials.items()}
    out.print(
        f"Candidate {candidate.reader.version}, in {model_store.candidate()}; current model {current.reader.version}."
    )
    out.print(f"It learnt {len(plan.learnt)} correction(s); {len(plan.held_back)} were held back to compare on.")
    print_comparison(scores)


@contextmanager
def _step_reporter() -> Iterator[Callable[[str], None]]:
    """Gives a callback that prints a line for each step. A terminal also shows a spinner and a clock."""
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    columns = SpinnerColumn(), TextColumn("{task.description}", markup=False), TimeElapsedColumn()
    started = time.monotonic()
    with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as progress:
        progress.add_task("Training")
        yield lambda step: err.print(f"{time.monotonic() - started:5.0f} s  {step}")
