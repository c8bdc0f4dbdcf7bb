"""The kind `table`."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from grader.language import Message
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.choice.kind import YesNoKind
from grader.questions.kinds.group_base import GroupKind, PlacedStep, ReadStep
from grader.questions.kinds.table.spec import TableOfStepsSpec
from grader.questions.model.editor_fields import Field, Group, Widget, is_step
from grader.questions.model.schema import ANY_LANGUAGE, StepSpec
from grader.questions.model.step_groups import Cell, StepGroup
from grader.questions.model.texts import Text, joined
from grader.questions.model.yaml_reader import Path

_POOLED = Message(
    "A wrong yes or no takes points off the right ones, so the same answer everywhere earns "
    "nothing unless it is right."
)
_LAYOUTS = {"table": Message("A table"), "tree": Message("A tree, such as a FAST diagram")}
_TEXT = Field("", Message("Text"), Widget.TEXT)

# fmt: off
_COLUMNS = Group(
    "columns", Message("Columns"), Message("Column {number}"), Message("Add a column"), [_TEXT],
    blank="",
)
_CELLS = Group(
    "", Message("Cells"), Message("Cell {number}"), Message("Add a text"), [_TEXT],
    blank="", add_step=Message("Add an answer"),
)
_ROWS = Group(
    "rows", Message("Rows"), Message("Row {number}"), Message("Add a row"), [_CELLS],
    Message("In a tree, the empty cells at the start of a row continue the branches above."),
    blank=[""],
)
# fmt: on


class TableKind(GroupKind[TableOfStepsSpec]):
    name = "table"
    label = Message("A table of answers")
    spec = TableOfStepsSpec
    editor_fields = (
        Field("layout", Message("Layout"), Widget.MENU, choices=_LAYOUTS, default="table"),
        _COLUMNS,
        _ROWS,
    )

    def steps(
        self, context: BuildContext, spec: TableOfStepsSpec, path: Path, read_step: ReadStep
    ) -> list[PlacedStep]:
        _check_shape(context, spec, path)
        places, cells = [], []
        for row, column, written in spec.step_cells():
            places.append((*path, "rows", row, column))
            cells.append(read_step({**written, "ask": written.get("ask") or ""}, places[-1]))
        if not cells:
            remedy = Phrase(
                "Write one as a step, such as {{id: p, formula: F / A, unit: MPa}}."
            ).in_forms(Phrase("Add a step to one of its rows."))
            raise context.place((*path, "rows")).fault(
                Phrase("This table has no cell to answer."), remedy
            )
        return [
            PlacedStep(place, cell.model_copy(update=_inherited(spec, cell, cells)))
            for place, cell in zip(places, cells, strict=True)
        ]

    def build(
        self, context: BuildContext, spec: TableOfStepsSpec, path: Path, names: Names
    ) -> StepGroup:
        def text(written: Mapping[str, str] | None, *where: str | int) -> Text:
            return context.text(written or {ANY_LANGUAGE: ""}, (*path, *where), names.givens)

        def cell(row: int, column: int) -> Cell:
            written = spec.cell_at(row, column)
            height = sum(spec.covering_row(each, column) == row for each in range(len(spec.rows)))
            if is_step(written):
                own_ask = names.asked[written["id"]].ask if written.get("ask") else None
                return Cell(own_ask, written["id"], height)
            return Cell(
                written and text(written, "rows", spec.covering_row(row, column), column),
                None,
                height,
            )

        ask = text(spec.ask, "ask")
        columns = [text(head, "columns", column) for column, head in enumerate(spec.columns)]
        rows = [[cell(row, n) for n in range(spec.column_count)] for row in range(len(spec.rows))]
        ids = [written["id"] for *_, written in spec.step_cells()]
        ticks = [name for name in ids if names.asked[name].step.kind == YesNoKind.name]
        pooled = ticks if len(ticks) > 1 else []
        labels = {}
        for row, column, written in spec.step_cells():
            asked = names.asked[name := written["id"]]
            beside = (each.text for each in rows[row] if not each.step_id)
            labels[name] = joined([*beside, *columns[column : column + 1], asked.ask], ", ")
            names.asked[name] = replace(
                asked,
                step=replace(asked.step, pool=spec.id) if name in pooled else asked.step,
                ask=joined([ask, labels[name]], " — "),
            )
        if solution := context.optional_text(
            spec.solution, (*path, "solution"), context.scope, inline=False
        ):
            last = names.asked[ids[-1]]
            names.asked[ids[-1]] = replace(last, solution=joined([last.solution, solution], ""))
        rule = _POOLED if pooled else None
        return StepGroup(spec.id, self.name, ask, spec.layout, columns, rows, labels, rule)


def _check_shape(context: BuildContext, spec: TableOfStepsSpec, path: Path) -> None:
    is_tree = spec.layout == "tree"
    if not (spec.columns or is_tree):
        raise context.place(path).fault(
            Phrase("`columns` is missing: a table needs it."), Phrase("Add it.")
        )
    for row, cells in enumerate(spec.rows):
        place = context.place((*path, "rows", row))
        if len(cells) > spec.column_count or (len(cells) < spec.column_count and not is_tree):
            problem = Phrase(
                "This row has {count} cells, but there are {column_count} columns.",
                count=len(cells),
                column_count=spec.column_count,
            )
            raise place.fault(
                problem,
                Phrase("Write ~ for an empty cell, and quote a text with a comma.").in_forms(
                    Phrase("Add or remove cells. A cell may stay empty.")
                ),
            )
        branch = [bool(spec.cell_at(row, column)) for column in range(spec.column_count)]
        if is_tree and (not any(cells) or branch != sorted(branch, reverse=True)):
            remedy = Phrase("Leave cells empty only at the start of a row, below a filled one.")
            raise place.fault(Phrase("This row is not joined to the tree."), remedy)


def _inherited(table: StepSpec, cell: StepSpec, cells: Sequence[StepSpec]) -> dict[str, Any]:
    """Hand the table's own keys to a cell. A cell's `points` are its weight among the others."""
    keys: dict[str, Any] = {
        "say_right": cell.say_right or table.say_right,
        "say_wrong": cell.say_wrong or table.say_wrong,
        "say_partial": cell.say_partial or table.say_partial,
        "intended": [*cell.intended, *table.intended],
    }
    if "points" in table.model_fields_set and cell.points:
        keys["points"] = table.points * cell.points / sum(each.points for each in cells)
    if cell is cells[0]:
        keys["hint"] = [*table.hint, *cell.hint]
    return keys
