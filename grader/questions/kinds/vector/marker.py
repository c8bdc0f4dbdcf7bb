"""Marks a vector, in whichever of the question's frames it is given."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from grader.calc.maths import Number
from grader.formulas.vector_algebra import BASE_FRAME, Vector, is_zero
from grader.marking.follow_through import FollowThrough
from grader.marking.plain_data import as_text
from grader.marking.results import Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.formatting import IN_FULL
from grader.questions.kinds.vector.components import (
    NOISE,
    Components,
    Sheet,
    TypedVector,
    VectorTarget,
    judgement_of,
)


@dataclass(frozen=True, eq=False)
class VectorMarker(Marker):
    components: Components
    vector: Vector

    def text_of(self, data: object) -> str:
        return vector_text(data)

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        typed = self.components.read(text, step.naming, locale, rules)
        return ParsedAnswer(typed.fingerprint, typed, locale)

    def size(self, follow_through: FollowThrough) -> Number:
        return self.components.length(self.vector, follow_through)

    def compare(self, answer: ParsedAnswer, sheet: Sheet) -> Judgement:
        target = VectorTarget(self.vector)
        return judgement_of(self.components.best_marks(answer.content, target, sheet))

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        sheet = Sheet(follow_through, rules, self.size(follow_through))
        found = self.compare(answer, sheet)
        pass_on(step.outputs, answer.content, self.components, found, sheet)
        return found

    def right_text(self, step: Step, reference: Any, locale: str, digits: int = IN_FULL) -> str:
        return self.components.right_text(without_noise(reference.values()), locale, digits)

    def right_answer(self, step: Step, reference: Any) -> Any:
        return self.components.right_answer(without_noise(reference.values()))


def vector_text(data: object) -> str:
    """Write a list of components as a column."""
    return f"({'; '.join(map(as_text, data))})" if isinstance(data, list | tuple) else as_text(data)


def without_noise(references: Iterable[Any]) -> list[Any]:
    """Turn what floats leave of a zero, as in F cos 90°, into 0."""
    values = list(references)
    if any(isinstance(each, str) for each in values):
        return values
    size = max(map(abs, values))
    return [0.0 if abs(each) <= NOISE * size else each for each in values]


def pass_on(
    outputs: Sequence[Step],
    typed: TypedVector,
    components: Components,
    found: Judgement,
    sheet: Sheet,
) -> None:
    """Let later steps build on the student's vector, in the base frame."""
    values = components.frames.components(typed.terms, BASE_FRAME)
    follow_through, is_correct = sheet.follow_through, found.verdict is Verdict.CORRECT
    is_guess = not found.credit and components.is_guess(typed, follow_through)
    for output, value in zip(outputs, values, strict=True):
        components.pass_on(output, value, typed, is_correct, sheet)
        if is_guess:
            follow_through.carry_nothing_from(output.id)
        elif found.credit and not is_correct and follow_through.carries and is_zero(value):
            components.carry_zero(output, sheet)
