"""stepgrader's Python interface. It needs no database and no web server.

What is exported here and from `grader.calc` is public; see docs/python.md. The rest may change.
"""

from grader.errors import GraderError
from grader.marking.results import Result, StepResult, Verdict
from grader.marking.rules import Rules
from grader.quantities.reading import read_answer
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.loading.load import load_question
from grader.questions.model.findings import QuestionError
from grader.questions.model.variant import Variant
from grader.questions.question import Question

__all__ = [
    "GraderError",
    "Question",
    "QuestionError",
    "Result",
    "Rules",
    "StepResult",
    "UnreadableAnswer",
    "Variant",
    "Verdict",
    "load_question",
    "read_answer",
]
