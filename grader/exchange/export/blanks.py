"""What the quiz of any LMS can mark: a number against fixed keys, or a pick among options."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from html import escape
from typing import NamedTuple

from grader.formulas.evaluation import Values, is_same, quietly
from grader.marking.lists import Choices, IdListMarker, Matching, Ordering
from grader.marking.steps import DEFAULT_RULES, Kind, Rules, Step
from grader.marking.tolerance import EXACT, Tolerance
from grader.quantities.rounding import round_figures
from grader.questions.display.solution import value_shower
from grader.questions.display.statement import ShownStep, optional_html
from grader.questions.model.definition import StepDefinition
from grader.questions.model.variant import Variant

#: Rounding a key moves it by at most this share of its margin.
_BLUR = 1e-3
_KEY_FIGURES = range(6, 15)


class Window(NamedTuple):
    """The numbers within `margin` of `centre`, in the step's unit."""

    centre: float
    margin: float
    credit: float = 1.0
    feedback_html: str | None = None


class BlankOption(NamedTuple):
    html: str
    credit: float
    feedback_html: str | None = None


class Style(Enum):
    BUTTONS = auto()
    BOXES = auto()
    MENU = auto()


@dataclass(frozen=True)
class NumberBlank:
    #: The first that holds the answer decides. The reference's comes first.
    windows: Sequence[Window]


@dataclass(frozen=True)
class PickBlank:
    style: Style
    entries: Sequence[BlankOption]
    #: What a menu stands beside.
    label_html: str = ""


Blank = NumberBlank | PickBlank


class _Target(NamedTuple):
    value: float | str
    credit: float = 1.0
    feedback_html: str | None = None
    #: Where it differs from the step's.
    tolerance: Tolerance | None = None


def number_blank(
    variant: Variant,
    asked: StepDefinition,
    values: Values,
    locale: str,
    rules: Rules = DEFAULT_RULES,
) -> NumberBlank:
    """Accept what marking accepts in the step's own unit, when all earlier steps are right."""
    step = asked.step
    usual = EXACT if step.kind is Kind.INTEGER else step.tolerance or rules.usual_tolerance
    windows = [
        Window(centre, margin, target.credit, target.feedback_html)
        for target in _targets(variant, asked, values, locale)
        if not isinstance(target.value, str) and math.isfinite(target.value)
        for centre, margin in _spans(step, target.value, target.tolerance or usual)
    ]
    return NumberBlank(windows)


def option_blank(
    variant: Variant, asked: StepDefinition, shown: ShownStep, locale: str
) -> PickBlank:
    targets = _targets(variant, asked, variant.values, locale)
    entries = []
    for option in asked.step.options:
        met = ((t.credit, t.feedback_html) for t in targets if is_same(t.value, option.value))
        entries.append(BlankOption(shown.options_html[option.id], *next(met, (0.0, None))))
    return PickBlank(Style.BUTTONS, entries)


def list_blanks(variant: Variant, key: IdListMarker, shown: ShownStep) -> list[PickBlank]:
    """Make boxes to tick, or a menu for each item."""
    right = variant.references[shown.id]
    if isinstance(key, Choices):
        ticked = set(map(key.token, right))
        entries = [BlankOption(html, token in ticked) for token, html in shown.options_html.items()]
        return [PickBlank(Style.BOXES, entries)]
    passing = set(_right_values(key, right))
    return [
        PickBlank(
            Style.MENU,
            [BlankOption(escape(words), value in passing) for value, words in menu.entries.items()],
            menu.label_html,
        )
        for menu in shown.fields.menus
    ]


def _right_values(key: IdListMarker, right: dict[str, str]) -> Iterator[str]:
    """Yield the menus' right form values. An item of an order may have several right places."""
    if isinstance(key, Matching):
        yield from (f"{key.token(item)}:{key.token(option)}" for item, option in right.items())
    elif isinstance(key, Ordering):
        for item in key.options:
            before = sum(last == item for _, last in key.pairs)
            after = sum(first == item for first, _ in key.pairs)
            places = range(before + 1, len(key.options) - after + 1)
            yield from (f"{key.token(item)}:{place}" for place in places)


def _targets(variant: Variant, asked: StepDefinition, values: Values, locale: str) -> list[_Target]:
    """List the reference, then what each of the author's mistakes gives."""
    show = value_shower(variant, locale)
    with quietly():
        mistaken = [
            _Target(
                each.formula.follow(values),
                each.credit,
                optional_html(saying, locale, show),
                each.tolerance,
            )
            for each, saying in zip(asked.step.mistakes, asked.sayings, strict=True)
        ]
    return [_Target(values[asked.step.id]), *mistaken]


def _spans(step: Step, target: float, tolerance: Tolerance) -> Iterator[tuple[float, float]]:
    """Yield the margin around an SI target, and its rounding if that passes from further away."""
    number = float(step.unit.from_si(target))
    margin = float(tolerance.margin(target, step.unit) / step.unit.factor)
    keys = [round_figures(number, figures) for figures in _KEY_FIGURES]
    blur = max(_BLUR * margin, 1e-13 * abs(number))
    centre = next((key for key in keys if abs(key - number) <= blur), keys[-1])
    yield centre, round_figures(margin, _KEY_FIGURES[0])
    if tolerance.figures:
        rounded = round_figures(number, tolerance.figures)
        if abs(rounded - centre) >= margin * (1 - _BLUR) and rounded != centre:
            yield rounded, 0.0
