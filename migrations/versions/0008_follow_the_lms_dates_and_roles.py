"""Follow the LMS's dates, tell assistants from teachers, name groups, and move from LTI 1.1."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

_courses = sa.table("courses", sa.column("assistants_may_edit", sa.Boolean))


def upgrade() -> None:
    for table, name in (
        ("courses", "assistants_may_edit"),
        ("members", "is_assistant"),
        ("members", "is_listed_as_student"),
    ):
        op.add_column(table, sa.Column(name, sa.Boolean, nullable=False, server_default=sa.false()))
    op.execute(_courses.update().values(assistants_may_edit=True))  # they always could

    op.add_column("courses", sa.Column("group_names", sa.JSON, nullable=False, server_default="{}"))
    op.add_column("courses", sa.Column("launch_url", sa.Text))
    op.add_column("courses", sa.Column("moved_from", sa.Text))
    op.create_index("ix_courses_moved_from", "courses", ["moved_from"])

    for name, empty in (("lms_dates", "{}"), ("unsent_dates", "[]")):
        op.add_column("assignments", sa.Column(name, sa.JSON, nullable=False, server_default=empty))
    op.add_column("assignments", sa.Column("dates_due_at", sa.DateTime(timezone=True)))
    op.create_index("ix_assignments_dates_due_at", "assignments", ["dates_due_at"])
    op.add_column("participants", sa.Column("lms_dates", sa.JSON))
