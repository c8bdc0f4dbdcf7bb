"""Save answers step by step, each with its language and its times, and keep the earlier ones."""

import secrets
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

_TIME = sa.DateTime(timezone=True)
_assignments = sa.table(
    "assignments",
    sa.column("id"),
    sa.column("policy", sa.JSON),
    *(sa.column(name, _TIME) for name in ("due_at", "closes_at", "archived_at")),
)
_participants = sa.table(
    "participants",
    *map(sa.column, ("id", "assignment_id", "device_key")),
    *(sa.column(name, _TIME) for name in ("extended_to", "finished_at", "collect_at")),
)
_attempts = sa.table(
    "attempts",
    *map(sa.column, ("id", "participant_id", "draft_locale", "solution_seen_at")),
    *(sa.column(name, sa.JSON) for name in ("draft", "standing")),
)


def upgrade() -> None:
    op.create_table(
        "earlier_texts",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("attempt_id", sa.Integer(), nullable=False),
        sa.Column("step", sa.Text(), nullable=False),
        sa.Column("text", sa.JSON(), nullable=False),
        sa.Column("locale", sa.Text(), nullable=False),
        sa.Column("typed_at", _TIME, nullable=False),
        sa.Column("created_at", _TIME, nullable=False),
        sa.ForeignKeyConstraint(
            ["attempt_id"], ["attempts.id"], name=op.f("fk_earlier_texts_attempt_id")
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_earlier_texts")),
    )
    op.create_index("ix_earlier_texts_attempt_id", "earlier_texts", ["attempt_id"])
    op.add_column("submissions", sa.Column("locales", sa.JSON, nullable=False, server_default="{}"))
    op.add_column("attempts", sa.Column("late", sa.JSON))
    op.add_column(
        "participants", sa.Column("device_key", sa.Text, nullable=False, server_default="")
    )
    _give_device_keys()
    _convert_drafts()
    # SQLite before 3.35 cannot drop a column. There it stays, and is never used.
    dialect = op.get_bind().dialect
    if dialect.name != "sqlite" or (dialect.server_version_info or ()) >= (3, 35):
        op.drop_column("attempts", "draft_locale")


def _give_device_keys() -> None:
    connection = op.get_bind()
    ids = connection.scalars(sa.select(_participants.c.id)).all()
    if ids:
        connection.execute(
            _participants.update().where(_participants.c.id == sa.bindparam("row")),
            [{"row": each, "device_key": secrets.token_hex(16)} for each in ids],
        )


def _convert_drafts() -> None:
    """A draft was `{step: text}`. It becomes `{step: [text, locale, typed at, arrived at]}`."""
    connection, now = op.get_bind(), datetime.now(UTC)
    query = (
        sa.select(_attempts, *list(_participants.c)[3:], *list(_assignments.c)[1:])
        .join(_participants, _participants.c.id == _attempts.c.participant_id)
        .join(_assignments, _assignments.c.id == _participants.c.assignment_id)
        .where(sa.cast(_attempts.c.draft, sa.Text) != "{}")
    )
    for row in connection.execute(query).all():
        arrived_at = _arrival(row, now)
        stamp = arrived_at and int(arrived_at.timestamp() * 1000)
        submitted, draft = row.standing.get("typed", {}), {}
        for step, text in row.draft.items():
            earlier_text, earlier_locale = submitted.get(step, (None, None))
            locale = earlier_locale if text == earlier_text else row.draft_locale or "en"
            draft[step] = [text, locale, 0, stamp]
        connection.execute(_attempts.update().filter_by(id=row.id).values(draft=draft))
        if arrived_at and row.policy.get("mode") != "exam":  # the worker finds the real time
            owner = _participants.update().filter_by(id=row.participant_id)
            connection.execute(owner.values(collect_at=now))


def _arrival(row: sa.Row[Any], now: datetime) -> datetime | None:
    """Return the latest time at which a draft can have come.

    Homework also kept what was typed after its closing or its solution. Such a draft gets no
    time, so that it is never marked unasked.
    """
    if row.policy.get("mode") == "exam":
        return min(now, _utc(row.finished_at or row.collect_at or now))
    closes_at = row.closes_at or (None if row.policy.get("late_penalty") else row.due_at)
    has_closed = closes_at and _utc(max(closes_at, row.extended_to or closes_at)) <= now
    return None if has_closed or row.archived_at or row.solution_seen_at else now


def _utc(at: datetime) -> datetime:
    return at if at.tzinfo else at.replace(tzinfo=UTC)
