"""Index the grades in the order that they are taken, and by their leases."""

from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    op.drop_index("ix_grades_state_platform_id_due_at", "grades")
    op.create_index(
        "ix_grades_state_platform_id_failures_due_at",
        "grades",
        ["state", "platform_id", "failures", "due_at"],
    )
    op.create_index("ix_grades_leased_until", "grades", ["leased_until"])
