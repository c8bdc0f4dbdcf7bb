"""Change a class in batches, withdraw grades, remember erasures, and keep an archive's class."""

from datetime import timedelta

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"

_TIME = sa.DateTime(timezone=True)
_assignments = sa.table(
    "assignments",
    *map(sa.column, ("id", "course_id")),
    sa.column("policy", sa.JSON),
    *(sa.column(name, _TIME) for name in ("due_at", "closes_at", "archived_at", "created_at")),
)
_grades = sa.table("grades", sa.column("participant_id"))
_members = sa.table(
    "members",
    *map(sa.column, ("id", "course_id", "role")),
    sa.column("is_enrolled", sa.Boolean),
    sa.column("groups", sa.JSON),
    *(sa.column(name, _TIME) for name in ("launched_at", "created_at")),
)
_participants = sa.table(
    "participants",
    *map(sa.column, ("id", "assignment_id", "member_id", "extra_minutes", "extra_tries")),
    sa.column("is_timed_out", sa.Boolean),
    sa.column("archived_as", sa.JSON),
    *(sa.column(n, _TIME) for n in ("extended_to", "started_at", "finished_at", "created_at")),
)


def upgrade() -> None:
    op.create_table(
        "erasures",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("created_at", _TIME, nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_erasures")),
    )
    op.create_index("ix_erasures_digest", "erasures", ["digest"])
    for table, name in (("assignments", "is_on_hold"), ("participants", "is_timed_out")):
        op.add_column(table, sa.Column(name, sa.Boolean, nullable=False, server_default=sa.false()))
    op.add_column("assignments", sa.Column("lms_change", sa.JSON))
    op.add_column("members", sa.Column("left_at", _TIME))
    op.add_column("participants", sa.Column("archived_as", sa.JSON))
    op.add_column("participants", sa.Column("regrade_at", _TIME))
    op.create_index("ix_participants_regrade_at", "participants", ["regrade_at"])
    for table, name in (("grades", "score"), ("events", "user_id")):
        with op.batch_alter_table(table) as batch:
            batch.alter_column(name, nullable=True)
    _note_timed_out()
    _keep_archived_classes()


def _note_timed_out() -> None:
    """An exam that the clock ended has finished at one of its limits, to the microsecond."""
    connection = op.get_bind()
    query = (
        sa.select(_participants, *(_assignments.c[n] for n in ("policy", "due_at", "closes_at")))
        .join(_assignments, _assignments.c.id == _participants.c.assignment_id)
        .where(_participants.c.finished_at.is_not(None), _participants.c.started_at.is_not(None))
    )
    for row in connection.execute(query).all():
        limits = [row.due_at, row.closes_at, row.extended_to]
        if minutes := row.policy.get("minutes"):
            limits.append(row.started_at + timedelta(minutes=minutes + row.extra_minutes))
        if row.finished_at in limits:
            own = _participants.update().filter_by(id=row.id)
            connection.execute(own.values(is_timed_out=True))


def _keep_archived_classes() -> None:
    """Take those who had joined by then. When the others left was not recorded.

    One who has left without taking part counts, unless they were last seen before an earlier
    archive of the course, which makes them of an earlier class.
    """
    connection = op.get_bind()
    archives = connection.execute(
        sa.select(_assignments).where(_assignments.c.archived_at.is_not(None))
    ).all()
    for archive in archives:
        earlier = [
            each.archived_at
            for each in archives
            if each.course_id == archive.course_id and each.archived_at <= archive.created_at
        ]
        own = _participants.c.assignment_id == archive.id
        has_grade = _participants.c.id.in_(sa.select(_grades.c.participant_id))
        query = sa.select(_members, _participants.c.id.label("part"))
        query = query.outerjoin(_participants, own & (_participants.c.member_id == _members.c.id))
        query = query.where(
            _members.c.course_id == archive.course_id,
            _members.c.created_at <= archive.archived_at,
            (_members.c.role == "student") | has_grade,
        )
        for member in connection.execute(query).all():
            state = {"archived_as": {"is_enrolled": True, "groups": member.groups}}
            last_seen = member.launched_at or member.created_at
            if member.part:
                connection.execute(_participants.update().filter_by(id=member.part).values(state))
            elif member.is_enrolled or all(last_seen >= at for at in earlier):
                ids = {"assignment_id": archive.id, "member_id": member.id}
                rest = {"extra_minutes": 0, "extra_tries": 0, "created_at": archive.archived_at}
                connection.execute(_participants.insert().values(ids | state | rest))
