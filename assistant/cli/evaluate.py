"""`cta evaluate`: measure the assistant on labelled calls."""

import json
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from statistics import mean, median
from typing import Annotated, Any

import typer
from pydantic import ValidationError
from rich import box
from rich.progress import track
from rich.table import Table

from assistant.call_logs import BadRow, read_calls
from assistant.cli.terminal import err, new_app, out
from assistant.dialogue import Assessor, load_assessor
from assistant.dialogue.loading import model_folder
from assistant.doctrine import Doctrine
from assistant.errors import CtaError
from assistant.evaluation import figures
from assistant.evaluation.caller import guide, interview
from assistant.evaluation.case_files import case_of, varied_case
from assistant.evaluation.cases import ExpectedResult, LabelledCase, Outcome, run_case
from assistant.evaluation.facts import FactFigures, fact_figures
from assistant.evaluation.report import html_report
from assistant.understanding import Reader
from assistant.understanding.reader import load_model
from assistant.understanding.training import variations
from assistant.understanding.training.labelled import read_labelled_calls
from assistant.understanding.vocabulary import read_own_words

app = new_app()

_CONFUSIONS_SHOWN = 12


class Vary(StrEnum):
    """The ways in which --vary can reword the calls."""

    slips = "slips"
    ear = "ear"
    dialogue = "dialogue"


_VARIATIONS = {Vary.slips: variations.with_slips, Vary.ear: variations.by_ear, Vary.dialogue: variations.as_dialogue}


@app.command()
def evaluate(
    file: Annotated[
        Path,
        typer.Argument(
            help="JSON lines: text or turns, natures, departures, vital, attack, cpr, known_at. "
            "Or calls labelled turn by turn: a .txt file, or a folder of them such as nlu/development."
        ),
    ],
    html: Annotated[Path | None, typer.Option(help="Also write a report with plots and every error.")] = None,
    questions: Annotated[bool, typer.Option("--questions", help="Also let a simulated caller answer.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")] = False,
    model: Annotated[Path | None, typer.Option(help="Measure the model of this folder.")] = None,
    encoder: Annotated[bool, typer.Option(help="Without it, the linear models are measured alone.")] = True,
    vary: Annotated[
        Vary | None, typer.Option(help="First add typing slips, spell by ear, or cut among unrelated questions.")
    ] = None,
) -> None:
    """Measure the assistant on labelled calls."""
    assessor = load_assessor()
    cases = [varied_case(case, _VARIATIONS[vary]) if vary else case for case in _read_cases(file, assessor.doctrine)]
    if not cases:
        raise CtaError(f"{file} holds no labelled call")
    if model or not encoder:
        assessor = Assessor(
            assessor.doctrine, Reader(load_model(model or model_folder(), encoder), read_own_words()), assessor.places
        )
    outcomes = [run_case(assessor, case) for case in _with_progress(cases, "Assessing")]
    extras = _dialogue_figures(outcomes) | (_question_figures(assessor, outcomes) if questions else {})
    labelled = [case.turn_labels for case in cases if case.turn_labels]
    facts = fact_figures(assessor.reader, assessor.doctrine, _with_progress(labelled, "Reading facts"))
    if as_json:
        by_fact = (
            {"facts": {output: _percents(measured._asdict()) for output, measured in facts.items()}} if facts else {}
        )
        print(json.dumps({"calls": len(outcomes), **_percents(figures.rates(outcomes)), **extras, **by_fact}))
    else:
        _print_figures(outcomes, extras)
        _print_facts(facts)
    if html:
        html.write_text(html_report(file.name, outcomes), encoding="utf-8")


def _read_cases(file: Path, doctrine: Doctrine) -> Iterator[LabelledCase]:
    if text_files := [path for path in (sorted(file.iterdir()) if file.is_dir() else [file]) if path.suffix == ".txt"]:
        yield from (case_of(call, doctrine) for call in read_labelled_calls(text_files, doctrine))
        return
    for call in read_calls(file):
        if isinstance(call, BadRow):
            raise CtaError(str(call))
        try:
            yield LabelledCase(call.id, list(call.events), ExpectedResult.model_validate(call.fields))
        except ValidationError as error:
            fault = error.errors()[0]
            raise CtaError(f"{call.source}, line {call.row}: label {fault['loc'][0]!r}: {fault['msg']}") from error


def _with_progress(items: Sequence[Any], description: str) -> Iterator[Any]:
    yield from track(items, description, console=err, transient=True, disable=not err.is_terminal)


def _dialogue_figures(outcomes: list[Outcome]) -> dict[str, float]:
    words = [outcome.words_to_nature for outcome in outcomes if outcome.words_to_nature is not None]
    flips = [outcome.flips for outcome in outcomes if outcome.flips is not None]
    if not words:
        return {}
    return {"caller words to the final nature, median": median(words), "flips a dialogue, mean": round(mean(flips), 1)}


def _question_figures(assessor: Assessor, outcomes: list[Outcome]) -> dict[str, float]:
    labelled = [outcome for outcome in outcomes if outcome.case.labels.departures]
    interviews = [interview(assessor, outcome) for outcome in _with_progress(labelled, "Asking")]
    if not interviews:
        raise CtaError("--questions needs calls labelled with their departures")
    needed_to_correct = [each.needed for each in interviews if each.right and each.needed]
    return {
        "departure after questions": round(figures.Rate.of(each.right for each in interviews).percent, 1),
        "questions needed where the first departure was wrong, median": median(needed_to_correct or [0]),
        "questions asked in all, median": median(each.asked for each in interviews),
    } | _advice_figures(assessor, labelled)


def _advice_figures(assessor: Assessor, outcomes: list[Outcome]) -> dict[str, float]:
    """How many questions, apart from the address, lead from a call's opening words to the right advice."""
    calls = [guide(assessor, outcome) for outcome in _with_progress(outcomes, "Guiding")]
    arrests = [call.to_compressions for call, outcome in zip(calls, outcomes, strict=True) if outcome.case.labels.cpr]
    found: dict[str, float] = {}
    for goal, counts in (("the right advice", [call.to_advice for call in calls]), ("compressions", arrests)):
        reached = [count for count in counts if count is not None]
        if counts:
            found[f"calls led to {goal}, %"] = round(100 * len(reached) / len(counts), 1)
        if reached:
            found[f"questions to {goal}, mean"] = round(mean(reached), 1)
            found[f"questions to {goal}, most"] = max(reached)
    return found


def _print_figures(outcomes: list[Outcome], extras: dict[str, float]) -> None:
    rates = {name: rate for name, rate in figures.rates(outcomes).items() if rate.total}
    styles = figures.by_style(outcomes)
    _print_table(
        [f"{len(outcomes)} calls", "%", "95 % interval", "right", *styles],
        [
            [name, rate, _interval(rate), f"{rate.right}/{rate.total}", *(by_name[name] for by_name in styles.values())]
            for name, rate in rates.items()
        ],
    )
    bands = figures.calibration(outcomes).items()
    _print_table(
        ["confidence", "calls", "mean, %", "right, %"],
        [[band, rate.total, f"{shown:.1f}", rate] for band, (shown, rate) in bands],
    )
    _print_table(
        ["expected", "proposed", "calls"],
        [[*pair, count] for pair, count in figures.confusions(outcomes)[:_CONFUSIONS_SHOWN]],
    )
    for name, value in extras.items():
        out.print(f"{name}: {value:g}")


def _print_facts(facts: dict[str, FactFigures]) -> None:
    rows: list[list[object]] = [[output, measured.recall.total, *measured] for output, measured in facts.items()]
    _print_table(["fact", "calls", "precision, %", "recall, %", "right words quoted, %"], rows)


def _percents(rates: dict[str, figures.Rate]) -> dict[str, float]:
    return {name: round(rate.percent, 1) for name, rate in rates.items() if rate.total}


def _interval(rate: figures.Rate) -> str:
    return "{:.0f} to {:.0f}".format(*rate.interval)


def _print_table(headings: list[str], rows: list[list[object]]) -> None:
    if not rows:
        return
    table = Table(box=box.SIMPLE_HEAD if out.is_terminal else None, pad_edge=False)
    for position, heading in enumerate(headings):
        table.add_column(heading, justify="right" if position else "left", no_wrap=True)
    for row in rows:
        table.add_row(*map(str, row))
    out.print(table, crop=False)
    out.print()
