"""Adds minutes to an exam that is under way, for some students or for all.

The minutes become part of each student's extension. The assignment's own rules do not change.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime, timedelta

from grader.language import Message
from grader.services.access import SignedInUsers
from grader.services.class_list import name_of
from grader.services.errors import Invalid
from grader.services.grading import regrading
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.teacher.student_adjustments import MOST_EXTRA_MINUTES, watch_for_absence
from grader.services.teacher.teacher_context import EditConflict, TeacherContext, changing
from grader.store.database import Conflict, Database
from grader.store.models import Participant, now
from grader.store.queries import exam_queries

#: The entries in the log.
ACTIONS = FOR_ONE, FOR_ALL = "add-time", "add-time-for-all"
#: Time for everyone also reaches those whose time ran out at most this long ago.
JUST_ENDED = timedelta(minutes=15)

_Students = dict[Participant, ParticipantRules]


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


def add_time(database: Database, signed_in: SignedInUsers, key: str, asked: TimeRequest) -> None:
    try:
        _add_time(database, signed_in, key, asked)
    except Conflict:  # a student who had not come has just arrived
        _add_time(database, signed_in, key, asked)


def _add_time(database: Database, signed_in: SignedInUsers, key: str, asked: TimeRequest) -> None:
    with changing(database, signed_in, key) as context:
        at = now()
        _require_seen(context, asked)
        if asked.member_ids is None:
            students = _everyone(context, asked, at)
            context.log(FOR_ALL, minutes=asked.minutes, count=len(students))
        else:
            students = _chosen(context, asked.member_ids)
            for each in students:
                name = name_of(each.member.user)
                context.log(FOR_ONE, each.member_id, minutes=asked.minutes, student=name)
        for each, own_rules in students.items():
            context.session.add(each)  # one who has not come had no row
            _give(each, own_rules, asked.minutes, at)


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


def _everyone(context: TeacherContext, asked: TimeRequest, at: datetime) -> _Students:
    students = {}
    for each in context.students():
        own_rules = ParticipantRules.of(each)
        is_over = why_not(each, own_rules) or own_rules.has_closed(at - JUST_ENDED)
        if not is_over and (each.started_at or asked.includes_unstarted):
            students[each] = own_rules
    if not students:
        raise Invalid(Message("Nobody is taking this exam with a time limit at the moment."))
    return students


def _chosen(context: TeacherContext, member_ids: Collection[int]) -> _Students:
    ticked = map(context.student, sorted(set(member_ids)))
    students = {each: ParticipantRules.of(each) for each in ticked}
    if not students:
        raise Invalid(Message("Tick at least one student."))
    for each, own_rules in students.items():
        if reason := why_not(each, own_rules):
            raise Invalid(reason)
    return students


def _give(student: Participant, before: ParticipantRules, minutes: int, at: datetime) -> None:
    """One whose time has run out gets the minutes from now, since they could not work meanwhile."""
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
