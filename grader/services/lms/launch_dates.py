"""Takes dates from a launch: the class's from a teacher's, and a student's from their own.

Some platforms send a student's extension as if it were the activity's date, so a student's launch
never changes anyone else's dates.
"""

from contextlib import closing, suppress
from datetime import datetime, timedelta
from functools import partial
from typing import Any

from sqlalchemy.orm import Session

from grader.lti.launch import Launch, Role
from grader.services import access, long_work
from grader.services.class_list import name_of
from grader.services.errors import Refused
from grader.services.grading import lms_dates, regrading
from grader.services.grading.deadlines import closing_time
from grader.services.grading.lms_dates import Dates, to_stored
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.services.grading.saved_answers import SavedAnswer, time_of
from grader.services.teacher import assignment_changes
from grader.services.teacher.assignment_changes import ChangePreview
from grader.services.teacher.change_effects import Effect
from grader.services.teacher.setting_checks import checked
from grader.services.teacher.setting_dates import set_dates
from grader.services.teacher.teacher_context import TeacherContext
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Attempt, Event, Member, Participant, Submission, now
from grader.store.queries import class_queries

_CUTS_WORK_SHORT = {Effect.ENDS_EXAM, Effect.SHORTENS_EXAM, Effect.CLOSES}


def note_for_class(assignment: Assignment, member: Member, launch: Launch) -> None:
    """An assistant may be shown the dates of their own section only, so theirs do not count."""
    if launch.dates is None or launch.role is not Role.TEACHER or access.is_assistant(member):
        return
    follows = Policy.from_stored(assignment.policy).follows_lms_dates
    removed = {name: None for name in assignment.lms_dates if follows and getattr(assignment, name)}
    sent = to_stored(removed | dict(launch.dates))
    assignment.lms_dates = {n: at for n, at in sent.items() if n not in assignment.unsent_dates}


def note_for_student(session: Session, participant: Participant, launch: Launch) -> datetime | None:
    """Return a time to pass to `look_for_absence`, if the worker would not look then."""
    if launch.dates is None or launch.role is Role.TEACHER:
        return None
    assignment = participant.assignment
    if not (policy := Policy.from_stored(assignment.policy)).follows_lms_dates:
        return None
    sent = dict.fromkeys(assignment.lms_dates) | dict(launch.dates)
    own = {
        name: at
        for name, at in sent.items()
        if name not in assignment.unsent_dates
        and (launch.has_personal_dates or at != getattr(assignment, name))
    }
    if to_stored(own) == (participant.lms_dates or {}):
        return None
    _give(session, participant, own)
    if assignment.absences_due_at or not policy.zero_for_absent:
        return None
    return ParticipantRules.of(participant).closes_at


def look_for_absence(database: Database, assignment_id: int, at: datetime) -> None:
    """This locks the whole assignment, so it cannot be part of the launch's transaction."""
    with database.writing() as session:
        assignment = session.get_one(Assignment, assignment_id)
        queries.lock(session, assignment)
        assignment.absences_due_at = min(at, assignment.absences_due_at or at)


def apply_soon(database: Database, assignment_id: int, teacher: Member) -> None:
    """Do as `apply_if_harmless`. For a large class, the teacher's launch does not wait for it."""
    with database.reading() as session:
        is_large = long_work.has_large_class(session, assignment_id)
    if not is_large:
        apply_if_harmless(database, assignment_id, teacher.id)
        return
    key = long_work.key_for(teacher.user_id, b"dates/%d" % assignment_id)
    work = long_work.Work(teacher.user_id, key, long_work.Job.CHANGE)
    with suppress(Refused):  # their next launch tries again
        task = partial(_apply_apart, database.url, assignment_id, teacher.id)
        long_work.start(database, work, task)


def _apply_apart(database_url: str, assignment_id: int, member_id: int) -> None:
    with closing(Database(database_url)) as database:
        apply_if_harmless(database, assignment_id, member_id)


def apply_if_harmless(database: Database, assignment_id: int, member_id: int) -> None:
    """Dates that would cost a student something wait for a teacher to save the settings."""

    def is_harmless(preview: ChangePreview) -> bool:
        costs = any(each.gain < 0 or each.before is None for each in preview.shifts)
        return not (costs or (has_work and _CUTS_WORK_SHORT & preview.effects.keys()))

    with database.reading() as session:
        assignment = session.get_one(Assignment, assignment_id)
        sent = Dates.of_class(assignment)._replace(**lms_dates.differing(assignment))
        if _has_zeros_due(assignment, sent) and not _has_zeros_due(assignment):
            return  # the preview would not show it for a class that is not known yet
        has_work = class_queries.has_work(session, assignment_id, Role.STUDENT)
    assignment_changes.make_for_lms(database, assignment_id, member_id, _follow, is_harmless)


def _give(session: Session, student: Participant, own: dict[str, datetime | None]) -> None:
    """Change a student's dates, but take no time from an exam, nor any work from a homework."""
    earlier, before = student.lms_dates, ParticipantRules.of(student)
    attempts = queries.every(session, Attempt, participant_id=student.id)
    student.lms_dates = to_stored(own) or None
    if _gives_less(before, ParticipantRules.of(student)):
        if student.started_at or _must_wait(student, before.policy):
            student.lms_dates = earlier
        elif worked_until := _worked_until(session, attempts):
            _keep_time_used(student, before, worked_until)
    if student.lms_dates == earlier or not (attempts or student.started_at or student.score == 0):
        return
    regrading.regrade_now(session, student)
    details = to_stored(Dates.of(student, before.policy)._asdict())
    session.add(
        Event(
            assignment_id=student.assignment_id,
            action="lms-student-dates",
            about_id=student.member_id,
            details={"student": name_of(student.member.user), "dates": details},
        )
    )


def _must_wait(student: Participant, policy: Policy) -> bool:
    """A copied course can bring last year's dates, and a student can be the first to open it."""
    assignment = student.assignment
    is_undated = not (assignment.due_at or assignment.closes_at)
    is_outdated = is_undated and _has_zeros_due(assignment, Dates.of(student, policy))
    return is_outdated or lms_dates.are_waiting(assignment)


def _has_zeros_due(assignment: Assignment, dates: Dates | None = None) -> bool:
    """Whether absent students get 0 by now, under these dates or else the assignment's own."""
    policy, dates = Policy.from_stored(assignment.policy), dates or Dates.of_class(assignment)
    closes_at = closing_time(policy, dates.due_at, dates.closes_at)
    return policy.zero_for_absent and closes_at is not None and closes_at <= now()


def _gives_less(before: ParticipantRules, after: ParticipantRules) -> bool:
    is_shut = before.has_opened(now()) and not after.has_opened(now())
    ends = (after.due_at, before.due_at), (after.closes_at, before.closes_at)
    return is_shut or any(new and (old is None or new < old) for new, old in ends)


def _worked_until(session: Session, attempts: list[Attempt]) -> datetime | None:
    """Return a moment just after the last answer that was saved or submitted."""
    times = []
    for attempt in attempts:
        stamps = (SavedAnswer(*each).arrived_at for each in attempt.draft.values())
        times += [time_of(stamp) for stamp in stamps if stamp]
        times += [e.created_at for e in queries.every(session, Submission, attempt_id=attempt.id)]
    return max(times) + timedelta(seconds=1) if times else None


def _keep_time_used(student: Participant, before: ParticipantRules, until: datetime) -> None:
    """Let no date make late what was in time when the student did it."""
    old = {"due_at": before.due_at, "closes_at": before.closes_at}
    for name, was in old.items():
        new, least = getattr(ParticipantRules.of(student), name), min(was or until, until)
        if new and new < least:
            student.lms_dates = (student.lms_dates or {}) | to_stored({name: least})


def _follow(context: TeacherContext) -> tuple[str, dict[str, Any]] | None:
    dates = Dates.of_class(context.assignment)._asdict()
    changed = checked(context, partial(set_dates, context, dates))
    return ("lms-settings", changed) if changed else None
