"""A loaded question, from which variants are drawn."""

from collections.abc import Mapping

import numpy as np

from grader.calc.maths import Number
from grader.formulas.author_parser import nearest_name
from grader.formulas.evaluation import quietly
from grader.phrases import Phrase
from grader.quantities.unit_parser import UnitError
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.findings import QuestionError
from grader.questions.model.source import Source
from grader.questions.model.values import Value
from grader.questions.model.variant import Variant
from grader.questions.variants.requirements import MOST_DRAWS, draw, draw_around
from grader.questions.variants.sampling import Pins, Variants, as_seeds, compute
from grader.questions.variants.unusable import undefined_values


class Question:
    """Get one from `load_question`."""

    def __init__(self, model: QuestionDefinition, source: Source) -> None:
        self.model = model
        self.source = source

    def __repr__(self) -> str:
        return f"<Question {self.id}>"

    @property
    def id(self) -> str:
        return self.model.id

    def variant(self, seed: int = 0, given: Mapping[str, object] | None = None) -> Variant:
        """Draw the variant of a seed, with any values in `given` pinned.

        Pinned values may lie outside the ranges and `require`. The others are drawn to meet as
        much of `require` as they can. Raises `QuestionError` if a reference cannot be computed.
        """
        pins = {name: self._pinned(name, value) for name, value in (given or {}).items()}
        seeds = as_seeds([int(seed)])
        if pins:
            return self._variant(draw_around(self.model, seeds, pins), seed)
        variants, has_one = draw(self.model, seeds)
        if not has_one[0]:
            problem = Phrase("None of {most_draws} draws meets `require`.", most_draws=MOST_DRAWS)
            raise self.model.requirements[0].place.fault(
                problem, Phrase("Relax it, or widen the ranges.")
            )
        return self._variant(variants, seed)

    def restore(self, numbers: Pins, seed: int = 0) -> Variant:
        """Rebuild a variant from its `numbers` and its seed, as an attempt stores them."""
        nothing_to_draw = as_seeds([0])
        return self._variant(compute(self.model, nothing_to_draw, nothing_to_draw, numbers), seed)

    def _variant(self, variants: Variants, seed: int) -> Variant:
        numbers = {name: _single(number) for name, number in variants.numbers.items()}
        with quietly():
            if faults := list(undefined_values(self.model, variants)):
                raise QuestionError(faults)
        values = {name: _single(value) for name, value in variants.values.items()}
        return Variant(self.model, numbers, values, int(seed))

    def _pinned(self, name: str, value: object) -> Value:
        givens = self.model.givens
        if name not in givens:
            remedy = nearest_name(str(name), givens) or Phrase(
                "Pin one of: {names}.", names=", ".join(givens)
            )
            raise self.model.place.fault(
                Phrase("There is no given {name} to pin.", name=name), remedy
            )
        try:
            return givens[name].domain.pinned(value)
        except UnitError as error:
            unit = givens[name].domain.unit
            remedy = (
                Phrase("Give it in a unit such as {unit}.", unit=unit)
                if unit.terms
                else Phrase("Give a number.")
            )
            raise givens[name].place.fault(
                Phrase("{name} cannot be pinned: {error}.", name=name, error=error), remedy
            ) from None


def _single(value: Number) -> Value:
    item = np.asarray(value).item()
    return item if isinstance(item, str) else float(item)
