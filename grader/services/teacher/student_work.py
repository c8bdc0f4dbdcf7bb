"""One student's work, as their teacher sees it: nothing is withheld."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import name_of
from grader.services.grading import hand_marks, paid_hints
from grader.services.grading.assignment_score import items_for
from grader.services.grading.attempt_score import AttemptScore
from grader.services.grading.best_attempt import best_first
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import current, time_of, too_late
from grader.services.grading.scores_and_penalties import ScoreInputs, Scorer
from grader.services.library.question_versions import question_of
from grader.services.teacher.gradebook import GradeDelivery
from grader.services.teacher.student_adjustments import Extension, extension_of
from grader.services.teacher.teacher_context import TeacherContext
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Attempt, EarlierText, Flag, Submission
from grader.store.queries import assignment_queries, flag_queries


@dataclass(frozen=True)
class ReviewedSubmission:
    """A submission, and how the attempt stood after it under today's rules."""

    at: datetime
    is_late: bool
    standing: AttemptScore
    #: Its score at the time, before any late penalty.
    score_then: float


@dataclass(frozen=True)
class FlagNote:
    text: str
    is_open: bool


@dataclass(frozen=True)
class ReplacedText:
    step_id: str
    text: str
    typed_at: datetime


@dataclass(frozen=True)
class AttemptReview:
    key: str
    number: int
    version_id: int
    variant: Variant
    sent: Sequence[ReviewedSubmission]
    standing: AttemptScore
    #: What has been typed and not submitted.
    draft: Mapping[str, str]
    #: What came too late, and what was saved and then replaced, the oldest first.
    late: Mapping[str, str]
    earlier: Sequence[ReplacedText]
    #: For each step, how many submissions came before each hint that was paid for.
    hints: Mapping[str, Sequence[int]]
    overrides: Mapping[str, Mapping[str, Any]]
    flags: Mapping[str, FlagNote]
    solution_seen_at: datetime | None
    #: For the steps that a teacher marks: their lines' points, and the attempt's `hand_marks`.
    rubrics: Mapping[str, hand_marks.Rubric]
    marked_by_hand: Mapping[str, Any]


@dataclass(frozen=True)
class QuestionReview:
    item_id: int
    question: Question
    weight: float
    dropped: Collection[str]
    #: The one that counts comes first.
    attempts: Sequence[AttemptReview]

    @property
    def score(self) -> float | None:
        return self.attempts[0].standing.best_score if self.attempts else None


@dataclass(frozen=True)
class StudentWork:
    assignment: AssignmentHeading
    member_id: int
    name: str
    own_rules: ParticipantRules
    score: float | None
    delivery: GradeDelivery
    extension: Extension
    has_come: bool
    started_at: datetime | None
    finished_at: datetime | None
    questions: Sequence[QuestionReview]

    @property
    def waiting(self) -> int:
        """How many of the student's answers wait for a mark."""
        return sum(len(a.standing.to_mark.waiting) for q in self.questions for a in q.attempts)


def get_student(
    database: Database, signed_in: SignedInUsers, key: str, member_id: int
) -> StudentWork:
    with database.reading() as session:
        context = TeacherContext.open(session, signed_in, key)
        student = context.student(member_id)
        own_rules, flags = ParticipantRules.of(student), flag_queries.flags_of(session, student)
        attempts = best_first(queries.every(session, Attempt, participant_id=student.id))
        items = assignment_queries.items_of(session, context.assignment.id)
        opened = {each.item_id for each in attempts}
        questions = [
            QuestionReview(
                item.id,
                question_of(item.version),
                item.weight,
                item.dropped,
                [
                    _review(session, each, own_rules, flags)
                    for each in attempts
                    if each.item is item
                ],
            )
            for item in items_for(student, items, own_rules.policy.pool_size, opened)
        ]
        return StudentWork(
            AssignmentHeading.of(context.assignment),
            member_id,
            name_of(student.member.user),
            own_rules,
            student.score,
            GradeDelivery.of(student),
            extension_of(student),
            student.launched_at is not None,
            student.started_at,
            student.finished_at,
            questions,
        )


def _review(
    session: Session, attempt: Attempt, own_rules: ParticipantRules, flags: Sequence[Flag]
) -> AttemptReview:
    scorer = Scorer(ScoreInputs.of(attempt, own_rules))
    submissions = queries.every(session, Submission, attempt_id=attempt.id)
    sent = [
        ReviewedSubmission(
            each.created_at, own_rules.is_late(each.created_at), standing, each.score
        )
        for each, standing in zip(submissions, scorer.replay(submissions), strict=True)
    ]
    standing = sent[-1].standing if sent else scorer.final(())
    earlier = queries.every(session, EarlierText, attempt_id=attempt.id)
    stands = {name: typed.text for name, typed in standing.typed.items()}
    return AttemptReview(
        attempt.key,
        attempt.number,
        attempt.version_id,
        scorer.variant,
        sent,
        standing,
        {
            n: s.text
            for n, s in current(attempt, own_rules).items()
            if s.text not in ("", stands.get(n), standing.beyond_tries.get(n))
        },
        {name: each.text for name, each in too_late(attempt, own_rules).items()},
        [
            ReplacedText(e.step, e.text, e.typed_at)
            for e in sorted(earlier, key=lambda e: e.typed_at)
        ],
        {step_id: paid_hints.paid_for(attempt.hints, step_id) for step_id in attempt.hints},
        attempt.overrides,
        {f.step: FlagNote(f.text, not f.resolved_at) for f in flags if f.attempt_id == attempt.id},
        time_of(min(attempt.revealed.values())) if attempt.revealed else attempt.solution_seen_at,
        scorer.inputs.rubrics,
        attempt.hand_marks,
    )
