"""The list of an assignment's queues, and the list of the answers in one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from grader.marking.open_answers import OpenAnswer
from grader.questions.model.definition import StepDefinition
from grader.questions.question import Question
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.class_list import students_of
from grader.services.dashboard.class_data import heading_of
from grader.services.grading import hand_marks
from grader.services.grading.hand_marks import HandMark
from grader.services.grading.policy import Policy
from grader.services.hand_marking import queued_answers
from grader.services.hand_marking.queued_answers import AnswerId, QueueAddress, QueuedAnswer
from grader.services.library.question_versions import question_of
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.database import Database
from grader.store.models import Item
from grader.store.queries import assignment_queries


@dataclass(frozen=True)
class QueueHeading:
    assignment: AssignmentHeading
    item_id: int
    version_id: int
    question: Question
    step_id: str
    #: The present points of each line of the rubric.
    points: Mapping[str, float]
    marked: int
    waiting: int

    def points_for(self, mark: HandMark) -> float:
        return sum(self.points.get(line, 0.0) for line in mark.lines)


@dataclass(frozen=True)
class ListedAnswer:
    id: AnswerId
    number: int
    #: None while names are hidden.
    name: str | None
    content: OpenAnswer
    mark: HandMark | None


def get_queues(
    database: Database, signed_in: SignedInUsers, key: str, group: str | None = None
) -> tuple[AssignmentHeading, list[QueueHeading]]:
    """In practice there is none, since students compare with the rubric themselves."""
    with database.reading() as session:
        context, queues = TeacherContext.open(session, signed_in, key), []
        assignment = heading_of(context.assignment, students_of(session, context.assignment), group)
        if Policy.from_stored(context.assignment.policy).is_practice:
            return assignment, []
        for item in assignment_queries.items_of(session, context.assignment.id):
            steps = [
                asked
                for name, asked in question_of(item.version).model.asked.items()
                if asked.step.rubric and name not in item.dropped
            ]
            everyones = queued_answers.answers_at(context, item) if steps else []
            answers = queued_answers.of_group(everyones, group)
            for asked in steps:
                own = [each for each in answers if each.step_id == asked.step.id]
                queues.append(heading_of_queue(context, item, asked, own, group))
        return assignment, queues


def get_answers(
    database: Database, signed_in: SignedInUsers, address: QueueAddress, *, hides_names: bool
) -> tuple[QueueHeading, list[ListedAnswer]]:
    with database.reading() as session:
        context = TeacherContext.open(session, signed_in, address.key)
        item, asked = queued_answers.step_of(context, address)
        everyones = queued_answers.answers_to(context, item, asked.step.id)
        queue = queued_answers.of_group(everyones, address.group)
        return heading_of_queue(context, item, asked, queue, address.group), [
            ListedAnswer(
                each.id,
                number,
                None if hides_names else each.student_name,
                each.content,
                each.nameless_mark if hides_names else each.mark,
            )
            for number, each in enumerate(queue, 1)
        ]


def heading_of_queue(
    context: TeacherContext,
    item: Item,
    asked: StepDefinition,
    queue: Sequence[QueuedAnswer],
    group: str | None,
) -> QueueHeading:
    assignment = context.assignment
    names = assignment.course.group_names
    marked = sum(each.mark is not None for each in queue)
    return QueueHeading(
        replace(AssignmentHeading.of(assignment), group=group, group_names=names),
        item.id,
        item.version_id,
        question_of(item.version),
        asked.step.id,
        hand_marks.rubric_of(item, asked.step),
        marked,
        len(queue) - marked,
    )
