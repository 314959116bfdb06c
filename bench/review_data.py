"""Three years of calls in minutes.

A hundred calls go through the real assessor and checks. A week is drawn from them, each call with its own time, call
taker, street and delay; the database then copies that week, giving each call its own phone number. A call has one
step, without its assessment, which the pages measured never read.
"""

import math
import random
import sys
import time
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace
from typing import Any

from sqlalchemy import func, insert
from sqlmodel import Session, SQLModel, delete, select

from assistant.calls.finished import FinishedCall, add_finished_calls
from assistant.calls.tables import Call, Step
from assistant.clock import local
from assistant.db.database import Database
from assistant.db.waits import long_job
from assistant.dialogue import Assessor
from assistant.dialogue.events import Answer, Confirmation, Utterance
from assistant.review import tallies
from assistant.review.audits import audit_pending_calls
from assistant.review.tables import Audit, unaudited
from assistant.understanding.training.phrases import read_phrases, shipped_files

Row = dict[str, Any]

START, WEEKS = datetime(2023, 1, 1, 23, tzinfo=UTC), 156  # midnight in Paris
_MODELS, _TAKERS = 100, 40
_SYLLABLES = [consonant + vowel for consonant in "bdlmrt" for vowel in "aeiou"]
# A call's id is this plus its audit's, and its phone number is a 0 and that id.
_FIRST_ID = 600_000_000


@long_job()
def fill(database: Database, assessor: Assessor, size: int) -> int:
    """Returns how many calls there are."""
    with database.reading() as session:
        if present := session.exec(select(func.count()).select_from(Call)).one():
            if session.get(Call, str(_FIRST_ID + 1)) is None:
                sys.exit("This database holds other calls than the benchmark's.")
            return present
    weekly = math.ceil(size / WEEKS)
    calls, steps, audits = zip(*_week(_model_calls(database, assessor), weekly), strict=True)
    with database.writing() as session:
        if database.file:
            session.connection().exec_driver_sql("PRAGMA cache_size = -400000")
        for table, rows in ((Call, calls), (Step, steps), (Audit, audits)):
            session.connection().execute(insert(table), list(rows))
        tallies.add_counts(session, tallies.count(SimpleNamespace(**audit) for audit in audits))
    for week in range(1, WEEKS):
        with database.writing() as session:
            _copy_first_week(session, week, weekly)
        print(f"\rWeek {week + 1} of {WEEKS}", end="\n" * (week + 1 == WEEKS), file=sys.stderr)
    if database.file is None:  # as autovacuum would have done over the years
        with database.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
            connection.exec_driver_sql("VACUUM ANALYZE audits, tallies, call_lexemes, unaudited")
    database.close()  # and with its connections, their large cache
    return weekly * WEEKS


def _model_calls(database: Database, assessor: Assessor) -> list[tuple[Row, Row]]:
    chance, doctrine, calls = random.Random(0), assessor.doctrine, []
    for phrase in chance.sample(read_phrases(shipped_files(), doctrine), _MODELS):
        events = [Utterance(text=phrase.text), Answer(question="conscious", value=chance.random() < 0.9)]
        events += [Answer(question="address", value="rue")] * (chance.random() < 0.9)
        events += [Confirmation(departure=chance.choice(list(doctrine.departures)) if chance.random() < 0.1 else None)]
        calls.append(FinishedCall(START, [(START, event) for event in events], origin="demo"))
    add_finished_calls(database, assessor, calls)
    started = time.process_time()
    audit_pending_calls(database, assessor)
    print(f"Checking and indexing a call: {(time.process_time() - started) / _MODELS * 1000:.1f} ms of processor")
    with database.writing() as session:
        rows = session.exec(select(Call, Audit).join(Audit).order_by(Call.words))
        models = [(call.model_dump(), audit.model_dump()) for call, audit in rows]
        session.exec(delete(Call))
    audit_pending_calls(database, assessor)
    return models


def _week(models: list[tuple[Row, Row]], size: int) -> Iterator[tuple[Row, Row, Row]]:
    chance = random.Random(1)
    for number in range(1, size + 1):
        (call, audit), at = chance.choice(models), START + timedelta(7 * (number - 1) / size)
        call_id, street = str(_FIRST_ID + number), "".join(chance.choices(_SYLLABLES, k=3))
        words = f"{call['words']} {street} numero {number % 200} rappeler au"
        both = {"started_at": at, "taker": f"poste{chance.randrange(_TAKERS)}"}
        both["seconds_to_confirm"] = round(chance.lognormvariate(3.6, 0.6))
        event = {"type": "utterance", "text": words}
        yield (
            call | both | {"id": call_id, "words": words},
            {"call_id": call_id, "position": 0, "at": at, "author": "", "event_json": event, "assessment_json": {}},
            audit | both | {"id": number, "call_id": call_id, "day": local(at).date(), "hour": local(at).hour},
        )


def _copy_first_week(session: Session, week: int, weekly: int) -> None:
    connection, days, shift = session.connection(), 7 * week, week * weekly
    if connection.dialect.name == "sqlite":
        at, day = f"datetime(started_at, '+{days} days') || '.000000'", f"date(day, '+{days} days')"
    else:
        at, day = f"started_at + interval '{days} days'", f"day + {days}"
    own_id, call_id = (f"CAST(CAST({name} AS integer) + {shift} AS text)" for name in ("id", "call_id"))
    last, next_monday = _FIRST_ID + weekly, local(START).date() + timedelta(7)
    for table, first_week, changes in (
        ("calls", f"id <= '{last}'", {"id": own_id, "started_at": at, "words": f"words || ' 0' || {own_id}"}),
        ("steps", f"call_id <= '{last}'", {"call_id": call_id}),
        ("audits", f"id <= {weekly}", {"id": f"id + {shift}", "call_id": call_id, "started_at": at, "day": day}),
        ("tallies", f"day < '{next_monday}'", {"day": day}),
    ):
        names = SQLModel.metadata.tables[table].columns.keys()
        connection.exec_driver_sql(
            f"CREATE TEMP TABLE IF NOT EXISTS first_{table} AS SELECT * FROM {table} WHERE {first_week}"
        )
        values = ", ".join(changes.get(name, name) for name in names)
        connection.exec_driver_sql(f"INSERT INTO {table} ({', '.join(names)}) SELECT {values} FROM first_{table}")
    session.exec(delete(unaudited))
