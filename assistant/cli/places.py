"""`cta places`: the address base."""

from collections.abc import Iterable, Sequence
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
from rich.progress import BarColumn, DownloadColumn, Progress, TaskID, TextColumn, track

from assistant.cli.terminal import err, new_app, out
from assistant.errors import CtaError
from assistant.places.base import AddressBase, Source, base_file
from assistant.places.download import OFFICIAL_ADDRESS, department_code, download_department
from assistant.places.editing import delete_sources, editing, open_base
from assistant.places.files import Table
from assistant.places.importing import TableReport, import_files
from assistant.places.location import Position
from assistant.places.reader import START, PlaceReader
from assistant.spreadsheets.csv_rows import Row

app = new_app("Build and look into the address base. Without one, addresses are taken as they are said, unchecked.")

_CONTENTS = {
    "addresses": "addresses",
    "bal": "addresses (BAL)",
    "localities": "lieux-dits",
    "markers": "kilometre points",
    "sites": "named places",
}
_NO_BASE = "There is no address base. Run: cta places install 03"


@app.command("import")
def import_places(
    files: Annotated[
        list[Path],
        typer.Argument(help="BAN, BAL, BANO, kilometre points or named places: CSV or XLSX, gzipped or not."),
    ],
) -> None:
    """Read address files. If one is refused, nothing changes.

    Addresses and lieux-dits replace those of their département. Named places and kilometre points replace those of a
    file of the same name.
    """
    _import(files)


@app.command()
def install(
    departments: Annotated[list[str], typer.Argument(help="03 23 2A 974")],
    address: Annotated[
        str, typer.Option("--from", help="Where the files are published, or a mirror.")
    ] = OFFICIAL_ADDRESS,
) -> None:
    """Fetch the addresses and lieux-dits of départements from the Base Adresse Nationale, and import them."""
    codes = dict.fromkeys(map(department_code, departments))
    columns = TextColumn("{task.description}", markup=False), BarColumn(), DownloadColumn()
    with TemporaryDirectory(prefix="cta-places-") as folder:
        with Progress(*columns, console=err, transient=True, disable=not err.is_terminal) as bars:
            tasks: dict[str, TaskID] = {}

            def show(name: str, done: int, total: int | None) -> None:
                if name not in tasks:
                    tasks[name] = bars.add_task(name)
                bars.update(tasks[name], completed=done, total=total)

            files = [file for code in codes for file in download_department(code, Path(folder), address, show)]
        _import(files)


@app.command("list")
def list_sources() -> None:
    """Say what the base holds, and when each part was imported."""
    if not base_file().exists():
        out.print(_NO_BASE)
        return
    for source in _sources():
        contents, day = _CONTENTS[source.kind], source.imported_at[:10]
        out.print(f"{_name_of(source):<9}{source.size:>9} {contents:<18}{day}  {source.file}")


@app.command()
def search(
    words: Annotated[list[str], typer.Argument(help="As a caller would say it.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the assessment's `location`.")] = False,
) -> None:
    """Look a place up. The exit status is 1 unless it is found or ambiguous."""
    if (base := open_base()) is None:
        raise CtaError(_NO_BASE)
    location = PlaceReader(base).read(START, " ".join(words), 0, "where").state.location
    if as_json:
        out.print(location.model_dump_json())
    elif location.status == "found":
        out.print(_line(location))
    else:
        in_city = f" for {location.city}" if location.city else ""
        verdicts = {"ambiguous": "It may be:", "unknown": f"Not in the base{in_city}."}
        out.print(verdicts.get(location.status, "These words name no place that the base has."))
        for candidate in location.candidates:
            out.print(f"  {_line(candidate)}")
    if location.status not in ("found", "ambiguous"):
        raise typer.Exit(1)


@app.command()
def remove(
    parts: Annotated[
        list[str] | None, typer.Argument(help="As `list` shows it: 03, 03310, markers, sites, or a file.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Remove the whole base.")] = False,
) -> None:
    """Take départements, a commune's own base, the kilometre points or the named places out of the base."""
    if everything == bool(parts):
        raise CtaError("name what to remove, as `cta places list` does, or give --all")
    if not base_file().exists():
        raise CtaError(_NO_BASE)
    if everything:
        base_file().unlink()
        out.print("Removed the address base.")
        return
    wanted, sources = {part.zfill(2).lower() for part in parts or ()}, _sources()
    names = {source.id: {_name_of(source).lower(), source.file.partition(", sheet")[0].lower()} for source in sources}
    if missing := wanted.difference(*names.values()):
        raise CtaError(f"the base holds no {', '.join(sorted(missing))}: nothing was removed")
    with editing() as connection:
        delete_sources(connection, [source for source, own in names.items() if own & wanted])
    out.print(f"Removed {', '.join(parts or ())}.")


def _sources() -> list[Source]:
    with closing(AddressBase(base_file())) as base:
        return base.sources


def _name_of(source: Source) -> str:
    return source.area or source.kind


def _import(files: Sequence[Path]) -> None:
    for report in import_files(files, _with_progress_bar):
        for fault in report.faults:
            err.print(fault)
        out.print(_summary(report))
    held = ", ".join(dict.fromkeys(map(_name_of, _sources())))
    out.print(f"The base holds: {held}. Running servers take it up by themselves.")


def _with_progress_bar(table: Table) -> Iterable[Row]:
    if not err.is_terminal:
        return table.rows
    return track(table.rows, table.name.replace("[", r"\["), table.size, console=err, transient=True)


def _summary(report: TableReport) -> str:
    if report.kind is None:
        return f"{report.name}: left out, since it has the columns of no address file."
    parts = [f"{report.imported} {_CONTENTS[report.kind]}"]
    parts += [f"{report.slip_roads} points of slip roads left out"] if report.slip_roads else []
    parts += [f"{report.bad_rows} bad row(s) left out"] if report.bad_rows else []
    return f"{report.name}: {', '.join(parts)}."


def _line(position: Position) -> str:
    point = f"{position.lat}, {position.lon}" if position.lat is not None else "no coordinates"
    missing = ", this number is not in the base" if position.number and position.precision == "street" else ""
    return f"{position.label}  ({', '.join(filter(None, (position.citycode, point)))}{missing})"
