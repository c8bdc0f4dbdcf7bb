"""The kind `choices`."""

import pydantic

from grader.formulas.evaluation import Values
from grader.formulas.tree import Apply, Node, Words
from grader.formulas.value_types import TRUTH
from grader.language import Message
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext
from grader.questions.kinds.choices.marker import ChoicesMarker
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import build_texts
from grader.questions.kinds.common.list_kind import (
    QUIZ_PART_MARKS,
    IdListKind,
    checked_ids,
    list_formula,
    require_among,
    salt_for,
    shuffled_html,
)
from grader.questions.kinds.common.list_marker import UNTICKED
from grader.questions.kinds.common.twin_options import twin_finder
from grader.questions.kinds.page_data import KeyRow, StepView
from grader.questions.kinds.quiz_data import BlankOption, PickBlank, QuizStep, Style
from grader.questions.model.schema import TRUTHS, StepSpec
from grader.questions.model.yaml_reader import Path


class ChoicesSpec(StepSpec):
    options: shared_keys.Options
    option_figures: shared_keys.Figures = pydantic.Field({})
    right: shared_keys.Right


class ChoicesKind(IdListKind[ChoicesSpec, ChoicesMarker]):
    name = "choices"
    label = Message("Several options")
    spec = ChoicesSpec
    editor_fields = (shared_keys.OPTIONS, shared_keys.RIGHT, shared_keys.OPTION_FIGURES)

    def build(
        self, context: BuildContext, spec: ChoicesSpec, path: Path, names: Names
    ) -> BuiltStep:
        options, right = checked_ids(context, spec.options, (*path, "options")), spec.right
        require_among(context, right, options, (*path, "right"), "option")
        parts: list[Node] = []
        for name in options:
            text = right.get(name, "no") or "yes"
            condition = text if text in context.scope else TRUTHS.get(text, text)
            test = context.formula(
                condition, (*path, "right", name), TRUTH, Phrase("an entry of `right`")
            )
            parts.append(Apply("if", (test.tree, Words(name), Words(UNTICKED))))
        formula = list_formula(context, path, spec.id, parts)
        labels = build_texts(context, (*path, "options"), spec.options, names)
        twins = twin_finder(labels, {}, names.givens)
        marker = ChoicesMarker(salt_for(context, spec.id), options, find_twins=twins)
        return BuiltStep(Step(spec.id, self.name, formula, marker, spec.points), "right", labels)

    def view(self, at: StepContext[ChoicesMarker]) -> StepView:
        rule = Message("Tick all that apply. A wrong tick takes points off this step.")
        return StepView(rule.text(at.locale), options_html=shuffled_html(at, at.option_html))

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message(
            "Options correctly ticked or left empty: {right} of {total}.", right=right, total=total
        )

    def right_entries(self, at: StepContext[ChoicesMarker]) -> list[str]:
        right = at.marker.right_ids(at.reference)
        return [at.definition.options[name].html(at.locale, at.show) for name in right]

    def key_row(self, at: StepContext[ChoicesMarker]) -> KeyRow:
        right, options = self.api_answer(at), at.definition.options
        shown = shuffled_html(at, lambda name: options[name].html(at.locale, at.show))
        return KeyRow([html for token, html in shown.items() if token in right])

    def quiz_step(self, at: StepContext[ChoicesMarker], test_values: Values) -> QuizStep:
        view, right = self.view(at), self.api_answer(at)
        entries = [BlankOption(html, token in right) for token, html in view.options_html.items()]
        blank = PickBlank(Style.BOXES, entries)
        return QuizStep([blank], self.reference_text(at), view.instruction, QUIZ_PART_MARKS)
