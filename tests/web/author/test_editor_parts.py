"""The forms of tables, labels, options and languages, used without a script."""

from io import BytesIO

import pytest
from PIL import Image

from grader.questions.model.images import file_content
from grader.questions.model.yaml_reader import read_document
from grader.web.author.editor.file_to_form import form_of
from grader.web.author.editor.form_to_file import filled, rearranged
from grader.web.author.editor.languages import without_language
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD, Author, as_file, fields_of, file_of, press
from tests.support.question_from_text import question_from

TABLE = ROD + "tables:\n  t:\n    columns: {n: {text: true}, C: kN}\n    rows: [[a, 1], [b, 2]]\n"
CHOICE = ROD + "  - {id: c, kind: choice, ask: Which, options: [oil, F], formula: oil}\n"


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def author(database, app):
    return Author(Classroom(database).teacher, app)


def data(text):
    return read_document(text, "").data


def test_cells_take_decimal_commas_except_in_words():
    sent = {"tables.0.rows@1.0": "1,5", "tables.0.rows@1.1": "1,5"}
    sent |= {"tables.0.columns.0.text": "true"}
    assert data(filled(TABLE, sent, "fr"))["tables"]["t"]["rows"] == [["a", "1"], ["1,5", "1.5"]]


@pytest.mark.parametrize(
    ("action", "part", "columns", "rows"),
    [
        ("add", "rows", ["n", "C"], [["a", "1"], ["b", "2"], ["", ""]]),
        ("add", "columns", ["n", "C", "x3"], [["a", "1", ""], ["b", "2", ""]]),
        ("remove", "rows.0", ["n", "C"], [["b", "2"]]),
        ("remove", "columns.0", ["C"], [["1"], ["2"]]),
    ],
)
def test_cells_stay_in_their_columns(action, part, columns, rows):
    table = data(rearranged(TABLE, action, f"tables.0.{part}")[0])["tables"]["t"]
    assert (list(table["columns"]), table["rows"]) == (columns, rows)


def test_givens_are_drawn_together():
    text = filled(ROD, {"given.1.way": "rows", "given.1.name": "bar"}, "en")
    for _ in range(2):
        text, _ = rearranged(text, "add", "given.1.columns")
    sent = {"columns.0.name": "A", "columns.0.unit": "mm^2", "rows@0.0": "50", "rows@0.1": "3"}
    text = filled(text, {f"given.1.{name}": value for name, value in sent.items()}, "en")
    values = question_from(text).variant().values
    assert (values["A"], values["x2"]) == (pytest.approx(50e-6), 3)


def test_a_figure_that_is_only_a_file_name_gets_a_label():
    text, entry = rearranged(ROD + "figure: a.svg\n", "add", "figure.0.labels")
    text = filled(text, {f"{entry}.name": "wall", f"{entry}.text@fr": "Mur"}, "en")
    assert data(text)["figure"] == {"file": "a.svg", "labels": {"wall": {"fr": "Mur"}}}


@pytest.mark.parametrize(
    ("sent", "right"),
    [
        ({"formula@pick": "1"}, "F"),
        ({"formula@pick": "0", "formula": '"F"'}, "oil"),
        ({"formula@pick": "0", "options.0.name": "wax"}, "wax"),
        ({"formula@pick": "", "formula": '"F" if F > "1 N" else "oil"'}, "F"),
    ],
)
def test_the_right_option_is_picked_or_computed(sent, right):
    text = filled(CHOICE, {f"steps.2.{name}": value for name, value in sent.items()}, "en")
    assert question_from(text).variant().right_answers()["c"] == right


def test_deleting_a_language_keeps_what_has_no_translation():
    text = "title: {en: Rod, fr: Tige}\ntext: {fr: Seul}\ngiven: {fr: 2 N}\n"
    left = without_language(text, "fr", "en")
    assert data(left) == {"title": {"en": "Rod"}, "text": {"en": "Seul"}, "given": {"fr": "2 N"}}
    assert form_of(left, "fr").languages == ["en"]


def test_an_unticked_language_is_not_saved_unseen(author):
    page = author.draft(ROD.replace("Tie rod", "{en: Tie rod, fr: Tirant}"))
    page = press(page, "save", {"in": "en"})
    assert "not ticked still has text" in page.text("[role=alert]")
    assert "Tirant" in file_of(page)
    page = press(page, "drop-language fr")
    assert (fields_of(page)["in"], data(file_of(page))["title"]) == ("en", {"en": "Tie rod"})


def test_a_pasted_table_waits_for_an_answer_whatever_the_button(author):
    page = press(author.draft(TABLE), "save", {"paste tables.0": "C (kN)\r\n1,500\r\n<b>"})
    assert fields_of(page)["paste tables.0"].split() == ["C", "(kN)", "1,500", "<b>"]
    assert "“<b>”, which is not a number" in page.text(".paste .notice")
    page = press(page, "refresh", {"paste tables.0": "C (kN)\n1,500"})
    assert file_of(page) == TABLE
    page = press(page, "refresh", {page.html.select_one(".paste [type=radio]")["name"]: "."})
    assert data(file_of(page))["tables"]["t"] == {
        "columns": {"C": {"unit": "kN"}},
        "rows": [["1500"]],
    }


def test_a_long_question_sends_only_the_fields_in_view(author):
    steps = "".join(f"  - {{id: s{n}, ask: Step, formula: F, unit: N}}\n" for n in range(20))
    page = author.draft(ROD + steps)
    names = {name.removeprefix("steps.5.") for name in fields_of(page) if "steps.5." in name}
    assert names == {"ask@en", "ask@fr", "id", "kind", "points", "formula", "unit"}
    page = press(page, page.html.select_one("[id='at-steps.5'] .more button")["value"])
    page = press(page, "show steps.6", {"steps.5.tolerance": "5 %", "steps.6.kind": "table"})
    assert data(file_of(page))["steps"][5]["tolerance"] == "5 %"
    assert not page.html.select_one("[name='steps.6.points']").get("placeholder")
    assert page.html.find(id="at-steps.6.rows")


def test_a_large_photo_is_scaled_and_made_upright(author):
    photo, exif = BytesIO(), Image.Exif()
    exif[0x0112] = 6  # taken with the phone upright
    Image.new("RGB", (3200, 2400), "teal").save(photo, "JPEG", exif=exif)
    sent = as_file("IMG_1.JPG", photo.getvalue() + bytes(18 * 2**20))
    page = press(author.draft(), "refresh", {"figure": sent})
    stored = file_content(page.html.select_one("#sheet figure image")["href"])
    assert Image.open(BytesIO(stored)).size == (1200, 1600)
