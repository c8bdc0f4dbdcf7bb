"""One student's values of a question."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from grader.formulas.evaluation import is_same
from grader.marking.mark_answers import mark_answers
from grader.marking.results import Result
from grader.marking.rules import DEFAULT_RULES, Rules
from grader.marking.steps import Option, Step
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.values import Value, int_if_count


class Variant:
    """A question's givens with their references. Get one from `Question.variant`."""

    def __init__(
        self,
        model: QuestionDefinition,
        numbers: Mapping[str, Value],
        values: Mapping[str, Value],
        seed: int = 0,
    ) -> None:
        self.model = model
        #: With the numbers, it decides the order in which options are shown.
        self.seed = seed
        #: The givens in their own units, as an attempt stores them.
        self.numbers = numbers
        #: The givens and the references in SI.
        self.values = values

    @cached_property
    def given(self) -> Mapping[str, Any]:
        """The givens, as pint quantities or, where there is no unit, as plain values."""
        return {
            name: given.domain.unit.quantity(int_if_count(self.numbers[name]))
            for name, given in self.model.givens.items()
        }

    @cached_property
    def references(self) -> Mapping[str, Any]:
        """Each step's right answer: a pint quantity, a number, a boolean, a text or ids."""
        return {
            step.id: step.marker.right_answer(step, step.reference_in(self.values))
            for step in self.model.steps
        }

    def right_answers(self, locale: str = "en") -> dict[str, str]:
        """Write an answer to each step that no teacher marks. Together they earn its full marks."""
        return {
            step.id: step.marker.right_text(step, step.reference_in(self.values), locale)
            for step in self.model.steps
            if not step.rubric
        }

    def mark(
        self, answers: Mapping[str, object], locale: str = "en", rules: Rules = DEFAULT_RULES
    ) -> Result:
        """Mark the text typed for each step, or its list or mapping. The rest are blank."""
        texts = {step.id: step.stored_text(answers.get(step.id)) for step in self.model.steps}
        locales = dict.fromkeys(self.model.asked, locale)
        return mark_answers(self.model.steps, self.values, texts, locales, rules)

    def right_option(self, step: Step) -> Option | None:
        value = self.values[step.id]
        return next((each for each in step.options if is_same(each.value, value)), None)
