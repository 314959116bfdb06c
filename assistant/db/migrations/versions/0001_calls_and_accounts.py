"""Calls, their steps, the outbox, and who may come in."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

TIME = sa.DateTime(timezone=True)


def upgrade() -> None:
    _calls()
    _steps_and_outbox()
    _access()


def _calls() -> None:
    op.create_table(
        "calls",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("origin", sa.String, nullable=False),
        sa.Column("taker", sa.String, nullable=False),
        sa.Column("import_key", sa.String, unique=True),
        sa.Column("incident_id", sa.String, index=True),
        sa.Column("started_at", TIME, nullable=False, index=True),
        sa.Column("updated_at", TIME, nullable=False, index=True),
        sa.Column("first_word_at", TIME),
        sa.Column("confirmed_at", TIME),
        sa.Column("closed_at", TIME),
        sa.Column("attack_at", TIME, index=True),
        sa.Column("seconds_to_confirm", sa.Float),
        sa.Column("event_count", sa.Integer, nullable=False),
        sa.Column("proposed_nature", sa.String),
        sa.Column("proposed_departure", sa.String),
        sa.Column("confirmed_nature", sa.String),
        sa.Column("confirmed_departure", sa.String),
        sa.Column("confirmed_by", sa.String),
        sa.Column("nature", sa.String),
        sa.Column("departure", sa.String),
        sa.Column("vital", sa.Boolean, nullable=False),
        sa.Column("attack", sa.String, nullable=False),
        sa.Column("overridden", sa.Boolean, nullable=False),
        sa.Column("lighter", sa.Boolean, nullable=False),
        sa.Column("address", sa.String),
        sa.Column("summary", sa.String, nullable=False),
        sa.Column("words", sa.String, nullable=False),
    )
    for name in ("taker", "origin", "nature", "departure", "vital", "attack", "overridden", "lighter"):
        op.create_index(f"ix_calls_{name}", "calls", [name, "started_at"])


def _steps_and_outbox() -> None:
    op.create_table(
        "steps",
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("client_id", sa.String),
        sa.Column("at", TIME, nullable=False),
        sa.Column("author", sa.String, nullable=False),
        sa.Column("event_json", sa.JSON, nullable=False),
        sa.Column("assessment_json", sa.JSON, nullable=False),
        sa.UniqueConstraint("call_id", "client_id"),
    )
    op.create_table(
        "outbox",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id", ondelete="CASCADE"), nullable=False, index=True),
        sa.Column("position", sa.Integer, nullable=False),
        sa.Column("body", sa.String, nullable=False),
        sa.Column("created_at", TIME, nullable=False),
        sa.Column("due_at", TIME, index=True),
        sa.Column("attempts", sa.Integer, nullable=False),
        sa.Column("delivered_at", TIME),
        sa.Column("last_error", sa.String),
    )


def _access() -> None:
    op.create_table(
        "accounts",
        sa.Column("name", sa.String, primary_key=True),
        sa.Column("role", sa.String, nullable=False),
        sa.Column("password_hash", sa.String, nullable=False),
        sa.Column("active", sa.Boolean, nullable=False),
        sa.Column("created_at", TIME, nullable=False),
    )
    op.create_table(
        "logins",
        sa.Column("key_hash", sa.String, primary_key=True),
        sa.Column("account", sa.String, sa.ForeignKey("accounts.name", ondelete="CASCADE"), nullable=False, index=True),
        sa.Column("expires_at", TIME, nullable=False),
    )
    op.create_table(
        "tokens",
        sa.Column("name", sa.String, primary_key=True),
        sa.Column("key_hash", sa.String, nullable=False, unique=True),
        sa.Column("created_at", TIME, nullable=False),
    )
    op.create_table(
        "setup_links",
        sa.Column("key_hash", sa.String, primary_key=True),
        sa.Column("expires_at", TIME, nullable=False),
    )
    op.create_table(
        "guesses",
        sa.Column("key_hash", sa.String, primary_key=True),
        sa.Column("count", sa.Integer, nullable=False),
        sa.Column("last_at", TIME, nullable=False),
    )
