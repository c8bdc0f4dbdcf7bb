"""Answers that reached the server too late, as after a network cut. The teacher decides on them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta

from sqlalchemy.orm import Session

from grader.marking.open_answers import OpenAnswer
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import name_of
from grader.services.grading import collect_work, saved_answers
from grader.services.grading.assignment_score import update_score
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import SavedAnswer, stamp_of, time_of
from grader.services.grading.scores_and_penalties import variant_of
from grader.services.grading.submissions import mark_unchecked
from grader.services.library.question_versions import question_of
from grader.services.teacher.teacher_context import TeacherContext, changing
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, Participant
from grader.store.queries import late_answer_queries

#: The page that first shows a solution also sends what the device kept, within this time.
_SAME_VISIT = timedelta(seconds=5)


@dataclass(frozen=True)
class LateAnswer:
    question: Question
    variant: Variant
    step_id: str
    text: str
    #: The text that counts unless this one is accepted.
    on_time: str
    #: As the student's device tells it.
    typed_at: datetime
    arrived_at: datetime
    is_after_solution: bool

    @property
    def files(self) -> tuple[str, ...]:
        return OpenAnswer.from_text(self.text).files


@dataclass(frozen=True)
class LateStudent:
    member_id: int
    name: str
    closes_at: datetime | None
    answers: Sequence[LateAnswer]

    @property
    def last_arrival(self) -> int:
        return max(stamp_of(each.arrived_at) for each in self.answers)


def get_late(
    database: Database, signed_in: SignedInUsers, key: str
) -> tuple[AssignmentHeading, list[LateStudent]]:
    with database.reading() as session:
        assignment = TeacherContext.open(session, signed_in, key).assignment
        return AssignmentHeading.of(assignment), late_students(session, assignment.id)


def late_students(session: Session, assignment_id: int) -> list[LateStudent]:
    answers: dict[Participant, list[LateAnswer]] = defaultdict(list)
    for attempt in late_answer_queries.attempts_with_late_texts(session, assignment_id):
        own_rules = ParticipantRules.of(attempt.participant)
        for step_id, late in saved_answers.too_late(attempt, own_rules).items():
            if not own_rules.is_ungraded:
                answers[attempt.participant].append(_described(attempt, own_rules, step_id, late))
    students = [
        LateStudent(
            each.member_id, name_of(each.member.user), ParticipantRules.of(each).closes_at, own
        )
        for each, own in answers.items()
    ]
    return sorted(students, key=lambda each: each.name.casefold())


def decide(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    shown: Mapping[int, int],
    *,
    accepts: bool,
) -> None:
    """Accept or turn down late answers, but none that came after the teacher's page was made.

    `shown` gives each member's `last_arrival` on that page.
    """
    for member_id, last_arrival in shown.items():
        with changing(database, signed_in, key) as context:
            if (student := context.student(member_id)).id is not None:
                _decide(context, student, last_arrival, accepts)


def _decide(
    context: TeacherContext, student: Participant, last_arrival: int, accepts: bool
) -> None:
    session, count = context.session, 0
    apply = saved_answers.accept if accepts else saved_answers.turn_down
    if accepts and ParticipantRules.of(student).policy.is_exam:
        collect_work.collect_if_over(session, student)
    queries.lock(session, student)
    own_rules = ParticipantRules.of(student)
    for attempt in queries.every(session, Attempt, participant_id=student.id):
        late = saved_answers.too_late(attempt, own_rules)
        steps = [name for name, each in late.items() if (each.arrived_at or 0) <= last_arrival]
        for step_id in steps:
            apply(session, attempt, step_id)
        if accepts and steps and mark_unchecked(session, attempt, own_rules):
            update_score(session, student, own_rules)
        count += len(steps)
    if count:
        action, name = "accept-late" if accepts else "refuse-late", name_of(student.member.user)
        context.log(action, student.member_id, student=name, count=count)


def _described(
    attempt: Attempt, own_rules: ParticipantRules, step_id: str, late: SavedAnswer
) -> LateAnswer:
    arrived_at, seen_at = time_of(late.arrived_at or 0), attempt.solution_seen_at
    on_time = saved_answers.current(attempt, own_rules).get(step_id)
    return LateAnswer(
        question_of(attempt.version),
        variant_of(attempt),
        step_id,
        late.text,
        on_time.text if on_time else "",
        min(time_of(late.typed_at), arrived_at),
        arrived_at,
        step_id in attempt.revealed or (seen_at is not None and seen_at + _SAME_VISIT < arrived_at),
    )
