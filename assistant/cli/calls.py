"""`cta calls`: export, erase and expire stored calls."""

from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path
from typing import Annotated, Any

import typer

from assistant.accounts import access_log
from assistant.cli.options import Yes
from assistant.cli.terminal import access_log_name, new_app, out
from assistant.db.schema import open_database
from assistant.errors import CtaError
from assistant.review import erasure

app = new_app("Export, erase and expire stored calls. Each is written to the access log.")

Day = Annotated[datetime | None, typer.Option(formats=["%Y-%m-%d", "%d/%m/%Y"], help="A local day, included.")]


@app.command()
def export(
    file: Annotated[Path, typer.Argument(help="Ends in .csv or .xlsx.")],
    since: Day = None,
    until: Day = None,
    search: Annotated[str, typer.Option(help="Words that the call holds, or a call's id.")] = "",
    taker: Annotated[str | None, typer.Option(help="The call taker.")] = None,
    nature: Annotated[str | None, typer.Option(help="A C-code; a group covers the codes under it.")] = None,
    departure: Annotated[str | None, typer.Option(help="A departure code, or NONE.")] = None,
    vital: Annotated[bool | None, typer.Option("--vital/--not-vital")] = None,
    attack: Annotated[bool | None, typer.Option("--attack/--not-attack")] = None,
    overridden: Annotated[bool | None, typer.Option("--overridden/--not-overridden")] = None,
    reviewed: Annotated[bool | None, typer.Option("--reviewed/--not-reviewed")] = None,
) -> None:
    """Write calls, with their words, checks and reviews, to a spreadsheet."""
    from pydantic import ValidationError

    from assistant.dialogue import load_assessor
    from assistant.review.audits import audit_pending_calls
    from assistant.review.export import export_calls
    from assistant.review.search import Filters, matching_audit_ids

    if file.suffix.lower() not in (".csv", ".xlsx"):
        raise CtaError(f"{file}: the name must end in .csv or .xlsx")
    given: dict[str, Any] = {"since": since and since.date(), "until": until and until.date(), "words": search}
    given |= {"taker": taker, "nature": nature, "departure": departure, "order": "date"}
    try:
        filters = Filters(**given, vital=vital, attack=attack, overridden=overridden, reviewed=reviewed)
    except ValidationError as error:
        raise CtaError(f"{error.errors()[0]['loc'][0]}: {error.errors()[0]['msg']}") from None
    with closing(open_database()) as database:
        assessor = load_assessor()
        audit_pending_calls(database, assessor)
        ids = matching_audit_ids(database, filters)
        chunks = export_calls(
            database, assessor.doctrine, ids, "csv" if file.suffix.lower() == ".csv" else "xlsx", access_log_name()
        )
        _make_private(file)
        with file.open("wb") as output:
            output.writelines(chunks)
    out.print(f"Wrote {len(ids)} call(s) to {file}.")


@app.command()
def phrases(file: Annotated[Path, typer.Argument(help="A .yml file, in the format of nlu/phrases.")]) -> None:
    """Write the corrections that a supervisor has approved, masked, as training phrases."""
    from assistant.review.training.phrases import approved, as_yaml, counts

    with closing(open_database()) as database:
        reviews, waiting = approved(database), counts(database).get("pending", 0)
        access_log.log_action(database, access_log_name(), "export", [review.call_id for review in reviews])
    _make_private(file)
    file.write_text(as_yaml(reviews), encoding="utf-8")
    out.print(f"Wrote {len(reviews)} phrase(s) to {file}. {waiting} more to check at /revue/phrases.")


@app.command()
def erase(call_id: Annotated[str, typer.Argument(help="As the replay page shows it.")], yes: Yes = False) -> None:
    """Erase one call for good, with its sound, review and report. Backups and exports still hold it."""
    with closing(open_database()) as database:
        if not yes:
            typer.confirm(f"Erase call {call_id} for good?", abort=True)
        erasure.erase(database, call_id, access_log_name())
    out.print(f"Erased call {call_id}.")


@app.command()
def retention(
    days: Annotated[str | None, typer.Argument(help='A number of days, or "none" to keep calls for ever.')] = None,
    yes: Yes = False,
) -> None:
    """Show or set how long calls are kept, and erase those that are older. A running server goes on doing so."""
    with closing(open_database()) as database:
        if days is not None:
            wanted = _parse_days(days)
            if wanted and not yes and (older := erasure.count_older(database, wanted)):
                typer.confirm(f"This erases {older} call(s) for good. Go on?", abort=True)
            erasure.set_retention(database, wanted, access_log_name())
        if (kept := erasure.retention(database)) is None:
            out.print("Calls are kept for ever.")
            return
        older = erasure.count_older(database, kept.days)
        erasure.expire(database)
    out.print(f"Calls are kept for {kept.days} day(s). Erased {older} older call(s).")


def _make_private(file: Path) -> None:
    """Makes a file that only its owner can read, before callers' words go into it."""
    if not file.exists():
        file.touch(mode=0o600)
    elif file.is_file():
        with suppress(PermissionError):  # a memory stick or a network share may have no modes
            file.chmod(0o600)


def _parse_days(written: str) -> int | None:
    """A retention period in days, or None for "none"."""
    if written.lower() == "none":
        return None
    if not (written.isdecimal() and len(written) < 9 and 1 <= int(written) <= erasure.LONGEST_RETENTION_DAYS):
        raise CtaError(f'the period is from 1 to {erasure.LONGEST_RETENTION_DAYS} days, or "none"; not {written!r}')
    return int(written)
