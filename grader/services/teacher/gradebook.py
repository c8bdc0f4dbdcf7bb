"""An assignment's grades as its teacher sees them: delivery, release, and a fresh start."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from grader.language import Message
from grader.lti.errors import CAUSES, Cause
from grader.lti.launch import Role
from grader.services import assignments, class_list
from grader.services.access import SignedInUsers, require_editor
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import name_of, participant_for
from grader.services.errors import Refused
from grader.services.grading import regrading
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.services.teacher.flags import OpenFlag, open_flags
from grader.services.teacher.late_answers import late_students
from grader.services.teacher.teacher_context import TeacherContext, changing
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Course, Event, Grade, Participant, now
from grader.store.queries import class_queries, grade_queue, waiting_queries


class GradeState(StrEnum):
    REFUSED = grade_queue.REFUSED
    PENDING = grade_queue.PENDING
    DELIVERED = grade_queue.DELIVERED
    #: An exam's, until its marks are released.
    HELD = "held"
    #: The assignment sends no grades, or none for this person.
    NOT_SENT = "not-sent"
    NO_SCORE = "no-score"


@dataclass(frozen=True)
class GradeDelivery:
    state: GradeState
    at: datetime | None = None
    cause: Message | None = None
    #: What the LMS itself said.
    detail: str | None = None

    @classmethod
    def of(cls, student: Participant) -> "GradeDelivery":
        own_rules, grade = ParticipantRules.of(student), student.grade
        is_withdrawing = grade and grade.state != grade_queue.DELIVERED
        if student.score is None and (student.assignment.archived_at or not is_withdrawing):
            return cls(GradeState.NO_SCORE)
        if student.score is None and grade:
            return cls._on_its_way(grade)
        if grade and grade.state == grade_queue.DELIVERED and grade.score == student.score:
            return cls(GradeState.DELIVERED, grade.sent_at)
        if (
            student.assignment.archived_at
            or own_rules.is_ungraded
            or not own_rules.policy.sends_grades
        ):
            return cls(GradeState.NOT_SENT)
        if own_rules.marks_withheld or grade is None:
            return cls(GradeState.HELD)
        return cls._on_its_way(grade)

    @classmethod
    def _on_its_way(cls, grade: Grade) -> "GradeDelivery":
        cause = CAUSES[Cause(grade.cause)] if grade.cause else None
        return cls(GradeState(grade.state), grade.sent_at if cause else None, cause, grade.detail)


@dataclass(frozen=True)
class GradebookRow:
    member_id: int
    name: str
    score: float | None
    delivery: GradeDelivery
    #: How many of their answers wait for a mark.
    waiting: int = 0


@dataclass(frozen=True)
class Gradebook:
    assignment: AssignmentHeading
    policy: Policy
    #: Those that need attention first.
    lines: Sequence[GradebookRow]
    flags: Sequence[OpenFlag]
    released_at: datetime | None
    #: How many students are sitting the exam, and how many have not started it.
    running: int
    unstarted: int
    #: How many students have late answers that wait for the teacher.
    late: int
    #: How many students the last change has yet to reach, and how many marks the LMS to get.
    regrading: int
    unsent: int
    #: The key of the assignment that this one replaced, and of the one that replaced it.
    predecessor: str | None
    successor: str | None


def get_grades(database: Database, signed_in: SignedInUsers, key: str) -> Gradebook:
    with database.reading() as session:
        context = TeacherContext.open(session, signed_in, key)
        assignment, students = context.assignment, context.students()
        waiting = waiting_queries.in_assignment(session, assignment.id)
        lines = [
            GradebookRow(
                each.member_id,
                name_of(each.member.user),
                each.score,
                GradeDelivery.of(each),
                waiting.get(each.id, 0),
            )
            for each in students
        ]
        return Gradebook(
            AssignmentHeading.of(assignment),
            Policy.from_stored(assignment.policy),
            sorted(lines, key=lambda line: line.delivery.cause is None),
            open_flags(session, assignment.id),
            assignment.released_at,
            class_queries.count_running(session, assignment.id, Role.STUDENT),
            sum(not each.started_at for each in students),
            len(late_students(session, assignment.id)),
            sum(each.regrade_at is not None for each in students),
            _unsent(students),
            _linked(context, "afresh"),
            _linked(context, "archive"),
        )


def send_all_again(database: Database, signed_in: SignedInUsers, key: str) -> None:
    with changing(database, signed_in, key) as context:
        if not Policy.from_stored(context.assignment.policy).sends_grades:
            raise Refused(Message("Sending grades is turned off for this assignment."))
        context.log(
            "send-again", count=grade_queue.send_all_again(context.session, context.assignment.id)
        )


def release(
    database: Database, signed_in: SignedInUsers, key: str, *, ends_running: bool = False
) -> None:
    """Show an exam's marks and send its grades. Exams that still run end first."""
    _finish_regrade(database, signed_in, key)  # it may be giving some students their time back
    with changing(database, signed_in, key) as context:
        session, assignment, teacher = context
        require_editor(teacher)
        if not Policy.from_stored(assignment.policy).is_exam:
            raise Refused(Message("Only an exam has marks to release."))
        if assignment.released_at:
            return
        running = class_queries.count_running(session, assignment.id, Role.STUDENT)
        if running and not ends_running:
            raise Refused(
                Message("Some students are still taking the exam. The marks were not released.")
            )
        assignment.released_at = now()
        context.log("release", count=running)
        regrading.begin(session, assignment)
    regrading.finish(database, assignment.id)


def start_afresh(
    database: Database, signed_in: SignedInUsers, key: str, *, abandons_marks: bool = False
) -> str:
    """Archive an assignment, and give its activity an empty copy, whose key is returned."""
    _finish_regrade(database, signed_in, key)
    with changing(database, signed_in, key) as context:
        session, old, teacher = context
        require_editor(teacher)
        policy, link_id = Policy.from_stored(old.policy), old.link_id
        if policy.is_exam and not abandons_marks and _unsent(context.students()):
            message = Message(
                "Some grades for this exam have not reached the LMS, and an archived exam sends "
                "no grades. Release the marks and wait until they arrive, or choose to archive "
                "without sending them."
            )
            raise Refused(message)
        _archive(context)
        new = assignments.create(session, old.course, old.title, Policy(), ())
        assignments.take_over(new, old)
        # Last term's dates would close it at once, and could give the new class 0.
        new.opens_at = new.due_at = new.closes_at = None
        new.is_on_hold = policy.is_exam
        new.link_id, new.origin, new.grade_service = link_id, old.origin, dict(old.grade_service)
        participant_for(session, new, teacher).launched_at = now()
        new.is_roster_wanted = has_roster = old.course.roster_url is not None
        context.log("archive", other=new.key)
        TeacherContext(session, new, teacher).log("afresh", other=old.key)
    if has_roster:  # to learn whom the copy is for; apart, since a course is locked first
        with database.writing() as session:
            session.get_one(Course, old.course_id).roster_due_at = now()
    regrading.finish(database, old.id)
    return new.key


def _finish_regrade(database: Database, signed_in: SignedInUsers, key: str) -> None:
    with database.reading() as session:
        assignment_id = TeacherContext.open(session, signed_in, key).assignment.id
    regrading.finish(database, assignment_id)


def _archive(context: TeacherContext) -> None:
    """Stop all work. The regrade then ends running exams, and marks unchecked answers."""
    session, assignment, _ = context
    assignment.archived_at = now()
    assignment.link_id = assignment.lms_change = None
    regrading.begin(session, assignment)
    class_list.keep_class(session, assignment)
    grade_queue.give_up(session, assignment.id)


def _unsent(students: Sequence[Participant]) -> int:
    """Count the marks that an archive would keep from the LMS, or an exam's from its students."""
    return sum(
        (each.started_at is not None and not each.assignment.released_at)
        or (each.grade is not None and each.grade.state == grade_queue.PENDING)
        for each in students
    )


def _linked(context: TeacherContext, action: str) -> str | None:
    event = queries.find(context.session, Event, assignment_id=context.assignment.id, action=action)
    return event.details["other"] if event else None
