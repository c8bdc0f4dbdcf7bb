"""One participant's work, with all that marking it needs, in as few statements as can be."""

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session, joinedload

from grader.store.models import Attempt, Participant, QuestionVersion

_PARTICIPANT = (
    select(Participant)
    .where(Participant.id == bindparam("id"))
    .options(joinedload(Participant.member), joinedload(Participant.assignment))
)
_ATTEMPTS = (
    select(Attempt)
    .where(Attempt.participant_id == bindparam("id"))
    .options(joinedload(Attempt.item))
    .options(joinedload(Attempt.version).load_only(QuestionVersion.digest))
    .order_by(Attempt.id)
)
_LATE_ATTEMPTS = _ATTEMPTS.where(Attempt.late.is_not(None))


def with_id(session: Session, participant_id: int) -> Participant | None:
    return session.scalar(_PARTICIPANT, {"id": participant_id})


def attempts_of(session: Session, participant_id: int) -> list[Attempt]:
    return list(session.scalars(_ATTEMPTS, {"id": participant_id}))


def attempts_with_late_texts(session: Session, participant_id: int) -> list[Attempt]:
    return list(session.scalars(_LATE_ATTEMPTS, {"id": participant_id}))
