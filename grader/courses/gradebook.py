"""An assignment's grades as its teacher sees them: delivery, release, and a fresh start."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from grader.courses import assignments, exams
from grader.courses.access import Viewer
from grader.courses.arrivals import participant_for
from grader.courses.errors import Refused
from grader.courses.library import question_of
from grader.courses.policy import Policy
from grader.courses.replays import Replays
from grader.courses.teaching import Desk, Heading, changing, name_of
from grader.courses.terms import Terms
from grader.language import Message
from grader.lti.problems import CAUSES, Cause
from grader.questions.question import Question
from grader.store import flag_queries, grade_queue, queries
from grader.store.database import Database
from grader.store.models import Event, Flag, Participant, now


class State(StrEnum):
    REFUSED = grade_queue.REFUSED
    PENDING = grade_queue.PENDING
    DELIVERED = grade_queue.DELIVERED
    #: An exam's, until its marks are released.
    HELD = "held"
    #: The assignment sends no grades, or none for this person.
    NOT_SENT = "not-sent"
    NO_SCORE = "no-score"


@dataclass(frozen=True)
class Delivery:
    state: State
    at: datetime | None = None
    cause: Message | None = None
    #: What the LMS itself said.
    detail: str | None = None

    @classmethod
    def of(cls, student: Participant) -> "Delivery":
        terms, grade = Terms.of(student), student.grade
        if student.score is None:
            return cls(State.NO_SCORE)
        if grade and grade.state == grade_queue.DELIVERED and grade.score == student.score:
            return cls(State.DELIVERED, grade.sent_at)
        if student.assignment.archived_at or terms.is_trial or not terms.policy.sends_grades:
            return cls(State.NOT_SENT)
        if terms.is_sealed or grade is None:
            return cls(State.HELD)
        cause = CAUSES[Cause(grade.cause)] if grade.cause else None
        return cls(State(grade.state), grade.sent_at if cause else None, cause, grade.detail)


@dataclass(frozen=True)
class Line:
    member_id: int
    name: str
    score: float | None
    delivery: Delivery


@dataclass(frozen=True)
class OpenFlag:
    member_id: int
    name: str
    attempt_key: str
    question: Question
    step_id: str
    text: str


@dataclass(frozen=True)
class Gradebook:
    assignment: Heading
    policy: Policy
    #: Those that need attention first.
    lines: Sequence[Line]
    flags: Sequence[OpenFlag]
    released_at: datetime | None
    #: How many students are sitting the exam, and how many have not started it.
    running: int
    unstarted: int
    #: The key of the assignment that this one replaced, and of the one that replaced it.
    predecessor: str | None
    successor: str | None


def see_grades(database: Database, viewer: Viewer, key: str) -> Gradebook:
    with database.reading() as session:
        desk = Desk.open(session, viewer, key)
        assignment, students = desk.assignment, desk.students()
        lines = [
            Line(each.member_id, name_of(each.member.user), each.score, Delivery.of(each))
            for each in students
        ]
        return Gradebook(
            Heading.of(assignment),
            Policy.from_stored(assignment.policy),
            sorted(lines, key=lambda line: line.delivery.cause is None),
            [_open_flag(flag) for flag in flag_queries.open_flags(session, assignment.id)],
            assignment.released_at,
            len(_running(students)),
            sum(not each.started_at for each in students),
            _linked(desk, "afresh"),
            _linked(desk, "archive"),
        )


def send_all_again(database: Database, viewer: Viewer, key: str) -> None:
    with changing(database, viewer, key) as desk:
        if not Policy.from_stored(desk.assignment.policy).sends_grades:
            raise Refused(Message("This assignment is set to send no grades."))
        desk.log("send-again", count=grade_queue.send_all_again(desk.session, desk.assignment.id))


def release(database: Database, viewer: Viewer, key: str, *, ends_running: bool = False) -> None:
    """Show an exam's marks and send its grades. Exams that still run end first."""
    replays = Replays()
    with database.snapshot() as session:
        replays.prepare(session, Desk.open(session, viewer, key).assignment.id)
    with changing(database, viewer, key) as desk:
        if not Policy.from_stored(desk.assignment.policy).is_exam:
            raise Refused(Message("Only an exam has marks to release."))
        if desk.assignment.released_at:
            return
        running = _running(desk.students())
        if running and not ends_running:
            raise Refused(Message("Some students are still sitting the exam. Nothing is released."))
        for student in running:
            exams.collect(desk.session, student)
        desk.assignment.released_at = now()
        desk.log("release", count=len(running))
        assignments.settle_changes(desk.session, desk.assignment, replays)


def start_afresh(database: Database, viewer: Viewer, key: str) -> str:
    """Archive an assignment, and give its activity an empty copy, whose key is returned."""
    with changing(database, viewer, key) as desk:
        session, old, teacher = desk
        link_id = old.link_id
        _archive(desk)
        new = assignments.create(session, old.course, old.title, Policy(), ())
        assignments.take_over(new, old)
        # Last term's dates would close it at once, and could give the new class 0.
        new.opens_at = new.due_at = new.closes_at = None
        new.policy = new.policy | {"late_penalty": 0.0, "zero_for_absent": False}
        new.link_id, new.origin, new.grade_service = link_id, old.origin, dict(old.grade_service)
        participant_for(session, new, teacher).launched_at = now()
        desk.log("archive", other=new.key)
        Desk(session, new, teacher).log("afresh", other=old.key)
        return new.key


def _archive(desk: Desk) -> None:
    for student in _running(desk.students()):
        exams.collect(desk.session, student)
    grade_queue.give_up(desk.session, desk.assignment.id)
    desk.assignment.archived_at = now()
    desk.assignment.link_id = desk.assignment.absences_due_at = None
    desk.session.flush()  # an activity has one assignment at a time


def _running(students: Sequence[Participant]) -> list[Participant]:
    return [each for each in students if each.started_at and not each.finished_at]


def _linked(desk: Desk, action: str) -> str | None:
    event = queries.find(desk.session, Event, assignment_id=desk.assignment.id, action=action)
    return event.details["other"] if event else None


def _open_flag(flag: Flag) -> OpenFlag:
    attempt, member = flag.attempt, flag.attempt.participant.member
    question = question_of(attempt.version)
    return OpenFlag(member.id, name_of(member.user), attempt.key, question, flag.step, flag.text)
