"""Writes a table of marks so that a spreadsheet takes numbers as numbers, and text as text."""

import csv
from io import BytesIO, StringIO

from xlsxwriter import Workbook

from grader.language import LANGUAGES, decimal_mark, language_name
from grader.services.teacher.marks_export import Cell, MarksTable
from grader.web.teacher.spreadsheet_text import as_text, without_formulas

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def other_csv_languages(language: str) -> dict[str, str]:
    """Name the languages whose Excel needs another CSV than this language's does."""
    others = (each for each in LANGUAGES if decimal_mark(each) != decimal_mark(language))
    return {each: language_name(each, written_in=language) for each in others}


def as_csv(table: MarksTable, locale: str) -> bytes:
    """Excel splits at semicolons where the decimal sign is a comma. It needs the UTF-8 mark."""
    point, text = decimal_mark(locale), StringIO()
    writer = csv.writer(text, delimiter=";" if point == "," else ",")
    for row in (table.header, *table.rows):
        writer.writerow(_field(cell, point, n == table.key_column) for n, cell in enumerate(row))
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _field(cell: Cell, point: str, is_key: bool) -> str:
    if cell is None:
        return ""
    if not isinstance(cell, str):
        return f"{cell:.10g}".replace(".", point)
    return without_formulas(cell) if is_key else as_text(cell, point)


def as_xlsx(table: MarksTable) -> bytes:
    file = BytesIO()
    with Workbook(file, {"in_memory": True, "strings_to_formulas": False}) as book:
        page = book.add_worksheet()
        heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})
        for column, title in enumerate(table.header):
            page.write_string(0, column, title, heading)
        for line, row in enumerate(table.rows, 1):
            for column, cell in enumerate(row):
                if isinstance(cell, str):
                    page.write_string(line, column, cell)
                elif cell is not None:
                    page.write_number(line, column, cell)
        page.set_column(0, 1, 28)
        page.set_column(2, len(table.header) - 1, 16)
        page.freeze_panes(1, 1)
        page.autofilter(0, 0, len(table.rows), len(table.header) - 1)
    return file.getvalue()
