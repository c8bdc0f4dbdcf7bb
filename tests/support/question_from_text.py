"""Builds the objects that tests need."""

from grader import Question
from grader.questions.loading.load import load_version
from grader.questions.model.source import Source


def question_from(yaml_text: str) -> Question:
    """Load a question from the text of its file."""
    return load_version(Source(yaml_text, {}), "question.yaml")
