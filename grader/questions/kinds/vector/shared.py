"""What the kinds `vector` and `wrench` show, check and export in the same way."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from grader.calc.maths import Number
from grader.formulas.vector_algebra import AXES
from grader.language import Message
from grader.marking.shown_results import digits_to_pass
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.check_data import Flaw
from grader.questions.kinds.common.palette import PaletteKey, keys_for, sign_keys
from grader.questions.kinds.common.quiz_number_ranges import number_blank, quiz_rule, tolerance_rule
from grader.questions.kinds.number.kind import NumberKind
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import NumberBlank, QuizStep, Window
from grader.questions.kinds.vector.build import NEARLY_ZERO, ZEROS_EARN_NOTHING
from grader.questions.kinds.vector.components import Components
from grader.questions.kinds.vector.in_symbols import SymbolComponents
from grader.questions.kinds.vector.marker import without_noise
from grader.questions.model.definition import StepDefinition
from grader.questions.model.markdown import mathml

_FEWEST_DIGITS = 4
_NOT_IN_A_QUIZ = Message("A quiz cannot read a vector in symbols, so this step is not marked.")
_BY_COMPONENTS = Message(
    "Each component is asked as a number, in the base frame only. A component that is zero earns "
    "and costs nothing."
)


def view_of(at: StepContext[Any], components: Components, *last: Message) -> StepView:
    vectors, locale = components.unit_vectors(at.locale), at.locale
    directions = {typed: mathml(vectors.latex(each)) for each, typed in vectors.typed.items()}
    x, y, *_ = directions
    if isinstance(components, SymbolComponents):
        alphabet = components.marker.alphabet(locale)
        symbols = {alphabet.typed[name]: mathml(latex) for name, latex in alphabet.latex.items()}
        keys = keys_for(alphabet, extra=(";",))
        sentences = [_how_to_type("(a; -b; 0)", f"a {x} - b {y}")]
    else:
        symbols, keys = {}, sign_keys("(", ";", ")", "−", "∠", "°")
        sentences = [_how_to_type("(3; -4; 0)", f"3 {x} - 4 {y}")]
        sentences += [Message("Include the unit.")] * bool(at.step.unit.terms)
        sentences.append(tolerance_rule(at.step.tolerance, locale, at.rules))
    keys += [PaletteKey(f" {typed} ", html) for typed, html in directions.items()]
    return StepView(
        " ".join(each.text(locale) for each in (*sentences, *last)),
        symbols_html=symbols | directions,
        details={"palette": keys, "literal": list(symbols.values())},
    )


def _how_to_type(column: str, terms: str) -> Message:
    return Message("Components, as in {column}, or a sum, as in {sum}.", column=column, sum=terms)


def tally(right: int, total: int) -> Message:
    return Message(
        "Components that are right, without the zeros: {right} of {total}.",
        right=right,
        total=total,
    )


def flaws_of(step: Step, components: Components, values: Mapping[str, Number]) -> Iterator[Flaw]:
    if step.symbols:
        return
    yield Flaw(np.abs(values[step.id]) < NEARLY_ZERO, Phrase("is zero"), ZEROS_EARN_NOTHING)
    for name, frame in components.frames.turned.items():
        is_undefined = ~np.isfinite(components.formulas.of(frame.angle).reference(values))
        yield Flaw(
            is_undefined,
            Phrase("has a frame, {name}, whose angle is undefined", name=name),
            Phrase("Correct `by`."),
        )


def digits_shown(at: StepContext[Any]) -> int:
    """Count the figures with which each component is marked correct if it is typed back."""
    digits = (digits_to_pass(at.variant.values, each.step) for each in _numbers_to_work(at))
    return max(digits, default=_FEWEST_DIGITS)


def _numbers_to_work(at: StepContext[Any]) -> list[StepDefinition]:
    pairs = zip(at.definition.outputs, without_noise(at.reference.values()), strict=True)
    return [each for each, value in pairs if value and each.step.is_numeric]


def worked_components(at: StepContext[Any], answer: str, first: Iterable[str] = ()) -> WorkedStep:
    """Work each component out as a number step's solution does, but for the zeros."""
    outputs = _numbers_to_work(at)
    worked = [NumberKind().solution(replace(at, definition=each)) for each in outputs]
    return WorkedStep(
        answer,
        [*first, *(f"<span>{' '.join(each.lines)}</span>" for each in worked)],
        is_stacked=True,
        preparation=list(dict.fromkeys(line for each in worked for line in each.preparation)),
    )


def key_row_of(at: StepContext[Any], answer_html: str, components: Components) -> KeyRow:
    notes = [] if at.step.symbols else [tolerance_rule(at.step.tolerance, at.locale, at.rules)]
    notes += [Message("The same vector in another frame is correct.")] * bool(
        components.frames.turned
    )
    notes.append(Message("The components that are not zero share the points."))
    return KeyRow([answer_html], [each.text(at.locale) for each in notes])


def quiz_step_of(
    at: StepContext[Any], answer: str, letters: Sequence[str], *vectors: Components
) -> QuizStep:
    """Ask for the components along the base axes. `letters` has the LaTeX for each vector."""
    if any(isinstance(each, SymbolComponents) for each in vectors):
        return QuizStep([], answer, Message("Not marked.").text(at.locale), _NOT_IN_A_QUIZ)
    values, blanks = without_noise(at.reference.values()), []
    for index, output in enumerate(at.definition.outputs):
        vector, axis = divmod(index, len(AXES))
        one = replace(at, definition=output)
        blank = (
            number_blank(one, at.variant.values) if values[index] else NumberBlank([Window(0, 0)])
        )
        symbol = mathml(rf"{letters[vector]} \cdot \vec{{{AXES[axis]}}}")
        unit = output.step.unit.symbol(at.locale)
        blanks.append(replace(blank, symbol_html=symbol, unit=unit, counts=bool(values[index])))
    rule = quiz_rule(at, tolerance_rule(at.step.tolerance, at.locale, at.rules))
    return QuizStep(blanks, answer, rule, _BY_COMPONENTS)
