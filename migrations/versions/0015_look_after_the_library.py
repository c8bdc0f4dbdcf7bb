"""Archive and tag questions, know what each was copied from, and make a form's token only once."""

import sqlalchemy as sa
from alembic import op

revision = "0015"
down_revision = "0014"


def upgrade() -> None:
    op.add_column("questions", sa.Column("archived_at", sa.DateTime(timezone=True)))
    op.add_column("questions", sa.Column("tags", sa.JSON, nullable=False, server_default="[]"))
    op.add_column("questions", sa.Column("original_id", sa.Integer))
    op.add_column("drafts", sa.Column("original_id", sa.Integer))
    op.add_column("items", sa.Column("first_question_id", sa.Integer))
    op.add_column("api_tokens", sa.Column("form_digest", sa.Text))
