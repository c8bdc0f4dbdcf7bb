"""Where questions are used, and how students did. A teacher only sees into their own courses."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from sqlalchemy.orm import Session

from grader.lti.launch import Role
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.library import question_versions
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Item, Member
from grader.store.queries import library_queries


@dataclass(frozen=True)
class AssignmentUse:
    """A question's place in an assignment that the teacher may open."""

    key: str
    item_id: int
    title: str
    course_title: str
    is_archived: bool
    is_removed: bool
    #: How many students have a score for the question, and the mean of their best scores.
    students: int
    mean: float | None


@dataclass
class QuestionUse:
    assignments: list[AssignmentUse] = field(default_factory=list)
    #: How many assignments have it in courses that the teacher does not teach. Only its author
    #: is told.
    elsewhere: int = 0

    @property
    def count(self) -> int:
        return len(self.assignments) + self.elsewhere

    @property
    def students(self) -> int:
        return sum(each.students for each in self.assignments)

    @property
    def mean(self) -> float | None:
        total = sum(each.students * (each.mean or 0) for each in self.assignments)
        return total / self.students if self.students else None


def of_questions(
    database: Database, signed_in: SignedInUsers, course_key: str, ids: Collection[int]
) -> dict[int, QuestionUse]:
    with database.reading() as session:
        return _uses(session, access.teacher_of(session, signed_in, course_key), ids)


def of_question(
    database: Database, signed_in: SignedInUsers, course_key: str, name: str
) -> QuestionUse:
    with database.reading() as session:
        teacher = access.teacher_of(session, signed_in, course_key)
        question_id = question_versions.latest_on_offer(session, teacher, name).question_id
        return _uses(session, teacher, [question_id])[question_id]


def teaching(session: Session, user_id: int) -> list[Member]:
    """List a user's places as a teacher."""
    members = queries.every(session, Member, user_id=user_id, role=Role.TEACHER.value)
    return [each for each in members if not each.course.platform.removed_at]


def _uses(session: Session, teacher: Member, ids: Collection[int]) -> dict[int, QuestionUse]:
    courses = [each.course_id for each in teaching(session, teacher.user_id)]
    items = library_queries.items_with(session, ids, courses)
    scores = library_queries.mean_scores(session, [each.id for each in items], Role.STUDENT)
    elsewhere = library_queries.uses_outside(session, ids, teacher.user_id, courses)
    listed = defaultdict(list)
    for item in items:
        listed[item.version.question_id].append(_use(item, scores.get(item.id, (0, None))))
    return {each: QuestionUse(listed[each], elsewhere.get(each, 0)) for each in ids}


def _use(item: Item, scores: tuple[int, float | None]) -> AssignmentUse:
    assignment = item.assignment
    return AssignmentUse(
        assignment.key,
        item.id,
        assignment.title,
        assignment.course.title or assignment.course.lms_id,
        assignment.archived_at is not None,
        item.is_removed,
        *scores,
    )
