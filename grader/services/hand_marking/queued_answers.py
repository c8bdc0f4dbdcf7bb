"""Which answers are in a step's queue, and which of them are identical."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.lti.launch import Role
from grader.marking.open_answers import OpenAnswer
from grader.questions.model.definition import StepDefinition
from grader.questions.question import Question
from grader.services import access
from grader.services.class_list import member_of, name_of
from grader.services.grading import hand_marks
from grader.services.grading.hand_marks import HandMark, Rubric
from grader.services.grading.renamed_steps import moves_after, present_id
from grader.services.library.question_versions import question_of
from grader.services.teacher.question_fixes import item_of
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.models import Attempt, Item, Member
from grader.store.queries import marking_queries

#: How much of a fingerprint names an answer in an address.
_NAMING_DIGITS = 16


class QueueAddress(NamedTuple):
    """One step of an assignment, for its whole class or for one group."""

    key: str
    item_id: int
    step_id: str
    group: str | None = None
    #: The version on the teacher's page, since which the step may have been renamed.
    version_id: int | None = None


class AnswerId(NamedTuple):
    """Names one exact answer. Without a fingerprint, it names what the attempt answers now."""

    attempt_id: int
    fingerprint: str = ""

    def __str__(self) -> str:
        return f"{self.attempt_id}-{self.fingerprint}"


@dataclass(frozen=True, eq=False)
class QueuedAnswer:
    attempt: Attempt
    question: Question
    #: The step's id in the attempt's version, and in the item's.
    own_step_id: str
    step_id: str
    text: str
    fingerprint: str
    rubric: Rubric
    mark: HandMark | None

    @property
    def id(self) -> AnswerId:
        return AnswerId(self.attempt.id, self.fingerprint[:_NAMING_DIGITS])

    @property
    def content(self) -> OpenAnswer:
        return OpenAnswer.from_text(self.text)

    @property
    def student(self) -> Member:
        return member_of(self.attempt.participant)

    @property
    def student_name(self) -> str:
        return name_of(self.attempt.participant.member.user)

    @property
    def nameless_mark(self) -> HandMark | None:
        """Its mark, without a comment that names the student. A particle, like "de", is none."""
        if not (self.mark and self.mark.comment):
            return self.mark
        words = re.findall(r"\w{2,}", self.student_name)
        names = {each.casefold() for each in words if len(each) > 3 or not each.islower()}
        is_personal = names.intersection(re.findall(r"\w+", self.mark.comment.casefold()))
        return HandMark(self.mark.lines) if is_personal else self.mark

    @property
    def asked(self) -> StepDefinition:
        return self.question.model.asked[self.own_step_id]


class TwinAnswers(NamedTuple):
    """The other answers that have the same text and the same mark, or that wait as well."""

    same_numbers: Sequence[QueuedAnswer]
    other_numbers: Sequence[QueuedAnswer]


def step_of(context: TeacherContext, address: QueueAddress) -> tuple[Item, StepDefinition]:
    item = item_of(context, address.item_id)
    moves = moves_after(item.moves, address.version_id or item.version_id)
    asked = question_of(item.version).model.asked.get(present_id(moves, address.step_id))
    if not (asked and asked.step.rubric):
        raise access.not_found()
    return item, asked


def answers_at(
    context: TeacherContext, item: Item, attempt_ids: Collection[int] | None = None
) -> list[QueuedAnswer]:
    """List the answers to all of an item's steps, in an order that marking does not change.

    An exam has none until it first ends. If it is reopened, they stay until it ends again.
    """
    attempts = marking_queries.attempts_at(context.session, item.id, attempt_ids)
    return [
        answer
        for each in attempts
        if member_of(each.participant).role == Role.STUDENT
        for answer in _answers_in(each)
    ]


def answers_to(
    context: TeacherContext, item: Item, step_id: str, attempt_ids: Collection[int] | None = None
) -> list[QueuedAnswer]:
    return [each for each in answers_at(context, item, attempt_ids) if each.step_id == step_id]


def of_group(answers: Iterable[QueuedAnswer], group: str | None) -> list[QueuedAnswer]:
    return [each for each in answers if group is None or group in each.student.groups]


def find(answers: Iterable[QueuedAnswer], wanted: AnswerId) -> QueuedAnswer | None:
    own = (each for each in answers if each.attempt.id == wanted.attempt_id)
    return next((each for each in own if each.fingerprint.startswith(wanted.fingerprint)), None)


def twins_of(answer: QueuedAnswer, answers: Iterable[QueuedAnswer]) -> TwinAnswers:
    """An answer with files has none, since its text is only a part of it."""
    same = [
        each
        for each in (() if answer.content.files else answers)
        if each is not answer
        and (each.fingerprint, each.mark) == (answer.fingerprint, answer.mark)
        and each.attempt.version_id == answer.attempt.version_id
    ]
    return TwinAnswers(
        [each for each in same if each.attempt.givens == answer.attempt.givens],
        [each for each in same if each.attempt.givens != answer.attempt.givens],
    )


def depends_on_numbers(answer: QueuedAnswer) -> bool:
    """Whether the text has a digit, or the step shows a value: it may be wrong for other data."""
    asked = answer.asked
    texts = filter(None, (asked.ask, asked.solution, *asked.options.values()))
    return any(map(str.isdigit, answer.content.text)) or any(each.names for each in texts)


def _answers_in(attempt: Attempt) -> Iterator[QueuedAnswer]:
    ahead = moves_after(attempt.item.moves, attempt.version_id)
    question = question_of(attempt.version)
    rubrics = hand_marks.rubrics_in(attempt, question.model.steps)
    for name, text, fingerprint, _ in hand_marks.answers_to_mark(attempt):
        mark, rubric = hand_marks.mark_of(attempt.hand_marks, name, fingerprint), rubrics[name]
        mark = mark if hand_marks.fits(mark, rubric) else None
        yield QueuedAnswer(
            attempt, question, name, present_id(ahead, name), text, fingerprint, rubric, mark
        )
