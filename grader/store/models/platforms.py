"""Platforms, and the courses and people that they tell us of."""

from datetime import datetime

from sqlalchemy import ForeignKey, UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column, relationship

from grader.store.models.base import Json, Row, new_key


class Platform(Row):
    """One school's LMS. Schools can share an issuer, and even a client id.

    For LTI 1.1, `client_id` is the consumer key, and there is a `secret` instead of the URLs.
    """

    __tablename__ = "platforms"
    __table_args__ = (UniqueConstraint("issuer", "client_id", "deployment_id"),)

    name: Mapped[str | None]
    issuer: Mapped[str]
    client_id: Mapped[str]
    #: Empty where registration named none: the first launch then does.
    deployment_id: Mapped[str]
    auth_url: Mapped[str | None]
    token_url: Mapped[str | None]
    jwks_url: Mapped[str | None]
    audience: Mapped[str | None]
    secret: Mapped[str | None]
    #: A removed platform gets no launch and no call, and keeps its students' work.
    removed_at: Mapped[datetime | None]

    #: Its public keys, kept so that a launch need not wait for them.
    key_set: Mapped[Json] = mapped_column(default=dict)
    keys_due_at: Mapped[datetime | None]

    #: It has asked for no calls until then.
    paused_until: Mapped[datetime | None]
    #: How many calls in a row have found it down, and when a grade that failed may try again.
    failures: Mapped[int] = mapped_column(default=0)
    retry_at: Mapped[datetime | None]


class Course(Row):
    __tablename__ = "courses"
    __table_args__ = (UniqueConstraint("platform_id", "lms_id"),)

    key: Mapped[str] = mapped_column(unique=True, default=new_key)
    platform_id: Mapped[int] = mapped_column(ForeignKey("platforms.id"))
    lms_id: Mapped[str]
    title: Mapped[str | None]
    time_zone: Mapped[str | None]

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
    launched_at: Mapped[datetime | None]
    #: False once the roster no longer lists them.
    is_enrolled: Mapped[bool] = mapped_column(default=True)
    #: When the roster last dropped them.
    left_at: Mapped[datetime | None]
    #: The LMS's ids of their groups or sections.
    groups: Mapped[list[str]] = mapped_column(default=list)

    course: Mapped[Course] = relationship()
    user: Mapped[User] = relationship()
