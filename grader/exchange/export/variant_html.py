"""The HTML of a variant for an LMS, whose pages have none of our stylesheets."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from html import escape
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from grader.exchange.export.portable_html import (
    FIGURE_STYLE,
    NOT_XML,
    figure_as_image,
    with_images,
    without_document_links,
)
from grader.exchange.export.tasks import ExportedVariant, Task
from grader.language import Message
from grader.marking.steps import step_id_of
from grader.quantities.formatting import show_quantity
from grader.questions.display.solution import value_shower, work_step
from grader.questions.display.statement import ShownSection, ShownTable, optional_html
from grader.questions.display.step_groups import ShownGroup
from grader.questions.kinds.quiz_data import NumberBlank
from grader.questions.model.markdown import mathml
from grader.questions.model.texts import translated

_CELL = 'style="padding:2px 10px;border:1px solid #b8c0cc"'


def statement(fixed: ExportedVariant, figure_address: str) -> str:
    """Write the text, the figure, the givens and the tables."""
    shown, figure, locale = fixed.shown, fixed.variant.model.figure, fixed.locale
    parts = [shown.statement_html]
    if figure:
        alt = escape(figure.alt.plain(locale, value_shower(fixed.variant, locale)))
        image = f'<img src="{figure_address}" alt="{alt}" width="480" style="{FIGURE_STYLE}">'
        parts.append(f"<p>{image}</p>")
    if shown.givens:
        rows = [
            (each.label_html or "", each.symbol_html, escape(each.text)) for each in shown.givens
        ]
        parts.append(_table(Message("Your data").text(locale), rows))
    if fixed.probe.numbers:
        title = Message("Test values, only to check your formulas")
        parts.append(_table(title.text(locale), _test_values(fixed)))
    groups = dict.fromkeys(step.group for step in shown.steps if step.group)
    return "".join([*parts, *map(_data_table, shown.tables), *map(_table_to_fill, groups)])


def lead_up(fixed: ExportedVariant, task: Task, figure_address: str) -> str:
    """Write all that a student needs before a step that is asked alone."""
    index = task.number - 1
    return statement(fixed, figure_address) + _sections(fixed, index) + _earlier_steps(fixed, index)


def around_number(task: Task, blank: NumberBlank, locale: str) -> tuple[str, str]:
    """Give the symbol before a number's field, and the unit after it."""
    unit = task.asked.step.unit.symbol(locale) if blank.unit is None else blank.unit
    return blank.symbol_html or task.shown.symbol_html, escape(unit)


def figure_file(fixed: ExportedVariant) -> bytes | None:
    svg = fixed.shown.figure_html
    return NOT_XML.sub("", svg).encode() if svg else None


def heading(task: Task) -> str:
    return f'<p style="margin-top:20px"><strong>{task.number}. {task.shown.ask_html}</strong></p>'


def posed(task: Task) -> str:
    """Write a step's text and its figure."""
    return heading(task) + figure_as_image(task.shown.figure_html)


def section_start(section: ShownSection, with_figure: bool = True) -> str:
    figure = figure_as_image(section.figure_html) if with_figure else ""
    return f"<h4>{section.title_html}</h4>{section.text_html}{figure}"


def recalled(task: Task) -> str:
    """Write a step with its result, for a later step to build on."""
    symbol = f"{task.shown.symbol_html} = " if task.shown.view.is_text_field else ""
    return f"{task.shown.ask_html} → <strong>{symbol}{escape(task.quiz.result)}</strong>"


def listed(entries: Iterable[str], tag: str, attributes: str = "") -> str:
    return f"<{tag}{attributes}>{''.join(f'<li>{entry}</li>' for entry in entries)}</{tag}>"


def rule(task: Task) -> str:
    return f"<p><small>{escape(task.quiz.rule)}</small></p>" if task.quiz.rule else ""


def lettered_options(task: Task) -> str:
    """List the options that are too long for a menu, which then names them by letter."""
    options = task.quiz.lettered_html
    return listed(options, "ol", ' type="A"') if options else ""


def solution(fixed: ExportedVariant, task: Task) -> str:
    worked, locale = work_step(fixed.variant, task.asked, fixed.locale), fixed.locale
    parts = [heading(task), with_images(worked.prose or "")]
    parts += [f'<div style="overflow-x:auto;margin:6px 0">{x}</div>' for x in worked.preparation]
    if worked.lines:
        lines = (
            f'<span style="display:inline-block;margin:6px 0">{x}</span>' for x in worked.lines
        )
        parts.append(f'<div style="overflow-x:auto;margin-bottom:8px">{" ".join(lines)}</div>')
    if worked.is_ordered:
        label = Message("One correct order:").text(locale)
        parts += [f"<p>{label}</p>", listed(worked.entries, "ol")]
    elif worked.entries:
        parts += [listed(worked.entries, "ul")]
    elif task.quiz.result:
        label = Message("Answer:").text(locale)
        parts += [f"<p>{label} <strong>{escape(task.quiz.result)}</strong></p>"]
    return "".join(parts)


def closing_words(fixed: ExportedVariant) -> str:
    """Return the author's prose on the whole solution."""
    show = value_shower(fixed.variant, fixed.locale)
    return optional_html(fixed.variant.model.solution, fixed.locale, show) or ""


def decimal(number: float) -> str:
    """Write a key without an exponent, and without the noise of binary fractions."""
    return f"{Decimal(f'{number + 0.0:.14g}'):f}"


def child(parent: Element, path: str, text: str | None = None, /, **attributes: str) -> Element:
    """Add elements, each inside the one before. The last gets the text and the attributes."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = text and without_document_links(text)
    parent.attrib.update(attributes)
    return parent


def document(root: Element) -> bytes:
    ElementTree.indent(root)
    text = NOT_XML.sub("", ElementTree.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()


def _sections(fixed: ExportedVariant, index: int) -> str:
    """Give the step's section, after the texts of the earlier ones, which may hold its data."""
    return "".join(
        section_start(each, with_figure=index in each.steps)
        for each in fixed.shown.sections
        if index in each.steps or (each.text_html and each.steps[0] < index)
    )


def _earlier_steps(fixed: ExportedVariant, index: int) -> str:
    """Recall what was asked before, with the results that this step builds on."""
    asked = fixed.variant.model.asked[fixed.shown.steps[index].id]
    needed = set(map(step_id_of, [*asked.step.inputs, *asked.formula.names]))
    lines = [
        recalled(fixed.task(place)) if step.id in needed else step.ask_html
        for place, step in enumerate(fixed.shown.steps[:index])
    ]
    lead = Message("Previous steps:").text(fixed.locale)
    return f"<p>{lead}</p>{listed(lines, 'ol')}" if lines else ""


def _test_values(fixed: ExportedVariant) -> Iterable[Sequence[str]]:
    for name, symbol in fixed.variant.model.symbols.items():
        yield (
            optional_html(symbol.heading.label, fixed.locale) or "",
            mathml(translated(symbol.heading.symbol, fixed.locale)),
            escape(show_quantity(fixed.probe.numbers[name], symbol.unit, fixed.locale)),
        )


def _data_table(table: ShownTable) -> str:
    heads = [
        (column.label_html or column.symbol_html)
        + (f" ({escape(column.text)})" * bool(column.text))
        for column in table.columns
    ]
    return _table(table.title_html, ([*map(escape, row)] for row in table.rows), heads)


def _table_to_fill(group: ShownGroup) -> str:
    """Show each cell as the number of the step that asks it. A tree's branches are repeated."""
    rows = [
        [cell.html + ("" if cell.step is None else f" ({cell.step + 1}) …") for cell in row]
        for row in group.rows
    ]
    return _table(group.ask_html, rows, group.columns_html) + figure_as_image(group.figure_html)


def _table(title: str | None, rows: Iterable[Sequence[str]], heads: Sequence[str] = ()) -> str:
    lines = ["".join(f'<th scope="col" {_CELL}>{head}</th>' for head in heads)]
    lines += ["".join(f"<td {_CELL}>{cell}</td>" for cell in row) for row in rows]
    body = "".join(f"<tr>{line}</tr>" for line in lines if line)
    lead = f'<p style="margin-bottom:4px"><strong>{title}</strong></p>' if title else ""
    table = f'<table style="border-collapse:collapse">{body}</table>'
    return f'{lead}<div style="overflow-x:auto;margin-bottom:16px">{table}</div>'
