"""`cta doctrine check`: every data file is loaded, and every fault is told."""

from collections.abc import Callable, Sized
from pathlib import Path

import typer

from assistant.cli.terminal import err, out
from assistant.dialogue import load_assessor
from assistant.doctrine import Doctrine, changes, load_doctrine
from assistant.doctrine.active import in_effect
from assistant.doctrine.belgium.loading import load_belgium
from assistant.doctrine.plan import load_plan
from assistant.drills.library import load_library
from assistant.errors import CtaError
from assistant.understanding.vocabulary import Vocabulary, read_own_words


def check_everything(folder: Path | None) -> None:
    doctrine = load_doctrine()
    out.print(f"ok  Doctrine livrée : {_size(doctrine)}")
    checks: dict[str, Callable[[], object]] = {
        "Plan ORSEC NOVI": lambda: load_plan(doctrine),
        "Rapport belge": load_belgium,
        "Vocabulaire": lambda: _check_vocabulary(in_effect().doctrine),
        "Exercices": lambda: load_library(doctrine),
    }
    passed = [_passes(title, load) for title, load in checks.items()]
    if folder or changes.own_folder().exists():
        passed.append(_own_files_pass(folder or changes.own_folder()))
    if warning := in_effect().warning:
        err.print(warning, style="red")
    if warning or not all(passed):
        raise typer.Exit(1)


def _check_vocabulary(doctrine: Doctrine) -> None:
    """The service's own words may give its own facts."""
    Vocabulary(load_assessor().reader.normaliser, read_own_words()).check(doctrine)


def _passes(title: str, load: Callable[[], object]) -> bool:
    try:
        load()
    except CtaError as error:
        err.print(f"{title} :\n{error}", style="red")
        return False
    out.print(f"ok  {title}")
    return True


def _own_files_pass(folder: Path) -> bool:
    try:
        change = changes.change_from_folder(folder)
    except CtaError as error:
        err.print(f"{folder} :\n{error}\nLa doctrine en vigueur reste inchangée.", style="red")
        return False
    state = "en vigueur" if change.is_empty else "pas encore en vigueur, voyez `cta doctrine apply`"
    out.print(f"ok  {folder} : {_size(change.doctrine)} ; {state}")
    return True


def _size(doctrine: Doctrine) -> str:
    counts: dict[str, Sized] = {
        "natures": doctrine.natures,
        "départs": doctrine.departures,
        "règles": doctrine.rules.rules,
        "questions": doctrine.questions,
        "consignes": doctrine.instructions,
    }
    return ", ".join(f"{len(entries)} {name}" for name, entries in counts.items())
