"""Years of calls in minutes: a few hundred go through the real assessor and checks, and are then copied.

Each copy has its own date, call taker, street, phone number and delay. It has one step, without the assessment,
which the pages measured never read.
"""

import json
import random
import sys
import time
from collections import Counter
from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from itertools import islice
from types import SimpleNamespace
from typing import Any

from sqlalchemy import func
from sqlmodel import Session, delete, select

from assistant.dialogue import Assessor
from assistant.dialogue.events import Answer, Confirmation, Utterance
from assistant.records.call_tables import Call
from assistant.records.clock import local_zone
from assistant.records.database import Database
from assistant.records.finished import FinishedCall, add_finished
from assistant.records.review import tallies
from assistant.records.review.auditing import catch_up
from assistant.records.review.tables import Audit, unaudited
from assistant.understanding.training.phrases import read_phrases, shipped_files

Row = dict[str, Any]

END, DAYS = datetime(2026, 1, 1, tzinfo=UTC), 3 * 365
_MODELS, _TAKERS, _BATCH = 300, 40, 50_000
_SYLLABLES = [consonant + vowel for consonant in "bdlmrt" for vowel in "aeiou"]


def fill(database: Database, assessor: Assessor, size: int) -> int:
    """Returns how many calls there are."""
    with database.reading() as session:
        if present := session.exec(select(func.count()).select_from(Call)).one():
            if session.get(Call, _id(0)) is None:
                sys.exit("This database holds other calls than the benchmark's.")
            return present
    copies, counts = _copies(_model_calls(database, assessor), size), Counter()
    while batch := list(islice(copies, _BATCH)):
        with database.writing() as session:
            if database.file:
                session.connection().exec_driver_sql("PRAGMA cache_size = -400000")
            for table, rows in zip(("calls", "steps", "audits"), zip(*batch, strict=True), strict=True):
                _load(session, table, rows)
            session.exec(delete(unaudited))
        print(f"{batch[-1][2]['id']} calls stored", file=sys.stderr)
        counts += tallies.count(SimpleNamespace(**audit) for _, _, audit in batch)
    with database.writing() as session:
        tallies.add_counts(session, counts)
    if database.file is None:  # as autovacuum would have done over the years
        with database.engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
            connection.exec_driver_sql("VACUUM ANALYZE")
    database.close()  # and with its connections, their large cache
    return size


def _model_calls(database: Database, assessor: Assessor) -> list[tuple[Row, Row]]:
    chance, doctrine, calls = random.Random(0), assessor.doctrine, []
    for phrase in chance.sample(read_phrases(shipped_files(), doctrine), _MODELS):
        events = [Utterance(text=phrase.text), Answer(question="conscious", value=chance.random() < 0.9)]
        events += [Answer(question="address", value="rue")] * (chance.random() < 0.9)
        events += [Confirmation(departure=chance.choice(list(doctrine.departures)) if chance.random() < 0.1 else None)]
        calls.append(FinishedCall(END, [(END, event) for event in events], origin="demo"))
    add_finished(database, assessor, calls)
    started = time.process_time()
    catch_up(database, assessor)
    print(f"Checking and indexing a call: {(time.process_time() - started) / _MODELS * 1000:.1f} ms of processor")
    with database.writing() as session:
        rows = session.exec(select(Call, Audit).join(Audit).order_by(Call.words))
        models = [(call.model_dump(), audit.model_dump()) for call, audit in rows]
        session.exec(delete(Call))
    catch_up(database, assessor)
    return models


def _copies(models: list[tuple[Row, Row]], size: int) -> Iterator[tuple[Row, Row, Row]]:
    chance, zone = random.Random(1), local_zone()
    for number in range(size):
        (call, audit), moment = chance.choice(models), END - timedelta(DAYS * (1 - number / size))
        at, here, call_id = f"{moment:%Y-%m-%d %H:%M:%S.%f}", moment.astimezone(zone), _id(number)
        street, phone = "".join(chance.choices(_SYLLABLES, k=3)), f"06{number:08}"
        words = f"{call['words']} {street} numero {number % 200} rappeler au {phone}"
        both = {"started_at": at, "taker": f"poste{chance.randrange(_TAKERS)}"}
        both["seconds_to_confirm"] = round(chance.lognormvariate(3.6, 0.6))
        times = dict.fromkeys(("updated_at", "first_word_at", "confirmed_at", "closed_at"), at)
        event = json.dumps({"type": "utterance", "text": words})
        yield (
            call | both | times | {"id": call_id, "words": words},
            {"call_id": call_id, "position": 0, "at": at, "author": "", "event_json": event, "assessment_json": "{}"},
            audit | both | {"id": number + 1, "call_id": call_id, "day": here.date(), "hour": here.hour},
        )


def _id(number: int) -> str:
    return f"bench{number:027}"


def _load(session: Session, table: str, rows: tuple[Row, ...]) -> None:
    """Through the driver, which is several times faster."""
    names, cursor = list(rows[0]), session.connection().connection.cursor()
    if session.connection().dialect.name == "sqlite":
        values = ", ".join(f":{name}" for name in names)
        dated = (row | {"day": row["day"].isoformat()} if "day" in row else row for row in rows)
        cursor.executemany(f"INSERT INTO {table} ({', '.join(names)}) VALUES ({values})", dated)
        return
    cursor.execute("SET LOCAL timezone = 'UTC'")
    with cursor.copy(f"COPY {table} ({', '.join(names)}) FROM STDIN") as copy:
        for row in rows:
            copy.write_row([row[name] for name in names])
