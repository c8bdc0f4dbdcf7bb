"""The courses and the people that platforms tell us of."""

from datetime import datetime

from sqlalchemy import ForeignKey, UniqueConstraint, false
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Json, Row, new_key
from grader.store.models.platforms import Platform


class Course(Row):
    __tablename__ = "courses"
    __table_args__ = (UniqueConstraint("platform_id", "lms_id"),)

    key: Mapped[str] = mapped_column(unique=True, default=new_key)
    platform_id: Mapped[int] = mapped_column(ForeignKey("platforms.id"))
    lms_id: Mapped[str]
    title: Mapped[str | None]
    time_zone: Mapped[str | None]
    #: Whether assistants may change rules, questions and tokens, as teachers do.
    assistants_may_edit: Mapped[bool] = mapped_column(default=False, server_default=false())
    #: The names of its groups by their ids, as far as the LMS gives them.
    group_names: Mapped[Json] = mapped_column(default=dict, server_default="{}")
    #: Our address as its launches name it, for the links to students' work that go with grades.
    launch_url: Mapped[str | None]
    #: For a course that began on LTI 1.1: `<that platform's id>/<the course's id there>`.
    moved_from: Mapped[str | None] = mapped_column(index=True)

    roster_url: Mapped[str | None]
    #: When the worker is to read the roster, when it last did, and why that last failed.
    roster_due_at: Mapped[datetime | None] = mapped_column(index=True)
    roster_read_at: Mapped[datetime | None]
    roster_problem: Mapped[str | None]

    platform: Mapped[Platform] = relationship()


class User(Row):
    """A person as one platform knows them. An e-mail address identifies nobody."""

    __tablename__ = "users"
    __table_args__ = (UniqueConstraint("platform_id", "lms_id"),)

    platform_id: Mapped[int] = mapped_column(ForeignKey("platforms.id"))
    lms_id: Mapped[str]
    name: Mapped[str | None]
    email: Mapped[str | None]


class Member(Row):
    """A user's place in a course."""

    __tablename__ = "members"
    __table_args__ = (UniqueConstraint("course_id", "user_id"),)

    course_id: Mapped[int] = mapped_column(ForeignKey("courses.id"))
    user_id: Mapped[int] = mapped_column(ForeignKey("users.id"), index=True)
    #: As of the last launch; from the roster only for one who has never launched.
    role: Mapped[str]
    #: Two signs that a teacher is an assistant: their last launch said so, or, as in Moodle, the
    #: roster lists them as a student.
    is_assistant: Mapped[bool] = mapped_column(default=False, server_default=false())
    is_listed_as_student: Mapped[bool] = mapped_column(default=False, server_default=false())
    launched_at: Mapped[datetime | None]
    #: False once the roster no longer lists them.
    is_enrolled: Mapped[bool] = mapped_column(default=True)
    #: When the roster last dropped them.
    left_at: Mapped[datetime | None]
    #: The LMS's ids of their groups or sections.
    groups: Mapped[list[str]] = mapped_column(default=list)

    course: Mapped[Course] = relationship()
    user: Mapped[User] = relationship()


class Erasure(Row):
    """All that is left of an erased person: enough to know them if a roster lists them."""

    __tablename__ = "erasures"

    #: Of their platform and their id on it, salted.
    digest: Mapped[str] = mapped_column(index=True)
