"""Count each attempt's answers that wait for a teacher's mark."""

import sqlalchemy as sa
from alembic import op

revision = "0014"
down_revision = "0013"


def upgrade() -> None:
    op.add_column("attempts", sa.Column("waiting", sa.Integer, nullable=False, server_default="0"))
