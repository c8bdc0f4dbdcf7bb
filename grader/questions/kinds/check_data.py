"""What a kind gets and gives when a question is checked."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number
from grader.phrases import Phrase
from grader.questions.model.definition import QuestionDefinition

#: Most shortcuts fail at once, so each is first tried on this many variants.
FIRST_LOOK = 200
#: Enough variants to find the best guess, and the share that lies near a limit.
_SOME = 2_000
#: The usual remedy for a flaw.
RULE_OUT = Phrase("Change the ranges, or rule such values out under `require`.")


class Flaw(NamedTuple):
    """An error that makes a step impossible to answer in some variants."""

    #: For each variant, whether it has the error.
    where: Number
    #: The rest of a sentence that starts with the step's id, without the full stop.
    problem: str
    remedy: str


class StepWarning(NamedTuple):
    #: One of `findings.WARNINGS`.
    code: str
    problem: str
    #: Without a full stop: how to declare the warning intended is added to it.
    remedy: str


class VariantSample:
    """Thousands of variants, as one array for each given and step."""

    def __init__(
        self,
        model: QuestionDefinition,
        numbers: Mapping[str, Number],
        values: Mapping[str, Number],
        count: int,
    ) -> None:
        self.model = model
        #: The givens in their own units.
        self.numbers = numbers
        #: The givens and references in SI: of all the variants, of some, and of the first few.
        self.values = {name: np.broadcast_to(each, count) for name, each in values.items()}
        self.some = {name: each[:_SOME] for name, each in self.values.items()}
        self.first = {name: each[:FIRST_LOOK] for name, each in self.values.items()}


def often(share: float) -> str:
    return Phrase("in {share:.0f} % of variants", share=share * 100)
