"""Adds minutes to an exam that is under way, for some students or for all.

The minutes become part of each student's extension. The assignment's own rules do not change.
"""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import NamedTuple

from grader.language import Message
from grader.lti.launch import Role
from grader.services.access import SignedInUsers
from grader.services.class_list import name_of
from grader.services.errors import Invalid
from grader.services.grading import regrading
from grader.services.grading.lms_dates import Dates
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.teacher.student_adjustments import MOST_EXTRA_MINUTES, watch_for_absence
from grader.services.teacher.teacher_context import EditConflict, TeacherContext, changing
from grader.store.database import Conflict, Database
from grader.store.models import Assignment, Participant, now
from grader.store.queries import exam_queries

#: The entries in the log.
ACTIONS = FOR_ONE, FOR_ALL = "add-time", "add-time-for-all"
#: Time for everyone also reaches those whose time ran out at most this long ago.
JUST_ENDED = timedelta(minutes=15)


@dataclass(frozen=True)
class TimeRequest:
    minutes: int
    #: The last addition that the teacher's page showed.
    last_seen: int
    #: None for everyone.
    member_ids: Collection[int] | None = None
    #: For everyone: whether that includes those who have not started.
    includes_unstarted: bool = False


class JustAdded(EditConflict):
    """The form was sent twice, or a colleague was quicker."""

    def __init__(self) -> None:
        super().__init__(
            Message(
                "Time has just been added, so it was not added again. To add more, send the form "
                "again."
            )
        )


class _Plan(NamedTuple):
    """Time for everyone, worked out in memory while nothing is locked."""

    #: What it rests on: the assignment's rules, and each student's times by their member's id.
    rules: object
    times: Mapping[int, object]
    #: Those who get the time, as they are with it.
    students: Mapping[int, Participant]
    absences_due_at: datetime | None


def add_time(database: Database, signed_in: SignedInUsers, key: str, asked: TimeRequest) -> None:
    add = _add_for_everyone if asked.member_ids is None else _add_for_chosen
    try:
        add(database, signed_in, key, asked)
    except Conflict:  # a student who had not come has just arrived
        add(database, signed_in, key, asked)


def why_not(student: Participant, own_rules: ParticipantRules) -> Message | None:
    """Say why more time would be of no use to this student."""
    assignment, name = student.assignment, name_of(student.member.user)
    if not own_rules.policy.is_exam or not (own_rules.closes_at or own_rules.minutes):
        return Message("{name} has no time limit.", name=name)
    is_past_release = assignment.released_at and (student.finished_at or not student.extended_to)
    if assignment.archived_at or is_past_release:
        return Message("The marks are released, so {name} cannot get more time.", name=name)
    if student.finished_at and not student.is_timed_out:
        return Message(
            "{name} has handed in. You can reopen the exam on this student’s page.", name=name
        )
    return None


def _require_seen(context: TeacherContext, asked: TimeRequest) -> None:
    """Refuse if these students have been given time that the teacher's page did not show."""
    unseen = exam_queries.latest_events(
        context.session, context.assignment.id, ACTIONS, after=asked.last_seen
    )
    if any(each.about_id in (None, *(asked.member_ids or ())) for each in unseen):
        raise JustAdded


def _add_for_chosen(
    database: Database, signed_in: SignedInUsers, key: str, asked: TimeRequest
) -> None:
    with changing(database, signed_in, key) as context:
        _require_seen(context, asked)
        if not asked.member_ids:
            raise Invalid(Message("Tick at least one student."))
        for each in map(context.student, sorted(set(asked.member_ids))):
            if reason := why_not(each, own_rules := ParticipantRules.of(each)):
                raise Invalid(reason)
            name = name_of(each.member.user)
            context.log(FOR_ONE, each.member_id, minutes=asked.minutes, student=name)
            context.session.add(each)  # one who has not come had no row
            _give(each, own_rules, asked.minutes)


def _add_for_everyone(
    database: Database, signed_in: SignedInUsers, key: str, asked: TimeRequest
) -> None:
    """All get the time in one short transaction, which redoes the plan only where it is stale."""
    plan = _plan(database, signed_in, key, asked)
    with changing(database, signed_in, key) as context:
        session, assignment, _ = context
        _require_seen(context, asked)
        is_same, ready, count = _rules_of(assignment) == plan.rules, [], 0
        for member_id, times in exam_queries.times_in(session, assignment, Role.STUDENT).items():
            planned = plan.students.get(member_id)
            if is_same and times == plan.times.get(member_id):
                ready += [planned] if planned else []
                continue
            student = context.student(member_id)
            if (planned or student.started_at) and _give_if_due(student, asked):
                session.add(student)
                count += 1
        if not (count := count + len(ready)):
            raise Invalid(Message("Nobody is taking this exam with a time limit at the moment."))
        exam_queries.store_times(session, ready)
        looks = assignment.absences_due_at, plan.absences_due_at
        assignment.absences_due_at = min(filter(None, looks), default=None)
        context.log(FOR_ALL, minutes=asked.minutes, count=count)


def _plan(database: Database, signed_in: SignedInUsers, key: str, asked: TimeRequest) -> _Plan:
    with database.snapshot() as session, session.no_autoflush:
        context = TeacherContext.open(session, signed_in, key)
        assignment = context.assignment
        times = exam_queries.times_in(session, assignment, Role.STUDENT)
        assignment.absences_due_at = None  # so that it shows what these students need
        students = {e.member_id: e for e in context.students() if _give_if_due(e, asked)}
        return _Plan(_rules_of(assignment), times, students, assignment.absences_due_at)


def _rules_of(assignment: Assignment) -> object:
    return assignment.policy, Dates.of_class(assignment), assignment.released_at


def _give_if_due(student: Participant, asked: TimeRequest) -> bool:
    """Give a student the time for everyone, if it is for them too. Tell whether it is."""
    own_rules = ParticipantRules.of(student)
    is_over = why_not(student, own_rules) or own_rules.has_closed(now() - JUST_ENDED)
    if is_over or not (student.started_at or asked.includes_unstarted):
        return False
    _give(student, own_rules, asked.minutes)
    return True


def _give(student: Participant, before: ParticipantRules, minutes: int) -> None:
    """One whose time has run out gets the minutes from now, since they could not work meanwhile."""
    at = now()
    if before.closes_at and before.has_closed(at):
        minutes += math.ceil((at - before.closes_at) / timedelta(minutes=1))
        student.regrade_at = at  # the worker takes back their score, or their 0 for absence
    if student.extra_minutes + minutes > MOST_EXTRA_MINUTES:
        message = Message(
            "{name} would have too many extra minutes. Set a personal deadline on this student’s "
            "page instead.",
            name=name_of(student.member.user),
        )
        raise Invalid(message)
    student.extra_minutes += minutes
    if student.extended_to:
        student.extended_to += timedelta(minutes=minutes)
    regrading.resume_exam(student)
    if student.started_at and before.closes_at:
        student.collect_at = before.closes_at + timedelta(minutes=minutes)
    else:
        watch_for_absence(student)
