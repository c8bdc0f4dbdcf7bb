"""A variant as a reader sees it. Its HTML is safe to put in a page, and holds no reference."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from grader.marking.rules import DEFAULT_RULES, Rules
from grader.marking.steps import Units
from grader.questions.display.solution import value_shower
from grader.questions.display.step_groups import ShownGroup, show_group
from grader.questions.kinds.base import StepContext
from grader.questions.kinds.page_data import StepView
from grader.questions.kinds.registry import kind_of
from grader.questions.model.givens import GivenLabel, GivenTable
from grader.questions.model.markdown import OPTION_FIGURE, mathml
from grader.questions.model.sections import SectionDefinition
from grader.questions.model.texts import Show, Text, translated
from grader.questions.model.variant import Variant
from grader.questions.question import Question


@dataclass(frozen=True)
class ShownValue:
    """A given with its value, or a column with its unit."""

    symbol_html: str
    label_html: str | None
    text: str


@dataclass(frozen=True)
class ShownTable:
    title_html: str | None
    columns: Sequence[ShownValue]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True, eq=False)
class ShownSection:
    #: Counted from 1.
    number: int
    title: str
    title_html: str
    text_html: str
    figure_html: str | None
    #: The places of its steps among the question's steps, counted from 0.
    steps: Sequence[int]


@dataclass(frozen=True, eq=False)
class ShownStep:
    id: str
    ask_html: str
    symbol_html: str
    points: float
    #: The unit to print beside the field.
    unit: str | None
    kind: str
    is_numeric: bool
    view: StepView
    hints_html: Sequence[str]
    #: The table in which it stands.
    group: ShownGroup | None = None
    figure_html: str | None = None
    #: The section that begins just before it.
    opens: ShownSection | None = None

    @property
    def instruction(self) -> str:
        return self.view.instruction

    @property
    def illustrated_html(self) -> list[str]:
        """Its items and options that have a figure."""
        labels = [*(menu.label_html for menu in self.view.menus), *self.view.options_html.values()]
        return [html for html in dict.fromkeys(labels) if OPTION_FIGURE in html]

    @property
    def group_figure_html(self) -> str | None:
        """The figure of its table, if it is that table's first step."""
        is_first = self.group and self.id == next(iter(self.group.labels_html))
        return self.group.figure_html if self.group and is_first else None


@dataclass(frozen=True)
class ShownVariant:
    title: str
    statement_html: str
    figure_html: str | None
    givens: Sequence[ShownValue]
    #: The symbols that have a label and no value.
    symbols: Sequence[ShownValue]
    tables: Sequence[ShownTable]
    hints_html: Sequence[str]
    steps: Sequence[ShownStep]
    #: Steps may come before the first.
    sections: Sequence[ShownSection] = ()


def present(variant: Variant, locale: str, rules: Rules = DEFAULT_RULES) -> ShownVariant:
    model, show = variant.model, value_shower(variant, locale)
    groups = (show_group(each, variant, locale, show) for each in model.groups)
    group_of = {name: group for group in groups for name in group.labels_html}
    sections = {
        each.steps[0]: _section(each, number, variant, locale, show)
        for number, each in enumerate(model.sections, 1)
    }
    return ShownVariant(
        model.title.plain(locale, show),
        model.statement.html(locale, show),
        figure_html(variant, locale),
        [
            _value(given.heading, show(name), locale)
            for name, given in model.givens.items()
            if given.heading.is_shown
        ],
        [
            _value(symbol.heading, "", locale)
            for symbol in model.symbols.values()
            if symbol.heading.is_shown and symbol.heading.label
        ],
        [_table(table, locale) for table in model.tables if table.is_shown],
        [hint.html(locale, show) for hint in model.hints],
        [
            _step(
                StepContext(variant, asked, locale, show, rules),
                group_of.get(name),
                sections.get(name),
            )
            for name, asked in model.asked.items()
        ],
        sections=list(sections.values()),
    )


def title_of(question: Question, locale: str) -> str:
    """Return a question's title for a list. One that shows a given shows that of seed 0."""
    title = question.model.title
    return title.plain(locale, value_shower(question.variant(), locale) if title.names else str)


def figure_html(variant: Variant, locale: str) -> str | None:
    figure = variant.model.figure
    return figure.svg(variant.values, locale, value_shower(variant, locale)) if figure else None


def optional_html(text: Text | None, locale: str, show: Show = str) -> str | None:
    return text.html(locale, show) if text else None


def _value(heading: GivenLabel, text: str, locale: str) -> ShownValue:
    symbol = mathml(translated(heading.symbol, locale))
    return ShownValue(symbol, optional_html(heading.label, locale), text)


def _table(table: GivenTable, locale: str) -> ShownTable:
    columns = [column for column in table.columns if column.heading.is_shown]
    cells = [[c.domain.show(value, locale, with_unit=False) for value in c.values] for c in columns]
    heads = [_value(c.heading, c.domain.unit.symbol(locale), locale) for c in columns]
    return ShownTable(optional_html(table.title, locale), heads, list(zip(*cells, strict=True)))


def _section(
    section: SectionDefinition, number: int, variant: Variant, locale: str, show: Show
) -> ShownSection:
    figure, first = section.figure, variant.model.step_number(section.steps[0]) - 1
    return ShownSection(
        number,
        section.title.plain(locale, show),
        section.title.html(locale, show),
        section.text.html(locale, show),
        figure.svg_among_others(variant.values, locale, show, str(number)) if figure else None,
        range(first, first + len(section.steps)),
    )


def _step(at: StepContext[Any], group: ShownGroup | None, opens: ShownSection | None) -> ShownStep:
    step, asked, locale = at.step, at.definition, at.locale
    return ShownStep(
        step.id,
        asked.ask.html(locale, at.show),
        mathml(translated(asked.symbol, locale)),
        step.points,
        step.unit.symbol(locale) if step.units is Units.SHOWN else None,
        step.kind,
        step.is_numeric,
        kind_of(step).view(at),
        [hint.html(locale, at.show) for hint in asked.hints],
        group=group,
        figure_html=at.drawn(asked.figure, "figure") or kind_of(step).figure(at),
        opens=opens,
    )
