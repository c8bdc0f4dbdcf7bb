"""The kind `choices`."""

from typing import Annotated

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
from grader.questions.kinds.choices.marker import NEARLY_ALL, ChoicesMarker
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
from grader.questions.model.definition import StepDefinition
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.schema import TRUTHS, Short, StepSpec, Translations
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path

_KEEP_ORDER = Field(
    "keep_order", Message("Do not shuffle the options"), Widget.TICK, is_extra=True, default="false"
)
_CREDITS = Field(
    "credits",
    Message("Credit for each tick"),
    Widget.PAIRS,
    Message("One per line, from -1 to 1, such as “seal: 0.5”. The ticked ones are added up."),
    is_extra=True,
)
_FEEDBACK = Group(
    "feedback",
    Message("Feedback on ticked options"),
    Message("Feedback {number}"),
    Message("Add feedback"),
    [
        Field("", Message("Name of the option"), Widget.NAME),
        Field("", Message("Feedback for the student"), Widget.TEXT),
    ],
    is_extra=True,
)


def _with_point(value: object) -> object:
    return value.replace(",", ".") if isinstance(value, str) else value


_Share = Annotated[float, pydantic.Field(ge=-1, le=1), pydantic.BeforeValidator(_with_point)]


class ChoicesSpec(StepSpec):
    options: shared_keys.Options
    option_figures: shared_keys.Figures = pydantic.Field({})
    right: shared_keys.Right
    keep_order: bool = False
    credits: dict[Short, _Share] = pydantic.Field({})
    feedback: dict[Short, Translations] = pydantic.Field({})


class ChoicesKind(IdListKind[ChoicesSpec, ChoicesMarker]):
    name = "choices"
    label = Message("Several options")
    spec = ChoicesSpec
    editor_fields = (
        *(shared_keys.OPTIONS, shared_keys.RIGHT, _KEEP_ORDER),
        *(_CREDITS, _FEEDBACK, shared_keys.OPTION_FIGURES),
    )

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
        for key in ("credits", "feedback"):
            require_among(context, getattr(spec, key), options, (*path, key), "option")
        if spec.credits:
            _check_credits(context, spec, path)
        marker = ChoicesMarker(
            salt_for(context, spec.id),
            options,
            spec.credits,
            build_texts(context, (*path, "feedback"), spec.feedback, names),
            find_twins=twins,
            keeps_order=spec.keep_order,
        )
        return BuiltStep(Step(spec.id, self.name, formula, marker, spec.points), "right", labels)

    def view(self, at: StepContext[ChoicesMarker]) -> StepView:
        rule = Message("Tick all that apply. A wrong tick takes points off this step.")
        if min(at.marker.credits.values(), default=-1) >= 0:
            rule = Message("Tick all that apply.")
        return StepView(rule.text(at.locale), options_html=shuffled_html(at, at.option_html))

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message(
            "Options correctly ticked or left empty: {right} of {total}.", right=right, total=total
        )

    def feedback(self, asked: StepDefinition, fingerprint: str) -> list[tuple[Text, Text]]:
        marker = asked.step.marker
        assert isinstance(marker, ChoicesMarker)
        ticked = fingerprint.split(",")
        return [(asked.options[n], words) for n, words in marker.feedback.items() if n in ticked]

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


def _check_credits(context: BuildContext, spec: ChoicesSpec, path: Path) -> None:
    """The answer that the solution shows must earn all the points, in every variant."""
    place = context.place((*path, "credits"))
    truths = {name: TRUTHS.get(text or "yes", text) for name, text in spec.right.items()}
    right = {name for name, truth in truths.items() if truth != "False"}
    if any(truths[name] != "True" for name in right):
        raise place.fault(
            Phrase("Credits cannot be used when a correct option has a condition."),
            Phrase("Remove the condition, or remove `credits`."),
        )
    if right != {name for name, share in spec.credits.items() if share > 0}:
        raise place.fault(
            Phrase("The options with a positive credit are not the correct ones."),
            Phrase("Give a positive credit to each option in `right`, and to no other."),
        )
    if sum(spec.credits[name] for name in right) < NEARLY_ALL:
        raise place.fault(
            Phrase("The credits of the correct options add up to less than 1."),
            Phrase("Raise them, so that the correct answer earns all the points."),
        )
