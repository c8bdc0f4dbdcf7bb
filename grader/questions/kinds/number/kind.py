"""The kinds `number` and `integer`."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from html import escape
from typing import TypeVar

import numpy as np
import pydantic

from grader.calc.maths import Number, equal
from grader.formulas.evaluation import Values
from grader.formulas.latex import as_text
from grader.language import Message
from grader.marking.shown_results import digits_to_pass
from grader.marking.steps import ParsedAnswer, Step, Units
from grader.marking.tolerance import EXACT, Tolerance
from grader.phrases import Phrase
from grader.quantities.formatting import show_number, show_percent, show_quantity
from grader.quantities.units import Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.build_tools.tolerances import read_tolerance
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import RULE_OUT, Flaw, StepWarning, VariantSample
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import (
    build_accept,
    build_equivalents,
    build_formulas,
    build_mistakes,
    type_for,
)
from grader.questions.kinds.common.quiz_number_ranges import (
    number_blank,
    quiz_rule,
    sign_rule,
    tolerance_rule,
)
from grader.questions.kinds.common.worked_lines import (
    equation_lines,
    worked_number,
    written_out,
)
from grader.questions.kinds.number.limit_sizes import limit_sizes
from grader.questions.kinds.number.marker import NumberMarker
from grader.questions.kinds.number.warnings import passing_mistakes, shortcuts
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.editor_fields import Field, Widget
from grader.questions.model.schema import StepSpec
from grader.questions.model.yaml_reader import Path

_LOPSIDED = Message("The tolerance becomes the same above and below the correct answer.")
_READ_AS_POSITIVE = Message("(If the value is negative, type its minus sign.)")
_UNITS = Field(
    "units",
    Message("Unit that students type"),
    Widget.MENU,
    is_extra=True,
    choices={
        Units.ANY: Message("Any suitable unit"),
        Units.EXACT: Message("Only this unit"),
        Units.SHOWN: Message("None (the unit is shown)"),
    },
    default=Units.ANY,
)
_SHOW_TOLERANCE = Field(
    "show_tolerance", Message("Show the tolerance"), Widget.TICK, is_extra=True, default="true"
)
_UNIT_CREDIT = Field(
    "unit_credit", Message("Credit with a wrong unit, 0 to 1"), Widget.NUMBER, is_extra=True
)


class IntegerSpec(StepSpec):
    formula: str
    unit: str = ""
    units: Units = Units.ANY
    show_tolerance: bool = True
    unit_credit: float | None = pydantic.Field(None, ge=0, le=1)
    sign: shared_keys.Sign = "exact"
    period: str | None = None
    accept: str | None = None
    mistakes: shared_keys.Mistakes = pydantic.Field([])


class NumberSpec(IntegerSpec):
    tolerance: str | None = None


N = TypeVar("N", bound=IntegerSpec)


class _NumericKind(StepKind[N, NumberMarker]):
    is_whole: bool

    def build(self, context: BuildContext, spec: N, path: Path, names: Names) -> BuiltStep:
        unit = context.unit(spec.unit, path)
        texts = [spec.formula, *(each.formula for each in spec.mistakes)]
        formula, *mistaken = build_formulas(context, path, spec.id, texts, type_for(unit), unit)
        unit = formula.unit_of_result(unit)
        step = Step(
            spec.id,
            self.name,
            formula,
            NumberMarker(self.is_whole, context.units, spec.unit_credit, spec.show_tolerance),
            spec.points,
            unit,
            spec.units,
            tolerance=self.tolerance(context, spec, path, unit),
            accept=build_accept(context, path, spec.id, spec.accept),
            mistakes=build_mistakes(context, path, spec.mistakes, mistaken, unit),
            equivalents=build_equivalents(context, path, spec.period, spec.sign, unit),
        )
        return BuiltStep(step, mistakes=spec.mistakes)

    @abstractmethod
    def tolerance(self, context: BuildContext, spec: N, path: Path, unit: Unit) -> Tolerance | None:
        """Return None to leave it to the assignment's rules."""

    def warnings(self, step: Step, sample: VariantSample) -> Iterator[StepWarning]:
        limits = list(limit_sizes(step, sample))
        yield from limits
        # Wider ranges, which `given-passes` advises, would not mend a limit size.
        yield from (w for w in shortcuts(step, sample) if not (limits and w.code == "given-passes"))
        yield from passing_mistakes(step, sample)

    def view(self, at: StepContext[NumberMarker]) -> StepView:
        sentences = [_unit_rule(at), _closeness(at) if at.marker.shows_tolerance else None]
        sentences.append(sign_rule(at.step))
        instruction = " ".join(each.text(at.locale) for each in sentences if each)
        return StepView(instruction, is_text_field=True)

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str:
        shown = escape(answer.content.show(locale))
        if answer.content.is_size and answer.number and not step.equivalents.either_sign:
            return f"<b>+{shown}</b> {escape(_READ_AS_POSITIVE.text(locale))}"
        return f"<b>{shown}</b>"

    def reference_text(self, at: StepContext[NumberMarker]) -> str:
        unit, digits = at.step.unit, digits_to_pass(at.variant.values, at.step)
        return show_quantity(unit.from_si(at.reference), unit, at.locale, digits)

    def solution(self, at: StepContext[NumberMarker]) -> WorkedStep:
        answer = self.reference_text(at)
        formula = written_out(at.variant.model, at.step)
        figures = digits_to_pass(at.variant.values, at.step) if at.marker.is_rounded else None
        first, sides = worked_number(at, formula, at.reference, at.step.unit, figures)
        return WorkedStep(answer, equation_lines(at, [*sides, as_text(answer)]), preparation=first)

    def key_row(self, at: StepContext[NumberMarker]) -> KeyRow:
        right, *others = number_blank(at, at.variant.values).windows
        locale, notes = at.locale, []
        if right.margin:
            low, high = (show_number(right.centre + s * right.margin, locale, 4) for s in (-1, 1))
            notes.append(Message("From {low} to {high}", low=low, high=high).text(locale))
        for centre, margin, credit, _ in others:
            if credit == 1 or (credit and (margin or not right.margin)):
                number = show_quantity(centre, at.step.unit, locale, 4)
                notes.append(f"{number} → {show_percent(credit, locale)}")
        return KeyRow([escape(self.reference_text(at))], notes)

    def quiz_step(self, at: StepContext[NumberMarker], test_values: Values) -> QuizStep:
        tolerance = at.step.tolerance
        return QuizStep(
            [number_blank(at, at.variant.values)],
            self.reference_text(at),
            quiz_rule(at, _closeness(at)),
            _LOPSIDED if tolerance and tolerance.is_factor else None,
        )

    def can_continue(self, old: Step, new: Step) -> bool:
        return isinstance(old.marker, NumberMarker)


class NumberKind(_NumericKind[NumberSpec]):
    name = "number"
    label = Message("A number")
    spec = NumberSpec
    editor_fields = (
        *(shared_keys.FORMULA, shared_keys.UNIT),
        *(shared_keys.TOLERANCE, _UNITS, shared_keys.SIGN, shared_keys.PERIOD),
        *(_UNIT_CREDIT, _SHOW_TOLERANCE, shared_keys.ACCEPT, shared_keys.MISTAKES),
    )
    is_whole = False

    def tolerance(
        self, context: BuildContext, spec: NumberSpec, path: Path, unit: Unit
    ) -> Tolerance | None:
        return read_tolerance(spec.tolerance, unit, context.place((*path, "tolerance")))

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        tolerance = step.tolerance
        if step.accept or (tolerance and (tolerance.unit or tolerance.least is not None)):
            return
        remedy = Phrase(
            "A percentage of zero is zero. Give it an absolute `tolerance`, such as "
            "{example}, or rule zero out under `require`.",
            example=" ".join(("0.01", str(step.unit))).strip(),
        )
        yield Flaw(equal(values[step.id], step.unit.offset) == 1, Phrase("is zero"), remedy)


class IntegerKind(_NumericKind[IntegerSpec]):
    name = "integer"
    label = Message("A whole number")
    spec = IntegerSpec
    editor_fields = (
        *(shared_keys.FORMULA, shared_keys.UNIT),
        *(_UNITS, shared_keys.SIGN, shared_keys.PERIOD, _UNIT_CREDIT),
        *(shared_keys.ACCEPT, shared_keys.MISTAKES),
    )
    is_whole = True

    def tolerance(
        self, context: BuildContext, spec: IntegerSpec, path: Path, unit: Unit
    ) -> Tolerance:
        return EXACT

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        number = step.unit.from_si(values[step.id])
        remedy = Phrase("Use round, ceil or floor. Or: {rule_out}", rule_out=RULE_OUT)
        yield Flaw(equal(number, np.round(number)) != 1, Phrase("is not a whole number"), remedy)


def _unit_rule(at: StepContext[NumberMarker]) -> Message | None:
    step = at.step
    if not step.unit.terms or step.units is Units.SHOWN:
        return None
    if step.units is Units.EXACT:
        return Message("In {unit}. Include the unit.", unit=step.unit.symbol(at.locale))
    return Message("Include the unit.")


def _closeness(at: StepContext[NumberMarker]) -> Message:
    if at.step.accept:
        return Message("Your own choice: any value that meets the conditions.")
    if at.marker.is_whole:
        return Message("An exact whole number.")
    return tolerance_rule(at.step.tolerance, at.locale, at.rules)
