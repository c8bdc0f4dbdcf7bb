"""The kind `text`."""

from collections.abc import Iterator, Mapping
from html import escape

import numpy as np
import pydantic

from grader.calc.maths import Number
from grader.formulas.evaluation import Values
from grader.formulas.value_types import TEXT
from grader.language import Message
from grader.marking.steps import Step
from grader.phrases import Phrase, file_key
from grader.quantities.units import NO_UNIT
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import Flaw, StepWarning, VariantSample
from grader.questions.kinds.choice.kind import worked_conclusion
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import build_accept, build_formulas, build_mistakes
from grader.questions.kinds.common.warnings import near_limit
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep, TextBlank
from grader.questions.kinds.text.exact_marker import ExactTextMarker, example_of
from grader.questions.kinds.text.marker import TextMarker
from grader.questions.kinds.text.spellings import SpeltOptions, listed_spellings, texts_behind
from grader.questions.kinds.text.wording import wording_of
from grader.questions.model.definition import Requirement
from grader.questions.model.editor_fields import Field, Widget
from grader.questions.model.schema import LONGEST_VALUE, StepSpec
from grader.questions.model.texts import Text
from grader.questions.model.yaml_reader import Path

_ONLY_AS_LISTED = Message(
    "A quiz takes only the correct answer, spelt exactly as the question lists it. It forgives no "
    "article, accent, plural or typing slip."
)
_CASE = Field(
    "case",
    Message("Capital letters matter"),
    Widget.TICK,
    Message(
        "Students do not see the options. Put semicolons between the spellings of an option. "
        'Without options, the formula gives the answer, such as "H7/g6".'
    ),
    default="false",
)
_EXACT = Field(
    "exact",
    Message("Compare letter for letter"),
    Widget.TICK,
    Message("In a spelling, * then stands for any characters. The first option that fits decides."),
    is_extra=True,
    default="false",
)
_NO_WILDCARDS = Message("The quiz takes only the correct answer’s spellings, without wildcards.")


class TextSpec(StepSpec):
    formula: str
    options: SpeltOptions = pydantic.Field({})
    case: bool = False
    exact: bool = False
    balance: bool = False
    accept: str | None = None
    mistakes: shared_keys.Mistakes = pydantic.Field([])


class TextKind(StepKind[TextSpec, TextMarker]):
    name = "text"
    label = Message("A name or a designation")
    spec = TextSpec
    editor_fields = (
        *(shared_keys.FORMULA, _CASE, shared_keys.BALANCE, shared_keys.OPTIONS),
        *(_EXACT, shared_keys.ACCEPT, shared_keys.MISTAKES),
    )

    def build(self, context: BuildContext, spec: TextSpec, path: Path, names: Names) -> BuiltStep:
        for key in ("balance", "accept", "exact"):
            if getattr(spec, key) and not spec.options:
                raise context.place((*path, key)).fault(
                    Phrase("{key} needs `options`.", key=file_key(key)), Phrase("List them.")
                )
        texts = [
            f'"{text}"' if text in spec.options and text not in context.scope else text
            for text in (spec.formula, *(each.formula for each in spec.mistakes))
        ]
        wanted, options = (TEXT, Phrase("a text step")), spec.options or None
        formula, *mistaken = build_formulas(context, path, spec.id, texts, wanted, NO_UNIT, options)
        marker: TextMarker = ExactTextMarker(spec.case, {}, spec.options)
        if not spec.exact:
            spellings = listed_spellings(context, (*path, "options"), spec.options, spec.case) or {
                text: [wording_of(text, spec.case)] for text in texts_behind(formula, names) if text
            }
            marker = TextMarker(spec.case, spellings, spec.options)
        step = Step(
            spec.id,
            self.name,
            formula,
            marker,
            spec.points,
            accept=build_accept(context, path, spec.id, spec.accept),
            mistakes=build_mistakes(context, path, spec.mistakes, mistaken, NO_UNIT),
        )
        labels = {
            name: Text({language: (escape(own[0]), ()) for language, own in versions.items()})
            for name, versions in spec.options.items()
        }
        return BuiltStep(step, options=labels, mistakes=spec.mistakes)

    def requirements(
        self, context: BuildContext, spec: TextSpec, path: Path, step: Step
    ) -> Iterator[Requirement]:
        if spec.balance:
            place = context.place((*path, "balance"))
            yield Requirement(step.formula, place, step.id, tuple(spec.options))

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        marker, texts = step.marker, values[step.id]
        assert isinstance(marker, TextMarker)
        if marker.options:
            unknown = ~np.isin(texts, list(marker.options))
            yield Flaw(
                unknown, Phrase("is not one of its options"), Phrase("Add the missing option.")
            )
            return
        untypeable = [text for text in np.unique(texts).tolist() if not marker.words_key(text)]
        remedy = Phrase(
            "Make it words or a designation, of {longest_value} characters at most.",
            longest_value=LONGEST_VALUE,
        )
        yield Flaw(np.isin(texts, untypeable), Phrase("is no text that a student can type"), remedy)

    def warnings(self, step: Step, sample: VariantSample) -> Iterator[StepWarning]:
        return near_limit(step, sample)

    def view(self, at: StepContext[TextMarker]) -> StepView:
        rule = Message("Type only the answer, not a sentence.")
        if isinstance(at.marker, ExactTextMarker):
            rule = Message("Spelling counts.")
        if at.marker.keeps_case:
            rule = Message("Type only the answer. Capitals matter.")
        return StepView(rule.text(at.locale), is_bare_field=True)

    def solution(self, at: StepContext[TextMarker]) -> WorkedStep:
        return worked_conclusion(at, self.reference_in_words(at))

    def key_row(self, at: StepContext[TextMarker]) -> KeyRow:
        right, *others = self._right_spellings(at)
        return KeyRow([escape(right)], ["; ".join(others)] if others else [])

    def quiz_step(self, at: StepContext[TextMarker], test_values: Values) -> QuizStep:
        texts = self._right_spellings(at)
        blank = TextBlank(texts, at.marker.keeps_case)
        loss = _NO_WILDCARDS if isinstance(at.marker, ExactTextMarker) else _ONLY_AS_LISTED
        return QuizStep([blank], texts[0], self.view(at).instruction, loss)

    def _right_spellings(self, at: StepContext[TextMarker]) -> list[str]:
        """The reader's own comes first."""
        versions = at.marker.options.get(at.reference, {}).values()
        listed = [text for texts in versions for text in texts]
        if isinstance(at.marker, ExactTextMarker):
            listed = [example_of(text) for text in listed]
        return list(dict.fromkeys([self.reference_in_words(at), *listed]))
