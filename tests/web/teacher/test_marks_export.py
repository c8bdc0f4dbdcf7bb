import csv
from io import BytesIO, StringIO

import openpyxl
import pytest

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
