"""`cta doctrine`: look things up, check the files, and put a service's own into effect."""

import json
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.options import Yes
from assistant.cli.terminal import err, new_app, out
from assistant.clock import local
from assistant.doctrine import load_doctrine
from assistant.doctrine.active import active_doctrine, in_effect
from assistant.doctrine.describing import KIND_TITLES, say_engines
from assistant.doctrine.loading import merged_sources
from assistant.doctrine.readings import readings
from assistant.doctrine_admin import changes
from assistant.doctrine_admin.code_cards import card_of
from assistant.doctrine_admin.readings_page import readings_page
from assistant.errors import CtaError

app = new_app("Look up, check and adapt the doctrine.")

Folder = Annotated[
    Path | None,
    typer.Argument(help="Your YAML files.", show_default="doctrine/ in the data folder", metavar="[FOLDER]"),
]
Last = Annotated[int | None, typer.Option(min=1, help="Preview on the latest N stored calls only.", metavar="N")]


@app.command()
def check(folder: Folder = None) -> None:
    """Validate the shipped data and your own files, and prove that no call gets advice that harms."""
    from assistant.cli.doctrine_check import check_everything

    check_everything(folder)


@app.command()
def show(code: Annotated[str, typer.Argument(help="C04.02.01, 3340, VSAV, GRE...")]) -> None:
    """Say all that the doctrine holds on a nature, a departure, an engine or a group."""
    card = card_of(active_doctrine(), code)
    out.print(f"{card.kind} {card.code}  {card.label}", style="bold")
    for title, lines in card.sections.items():
        out.print(f"\n{title}", style="bold cyan")
        for line in lines:
            out.print(f"  {line.text}")
            if line.detail:
                out.print(f"      {line.detail}", style="dim")


@app.command()
def search(
    words: Annotated[list[str], typer.Argument(help="Typos, abbreviations and everyday words are fine.")],
    limit: Annotated[int, typer.Option(min=1)] = 10,
    as_json: Annotated[bool, typer.Option("--json", help="One JSON line a result.")] = False,
) -> None:
    """Find natures, departures and engines."""
    doctrine = active_doctrine()
    if not (hits := doctrine.search(" ".join(words), limit)):
        raise CtaError(f"nothing matches {' '.join(words)!r}")
    for hit in hits:
        engines = f"  [{say_engines(doctrine.departures[hit.code].engines)}]" if hit.kind == "departure" else ""
        plain = f"{KIND_TITLES[hit.kind]:<7} {hit.code:<10} {hit.label}{engines}"
        out.print(json.dumps(hit._asdict(), ensure_ascii=False) if as_json else plain)


@app.command("to-confirm")
def to_confirm(
    shipped: Annotated[bool, typer.Option("--shipped", help="As shipped, whatever your service has done.")] = False,
) -> None:
    """List, in Markdown, our readings that your service has not confirmed."""
    if shipped:
        unconfirmed = readings(merged_sources({}))
    else:
        unconfirmed = [reading for reading, confirmation in changes.current_readings() if not confirmation]
    print(readings_page(unconfirmed), end="")


@app.command()
def export(
    file: Annotated[Path, typer.Argument(help="A new .xlsx or .csv file.")],
    shipped: Annotated[bool, typer.Option("--shipped", help="The shipped table, not the one in effect.")] = False,
) -> None:
    """Write the departure table to a spreadsheet."""
    from assistant.doctrine_admin.departure_sheet import departures_sheet

    if file.suffix.lower() not in (".csv", ".xlsx"):
        raise CtaError(f"{file}: the name must end in .xlsx or .csv")
    if file.exists():
        raise CtaError(f"{file} already exists: choose another name")
    doctrine = load_doctrine() if shipped else active_doctrine()
    file.write_bytes(departures_sheet(doctrine, "csv" if file.suffix.lower() == ".csv" else "xlsx"))
    out.print(f"{len(doctrine.departures)} départs écrits dans {file}.")


@app.command("import")
def import_sheet(
    file: Annotated[Path, typer.Argument(exists=True, dir_okay=False, help="The edited .xlsx or .csv file.")],
    yes: Yes = False,
    last: Last = None,
) -> None:
    """Validate an edited departure table, preview it on the stored calls, and apply it if you agree."""
    from assistant.doctrine_admin.departure_sheet import change_from_sheet

    _preview_and_apply(change_from_sheet(file), yes, last)


@app.command()
def apply(folder: Folder = None, yes: Yes = False, last: Last = None) -> None:
    """Validate your YAML files, preview them on the stored calls, and apply them if you agree."""
    _preview_and_apply(changes.change_from_folder(folder), yes, last)


@app.command()
def back(
    revision: Annotated[
        int | None,
        typer.Argument(min=0, help="A number of `history`; 0 is as shipped.", show_default="the last change"),
    ] = None,
    yes: Yes = False,
    last: Last = None,
) -> None:
    """Return to an earlier doctrine, after the same preview. Run again, it goes one change further back."""
    _preview_and_apply(changes.change_back(revision), yes, last)


@app.command()
def history() -> None:
    """List the revisions. A star marks the one in effect."""
    current = in_effect()
    for revision in changes.history():
        when = f"{local(revision.at):%d/%m/%Y %H:%M}  {revision.by}  " if revision.number else ""
        out.print(
            f"{'*' if revision.number == current.revision.number else ' '} {revision.number:>3}  {when}{revision.note}"
        )
    if current.warning:
        err.print(current.warning)


def _preview_and_apply(change: changes.Change, yes: bool, last: int | None) -> None:
    from assistant.cli.doctrine_preview import preview_and_apply

    preview_and_apply(change, yes, last)
