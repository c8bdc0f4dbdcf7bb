"""Stores a teacher's mark for an answer, and for the identical answers that it covers."""

import hashlib
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial

from grader.language import Message
from grader.services.access import SignedInUsers
from grader.services.errors import Invalid, Refused
from grader.services.grading import hand_marks, regrading
from grader.services.grading.hand_marks import HandMark
from grader.services.hand_marking import queued_answers
from grader.services.hand_marking.queued_answers import AnswerId, QueueAddress, QueuedAnswer
from grader.services.library.question_versions import question_of
from grader.services.teacher.student_adjustments import checked_comment
from grader.services.teacher.teacher_context import TeacherContext, changing
from grader.store.database import Database
from grader.store.models import now
from grader.store.queries import class_queries


class MarkClash(Refused):
    """The answer's mark is no longer the one that the teacher's page showed."""


@dataclass(frozen=True)
class MarkForm:
    answer: AnswerId
    lines: Collection[str]
    comment: str = ""
    #: A mark without any line needs this, so that a slip of the hand gives nobody 0.
    is_zero: bool = False
    #: The `digest_of_mark` of the mark that the page showed.
    shown: str = ""
    #: The attempts whose identical answers are to get the mark too.
    twins: Collection[int] = ()
    #: The answer is to lose its mark and wait again, whatever is ticked.
    removes_mark: bool = False


def digest_of_mark(mark: HandMark | None) -> str:
    """Name a mark, so that a form can say which one it showed. It is empty for no mark."""
    if mark is None:
        return ""
    return hashlib.sha256(ascii((sorted(mark.lines), mark.comment)).encode()).hexdigest()[:16]


def give_mark(
    database: Database, signed_in: SignedInUsers, address: QueueAddress, form: MarkForm
) -> int:
    """Return how many answers got the mark. Sending the same form again changes nothing."""
    with changing(database, signed_in, address.key) as context:
        item, asked = queued_answers.step_of(context, address)
        ids = [form.answer.attempt_id, *form.twins]
        answers = queued_answers.answers_to(context, item, asked.step.id, ids)
        answer = queued_answers.find(answers, form.answer) if form.answer.fingerprint else None
        if answer is None:
            raise Refused(Message("That answer has been replaced, or it no longer needs a mark."))
        if address.version_id not in (None, item.version_id):
            raise Refused(
                Message("The question has been updated. Check the rubric, and save again.")
            )
        mark = None if form.removes_mark else _mark_in(form, list(answer.rubric))
        if mark == answer.mark:
            return 1
        if form.shown != digest_of_mark(answer.mark):
            raise MarkClash(
                Message(
                    "This answer has been marked since you opened it. "
                    "Save again to replace that mark."
                )
            )
        twins = queued_answers.twins_of(answer, answers)
        covered = [answer, *twins.same_numbers, *twins.other_numbers]
        for each in covered:
            _store(context, each, mark)
        students = {each.attempt.participant_id for each in covered}
        if len(students) == 1:
            regrading.regrade_now(context.session, answer.attempt.participant)
            return len(covered)
        due_at = now() + regrading.PATIENCE
        class_queries.ask_for_regrade(context.session, context.assignment.id, due_at, students)
    regrading.finish(database, context.assignment.id)
    return len(covered)


def _mark_in(form: MarkForm, rubric: Sequence[str]) -> HandMark:
    if not set(form.lines) <= set(rubric):
        raise Invalid(Message("The question has been updated. Check the rubric, and save again."))
    if bool(form.lines) == form.is_zero:
        raise Invalid(Message("Tick either the lines that this answer meets, or “No points”."))
    lines = tuple(line for line in rubric if line in form.lines)
    return HandMark(lines, checked_comment(form.comment))


def _store(context: TeacherContext, answer: QueuedAnswer, mark: HandMark | None) -> None:
    attempt, place = answer.attempt, (answer.own_step_id, answer.fingerprint)
    log = partial(
        context.log,
        student=answer.student_name,
        question=question_of(attempt.item.version).id,
        step=answer.step_id,
    )
    if mark is None:
        attempt.hand_marks = hand_marks.without_mark(attempt.hand_marks, *place)
        log("remove-hand-mark", attempt.participant.member_id)
    else:
        attempt.hand_marks = hand_marks.with_mark(attempt.hand_marks, *place, mark)
        points = sum(answer.rubric[line] for line in mark.lines)
        log("hand-mark", attempt.participant.member_id, points=points, comment=mark.comment)
