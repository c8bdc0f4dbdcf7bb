"""What waits for the teacher of an assignment. No filter by group hides any of it."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum

from sqlalchemy.orm import Session

from grader.lti.errors import Cause
from grader.services.dashboard.class_data import ClassData
from grader.services.grading.policy import Policy
from grader.services.teacher.flags import OpenFlag, open_flags
from grader.services.teacher.late_answers import late_students
from grader.store.models import Assignment, Course, Grade, now
from grader.store.queries import grade_queue, waiting_queries

#: A grade that has waited this long is held up, even if no call has failed.
_PATIENCE = timedelta(minutes=10)


class RosterNotice(StrEnum):
    READ = "read"
    #: The last reading failed. An earlier one may still stand.
    FAILED = "failed"
    AWAITED = "awaited"
    NOT_OFFERED = "not-offered"


@dataclass(frozen=True)
class Notices:
    flags: Sequence[OpenFlag]
    grades_not_taken: int
    #: How many students have answers that came too late.
    late: int
    #: How many exams have been handed in and wait for release.
    unreleased: int
    is_archived: bool
    roster: RosterNotice
    roster_read_at: datetime | None
    time_zone: str | None
    #: How many answers wait for a teacher's mark.
    waiting: int = 0


def notices_of(session: Session, assignment: Assignment, work: ClassData) -> Notices:
    participants, course = work.participants.values(), assignment.course
    marks_withheld = Policy.from_stored(assignment.policy).is_exam and not assignment.released_at
    waiting = waiting_queries.in_assignment(session, assignment.id)
    return Notices(
        [
            each
            for each in open_flags(session, assignment.id)
            if each.member_id in work.participants
        ],
        sum(_is_held_up(each.grade) for each in participants if each.grade),
        len(late_students(session, assignment.id)),
        sum(each.finished_at is not None for each in participants) if marks_withheld else 0,
        assignment.archived_at is not None,
        _roster(course),
        course.roster_read_at,
        course.time_zone,
        sum(waiting.get(each.id, 0) for each in participants),
    )


def _is_held_up(grade: Grade) -> bool:
    if grade.state == grade_queue.PENDING:
        return grade.failures > 0 or now() - grade.queued_at > _PATIENCE
    return grade.state == grade_queue.REFUSED and grade.cause != Cause.TEACHERS_GRADE


def _roster(course: Course) -> RosterNotice:
    if course.roster_problem:
        return RosterNotice.FAILED
    if course.roster_read_at:
        return RosterNotice.READ
    return RosterNotice.AWAITED if course.roster_url else RosterNotice.NOT_OFFERED
