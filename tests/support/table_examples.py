"""A question with a table, one with a tree, and a student who is set one of them."""

from pathlib import Path

from grader import load_question
from grader.questions.kinds.registry import GROUP_KINDS
from grader.services.library.question_versions import import_questions
from grader.store import queries
from grader.store.models import Attempt
from tests.support.classroom import Classroom

BUSHES = load_question(GROUP_KINDS["table"].folder / "example.yaml")
FAST = load_question(Path(__file__).parents[1] / "data" / "questions" / "fast-diagram.yaml")
#: The givens of the bushes' examples, and the right answers to them.
GIVEN, RIGHT = BUSHES.model.examples[0].spec.given, BUSHES.model.examples[0].spec.answers


def student_at(database, question, given=None):
    import_questions(database, [question])
    student = Classroom(database, question.id, link=question.id).enter("student")
    key = student.attempt()
    with database.writing() as session:
        queries.one(session, Attempt, key=key).givens = dict(question.variant(0, given).numbers)
    return student
