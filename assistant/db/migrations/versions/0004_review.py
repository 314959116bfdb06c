"""Checks, reviews, tallies, the access log, retention, and the full-text index of each kind of database."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

TIME = sa.DateTime(timezone=True)

_QUEUE = "INSERT INTO unaudited VALUES (new.id, new.event_count);"

SQLITE = (
    f"CREATE TRIGGER queue_new_call AFTER INSERT ON calls BEGIN {_QUEUE} END",
    f"CREATE TRIGGER queue_changed_call AFTER UPDATE OF event_count ON calls BEGIN {_QUEUE} END",
    "CREATE VIRTUAL TABLE call_words USING fts5(words, tokenize = ascii, detail = none, columnsize = 0)",
    """CREATE TRIGGER index_words AFTER INSERT ON audits BEGIN
        INSERT INTO call_words (rowid, words) SELECT new.id, words FROM calls WHERE id = new.call_id; END""",
    """CREATE TRIGGER drop_old_words AFTER DELETE ON audits BEGIN
        DELETE FROM call_words WHERE rowid = old.id; END""",
    """CREATE TRIGGER drop_erased_words AFTER UPDATE OF call_id ON audits BEGIN
        DELETE FROM call_words WHERE rowid = old.id; END""",
)

POSTGRESQL = (
    f"CREATE FUNCTION queue_call() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN {_QUEUE} RETURN NULL; END $$",
    """CREATE TRIGGER queue_call AFTER INSERT OR UPDATE OF event_count ON calls
        FOR EACH ROW EXECUTE FUNCTION queue_call()""",
    "CREATE TABLE call_lexemes (id integer PRIMARY KEY, lexemes tsvector NOT NULL)",
    "CREATE INDEX ix_call_lexemes ON call_lexemes USING gin (lexemes)",
    # A lexeme may not exceed 2 kB.
    """CREATE FUNCTION index_words() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
        IF TG_OP = 'INSERT' THEN
            INSERT INTO call_lexemes
            SELECT new.id, array_to_tsvector(ARRAY(SELECT left(w, 100) FROM unnest(string_to_array(words, ' ')) w))
            FROM calls WHERE id = new.call_id;
        ELSE
            DELETE FROM call_lexemes WHERE id = old.id;
        END IF;
        RETURN NULL; END $$""",
    """CREATE TRIGGER index_words AFTER INSERT OR DELETE OR UPDATE OF call_id ON audits
        FOR EACH ROW EXECUTE FUNCTION index_words()""",
)


def upgrade() -> None:
    _audits()
    _reviews()
    _personal_data()
    for statement in SQLITE if op.get_bind().dialect.name == "sqlite" else POSTGRESQL:
        op.execute(statement)
    op.execute("INSERT INTO unaudited SELECT id, event_count FROM calls")


def _audits() -> None:
    op.create_table(
        "unaudited",
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id", ondelete="CASCADE"), nullable=False, index=True),
        sa.Column("event_count", sa.Integer, nullable=False),
    )
    op.create_table(
        "audits",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id", ondelete="SET NULL"), unique=True),
        sa.Column("event_count", sa.Integer, nullable=False),
        sa.Column("rules_version", sa.String, nullable=False, index=True),
        sa.Column("unreviewed", sa.Boolean, nullable=False),
        sa.Column("risk", sa.Integer, nullable=False),
        sa.Column("passed", sa.String, nullable=False),
        sa.Column("failed", sa.String, nullable=False),
        sa.Column("unknown", sa.String, nullable=False),
        sa.Column("started_at", TIME, nullable=False),
        sa.Column("day", sa.Date, nullable=False),
        sa.Column("hour", sa.Integer, nullable=False),
        sa.Column("taker", sa.String, nullable=False),
        sa.Column("nature", sa.String),
        sa.Column("departure", sa.String),
        sa.Column("proposed_nature", sa.String),
        sa.Column("proposed_departure", sa.String),
        sa.Column("vital", sa.Boolean, nullable=False),
        sa.Column("attack", sa.String, nullable=False),
        sa.Column("overridden", sa.Boolean, nullable=False),
        sa.Column("seconds_to_confirm", sa.Integer),
    )
    filtered = ["taker", "nature", "departure", "vital", "attack", "overridden", "failed"]
    op.create_index("ix_audits_by_risk", "audits", ["unreviewed", "risk", "started_at", "id", *filtered])
    op.create_index("ix_audits_by_date", "audits", ["started_at", "id", "unreviewed", "risk", *filtered])
    op.create_table(
        "tallies",
        sa.Column("measure", sa.String, primary_key=True),
        sa.Column("value", sa.String, primary_key=True),
        sa.Column("day", sa.Date, primary_key=True),
        sa.Column("calls", sa.Integer, nullable=False),
        sqlite_with_rowid=False,
    )


def _reviews() -> None:
    op.create_table(
        "reviews",
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("taker", sa.String, nullable=False, index=True),
        sa.Column("reviewer", sa.String, nullable=False),
        sa.Column("at", TIME, nullable=False, index=True),
        sa.Column("nature", sa.String),
        sa.Column("departure", sa.String),
        sa.Column("vital", sa.Boolean, nullable=False),
        sa.Column("comment", sa.String, nullable=False),
        sa.Column("read_at", TIME),
        sa.Column("phrase_state", sa.String, index=True),
        sa.Column("phrase", sa.String),
    )


def _personal_data() -> None:
    op.create_table(
        "accesses",
        sa.Column("id", sa.Integer, primary_key=True),
        sa.Column("at", TIME, nullable=False, index=True),
        sa.Column("person", sa.String, nullable=False, index=True),
        sa.Column("action", sa.String, nullable=False),
        sa.Column("call_id", sa.String, nullable=False, index=True),
    )
    op.create_table(
        "retention",
        sa.Column("days", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("set_by", sa.String, nullable=False),
        sa.Column("set_at", TIME, nullable=False),
    )
