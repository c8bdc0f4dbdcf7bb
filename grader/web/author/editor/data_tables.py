"""Edits a table of data, or givens that are drawn together: its cells, its shape, or all of it."""

from collections.abc import Iterator, Mapping
from copy import deepcopy
from itertools import count
from typing import Any

from grader.language import Message
from grader.questions.editing.pasted_table import (
    PastedColumn,
    TableDoubt,
    UnclearTable,
    read_pasted_table,
)
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.model.source import LARGEST_FILE
from grader.services.errors import Invalid
from grader.web.author.editor.field_text import cleaned, is_ticked, with_point
from grader.web.author.editor.file_to_form import Box, EditorForm, FormEntry, form_of

#: Starts the name of the field into which an entry's table is pasted.
PASTE = "paste "
_TOO_LARGE = Message("With this table, the question is too large. Paste fewer rows.")


class PasteRefused(Invalid):
    def __init__(self, part: str, table: UnclearTable) -> None:
        super().__init__(Message("The pasted table is not used yet. See the note below it."))
        self.part, self.table = part, table


def fill(
    file: Rewriter,
    entry: FormEntry,
    changes: Mapping[str, str],
    sent: Mapping[str, str],
    locale: str,
) -> None:
    """Write the rows in which a cell has changed."""
    grid = entry.grid
    assert grid
    rows: dict[int, list[Any]] = {}
    for place, text in changes.items():
        r, c, *language = place.split(".")
        row = rows.setdefault(int(r), _padded(grid.written[int(r)], len(grid.among)))
        if language:
            versions = row[int(c)] | {language[0]: text}
            row[int(c)] = {code: each for code, each in versions.items() if each} or ""
        else:
            holds_words = is_ticked(sent.get(f"{entry.name}.columns.{c}.text"))
            row[int(c)] = text if holds_words else with_point(text, locale)
    for index, row in rows.items():
        while len(row) > len(grid.among) and not row[-1]:  # the cells that have no column
            row.pop()
        file.put((*grid.path, index), row)


def reshaped(form: EditorForm, action: str, name: str) -> tuple[str, str] | None:
    """Add or remove a row, or a column with its cells. Return None for any other part."""
    file = Rewriter(form.document.text)
    for entry, grid in _tables(form):
        columns, at = entry.written.get("columns") or {}, (*entry.path, "columns")
        if grid.texts is None or not isinstance(columns, dict):
            continue
        rows = [_padded(row, len(columns)) for row in grid.written or ()]
        row_at = {f"{grid.name}.{n}": n for n in range(len(rows))}.get(name)
        column_at = {f"{entry.name}.columns.{n}": n for n in range(len(columns))}.get(name)
        if (action, name) == ("add", grid.name):
            blank = [""] * len(columns)
            file.put(*(((*grid.path, len(rows)), blank) if rows else (grid.path, [blank])))
            return str(file), grid.name
        if (action, name) == ("add", f"{entry.name}.columns"):
            free = next(f"x{n}" for n in count(len(columns) + 1) if f"x{n}" not in columns)
            file.put((*at, free), None)
            file.put(grid.path, [_padded(row, len(columns) + 1) for row in rows or [[]]])
            return str(file), f"{name}.{len(columns)}"
        if action == "remove" and row_at is not None:
            file.take((*grid.path, row_at))
            return str(file), grid.name
        if action == "remove" and column_at is not None:
            file.take((*at, grid.among[column_at]))
            left = [row[:column_at] + row[column_at + 1 :] for row in rows]
            file.put(grid.path, left if len(columns) > 1 else None)
            return str(file), f"{entry.name}.columns"
    return None


def with_pasted(text: str, part: str, sent: Mapping[str, str], locale: str) -> str | UnclearTable:
    """Replace an entry's columns and rows. A column that was there keeps its label and symbol."""
    form, prefix = form_of(text, locale), f"reading {part} "
    entry = next((each for each, _ in _tables(form) if each.name == part), None) if form else None
    if entry is None:
        return text
    answers = {name.removeprefix(prefix): sent[name] for name in sent if name.startswith(prefix)}
    table = read_pasted_table(
        cleaned(sent[PASTE + part].replace("\r\n", "\n").replace("\r", "\n")), answers
    )
    if isinstance(table, UnclearTable):
        return table
    file, old = Rewriter(text), entry.written.get("columns")
    old = old if isinstance(old, dict) else {}
    columns = {each.name: _column(each, old.get(each.name)) for each in table.columns}
    file.put((*entry.path, "columns"), columns)
    file.put((*entry.path, "rows"), table.rows)
    if table.title and entry.path[0] == "tables" and not entry.written.get("title"):
        file.put((*entry.path, "title"), table.title)
    if len((text := str(file)).encode()) > LARGEST_FILE or form_of(text, locale) is None:
        return UnclearTable([TableDoubt(_TOO_LARGE)])
    return text


def _column(column: PastedColumn, old: Any) -> dict[str, Any] | None:
    kept = (
        {key: old[key] for key in old if key not in ("unit", "text")}
        if isinstance(old, dict)
        else {}
    )
    new = {"unit": column.unit, "text": "true" * column.holds_words, "label": column.label}
    return {key: value for key, value in (new | kept).items() if value} or None


def _tables(form: EditorForm) -> Iterator[tuple[FormEntry, Box]]:
    for part in form.root.walk():
        if isinstance(part, FormEntry) and (grid := part.grid):
            yield part, grid


def _padded(row: list[Any], width: int) -> list[Any]:
    return deepcopy(row) + [""] * (width - len(row))
