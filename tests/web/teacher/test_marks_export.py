import csv
from io import BytesIO, StringIO

import openpyxl
import pytest

from grader.services.teacher.marks_export import MarksTable
from grader.web.teacher.spreadsheets import as_csv
from tests.support.winch_question import winch_room

NAME, TYPED = "=Zoé;=1", {"omega": "-2,5 rad/s", "P": "@SUM(1)", "enough": "+1"}


@pytest.fixture
def download(app, database):
    room = winch_room(database).set(tries=1)
    student = room.enter("a", name=NAME)
    student.submit({"C": student.right_answers()["C"], **TYPED})
    student.submit({**TYPED, "omega": "no try is left for this"})
    room.set(try_cost=0.1).enter("b")
    client = room.teacher.client(app)
    return lambda name: client.get(f"/assignments/{room.key}/{name}").data


@pytest.mark.parametrize(
    ("query", "separator", "title"),
    [("", ",", "Name"), ("?lang=fr", ";", "Nom"), ("?excel=fr", ";", "Nom")],
)
def test_csv_suits_the_readers_excel_and_holds_no_formula(download, query, separator, title):
    text = download(f"marks.csv{query}").decode()
    assert text.startswith(f"\ufeff{title}{separator}")
    header, worked, idle = csv.reader(StringIO(text), delimiter=separator)
    assert len(header) == len(worked) == len(idle)
    assert (worked[0], worked[3], idle[3]) == ("'=Zoé;'=1", "40", "")
    assert worked[9::2] == [f"'{typed}" for typed in TYPED.values()]


def test_french_csv_has_decimal_commas(app, database):
    room = winch_room(database, ("points: 2", "points: 0.2"))
    student = room.enter("a")
    student.submit({"C": student.right_answers()["C"]})
    client, address = room.teacher.client(app), f"/assignments/{room.key}/marks.csv"
    assert ",6.25,6.25,0,0.2," in client.get(address).text
    assert ";6,25;6,25;0;0,2;" in client.get(f"{address}?lang=fr").text


def test_a_workbook_holds_numbers_as_numbers_and_the_rest_as_text(download):
    _, worked, idle = openpyxl.load_workbook(BytesIO(download("marks.xlsx"))).active.rows
    assert [(each.value, each.data_type) for each in (worked[0], worked[3], *worked[9::2])] == [
        (NAME, "s"),
        (40, "n"),
        *((typed, "s") for typed in TYPED.values()),
    ]
    assert idle[3].value is None


CHANGED_BY_A_SPREADSHEET = [
    *("4,216", "4 216", "4\u202f216,5", "1,234.5", "4.20", "007", ".5", " 42", "123456789012"),
    *("1e3", "1,5E-3", "50%", "50 %", "(5)", "$5", "5 €", "5-", "４２", "0.00001"),
    *("1/2", "3-4", "1 1/2", "1/2/3", "1.2.3", "1:20", "5 A", "2 pm", "2030-01-02T10:00"),
    *("3 March", "mar1", "1 févr.", "2-sept", "true", "FAUX", "#N/A"),
]
LEFT_ALONE = ["42", "0", "4,216 N", "12 mm", "H7/g6", "F*L/2", "T/2", "yes", "March", "(1; 2)", ""]


@pytest.mark.parametrize(("locale", "separator"), [("en", ","), ("fr", ";")])
def test_a_csv_keeps_as_text_what_a_spreadsheet_would_change(locale, separator):
    texts = [*CHANGED_BY_A_SPREADSHEET, *LEFT_ALONE, "4.216"]
    written = as_csv(MarksTable("", ["Name"], [texts]), locale).decode()
    _, row = csv.reader(StringIO(written), delimiter=separator)
    assert row[:-1] == [f"'{each}" for each in CHANGED_BY_A_SPREADSHEET] + LEFT_ALONE
    assert row[-1] == {"en": "4.216", "fr": "'4.216"}[locale]


def test_a_program_finds_its_columns_and_students_as_before_and_a_teacher_gets_titles(
    app, database
):
    room = winch_room(database)
    room.enter("007").submit({"C": "4,216"}, locale="fr")
    client, address = room.teacher.client(app), f"/assignments/{room.key}/marks.csv"
    (by_id,) = csv.DictReader(StringIO(client.get(address).text))
    assert (by_id["LMS id"], by_id["Q1 C: answer"]) == ("007", "'4,216")
    (titled,) = csv.DictReader(StringIO(client.get(f"{address}?steps=titles").text))
    assert (titled["LMS id"], titled["Q1 step 1 (Torque on the drum): answer"]) == (
        "'007",
        "'4,216",
    )
