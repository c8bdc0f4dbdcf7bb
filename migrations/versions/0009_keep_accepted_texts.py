"""Keep the texts that a teacher accepts for everybody."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"


def upgrade() -> None:
    column = sa.Column("accepted_texts", sa.JSON, nullable=False, server_default="{}")
    op.add_column("items", column)
