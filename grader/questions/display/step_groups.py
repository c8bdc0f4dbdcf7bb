"""A table of steps as a reader sees it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from grader.questions.model.step_groups import Cell, StepGroup
from grader.questions.model.texts import Show
from grader.questions.model.variant import Variant


class ShownCell(NamedTuple):
    html: str
    #: The place of its step among the question's steps, counted from 0.
    step: int | None
    #: The rows that it covers. It is 0 if a cell above covers it.
    height: int

    @property
    def is_empty(self) -> bool:
        return not self.html and self.step is None


@dataclass(frozen=True, eq=False)
class ShownGroup:
    id: str
    kind: str
    ask_html: str
    layout: str
    columns_html: Sequence[str]
    rows: Sequence[Sequence[ShownCell]]
    #: The places of its steps among the question's steps, and the name of each within the group.
    steps: Sequence[int]
    labels_html: Mapping[str, str]
    rule: str
    figure_html: str | None = None

    @property
    def numbers(self) -> str:
        """The numbers of its steps, such as 3–6."""
        return "–".join(dict.fromkeys(str(self.steps[end] + 1) for end in (0, -1)))


def show_group(group: StepGroup, variant: Variant, locale: str, show: Show) -> ShownGroup:
    order, figure = list(variant.model.asked), group.figure

    def shown(cell: Cell) -> ShownCell:
        html = cell.text.html(locale, show) if cell.text else ""
        return ShownCell(html, order.index(cell.step_id) if cell.step_id else None, cell.height)

    return ShownGroup(
        group.id,
        group.kind,
        group.ask.html(locale, show),
        group.layout,
        [head.html(locale, show) for head in group.columns],
        [[shown(cell) for cell in row] for row in group.rows],
        [order.index(name) for name in group.labels],
        {name: label.html(locale, show) for name, label in group.labels.items()},
        group.rule.text(locale) if group.rule else "",
        figure.svg_among_others(variant.values, locale, show, group.id) if figure else None,
    )
