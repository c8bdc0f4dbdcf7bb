"""Know a platform's school, whom an activity is for, and which scores the LMS has from us."""

import sqlalchemy as sa
from alembic import op

revision = "0007"
down_revision = "0006"

_TIME = sa.DateTime(timezone=True)
_grades = sa.table(
    "grades",
    *map(sa.column, ("id", "state", "score", "sent_at")),
    sa.column("lms_scores", sa.JSON(none_as_null=True)),
)


def upgrade() -> None:
    op.add_column("platforms", sa.Column("school_id", sa.Text))
    op.add_column("assignments", sa.Column("roster_read_at", _TIME))
    for table, name in (
        ("assignments", "is_roster_wanted"),
        ("participants", "is_excluded"),
        ("grades", "has_submitted"),
    ):
        op.add_column(table, sa.Column(name, sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("grades", sa.Column("lms_scores", sa.JSON, server_default="[]"))
    _note_sent_scores()


def _note_sent_scores() -> None:
    """What the LMS has is known for a delivered grade, and not for one that was being changed."""
    connection, is_delivered = op.get_bind(), _grades.c.state == "delivered"
    unsure = _grades.update().where(~is_delivered, _grades.c.sent_at.is_not(None))
    connection.execute(unsure.values(lms_scores=None))
    delivered = sa.select(_grades.c.id, _grades.c.score).where(
        is_delivered, _grades.c.score.is_not(None)
    )
    if rows := [
        {"grade": row.id, "lms_scores": [row.score]} for row in connection.execute(delivered)
    ]:
        connection.execute(_grades.update().where(_grades.c.id == sa.bindparam("grade")), rows)
