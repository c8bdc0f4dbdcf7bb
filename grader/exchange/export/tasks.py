"""A variant as a list of tasks that are marked one by one, with what that loses."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

from grader.exchange.export.blanks import Blank, list_blanks, number_blank, option_blank
from grader.exchange.export.formula_values import Probe, probe
from grader.language import Message
from grader.marking.expressions import Expression
from grader.marking.lists import IdListMarker, Ordering
from grader.marking.steps import DEFAULT_RULES
from grader.quantities.formatting import show_quantity
from grader.questions.display.solution import shown_reference
from grader.questions.display.statement import ShownStep, ShownVariant, present, tolerance_rule
from grader.questions.model.definition import StepDefinition
from grader.questions.model.variant import Variant

_FREE_CHOICE = Message(
    "A free choice has no single key. It is not marked, and the text imposes a value for it."
)
_FORMULA = Message("A formula cannot be typed. The student gives its numerical value instead.")
_UNDEFINED = Message("This formula has no value to ask for, so it is not marked.")
_LOPSIDED = Message("Its tolerance becomes as wide below the key as above.")
_LIST = Message("Part marks follow the quiz’s own rule, which is kinder to guessing.")
_ORDERS = Message("Several orders are right, so each item passes at any place that one gives it.")


@dataclass(frozen=True)
class Task:
    """A step. It has no blank if it cannot be marked."""

    number: int
    asked: StepDefinition
    shown: ShownStep
    blanks: Sequence[Blank]
    #: What the student is told about the answer to give.
    rule: str
    #: The key, as a reader sees it.
    result: str
    #: What the teacher is told about how the marking differs.
    loss: Message | None = None


@dataclass(frozen=True)
class ExportedVariant:
    """A variant in one language."""

    variant: Variant
    shown: ShownVariant
    probe: Probe
    locale: str

    @classmethod
    def of(cls, variant: Variant, locale: str) -> "ExportedVariant":
        return cls(variant, present(variant, locale), probe(variant), locale)

    @property
    def looks(self) -> Hashable:
        """What tells it from another variant, for a student."""
        orders = (option for step in self.shown.steps for option in step.options_html)
        return (*self.variant.numbers.values(), *self.probe.numbers.values(), *orders)

    def tasks(self) -> list[Task]:
        return [self.task(index) for index in range(len(self.shown.steps))]

    def task(self, index: int) -> Task:
        variant, shown, locale = self.variant, self.shown.steps[index], self.locale
        asked = variant.model.asked[shown.id]
        step, result = asked.step, shown_reference(variant, asked, locale)
        if isinstance(step.key, Expression):
            return self._formula(index + 1, asked, shown)
        blanks: Sequence[Blank]
        rule, loss = "", None
        if step.accept:
            imposed = Message("Not marked. From here on, take {value}.", value=result)
            blanks, rule, loss = [], imposed.text(locale), _FREE_CHOICE
        elif isinstance(step.key, IdListMarker):
            blanks, rule = list_blanks(variant, step.key, shown), shown.instruction
            loss = _ORDERS if has_several_orders(step.key) else _LIST
        elif step.is_numeric:
            blanks = [number_blank(variant, asked, variant.values, locale)]
            rule = self._number_rule(asked)
            loss = _LOPSIDED if step.tolerance and step.tolerance.is_factor else None
        else:
            blanks = [option_blank(variant, asked, shown, locale)]
        return Task(index + 1, asked, shown, blanks, rule, result, loss)

    def _formula(self, number: int, asked: StepDefinition, shown: ShownStep) -> Task:
        locale, unit, values = self.locale, asked.step.unit, self.probe.values
        if not math.isfinite(value := float(values[shown.id])):
            return Task(
                number, asked, shown, [], Message("Not marked.").text(locale), "", _UNDEFINED
            )
        lead = Message("Find the formula, then give its numerical value.").text(locale)
        blank = number_blank(self.variant, asked, values, locale)
        result = show_quantity(unit.from_si(value), unit, locale, 4)
        rule = f"{lead} {self._number_rule(asked)}"
        return Task(number, asked, shown, [blank], rule, result, _FORMULA)

    def _number_rule(self, asked: StepDefinition) -> str:
        sentences = [tolerance_rule(asked.step, self.locale, DEFAULT_RULES)]
        if asked.step.unit.terms:
            sentences.insert(0, Message("Type the number alone, in the unit shown."))
        return " ".join(sentence.text(self.locale) for sentence in sentences)


def has_several_orders(key: object) -> bool:
    return isinstance(key, Ordering) and key.has_several_orders


def distinct(variants: Iterable[Variant], locale: str) -> list[ExportedVariant]:
    found: dict[Hashable, ExportedVariant] = {}
    for fixed in (ExportedVariant.of(variant, locale) for variant in variants):
        found.setdefault(fixed.looks, fixed)
    return list(found.values())
