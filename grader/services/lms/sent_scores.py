"""Remembers what an LMS has from us, where it cannot tell our scores from a teacher's grades."""

from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.lti.errors import Cause
from grader.lti.launch import WorkLink
from grader.lti.scores import Score
from grader.lti.vendors.registry import vendor_at
from grader.lti.work_links import address_of_work
from grader.services.grading.participant_rules import ParticipantRules
from grader.store.models import Grade, Participant
from grader.store.queries import grade_queue

#: After these, the score may have arrived all the same.
_UNSURE = (Cause.UNREACHABLE, Cause.BAD_REPLY)


def begin(session: Session, grade: Grade, at: datetime) -> Score:
    """Make the score to send, and note beforehand that the LMS may get it."""
    participant = grade.participant
    user_id = participant.member.user.lms_id
    if not _is_kept(grade):
        return Score(user_id, grade.score, at)
    earlier = grade.lms_scores
    if earlier == [] and (archived := grade_queue.archived_before(session, participant)):
        earlier = archived.lms_scores
    if earlier is not None and grade.score is not None:
        grade.lms_scores = sorted({*earlier, grade.score})
    is_news = grade.score is not None and not grade.has_submitted
    submitted_at = _submitted_at(session, participant) if is_news else None
    assignment = participant.assignment
    launch_url = assignment.course.launch_url if submitted_at else None
    work_url = launch_url and address_of_work(launch_url, WorkLink(assignment.key, user_id))
    return Score(user_id, grade.score, at, submitted_at, earlier, work_url, grade.failures > 0)


def once_delivered(grade: Grade, score: Score) -> dict[str, Any]:
    """Return the grade's columns as they are to be, now that the LMS has this score."""
    if not _is_kept(grade):
        return {}
    return {
        "lms_scores": [] if score.value is None else [score.value],
        "has_submitted": grade.has_submitted or score.submitted_at is not None,
    }


def note_failure(grade: Grade, score: Score, cause: Cause) -> None:
    if score.earlier is not None and cause not in _UNSURE:
        grade.lms_scores = list(score.earlier)


def _is_kept(grade: Grade) -> bool:
    return vendor_at(grade.platform.auth_url).overwrites_manual_grades


def _submitted_at(session: Session, participant: Participant) -> datetime | None:
    """An exam's grade goes days after the work, and saved answers are marked after the closing."""
    at = participant.finished_at or grade_queue.first_submission_at(session, participant.id)
    return at and min(at, ParticipantRules.of(participant).closes_at or at)
