"""Reads a table that was copied from a spreadsheet. What has two readings is asked, not guessed."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import sha256
from itertools import count

from grader.formulas.author_parser import NAME, RESERVED
from grader.language import Message
from grader.questions.editing.pasted_cells import UnreadableTable, pasted_cells
from grader.questions.editing.pasted_numbers import PastedNumber, is_unit, pasted_number

_UNIT_INSIDE = re.compile(r"(.+?) ?[(\[]([^()\[\]]+)[)\]] ?([^()\[\]]+)")
_STATED_UNIT = re.compile(r"(.*?) ?(?:\((.+)\)|\[(.+)\])|(.+) (?:en|in) (\S+)")
_POSSIBLE_UNIT = re.compile(r"(.+?)(?:, ?| ?/ ?| |_)(\S+)")
_TOTAL = re.compile(r"(?i)(?:grand |sous-|sub)?(?:total|totaux|totals|sum|somme)\b.*")
_LONGEST_SYMBOL = 3
_NO_UNIT = ("", "-", "–", "—", "1")
_WORDS = Message("Designations or words, which are not calculated with")


@dataclass(frozen=True)
class TableDoubt:
    message: Message
    #: The answers that settle it. Without any, the pasted text must be corrected.
    readings: Mapping[str, Message] = field(default_factory=dict)
    key: str = ""


@dataclass(frozen=True)
class UnclearTable:
    #: Those that are answered too, so that a page can send their answers again.
    doubts: Sequence[TableDoubt]


@dataclass(frozen=True)
class PastedColumn:
    name: str
    label: str
    unit: str
    holds_words: bool


@dataclass(frozen=True)
class PastedTable:
    title: str
    columns: list[PastedColumn]
    rows: list[list[str]]


def read_pasted_table(text: str, answers: Mapping[str, str]) -> PastedTable | UnclearTable:
    """`answers` has the chosen reading of each doubt, under the doubt's key."""
    reader = _TableReader(answers)
    try:
        table = reader.table(pasted_cells(text))
    except UnreadableTable as error:
        return UnclearTable([TableDoubt(error.message)])
    is_settled = all(answers.get(each.key) in each.readings for each in reader.doubts)
    return table if is_settled else UnclearTable(reader.doubts)


def _looks_like_number(cell: str) -> bool:
    return bool(pasted_number(cell) or (re.search(r"\d", cell) and not re.search(r"[^\W\d]", cell)))


def _check_rows(headings: list[str], rows: Mapping[int, list[str]]) -> None:
    if "" in headings:
        raise UnreadableTable(
            Message("Column {column} has no heading.", column=headings.index("") + 1)
        )
    for number, row in rows.items():
        if "" in row:
            raise UnreadableTable(
                Message(
                    "Row {row} has nothing in column {column}. Fill in every cell.",
                    row=number,
                    column=row.index("") + 1,
                )
            )
        if row == headings or _TOTAL.fullmatch(row[0]):
            raise UnreadableTable(
                Message("Row {row} is a total or repeats the headings. Remove it.", row=number)
            )


class _TableReader:
    def __init__(self, answers: Mapping[str, str]) -> None:
        self.answers = answers
        self.doubts: list[TableDoubt] = []

    def ask(self, about: object, message: Message, readings: Mapping[str, Message]) -> str:
        """An answer only counts for the very cells that it was given for."""
        key = sha256(repr((about, message.text("en"))).encode()).hexdigest()[:12]
        self.doubts.append(TableDoubt(message, readings, key))
        return self.answers[key] if self.answers.get(key) in readings else ""

    def table(self, rows: dict[int, list[str]]) -> PastedTable:
        title = []
        for number, row in list(rows.items()):
            if len(row) == 1 or sum(map(bool, row)) > 1:
                break
            title.append("".join(rows.pop(number)))
        if len(rows) < 2 or any(map(_looks_like_number, headings := rows.pop(min(rows)))):
            raise UnreadableTable(Message("Copy a row of headings, and at least one row below it."))
        units = self.unit_row(rows) or [""] * len(headings)
        _check_rows(headings, rows)
        columns: list[PastedColumn] = []
        values = []
        for index, heading in enumerate(headings):
            cells = {number: row[index] for number, row in rows.items()}
            unit = f"({units[index]})" if units[index] else ""
            column, read = self.column(
                f"{heading.removesuffix(unit).strip()} {unit}".strip(), cells, columns
            )
            columns.append(column)
            values.append(read)
        return PastedTable(
            " ".join(title), columns, [list(row) for row in zip(*values, strict=True)]
        )

    def unit_row(self, rows: dict[int, list[str]]) -> list[str] | None:
        """Take out the first row, if it only has units, and they stand above numbers."""
        if len(rows) < 2:
            return None
        first, second, *_ = rows.values()
        units = [re.sub(r"^[(\[](.*)[)\]]$", r"\1", cell) for cell in first]
        stated = [
            (unit, below) for unit, below in zip(units, second, strict=True) if unit not in _NO_UNIT
        ]
        if (
            not stated
            or "1" in first
            or not all(is_unit(u) and pasted_number(below) for u, below in stated)
        ):
            return None
        del rows[min(rows)]
        return ["" if unit in _NO_UNIT else unit for unit in units]

    def column(
        self, heading: str, cells: Mapping[int, str], before: Sequence[PastedColumn]
    ) -> tuple[PastedColumn, list[str]]:
        numbers = [number for cell in cells.values() if (number := pasted_number(cell))]
        words, unit = heading, ""
        stated = _STATED_UNIT.fullmatch(heading)
        has_unit = stated and is_unit(stated[2] or stated[3] or "")
        if has_unit or any(map(_looks_like_number, cells.values())):
            words, unit = self.heading(heading)
        holds_words = self.holds_words(heading, unit, cells, numbers)
        name = _name(words, [each.name for each in before])
        label = "" if name == words and len(name) <= _LONGEST_SYMBOL else words
        if holds_words:
            return PastedColumn(name, label, "", True), list(cells.values())
        own = {number.unit for number in numbers}
        if not unit and len(own) > 1 and "" in own:
            mixed = Message(
                "In the column “{column}”, only some numbers have a unit.", column=heading
            )
            raise UnreadableTable(mixed)
        unit = unit or numbers[0].unit
        read = self.values(heading, list(cells.values()), numbers)
        values = [
            value if number.unit in ("", unit) else f"{value} {number.unit}"
            for value, number in zip(read, numbers, strict=True)
        ]
        return PastedColumn(name, label, unit, False), values

    def heading(self, heading: str) -> tuple[str, str]:
        """Split a heading into its words and its unit."""
        if (inside := _UNIT_INSIDE.fullmatch(heading)) and is_unit(inside[2]):  # C (kN) max
            heading = f"{inside[1]} {inside[3]} ({inside[2]})"
        stated = _STATED_UNIT.fullmatch(heading)
        if not (found := stated or _POSSIBLE_UNIT.fullmatch(heading)):
            return heading, ""
        words, unit = (part.strip() for part in found.groups() if part is not None)
        unit = re.sub(r"^(?:en|in) ", "", unit)
        if stated and (unit in _NO_UNIT or (is_unit(unit) and unit != "min")):
            return words, "" if unit in _NO_UNIT else unit
        readings = {"none": Message("The column has no unit")}
        if is_unit(unit):
            readings["unit"] = Message("The values are in {unit}", unit=unit)
            question = Message(
                "In the heading “{column}”, is “{unit}” a unit?", column=heading, unit=unit
            )
        elif stated:
            question = Message(
                "In the heading “{column}”, “{unit}” is not a known unit. Correct it, or confirm:",
                column=heading,
                unit=unit,
            )
        else:
            return heading, ""
        return (words, unit) if self.ask(heading, question, readings) == "unit" else (heading, "")

    def holds_words(
        self, heading: str, unit: str, cells: Mapping[int, str], numbers: Sequence[PastedNumber]
    ) -> bool:
        if not unit and not any(map(_looks_like_number, cells.values())):
            return True
        if len(numbers) < len(cells):
            row, cell = next((n, cell) for n, cell in cells.items() if not pasted_number(cell))
            problem = Message(
                "Row {row} of the column “{column}” has “{cell}”, which is not a number. Correct "
                "it, or say what the column holds:",
                row=row,
                column=heading,
                cell=cell,
            )
            self.ask(cells, problem, {"words": _WORDS})
            return True
        codes = all(re.fullmatch(r"\d{3,}", cell) for cell in cells.values())
        padded = any(re.fullmatch(r"0\d+", cell) for cell in cells.values())
        if unit or not (codes or padded or any(number.is_joined for number in numbers)):
            return False
        question = Message(
            "What does the column “{column}” hold, such as {cell}?",
            column=heading,
            cell=next(iter(cells.values())),
        )
        return (
            self.ask(cells, question, {"words": _WORDS, "numbers": Message("Numbers")}) == "words"
        )

    def values(
        self, heading: str, cells: Sequence[str], numbers: Sequence[PastedNumber]
    ) -> list[str]:
        """Settle 1,500 by a number such as 13,5 in the same column, or else ask."""
        shown = {next(iter(each.readings)) for each in numbers if len(each.readings) == 1}
        marks: dict[str, str] = {}
        values = []
        for cell, number in zip(cells, numbers, strict=True):
            if number.is_clear:
                values.append(next(iter(number.readings.values())))
                continue
            written = "," if "," in cell else "."
            if written not in marks and shown == {written}:
                marks[written] = written
            elif written not in marks:
                question = Message(
                    "In the column “{column}”, what is {cell}?", column=heading, cell=cell
                )
                other = "." if written == "," else ","
                readings = {
                    written: Message(
                        "A number with decimals, close to {number}",
                        number=round(float(number.readings[written])),
                    ),
                    other: Message("The whole number {number}", number=number.readings[other]),
                }
                marks[written] = self.ask(cells, question, readings) or written
            values.append(number.readings[marks[written]])
        return values


def _name(words: str, taken: Sequence[str]) -> str:
    """Name a column by its heading, or by the symbol that ends it, as in “Dynamic load C”."""
    plain = re.sub(r"[\u0300-\u036f]", "", unicodedata.normalize("NFKD", words))
    parts = re.findall(r"\w+", plain) or ["x"]
    has_symbol = re.fullmatch(r"[A-Za-z]\d?|[A-Z][a-z0-9]|[A-Za-z]_\w+", parts[-1])
    stem = parts[-1] if has_symbol else "_".join(parts)[:40]
    stem = stem if NAME.fullmatch(stem) else "x"
    names = (stem if n == 1 else f"{stem}_{n}" for n in count(1))
    return next(name for name in names if name not in taken and name not in RESERVED)
