"""The checked place of a call, and its coordinates."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    op.add_column("calls", sa.Column("place", sa.String))
    op.add_column("calls", sa.Column("lat", sa.Float))
    op.add_column("calls", sa.Column("lon", sa.Float))
