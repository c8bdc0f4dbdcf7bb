"""What a teacher sees of one answer, and which answer comes next."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.marking.open_answers import OpenAnswer
from grader.questions.model.variant import Variant
from grader.services.access import SignedInUsers
from grader.services.grading import stored_marks
from grader.services.grading.hand_marks import HandMark, Rubric
from grader.services.hand_marking import queued_answers
from grader.services.hand_marking.claims import claim
from grader.services.hand_marking.queue_lists import QueueHeading, heading_of_queue
from grader.services.hand_marking.queued_answers import AnswerId, QueueAddress, QueuedAnswer
from grader.services.library import assignment_documents
from grader.services.library.stored_documents import ListedDocument
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.database import Database

_MOST_COMMENTS = 30


@dataclass(frozen=True)
class AnswerSheet:
    id: AnswerId
    #: Its place in the queue, from 1, and the answer before it.
    number: int
    previous: AnswerId | None
    #: The student's member id and name. None while names are hidden.
    student: tuple[int, str] | None
    variant: Variant
    #: The step's id in that variant.
    step_id: str
    rubric: Rubric
    content: OpenAnswer
    #: What the student last submitted for each step.
    typed: Mapping[str, str]
    mark: HandMark | None
    #: For an answer that waits, the mark that the same text has been given before.
    proposed: HandMark | None
    #: The attempts whose identical answers can get the mark too.
    twins_with_same_numbers: Sequence[int]
    twins_with_other_numbers: Sequence[int]
    depends_on_numbers: bool
    is_open_elsewhere: bool


@dataclass(frozen=True)
class MarkingPage:
    queue: QueueHeading
    #: None if nothing is left for this teacher.
    sheet: AnswerSheet | None
    #: The step's comments, the most used first.
    comments: Sequence[str]
    #: The assignment's own documents.
    documents: Sequence[ListedDocument]


def open_answer(
    database: Database,
    signed_in: SignedInUsers,
    address: QueueAddress,
    *,
    wanted: AnswerId | None = None,
    after: AnswerId | None = None,
    is_browsing: bool = False,
    hides_names: bool = False,
) -> MarkingPage:
    """Open the answer `wanted` or its replacement, or else the next that waits `after` another.

    A teacher who `is_browsing` gets the next answer even if it has a mark.
    """
    with database.reading() as session:
        context = TeacherContext.open(session, signed_in, address.key)
        item, asked = queued_answers.step_of(context, address)
        everyones = queued_answers.answers_to(context, item, asked.step.id)
        queue = queued_answers.of_group(everyones, address.group)
        heading = heading_of_queue(context, item, asked, queue, address.group)
        documents = assignment_documents.from_stored(context.assignment.documents)
        chosen = wanted and (
            queued_answers.find(queue, wanted)
            or queued_answers.find(queue, AnswerId(wanted.attempt_id))
        )
        candidates = [chosen] if chosen else _following(queue, after, is_browsing)
    claimed = claim(database, context, candidates, everyones)
    answer = chosen or claimed
    sheet = _sheet(answer, queue, everyones, hides_names, claimed is None) if answer else None
    return MarkingPage(heading, sheet, _reusable_comments(everyones), documents)


def _following(
    queue: Sequence[QueuedAnswer], after: AnswerId | None, is_browsing: bool
) -> list[QueuedAnswer]:
    """List what can come next. Answers that were skipped come round again at the end."""
    start = 0
    if after and (left := queued_answers.find(queue, after)):
        start = queue.index(left) + 1
    elif after:
        start = sum(each.attempt.id < after.attempt_id for each in queue)
    later = [each for each in queue[start:] if is_browsing or not each.mark]
    return later + [each for each in queue[:start] if not each.mark]


def _sheet(
    answer: QueuedAnswer,
    queue: Sequence[QueuedAnswer],
    everyones: Sequence[QueuedAnswer],
    hides_names: bool,
    is_open_elsewhere: bool,
) -> AnswerSheet:
    place, twins = queue.index(answer), queued_answers.twins_of(answer, queue)
    typed = stored_marks.submitted_texts(answer.attempt.standing)
    return AnswerSheet(
        answer.id,
        place + 1,
        queue[place - 1].id if place else None,
        None if hides_names else (answer.student.id, answer.student_name),
        answer.question.restore(answer.attempt.givens, answer.attempt.seed),
        answer.own_step_id,
        answer.rubric,
        answer.content,
        {name: text for name, (text, _) in typed.items()},
        answer.mark,
        None if answer.mark else _proposed(answer, everyones),
        [each.attempt.id for each in twins.same_numbers],
        [each.attempt.id for each in twins.other_numbers],
        queued_answers.depends_on_numbers(answer),
        is_open_elsewhere,
    )


def _proposed(answer: QueuedAnswer, answers: Sequence[QueuedAnswer]) -> HandMark | None:
    if answer.content.files:
        return None
    needs_same_numbers = queued_answers.depends_on_numbers(answer)
    marks = Counter(
        each.nameless_mark
        for each in answers
        if each.fingerprint == answer.fingerprint
        and each.mark
        and not (needs_same_numbers and each.attempt.givens != answer.attempt.givens)
    )
    return max(marks, key=marks.__getitem__, default=None)


def _reusable_comments(answers: Sequence[QueuedAnswer]) -> list[str]:
    marks = filter(None, (each.nameless_mark for each in answers))
    used = Counter(mark.comment for mark in marks if mark.comment)
    return [comment for comment, _ in used.most_common(_MOST_COMMENTS)]
