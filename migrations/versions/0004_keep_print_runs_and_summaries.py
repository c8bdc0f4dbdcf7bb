"""Keep print runs, summaries of questions, renamed files, and drafts that are closed."""

import secrets
from collections import defaultdict
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

_RULES = ("carried_credit", "unit_credit", "arithmetic", "tolerance", "figures")


def upgrade() -> None:
    _create_table(
        "question_summaries",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("recipe", sa.Text(), nullable=False),
        sa.Column("fields", sa.JSON(), nullable=False),
        sa.UniqueConstraint("digest", name="uq_question_summaries_digest"),
    )
    _create_table(
        "renamed_files",
        sa.Column(
            "version_id", sa.Integer(), sa.ForeignKey("question_versions.id"), nullable=False
        ),
        sa.Column("slug", sa.Text(), nullable=False),
        sa.Column("digest", sa.Text(), nullable=False),
    )
    op.create_index("ix_renamed_files_version_id", "renamed_files", ["version_id"])
    runs = _create_table(
        "print_runs",
        sa.Column("course_id", sa.Integer(), sa.ForeignKey("courses.id"), nullable=False),
        sa.Column("assignment_id", sa.Integer(), sa.ForeignKey("assignments.id")),
        sa.Column("question_id", sa.Integer(), sa.ForeignKey("questions.id")),
        sa.Column("number", sa.Integer(), nullable=False),
        sa.Column("plan", sa.JSON(), nullable=False),
        sa.Column("seeds", sa.JSON(), nullable=False),
        sa.Column("students", sa.JSON(), nullable=False),
        sa.Column("copies", sa.Integer(), nullable=False),
        sa.Column("printed_at", sa.DateTime(timezone=True)),
    )
    op.create_index("ix_print_runs_course_id", "print_runs", ["course_id"])
    op.bulk_insert(runs, _first_runs())
    _extend_drafts()


def _create_table(name: str, *parts: Any) -> sa.Table:
    return op.create_table(
        name,
        sa.Column("id", sa.Integer(), primary_key=True),
        *parts,
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
    )


def _first_runs() -> list[dict[str, Any]]:
    """Make a run of each assignment as it stands, since its sheets may be on paper already."""
    execute = op.get_bind().execute
    students: dict[int, list[Any]] = defaultdict(list)
    members = "SELECT id, course_id, is_enrolled FROM members WHERE role = 'student' ORDER BY id"
    for member in execute(sa.text(members)):
        students[member.course_id].append(member)
    items: dict[int, list[Any]] = defaultdict(list)
    in_use = sa.text("SELECT * FROM items WHERE NOT is_removed ORDER BY position")
    for item in execute(in_use.columns(dropped=sa.JSON)):
        items[item.assignment_id].append(item)
    assignments = sa.text("SELECT id, course_id, key, policy FROM assignments ORDER BY id")
    return [
        {
            "course_id": each.course_id,
            "assignment_id": each.id,
            "number": 1,
            "plan": {
                "questions": [
                    {
                        "version_id": item.version_id,
                        "salt": f"{each.key}/{item.id}",
                        "weight": item.weight,
                        "is_pooled": bool(item.is_pooled),
                        "dropped": item.dropped,
                    }
                    for item in items[each.id]
                ],
                "rules": {name: each.policy[name] for name in _RULES if name in each.policy},
                "pool_size": each.policy.get("pool_size", 1),
            },
            "seeds": {},
            "students": {
                str(number): member.id
                for number, member in enumerate(students[each.course_id], start=1)
                if member.is_enrolled
            },
            "copies": 0,
            "created_at": datetime.now(UTC),
        }
        for each in execute(assignments.columns(policy=sa.JSON))
        if items[each.id]
    ]


def _extend_drafts() -> None:
    op.add_column("drafts", sa.Column("page", sa.Text()))
    op.add_column(
        "drafts", sa.Column("page_edits", sa.Integer(), nullable=False, server_default="0")
    )
    op.add_column("drafts", sa.Column("closed_at", sa.DateTime(timezone=True)))
    op.add_column("drafts", sa.Column("secret", sa.Text(), nullable=False, server_default=""))
    execute = op.get_bind().execute
    for draft_id in execute(sa.text("SELECT id FROM drafts")).scalars().all():
        values = {"id": draft_id, "secret": secrets.token_hex(16)}
        execute(sa.text("UPDATE drafts SET secret = :secret WHERE id = :id"), values)
