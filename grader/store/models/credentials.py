"""Secrets and keys: made on first start, and the same for every process."""

from datetime import datetime

from sqlalchemy import UniqueConstraint
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.models.base import Json, Row, new_key, now


class Secret(Row):
    __tablename__ = "secrets"

    name: Mapped[str] = mapped_column(unique=True)
    value: Mapped[str]


class SigningKey(Row):
    """A key of the tool. It is published before and after the time in which it signs."""

    __tablename__ = "signing_keys"

    kid: Mapped[str] = mapped_column(unique=True)
    pem: Mapped[str]
    signs_from: Mapped[datetime] = mapped_column(default=now)


class Ticket(Row):
    """Something short-lived: a used nonce, a link to register with, a teacher's long work."""

    __tablename__ = "tickets"
    __table_args__ = (UniqueConstraint("kind", "key"),)

    kind: Mapped[str]
    key: Mapped[str] = mapped_column(default=new_key)
    details: Mapped[Json] = mapped_column(default=dict)
    expires_at: Mapped[datetime] = mapped_column(index=True)
