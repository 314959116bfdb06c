"""The landmark of a call, and an index for a call taker's open calls."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("calls", sa.Column("landmark", sa.String))
    op.create_index("ix_calls_open", "calls", ["taker", "closed_at", "started_at"])
