"""`cta doctrine check`: loads every data file and reports every fault."""

from collections.abc import Callable, Iterable, Sized
from pathlib import Path

import typer

from assistant.belgian_report.circular.loading import load_belgium
from assistant.cli.terminal import err, out
from assistant.dialogue import load_assessor
from assistant.dialogue.operator_lines import question_patterns, step_patterns
from assistant.doctrine import Doctrine, DoctrineError, load_doctrine
from assistant.doctrine.active import in_effect
from assistant.doctrine.proof import advice_faults
from assistant.doctrine_admin import changes
from assistant.drills.library import load_library
from assistant.drills.phrasebook import phrasebook
from assistant.drills.scoring import marking_scale
from assistant.errors import CtaError
from assistant.handover.cisu import load_code_lists
from assistant.novi_plan import load_plan
from assistant.review.checks.definitions import load_checks
from assistant.understanding.vocabulary import Vocabulary, read_own_words


def check_everything(folder: Path | None) -> None:
    """Checks the shipped data, then the service's files or those of `folder`. Exits with 1 on any fault."""
    shipped, current = load_doctrine(), in_effect()
    out.print(f"ok  Doctrine livrée : {_say_counts(shipped)}")
    checks: dict[str, Callable[[], object]] = {
        "Consignes livrées, sur tous les appels possibles": lambda: _raise_if_any(map(str, advice_faults(shipped))),
        "Plan ORSEC NOVI": lambda: load_plan(shipped),
        "Rapport belge": load_belgium,
        "Message CISU": lambda: _raise_if_any(load_code_lists().faults(current.doctrine)),
        "Contrôles de la revue": lambda: _raise_if_any(load_checks().faults(current.doctrine)),
        "Vocabulaire": lambda: _check_vocabulary(current.doctrine),
        "Exercices": lambda: _check_drills(current.doctrine),
    }
    passed = [_run_check(title, load) for title, load in checks.items()]
    if folder or changes.own_folder().exists():
        passed.append(_check_own_files(folder or changes.own_folder()))
    # A folder given by the user is judged alone: it may be the fix for the advice faults now in effect.
    warnings = [warning for warning in (current.warning, None if folder else current.advice_warning) if warning]
    for warning in warnings:
        err.print(warning, style="red")
    if warnings or not all(passed):
        raise typer.Exit(1)


def _raise_if_any(faults: Iterable[str]) -> None:
    if found := list(faults):
        raise DoctrineError("\n".join(found))


def _check_drills(doctrine: Doctrine) -> None:
    for load in (phrasebook, marking_scale, step_patterns, question_patterns):
        load()
    _raise_if_any(load_library(doctrine).faults.values())


def _check_vocabulary(doctrine: Doctrine) -> None:
    """Checks the vocabulary against the doctrine in effect, since a service's words may name its own facts."""
    Vocabulary(load_assessor().reader.normaliser, read_own_words()).check(doctrine)


def _run_check(title: str, load: Callable[[], object]) -> bool:
    """Runs a check, prints its result, and returns whether it passed."""
    try:
        load()
    except CtaError as error:
        err.print(f"{title} :\n{error}", style="red")
        return False
    out.print(f"ok  {title}")
    return True


def _check_own_files(folder: Path) -> bool:
    """Validates a service's files, prints the result, and returns whether they passed."""
    try:
        change = changes.change_from_folder(folder)
    except CtaError as error:
        err.print(f"{folder} :\n{error}\nLa doctrine en vigueur reste inchangée.", style="red")
        return False
    state = "en vigueur" if change.is_empty else "pas encore en vigueur, voyez `cta doctrine apply`"
    out.print(f"ok  {folder} : {_say_counts(change.doctrine)} ; {state}")
    return True


def _say_counts(doctrine: Doctrine) -> str:
    counts: dict[str, Sized] = {
        "natures": doctrine.natures,
        "départs": doctrine.departures,
        "règles": doctrine.rules.rules,
        "questions": doctrine.questions,
        "protocoles": doctrine.protocols,
        "consignes": doctrine.steps,
    }
    return ", ".join(f"{len(entries)} {name}" for name, entries in counts.items())
