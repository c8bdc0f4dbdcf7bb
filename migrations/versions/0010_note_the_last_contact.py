"""Note when each student's page last reached the server during an exam."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    op.add_column("participants", sa.Column("contact_at", sa.DateTime(timezone=True)))
