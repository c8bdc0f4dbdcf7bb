"""The LMSs that are registered."""

from datetime import datetime

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.models.base import Json, Row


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
    #: What launches call its school, where they do. Its other deployments are known by that.
    school_id: Mapped[str | None]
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
