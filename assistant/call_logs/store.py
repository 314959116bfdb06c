"""Stores the calls of a log. A call is identified by its content, so importing a file twice adds no duplicates."""

import hashlib
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from assistant.call_logs import BadRow, LoggedCall
from assistant.calls.finished import FinishedCall, add_finished_calls
from assistant.clock import local_zone, now
from assistant.db.database import Database
from assistant.dialogue import Assessor
from assistant.errors import CtaError
from assistant.text import fold

_BATCH_SIZE = 50
# A slow source, such as recordings, is stored as it comes.
_BATCH_SECONDS = 1.0


@dataclass
class ImportCounts:
    """How many calls an import added, already had, or refused."""

    added: int = 0
    known: int = 0
    refused: int = 0
    # Of those added: the log gave no date, so they bear that of the import.
    undated: int = 0

    def __str__(self) -> str:
        parts = [f"{self.added} appel{_s(self.added)} importé{_s(self.added)}"]
        if self.undated:
            parts[0] += f" (dont {self.undated} sans date, classé{_s(self.undated)} à l’heure de l’import)"
        if self.known:
            parts.append(f"{self.known} déjà présent{_s(self.known)}")
        if self.refused:
            parts.append(f"{self.refused} ligne{_s(self.refused)} refusée{_s(self.refused)}")
        return ", ".join(parts) + "."


def _s(count: int) -> str:
    return "s" if count > 1 else ""


def import_calls(
    database: Database, assessor: Assessor, calls: Iterable[LoggedCall | BadRow], tally: ImportCounts
) -> Iterator[list[BadRow]]:
    """Stores the calls batch by batch, counting them in `tally`, and yields each batch's bad rows."""
    seen: Counter[tuple[str, str]] = Counter()
    for batch in _batches(map(_checked, calls)):
        good = [call for call in batch if isinstance(call, LoggedCall)]
        ids = add_finished_calls(database, assessor, [_as_finished_call(call, seen) for call in good])
        added = [call for call, call_id in zip(good, ids, strict=True) if call_id]
        tally.added += len(added)
        tally.undated += sum(call.time is None for call in added)
        tally.known += len(good) - len(added)
        tally.refused += len(batch) - len(good)
        yield [row for row in batch if isinstance(row, BadRow)]


def _checked(call: LoggedCall | BadRow) -> LoggedCall | BadRow:
    """The call, or a BadRow if its date is unreadable or it has no words."""
    if isinstance(call, BadRow) or (call.events and not call.time_fault):
        return call
    return BadRow(call.source, call.row, call.time_fault or "aucune parole n’a été reconnue")


def _batches(calls: Iterable[LoggedCall | BadRow]) -> Iterator[list[LoggedCall | BadRow]]:
    batch, begun = [], time.monotonic()
    try:
        for call in calls:
            batch.append(call)
            if len(batch) == _BATCH_SIZE or time.monotonic() - begun > _BATCH_SECONDS:
                yield batch
                batch, begun = [], time.monotonic()
    except CtaError:
        yield batch  # what was read before the file broke off is kept
        raise
    yield batch


def _as_finished_call(call: LoggedCall, seen: Counter[tuple[str, str]]) -> FinishedCall:
    """The call as it is stored, with the key that detects a second import."""
    moment = _in_utc(call.time) if call.time else None
    said = [(event.speaker, fold(event.text)) for event in call.events]
    content = (call.id if call.has_own_id else None, moment and moment.isoformat(), call.taker, said)
    digest = hashlib.sha256(repr(content).encode()).hexdigest()[:32]
    # Two rows that say "feu de cheminée" and nothing more are two calls, unless they bear one id.
    seen[call.source, digest] += 1
    key = f"{digest}-{1 if call.has_own_id else seen[call.source, digest]}"
    start = moment or now()
    events = [(start + timedelta(seconds=after), event) for after, event in zip(call.seconds, call.events, strict=True)]
    return FinishedCall(start, events, call.taker, import_key=key)


def _in_utc(moment: datetime) -> datetime:
    return (moment if moment.tzinfo else moment.replace(tzinfo=local_zone())).astimezone(UTC)
