"""The keys of a table, and the places of its cells."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal

import pydantic
from pydantic import PlainValidator, TypeAdapter

from grader.questions.model.editor_fields import is_step
from grader.questions.model.schema import Brief, StepSpec

MOST_COLUMNS = 12
MOST_ROWS = 40

_TEXT = TypeAdapter[dict[str, str]](Brief)


def _cell(value: Any) -> Any:
    """Leave a step as it is written: its keys are checked when its kind is known."""
    if value is None or is_step(value):
        return value
    return _TEXT.validate_python(value) if value else None


#: The keys of a step, a text in each language, or nothing.
WrittenCell = Annotated[
    Any, PlainValidator(_cell, json_schema_input_type=str | dict[str, Any] | None)
]
_Row = Annotated[list[WrittenCell], pydantic.Field(min_length=1, max_length=MOST_COLUMNS)]


class TableOfStepsSpec(StepSpec):
    layout: Literal["table", "tree"] = "table"
    columns: Annotated[list[Brief | None], pydantic.Field(max_length=MOST_COLUMNS)] = (
        pydantic.Field([])
    )
    rows: Annotated[list[_Row], pydantic.Field(max_length=MOST_ROWS)]

    @property
    def column_count(self) -> int:
        return len(self.columns) or max(map(len, self.rows))

    def step_cells(self) -> Iterator[tuple[int, int, Mapping[str, Any]]]:
        """Yield the row, the column and the keys of each step."""
        for row, cells in enumerate(self.rows):
            yield from ((row, column, cell) for column, cell in enumerate(cells) if is_step(cell))

    def covering_row(self, row: int, column: int) -> int:
        """Return the row whose cell covers this place.

        In a tree, the empty cells that start a row continue the branches above them.
        """
        while self.layout == "tree" and row and not any(self.rows[row][: column + 1]):
            row -= 1
        return row

    def cell_at(self, row: int, column: int) -> Any:
        cells = self.rows[self.covering_row(row, column)]
        return cells[column] if column < len(cells) else None
