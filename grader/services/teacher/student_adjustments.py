"""What a teacher decides for one student: a step's mark, an answer to a flag, an extension."""

import hashlib
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import datetime
from typing import Any

from grader.language import Message
from grader.marking.steps import Step
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.class_list import name_of, participant_for
from grader.services.errors import Invalid
from grader.services.grading import renamed_steps
from grader.services.grading.hand_marks import worth
from grader.services.grading.lms_dates import Dates
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.services.grading.regrading import regrade_now
from grader.services.library.question_versions import question_of
from grader.services.teacher.concurrent_edits import merge
from grader.services.teacher.teacher_context import EditConflict, TeacherContext, changing
from grader.services.time_zones import ShownTime
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, Flag, Participant, now

LONGEST_COMMENT = 1000
MOST_EXTRA_MINUTES = 10_000


@dataclass(frozen=True)
class StudentStep:
    """One step of one student's attempt."""

    member_id: int
    attempt_key: str
    step_id: str
    #: The version on the teacher's page, since which the step may have been renamed.
    version_id: int | None = None


@dataclass(frozen=True)
class Extension:
    until: datetime | None = None
    minutes: int = 0
    tries: int = 0


class ExtensionClash(EditConflict):
    def __init__(self, student: Participant, merged: Extension) -> None:
        until, zone = student.extended_to, student.assignment.course.time_zone
        message = Message(
            "Since you opened this page, someone has changed this extension. Personal deadline: "
            "{until}. Extra minutes: {minutes}. Extra tries: {tries}. Save again to apply your "
            "values.",
            until=ShownTime(until, zone) if until else "–",
            minutes=student.extra_minutes,
            tries=student.extra_tries,
        )
        super().__init__(message)
        self.merged = merged


class WouldShortenExam(Invalid):
    """An extension takes time from an exam that is running, and that has not been confirmed."""


def digest_of(ruling: Mapping[str, Any] | None) -> str:
    """Name a teacher's mark, or its absence, so that a form can say which one it showed."""
    return hashlib.sha256(repr(sorted((ruling or {}).items())).encode()).hexdigest()[:16]


def checked_comment(typed: str) -> str:
    comment = typed.replace("\0", "").replace("\r\n", "\n").strip()
    if len(comment) > LONGEST_COMMENT:
        raise Invalid(
            Message("A comment can have at most {limit} characters.", limit=LONGEST_COMMENT)
        )
    return comment


def override(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    where: StudentStep,
    points: float,
    comment: str,
    *,
    shown: str | None = None,
) -> None:
    """Give a step a mark that no regrade changes. This also answers the student's flag on it."""
    with changing(database, signed_in, key) as context:
        attempt, step = _find(context, where)
        most = worth(step, attempt.item)
        if not 0 <= points <= most:
            raise Invalid(Message("Points must be between 0 and {most}.", most=format(most, "g")))
        comment = checked_comment(comment)
        ruling = {"credit": points / (most or 1.0), "comment": comment}
        _resolve(context, attempt, step)
        if attempt.overrides.get(step.id) != ruling:
            _require_as_shown(attempt, step, shown)
            attempt.overrides = attempt.overrides | {step.id: ruling}
            context.log(
                "override",
                attempt.participant.member_id,
                **_named(attempt, step),
                points=points,
                comment=comment,
            )
            regrade_now(context.session, attempt.participant)


def take_back(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    where: StudentStep,
    *,
    shown: str | None = None,
) -> None:
    with changing(database, signed_in, key) as context:
        attempt, step = _find(context, where)
        if step.id in attempt.overrides:
            _require_as_shown(attempt, step, shown)
            attempt.overrides = {n: each for n, each in attempt.overrides.items() if n != step.id}
            context.log("take-back", attempt.participant.member_id, **_named(attempt, step))
            regrade_now(context.session, attempt.participant)


def resolve_flag(
    database: Database, signed_in: SignedInUsers, key: str, where: StudentStep
) -> None:
    with changing(database, signed_in, key) as context:
        _resolve(context, *_find(context, where))


def extend(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    member_id: int,
    extension: Extension,
    *,
    reopens_exam: bool = False,
    shown: Extension | None = None,
    may_shorten: bool = True,
) -> None:
    """Set a student's extension, whether or not they have come yet.

    Given the extension that the form has `shown`, change only what differs from it.
    """
    with changing(database, signed_in, key) as context:
        student = participant_for(
            context.session, context.assignment, context.student(member_id).member
        )
        queries.lock(context.session, student)
        name, before = name_of(student.member.user), ParticipantRules.of(student)
        extension = _merged(student, shown, extension) if shown else extension
        if extension != extension_of(student):
            _check_deadline(student, extension.until)
            student.extended_to = extension.until
            student.extra_minutes, student.extra_tries = extension.minutes, extension.tries
            if not may_shorten:
                _refuse_less_time(student, before)
            until = extension.until and extension.until.isoformat()
            context.log(
                "extend",
                student.member_id,
                student=name,
                until=until,
                minutes=extension.minutes,
                tries=extension.tries,
            )
        if reopens_exam and student.finished_at:
            _reopen(student)
            context.log("reopen", student.member_id, student=name)
        regrade_now(context.session, student)
        watch_for_absence(student)


def extension_of(student: Participant) -> Extension:
    return Extension(student.extended_to, student.extra_minutes, student.extra_tries)


def _merged(student: Participant, shown: Extension, typed: Extension) -> Extension:
    values, clashes = merge(asdict(shown), asdict(typed), asdict(extension_of(student)))
    if clashes:
        raise ExtensionClash(student, Extension(**values))
    return Extension(**values)


def _refuse_less_time(student: Participant, before: ParticipantRules) -> None:
    ends_at = ParticipantRules.of(student).closes_at
    is_sitting = student.started_at and not before.has_closed(now())
    if is_sitting and ends_at and before.closes_at and ends_at < before.closes_at:
        message = Message(
            "This student is taking the exam, and would have {minutes} min left. To continue, "
            "tick “Shorten this student’s exam”.",
            minutes=max(int((ends_at - now()).total_seconds() // 60), 0),
        )
        raise WouldShortenExam(message)


def _require_as_shown(attempt: Attempt, step: Step, shown: str | None) -> None:
    if shown not in (None, digest_of(attempt.overrides.get(step.id))):
        ruling = attempt.overrides.get(step.id)
        message = Message(
            "Since you opened this page, someone has changed the mark for this step. Points: "
            "{points}. Comment: “{comment}”. Save again to replace it.",
            points=format(ruling["credit"] * worth(step, attempt.item), "g") if ruling else "–",
            comment=ruling["comment"] if ruling else "",
        )
        raise EditConflict(message)


def _check_deadline(student: Participant, until: datetime | None) -> None:
    if until is None or until == student.extended_to:
        return
    assignment = student.assignment
    dates = Dates.of(student, Policy.from_stored(assignment.policy))
    deadline = dates.due_at or dates.closes_at or assignment.released_at
    if deadline is None:
        raise Invalid(Message("This assignment has no deadline to extend."))
    if until <= min(deadline, assignment.released_at or deadline):
        if student.lms_dates and deadline != (assignment.due_at or assignment.closes_at):
            raise Invalid(Message("The LMS already gives this student until then, or longer."))
        raise Invalid(Message("A personal deadline must be later than the deadline for the class."))


def _reopen(student: Participant) -> None:
    if student.assignment.released_at:
        raise Invalid(Message("The marks are released, so this exam cannot be reopened."))
    student.finished_at, student.is_timed_out = None, False
    if ParticipantRules.of(student).has_closed(now()):
        message = Message(
            "This student would still have no time left. Add extra minutes (their time counts "
            "from when they started), or extend the deadline."
        )
        raise Invalid(message)


def watch_for_absence(student: Participant) -> None:
    """Have the worker look again when this student's own closing time comes."""
    assignment, own_rules = student.assignment, ParticipantRules.of(student)
    if own_rules.policy.zero_for_absent and own_rules.closes_at:
        assignment.absences_due_at = min(
            own_rules.closes_at, assignment.absences_due_at or own_rules.closes_at
        )


def _find(context: TeacherContext, where: StudentStep) -> tuple[Attempt, Step]:
    student = context.student(where.member_id)
    if student.regrade_at:
        regrade_now(context.session, student)
    for attempt in queries.every(context.session, Attempt, participant_id=student.id):
        step_id, _ = renamed_steps.as_of_now(attempt, where.version_id, where.step_id)
        asked = question_of(attempt.version).model.asked.get(step_id)
        if attempt.key == where.attempt_key and asked:
            return attempt, asked.step
    raise access.not_found()


def _resolve(context: TeacherContext, attempt: Attempt, step: Step) -> None:
    flag = queries.find(
        context.session, Flag, attempt_id=attempt.id, step=step.id, resolved_at=None
    )
    if flag:
        flag.resolved_at = now()
        context.log("resolve", attempt.participant.member_id, **_named(attempt, step))


def _named(attempt: Attempt, step: Step) -> dict[str, Any]:
    student = name_of(attempt.participant.member.user)
    return {"student": student, "question": question_of(attempt.version).id, "step": step.id}
