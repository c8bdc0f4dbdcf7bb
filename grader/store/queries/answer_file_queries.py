"""Students' files."""

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from grader.store.models import AnswerFile, Attempt, Submission


def bytes_stored(session: Session, participant_id: int) -> int:
    total = select(func.sum(AnswerFile.size)).join(Attempt)
    return session.scalar(total.where(Attempt.participant_id == participant_id)) or 0


def delete_unless_submitted(session: Session, attempt_id: int, key: str) -> None:
    submitted = session.scalars(select(Submission.answers).filter_by(attempt_id=attempt_id)).all()
    if not any(key in text for answers in submitted for text in answers.values()):
        session.execute(delete(AnswerFile).filter_by(attempt_id=attempt_id, key=key))
