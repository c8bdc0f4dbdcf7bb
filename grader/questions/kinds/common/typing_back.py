"""Reads a step's right answer as if a student had typed it."""

from grader.marking.rules import DEFAULT_RULES
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.model.findings import FileLine


def typed_back(step: Step, text: str, language: str, place: FileLine) -> ParsedAnswer:
    """Return what the step's marker reads in `text`. A refusal is an error at `place`."""
    try:
        return step.marker.read(step, text, language, DEFAULT_RULES)
    except UnreadableAnswer as refusal:
        problem = Phrase(
            "The answer {text} cannot be typed: {refusal}", text=text, refusal=refusal.message
        )
        remedy = Phrase("Shorten it, or give its symbols names that differ more.")
        raise place.fault(problem, remedy) from None
