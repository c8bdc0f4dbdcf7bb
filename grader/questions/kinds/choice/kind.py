"""The kinds `choice` and `yes-no`."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np
import pydantic

from grader.calc.maths import Number
from grader.formulas.evaluation import Values, is_same
from grader.formulas.latex import as_text
from grader.formulas.tree import FormulaError, names_in
from grader.formulas.value_types import TEXT, TRUTH, ValueType
from grader.language import Message
from grader.marking.steps import Option, ParsedAnswer, Step, Units
from grader.phrases import Phrase
from grader.quantities.author_values import parse_quantity, starts_with_number
from grader.quantities.unit_parser import UnitError
from grader.quantities.units import NO_UNIT, Unit
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import Flaw, StepWarning, VariantSample, often
from grader.questions.kinds.choice.marker import NO, YES, ChoiceMarker, YesNoMarker
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import (
    build_accept,
    build_formulas,
    build_mistakes,
    build_texts,
)
from grader.questions.kinds.common.calculation import calculate
from grader.questions.kinds.common.option_words import option_words
from grader.questions.kinds.common.quiz_number_ranges import quiz_targets
from grader.questions.kinds.common.same_texts import same_texts
from grader.questions.kinds.common.shuffling import shuffled_for
from grader.questions.kinds.common.twin_options import twin_finder
from grader.questions.kinds.common.warnings import near_limit
from grader.questions.kinds.common.worked_lines import (
    as_latex,
    as_lines,
    preparation_lines,
    written_out,
)
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import StepView, WorkedStep
from grader.questions.kinds.quiz_data import BlankOption, PickBlank, QuizStep, Style
from grader.questions.model.definition import Requirement
from grader.questions.model.schema import TRUTHS, StepSpec
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path

#: One of a few options is bound to be right often, but not in more than this share of variants.
USUALLY_AMONG_OPTIONS = 0.75
_RIGHT_OPTION = replace(
    shared_keys.FORMULA,
    picks_from="options",
    help=Message('It gives the name of an option, in quotes: "oil" if v > "5 m/s" else "grease".'),
)


class YesNoSpec(StepSpec):
    formula: str
    units: Units = Units.ANY
    #: Whether each option is to be the right one in an equal share of variants.
    balance: bool = False
    mistakes: shared_keys.Mistakes = pydantic.Field([])


class ChoiceSpec(YesNoSpec):
    options: shared_keys.Options
    option_figures: shared_keys.Figures = pydantic.Field({})
    accept: str | None = None
    shuffle: bool = False


C = TypeVar("C", bound=YesNoSpec)


class _OneOptionKind(StepKind[C, ChoiceMarker]):
    def requirements(
        self, context: BuildContext, spec: C, path: Path, step: Step
    ) -> Iterator[Requirement]:
        if spec.balance:
            outcomes = tuple(option.value for option in step.options)
            yield Requirement(step.formula, context.place((*path, "balance")), step.id, outcomes)

    def warnings(self, step: Step, sample: VariantSample) -> Iterator[StepWarning]:
        for option in step.options:
            if step.accept:
                passes = step.accept.follow({**sample.some, step.id: option.value}) == 1
            else:
                passes = is_same(sample.some[step.id], option.value)
            if (share := float(np.mean(passes))) > USUALLY_AMONG_OPTIONS:
                problem = Phrase(
                    "Always answering {option} is marked correct in {step} {often}.",
                    option={"yes": Phrase("yes"), "no": Phrase("no")}.get(option.id, option.id),
                    step=step.id,
                    often=often(share),
                )
                remedy = Phrase("Add `balance: true`, change the ranges").in_forms(
                    Phrase("Tick `balance`, change the ranges")
                )
                if not step.formula.names:
                    remedy = Phrase("Use a formula that makes the answer depend on the givens")
                yield StepWarning("guess-passes", problem, remedy)
        yield from near_limit(step, sample)
        yield from same_texts(step, sample)

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        return FormValues({"": [answer.content.id]} if answer else {})

    def reference_text(self, at: StepContext[ChoiceMarker]) -> str:
        option = at.variant.right_option(at.step)
        return self.answer_in_words(at, option.id) if option else str(at.reference)

    def reference_in_words(self, at: StepContext[ChoiceMarker]) -> str:
        return self.reference_text(at)

    def api_answer(self, at: StepContext[ChoiceMarker]) -> str:
        return at.marker.right_text(at.step, at.reference, at.locale) or str(at.reference)

    def solution(self, at: StepContext[ChoiceMarker]) -> WorkedStep:
        return worked_conclusion(at, self.reference_text(at))

    def quiz_step(self, at: StepContext[ChoiceMarker], test_values: Values) -> QuizStep:
        targets, html = quiz_targets(at, at.variant.values), self.view(at).options_html
        entries = []
        for option in sorted(at.step.options, key=lambda each: list(html).index(each.id)):
            met = ((t.credit, t.feedback_html) for t in targets if is_same(t.value, option.value))
            entries.append(BlankOption(html[option.id], *next(met, (0.0, None))))
        return QuizStep([PickBlank(Style.BUTTONS, entries)], self.reference_text(at))


class YesNoKind(_OneOptionKind[YesNoSpec]):
    name = "yes-no"
    label = Message("Yes or no")
    spec = YesNoSpec
    editor_fields = (shared_keys.FORMULA, shared_keys.BALANCE, shared_keys.MISTAKES)

    def build(self, context: BuildContext, spec: YesNoSpec, path: Path, names: Names) -> BuiltStep:
        texts, wanted = _formulas(spec, TRUTHS, context.scope), (TRUTH, Phrase("a yes-no step"))
        formula, *mistaken = build_formulas(context, path, spec.id, texts, wanted, NO_UNIT)
        step = Step(
            spec.id,
            self.name,
            formula,
            YesNoMarker(),
            spec.points,
            units=spec.units,
            options=(YES, NO),
            mistakes=build_mistakes(context, path, spec.mistakes, mistaken, NO_UNIT),
        )
        return BuiltStep(step, mistakes=spec.mistakes)

    def view(self, at: StepContext[ChoiceMarker]) -> StepView:
        words = {YES.id: Message("Yes"), NO.id: Message("No")}
        return StepView(options_html={name: word.text(at.locale) for name, word in words.items()})

    def answer_in_words(self, at: StepContext[ChoiceMarker], text: str) -> str:
        word = {YES.id: Message("yes"), NO.id: Message("no")}.get(text)
        return word.text(at.locale) if word else text


class ChoiceKind(_OneOptionKind[ChoiceSpec]):
    name = "choice"
    label = Message("One option")
    spec = ChoiceSpec
    editor_fields = (
        *(shared_keys.OPTIONS, _RIGHT_OPTION, shared_keys.BALANCE),
        *(shared_keys.SHUFFLE, shared_keys.OPTION_FIGURES),
        *(shared_keys.ACCEPT, shared_keys.MISTAKES),
    )

    def build(self, context: BuildContext, spec: ChoiceSpec, path: Path, names: Names) -> BuiltStep:
        quantities = _option_quantities(spec, context)
        unit = quantities[0][1] if quantities else NO_UNIT
        wanted = (
            (ValueType.of(unit), Phrase("each option"))
            if quantities
            else (TEXT, Phrase("an option's id"))
        )
        texts = _formulas(spec, {name: f'"{name}"' for name in spec.options}, context.showable)
        formula, *mistaken = build_formulas(
            context, path, spec.id, texts, wanted, unit, spec.options
        )
        unit = formula.unit_of_result(unit)
        labels = build_texts(context, (*path, "options"), spec.options, names)
        step = Step(
            spec.id,
            self.name,
            formula,
            ChoiceMarker(twin_finder(labels, {}, names.givens), spec.shuffle),
            spec.points,
            unit,
            spec.units,
            accept=build_accept(context, path, spec.id, spec.accept),
            options=tuple(_options(quantities, labels)),
            mistakes=build_mistakes(context, path, spec.mistakes, mistaken, unit),
        )
        return BuiltStep(step, options=labels, mistakes=spec.mistakes)

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        same = [is_same(values[step.id], option.value) for option in step.options]
        yield Flaw(
            ~np.any(same, axis=0),
            Phrase("is not one of its options"),
            Phrase("Add the missing option."),
        )

    def view(self, at: StepContext[ChoiceMarker]) -> StepView:
        options = list(at.definition.options)
        if at.marker.is_shuffled:
            options = shuffled_for(at.variant, options, f"{at.variant.model.id}/{at.step.id}")
        return StepView(options_html={name: at.option_html(name) for name in options})

    def answer_in_words(self, at: StepContext[ChoiceMarker], text: str) -> str:
        options = at.definition.options
        return option_words(options[text].html(at.locale, at.show)) if text in options else text


def worked_conclusion(at: StepContext[Any], answer: str) -> WorkedStep:
    """Show the conditions that lead to an answer, then the same with the values put in."""
    tree = written_out(at.variant.model, at.step)
    preparation, sides = calculate(at.variant, tree, at.reference, keeps_cases=True)
    formula, values = as_latex(at, [tree, sides[0]])
    here = as_text(Message("here:").text(at.locale))
    latex = [rf"{formula}\quad", rf"{here}\quad {{{values}}}"] if names_in(tree) else []
    first = preparation_lines(at, preparation) if latex else []
    try:
        return WorkedStep(answer, as_lines(latex), True, preparation=first)
    except FormulaError:  # an answer's words may be more than maths can hold
        return WorkedStep(answer)


def _formulas(spec: YesNoSpec, answers: Mapping[str, str], scope: Collection[str]) -> list[str]:
    """Take a formula that is only an answer, whose quotes YAML took off, as that answer."""
    texts = [spec.formula, *(each.formula for each in spec.mistakes)]
    return [text if text in scope else answers.get(text, text) for text in texts]


def _option_quantities(spec: ChoiceSpec, context: BuildContext) -> list[tuple[float, Unit]]:
    """Read the options' ids as formulas do, if all are quantities such as `2.5 mm` or `6204`."""
    if not all(map(starts_with_number, spec.options)) or context.gives_text(spec.formula):
        return []
    try:
        return [parse_quantity(name) for name in spec.options]
    except UnitError:
        return []


def _options(quantities: list[tuple[float, Unit]], labels: Mapping[str, Text]) -> Iterator[Option]:
    values = [unit.to_si(number) for number, unit in quantities] or list(labels)
    texts = list(labels.values())
    for index, (name, label) in enumerate(labels.items()):
        is_typeable = not label.names and label not in texts[:index]  # the first twin will do
        spellings = tuple(map(label.plain, label.versions)) if is_typeable else ()
        yield Option(name, values[index], spellings)
