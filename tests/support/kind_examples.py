"""A kind's example.yaml, set as homework to one student who has the givens of its examples."""

from functools import cache

from grader import Rules, load_question
from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import KINDS
from grader.services.library.question_versions import import_questions
from grader.store import queries
from grader.store.models import Attempt
from grader.web.common.answer_form import filled_fields
from tests.support.classroom import Classroom


@cache
def example_of(kind):
    return load_question(kind.folder / "example.yaml")


#: The others have no right or wrong answer until a teacher marks one, and have their own tests.
SELF_MARKING_KINDS = [
    name for name, kind in KINDS.items() if not example_of(kind).model.has_rubrics
]


class KindHomework:
    def __init__(self, kind, database):
        self.kind, self.question = kind, example_of(kind)
        model = self.question.model
        #: The step under test: the first of this kind.
        self.step = next(step for step in model.steps if step.kind == kind.name)
        right, wrong = (each.spec for each in model.examples[:2])
        assert not right.verdicts, "The first example must answer every step correctly."
        assert right.answers.keys() == model.asked.keys(), "It must answer every step."
        assert wrong.given == right.given, "The second example must have the same givens."
        assert wrong.verdicts.get(self.step.id) == "wrong", "It must answer this step wrongly."
        self.given = right.given
        self.right = {step.id: step.stored_text(right.answers[step.id]) for step in model.steps}
        self.wrong = self.right | {self.step.id: self.step.stored_text(wrong.answers[self.step.id])}

        import_questions(database, [self.question])
        self.room = Classroom(database, self.question.id).set(tries=None)
        self.student = self.room.enter("student")
        key = self.student.attempt()
        self.address = f"/attempts/{key}"
        with database.writing() as session:
            attempt = queries.one(session, Attempt, key=key)
            attempt.seed = right.seed
            attempt.givens = dict(self.question.variant(right.seed, right.given).numbers)
        self.variant = self.student.work().variant
        self.at = step_context(self.variant, self.variant.model.asked[self.step.id], "en")

    def values(self, step_id, text):
        """What a student puts in a step's fields to give an example's answer."""
        return filled_fields(self.question.model.asked[step_id].step, text, "en", Rules())

    @property
    def saved_text(self):
        saved = self.student.work().saved.get(self.step.id)
        return saved.text if saved else ""

    @property
    def mark(self):
        return self.student.work().submission.result.steps[self.step.id]
