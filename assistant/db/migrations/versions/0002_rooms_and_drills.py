"""Chat rooms, their conversations, drills and casualty tables."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

TIME = sa.DateTime(timezone=True)


def upgrade() -> None:
    _rooms()
    _drills()
    _casualties()


def _rooms() -> None:
    op.create_table(
        "rooms",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("drill_id", sa.String),
        sa.Column("table_id", sa.String),
        sa.Column("post_count", sa.Integer, nullable=False),
    )
    op.create_table(
        "conversations",
        sa.Column("room_id", sa.String, primary_key=True),
        sa.Column("sender", sa.String, primary_key=True),
        sa.Column("call_id", sa.String, sa.ForeignKey("calls.id", ondelete="SET NULL"), index=True),
        sa.Column("topic", sa.String, nullable=False),
        sa.Column("updated_at", TIME, nullable=False),
    )
    op.create_table(
        "room_posts",
        sa.Column("room_id", sa.String, primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("at", TIME, nullable=False),
        sa.Column("author", sa.String),
        sa.Column("text", sa.String, nullable=False),
        sa.Column("buttons", sa.JSON, nullable=False),
    )


def _drills() -> None:
    op.create_table(
        "drill_runs",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("room_id", sa.String, nullable=False),
        sa.Column("title", sa.String, nullable=False),
        sa.Column("started_at", TIME, nullable=False, index=True),
        sa.Column("updated_at", TIME, nullable=False),
        sa.Column("state", sa.JSON, nullable=False),
        sa.Column("ended_at", TIME),
        sa.Column("mark", sa.Integer),
        sa.Column("seconds_to_departure", sa.Float),
        sa.Column("debrief", sa.String),
    )
    op.create_table(
        "drill_trainees",
        sa.Column("run_id", sa.String, sa.ForeignKey("drill_runs.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("name", sa.String, primary_key=True, index=True),
    )


def _casualties() -> None:
    op.create_table(
        "casualty_tables",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("room_id", sa.String, nullable=False),
        sa.Column("opened_at", TIME, nullable=False, index=True),
    )
    op.create_table(
        "casualty_entries",
        sa.Column("table_id", sa.String, sa.ForeignKey("casualty_tables.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True),
        sa.Column("at", TIME, nullable=False),
        sa.Column("author", sa.String, nullable=False),
        sa.Column("moves", sa.JSON, nullable=False),
        sa.Column("undone_at", TIME),
    )
