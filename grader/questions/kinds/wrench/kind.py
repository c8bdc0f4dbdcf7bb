"""The kind `wrench`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from html import escape
from typing import Any

import numpy as np
from markupsafe import Markup

from grader.calc.maths import Number
from grader.formulas.evaluation import Values, quietly
from grader.formulas.latex import symbol_for
from grader.formulas.tree import Literal
from grader.formulas.vector_algebra import AXES, BASE_FRAME, axes_of, length_of
from grader.language import Message
from grader.marking.shown_results import rounded
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.worked_lines import as_lines
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.kinds.vector import shared
from grader.questions.kinds.vector.components import Components, TypedVector
from grader.questions.kinds.vector.in_symbols import SymbolComponents
from grader.questions.kinds.vector.kind import ONE_PER_LINE
from grader.questions.kinds.vector.marker import without_noise
from grader.questions.kinds.vector.splitting import Notation
from grader.questions.kinds.vector.writing import echo_of, right_html, sum_latex, typed_latex
from grader.questions.kinds.wrench.build import WrenchSpec, build_wrench
from grader.questions.kinds.wrench.marker import WrenchMarker
from grader.questions.kinds.wrench.parts import WrenchText
from grader.questions.model.editor_fields import Field, Widget
from grader.questions.model.markdown import mathml
from grader.questions.model.texts import translated
from grader.questions.model.yaml_reader import Path

_FIELDS = (
    Field("resultant", Message("Resultant"), Widget.PAIRS, ONE_PER_LINE, pairs_are_formulas=True),
    Field("moment", Message("Moment"), Widget.PAIRS, pairs_are_formulas=True),
    Field("at", Message("Point of this moment"), help=Message("One of the question’s points.")),
    Field(
        "reduce_at",
        Message("Point of the answer"),
        help=Message("Leave it empty to let students choose."),
    ),
)
_MOMENT_UNIT = Field("moment_unit", Message("Unit of the moment"), is_extra=True)


class WrenchKind(StepKind[WrenchSpec, WrenchMarker]):
    name = "wrench"
    label = Message("A wrench")
    spec = WrenchSpec
    editor_fields = (
        *(*_FIELDS, shared_keys.UNIT),
        *(_MOMENT_UNIT, shared_keys.TOLERANCE, shared_keys.SYMBOLS),
    )
    needs_earlier_steps = True
    output_names = tuple(vector + axis for vector in "RM" for axis in AXES)

    def build(self, context: BuildContext, spec: WrenchSpec, path: Path, names: Names) -> BuiltStep:
        return BuiltStep(build_wrench(context, spec, path, names), "resultant")

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        assert isinstance(step.marker, WrenchMarker)
        yield from shared.flaws_of(step, step.marker.resultants, values)
        for place, arm in () if step.symbols else step.marker.arms.items():
            distance = step.marker.moments.formulas.of(length_of(arm.values())).reference(values)
            yield Flaw(
                ~np.isfinite(distance), Phrase("cannot be moved to {place}", place=place), RULE_OUT
            )

    def view(self, at: StepContext[WrenchMarker]) -> StepView:
        marker = at.marker
        view = shared.view_of(at, marker.resultants, Message("Type 0 for a zero vector."))
        resultant, moment = (mathml(rf"\vec{{{letter}}}") for letter in marker.letters)
        places = {name: mathml(symbol_for(name)) for name in marker.places}
        details = {**view.details, "resultant_html": resultant, "moment_html": moment}
        return replace(view, options_html=places, details=details)

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        parts = WrenchText.of(text) or WrenchText("", text, "")
        return FormValues({part: [each] for part, each in parts._asdict().items()})

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str:
        assert isinstance(step.marker, WrenchMarker)
        place, *typed = answer.content
        pairs = zip(typed, (step.marker.resultants, step.marker.moments), strict=True)
        resultant, moment = (
            typed_latex(each, components, locale, answer.locale) if each else "?"
            for each, components in pairs
        )
        latex = _between_braces(resultant, moment, place if typed[1] else "")
        return echo_of(latex, answer.fingerprint)

    def tally_in_words(self, right: int, total: int) -> Message:
        return shared.tally(right, total)

    def answer_in_words(self, at: StepContext[WrenchMarker], text: str) -> str:
        if (parts := WrenchText.of(text)) is None:
            return text
        is_implied = not parts.at and len(at.marker.places) == 1
        return str(parts._replace(at=at.marker.place) if is_implied else parts)

    def reference_text(self, at: StepContext[WrenchMarker]) -> str:
        return str(self._right_parts(at))

    def api_answer(self, at: StepContext[WrenchMarker]) -> dict[str, Any]:
        return self._right_parts(at)._asdict()

    def _right_parts(self, at: StepContext[WrenchMarker]) -> WrenchText:
        return at.marker.right_parts(at.reference, at.locale, shared.digits_shown(at))

    def reference_html(self, at: StepContext[WrenchMarker]) -> str:
        marker, parts = at.marker, self._right_parts(at)
        resultant, moment = (rf"\vec{{{letter}}}" for letter in marker.letters)
        rows = (
            (resultant, parts.resultant, marker.resultants),
            (f"{moment}_{{{symbol_for(marker.place)}}}", parts.moment, marker.moments),
        )
        return "<br>".join(
            f"{mathml(symbol)} = {right_html(text, components, at.locale)}"
            for symbol, text, components in rows
        )

    def solution(self, at: StepContext[WrenchMarker]) -> WorkedStep:
        """It ends with the whole wrench, as on the board."""
        marker, parts = at.marker, self._right_parts(at)
        values = without_noise(at.reference.values())
        resultant = _right_latex(at, values[:3], marker.resultants)
        moment = _right_latex(at, values[3:], marker.moments)
        symbol = translated(at.definition.symbol, at.locale)
        whole = rf"\{{{symbol}\}} = {_between_braces(resultant, moment, marker.place)}"
        first = as_lines(_moving_rule(marker, at.locale))
        if isinstance(marker.resultants, SymbolComponents):
            return WorkedStep(str(parts), [*first, *as_lines([whole])], is_stacked=True)
        worked = shared.worked_components(at, str(parts), first)
        return replace(worked, lines=[*worked.lines, *as_lines([whole])])

    def key_row(self, at: StepContext[WrenchMarker]) -> KeyRow:
        row = shared.key_row_of(at, self.reference_html(at), at.marker.resultants)
        return replace(row, notes=[*_other_places(at), *row.notes])

    def quiz_step(self, at: StepContext[WrenchMarker], test_values: Values) -> QuizStep:
        marker = at.marker
        resultant, moment = (rf"\vec{{{letter}}}" for letter in marker.letters)
        letters = [resultant, f"{moment}_{{{symbol_for(marker.place)}}}"]
        answer = self.reference_text(at)
        return shared.quiz_step_of(at, answer, letters, marker.resultants, marker.moments)

    def can_continue(self, old: Step, new: Step) -> bool:
        """Where there was one place, the stored answers do not name it."""
        assert isinstance(new.marker, WrenchMarker)
        if not isinstance(old.marker, WrenchMarker):
            return False
        return len(old.marker.places) > 1 or len(new.marker.places) == 1


def _other_places(at: StepContext[WrenchMarker]) -> Iterator[str]:
    """Spare the teacher moving the moment to each place that a student may choose."""
    marker, moments = at.marker, at.marker.moments
    for place in (each for each in marker.places if each != marker.place):
        if isinstance(moments, SymbolComponents):
            html = right_html("", replace(moments, solution=marker.solution_at[place]), at.locale)
        else:
            trees = moments.frames.components(marker.moment_at[place], BASE_FRAME)
            with quietly():
                values = [moments.formulas.of(tree).follow(at.variant.values) for tree in trees]
            values = without_noise([*values, *at.reference.values()])[:3]
            html = escape(moments.right_text(values, at.locale, shared.digits_shown(at)))
        note = Message("At {place}, the moment is {moment}", place=escape(place), moment=html)
        yield Markup(note.text(at.locale))


def _right_latex(at: StepContext[WrenchMarker], values: list[Any], components: Components) -> str:
    if isinstance(components, SymbolComponents):
        return sum_latex(components.solution, components, at.locale)
    unit, digits = components.unit, shared.digits_shown(at)
    terms = {
        axis: Literal(rounded(unit.from_si(value), digits), unit)
        for axis, value in zip(axes_of(BASE_FRAME), values, strict=True)
        if value
    }
    return typed_latex(TypedVector(terms, Notation.LIST, ""), components, at.locale, at.locale)


def _between_braces(resultant: str, moment: str, place: str) -> str:
    """Columns stand side by side, and sums one above the other."""
    joint = " & " if "pmatrix" in resultant + moment else r" \\ "
    rows = rf"\begin{{matrix}} {resultant}{joint}{moment} \end{{matrix}}"
    return rf"{{\left\{{ {rows} \right\}}}}" + (f"_{{{symbol_for(place)}}}" if place else "")


def _moving_rule(marker: WrenchMarker, locale: str) -> Iterator[str]:
    if marker.place == marker.origin:
        return
    resultant, moment = (rf"\vec{{{letter}}}" for letter in marker.letters)
    here, there = symbol_for(marker.place), symbol_for(marker.origin)
    cross = Message("×").text(locale)
    arm = rf"\overrightarrow{{{here} {there}}}"
    yield f"{moment}_{{{here}}} = {moment}_{{{there}}} + {arm} {cross} {resultant}"
