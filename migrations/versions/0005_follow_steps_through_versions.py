"""Follow steps from version to version, and note the limit of tries with each submission."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    for table in ("items", "attempts"):
        op.add_column(table, sa.Column("moves", sa.JSON, nullable=False, server_default="[]"))
    for name in ("added", "revealed"):
        op.add_column("attempts", sa.Column(name, sa.JSON, nullable=False, server_default="{}"))
    op.add_column("submissions", sa.Column("tries_allowed", sa.Integer))
