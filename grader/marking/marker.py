"""The extension point for kinds of step whose answer is neither a number nor one option."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from grader.marking.follow_through import FollowThrough
from grader.marking.judging import Judgement
from grader.marking.steps import Rules, Step
from grader.marking.twin_options import NO_TWINS, Twins


class ParsedAnswer(NamedTuple):
    """An answer that a key has read."""

    #: The same for all spellings of one answer.
    fingerprint: str
    #: The answer, in the form that its key judges.
    content: Any
    #: Whether it is given without its sign, as in |N| = a Y.
    is_size: bool = False
    #: The options that the student could not tell apart.
    twins: Twins = NO_TWINS


class Marker(ABC):
    """Reads and judges the answers to one step. A `reference` is what the step's formula gives."""

    @abstractmethod
    def read(self, text: str, locale: str) -> ParsedAnswer:
        """Read a text without looking at what is right, or raise `UnreadableAnswer`."""

    @abstractmethod
    def judge(
        self, step: Step, entry: ParsedAnswer, trail: FollowThrough, rules: Rules
    ) -> Judgement:
        """Judge an answer, and leave on the trail what later steps may build on."""

    def pass_over(self, step: Step, trail: FollowThrough) -> None:  # noqa: B027 - most leave nothing
        """Leave on the trail what a step without an answer hands on."""

    @abstractmethod
    def right_text(self, reference: Any, locale: str) -> str:
        """Write an answer that is marked correct."""

    def right_answer(self, reference: Any) -> Any:
        """Return the right answer as the Python interface gives it."""
        return self.right_text(reference, "en")
