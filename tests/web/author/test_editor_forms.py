"""Forms and a file's text lose nothing to each other, and findings reach their fields."""

import pytest

from grader.questions.editing.new_file import blank_file
from grader.questions.loading.load import bank
from grader.questions.model.source import Source
from grader.questions.model.yaml_reader import read_document
from grader.services.author.own_questions import check_source
from grader.web.author.editor.field_errors import notes_on
from grader.web.author.editor.file_to_form import Box, form_of
from grader.web.author.editor.form_to_file import filled, rearranged
from tests.support import bearing_question
from tests.support.editor_pages import ROD
from tests.support.question_from_text import question_from

CHOICE = ROD + "  - {id: kind, kind: choice, ask: Which, options: [oil, grease], formula: oil}\n"


def data(text):
    return read_document(text, "").data


def comments(text):
    return sorted(line.partition("#")[2] for line in text.split("\n") if "#" in line)


@pytest.mark.parametrize("path", [*bank().values()][::4], ids=lambda path: path.stem)
def test_sending_every_field_changes_only_what_was_edited(path):
    text = path.read_text(encoding="utf-8")
    boxes = [part for part in form_of(text, "en").root.walk() if isinstance(part, Box)]
    sent = {box.control(key): value for box in boxes for key, value in (box.texts or {}).items()}
    assert filled(text, sent, "en") == text
    edited = filled(text, sent | {"id": "other"}, "en")
    assert data(edited) == data(text) | {"id": "other"}
    assert comments(edited) == comments(text)


def test_a_table_can_have_one_point_in_all():
    cells = "[{id: p, formula: F, unit: N}, {id: q, formula: 2 * F, unit: N}]"
    text = ROD + f"  - {{id: both, kind: table, ask: Fill in, columns: [P, Q], rows: [{cells}]}}\n"
    edited = filled(text, {"steps.2.points": "1"}, "en")
    assert [step.points for step in question_from(edited).model.steps[2:]] == [0.5, 0.5]
    assert data(filled(edited, {"steps.2.points": ""}, "en")) == data(text)


def test_an_edit_keeps_comments_spellings_and_unknown_keys():
    text = ROD + "tables:\n  t: {columns: {n: }, rows: [[007], [1e3], [no]]}  # odd\nmine: 1.50\n"
    edited = filled(text, {"given.0.name": "P", "steps.0.points": "2"}, "en")
    assert comments(edited) == comments(text)
    assert "[[007], [1e3], [no]]" in edited
    assert "mine: 1.50" in edited
    assert list(data(edited)["given"]) == ["P", "A"]


@pytest.mark.parametrize(
    "typed",
    ["null", "~", "a: b", "# no comment", "{{ F }}", r"$\tau$ 'x' \"y\"", "[1", "- x", "*a"],
)
def test_any_typed_text_comes_back_as_it_was_typed(typed):
    edited = data(filled(CHOICE, {"title@en": typed, "steps.2.ask@en": typed}, "en"))
    assert edited["title"] == edited["steps"][2]["ask"] == typed


@pytest.mark.parametrize(
    ("sent", "path", "expected"),
    [
        ({"title@fr": "Tirant"}, ["title"], {"en": "Tie rod", "fr": "Tirant"}),
        ({"given.1.show": "false"}, ["given", "A"], {"value": "200 mm^2", "show": "false"}),
        ({"given.0.way": "list", "given.0.choose": "1; 2, 3"}, ["given", "F"],
         {"choose": ["1", "2", "3"], "unit": "kN"}),
        ({"steps.2.kind": "yes-no"}, ["steps", 2],
         {"id": "kind", "ask": "Which", "formula": "oil", "kind": "yes-no"}),
        ({"steps.2.options.0.text@en": "Oil"}, ["steps", 2, "options"],
         {"oil": "Oil", "grease": "grease"}),
        ({"steps.2.kind": "choices", "steps.2.right": "oil: yes\r\ngrease: F > A"},
         ["steps", 2, "right"], {"oil": "yes", "grease": "F > A"}),
        ({"given.0.name": "A", "given.1.name": "F"}, ["given", "F"], "200 mm^2"),
    ],
)  # fmt: skip
def test_fields_write_their_keys(sent, path, expected):
    found = data(filled(CHOICE, sent, "en"))
    for key in path:
        found = found[key]
    assert found == expected


def test_a_french_author_types_decimal_commas():
    edited = filled(ROD, {"given.0.by": "0,5", "steps.0.tolerance": "1,5 %"}, "fr")
    assert data(edited)["given"]["F"]["by"] == "0.5"
    assert data(edited)["steps"][0]["tolerance"] == "1.5 %"


def test_a_step_moves_and_goes_with_its_own_comment():
    raised, _ = rearranged(ROD, "raise", "steps.1")
    assert "steps:\n  # The second.\n  - id: strain" in raised
    assert "# The first.\n  - id: sigma" in raised
    removed, _ = rearranged(ROD, "remove", "steps.0")
    assert comments(removed) == [" A rod.", " The second.", " the pull"]


@pytest.mark.parametrize("part", ["given", "require", "steps", "steps.2.options", "examples"])
def test_removing_what_was_added_leaves_the_same_question(part):
    added, name = rearranged(CHOICE, "add", part)
    assert data(added) != data(CHOICE)
    removed, _ = rearranged(added, "remove", name)
    assert check_source(Source(removed, {}), "").sound
    assert data(removed).keys() == data(CHOICE).keys()


@pytest.mark.parametrize(
    "text", ["steps: 3\ngiven: [a]", "steps: [a, [b]]\ntitle: [1]\nfigure: []"]
)
def test_a_misshapen_file_still_has_forms_that_leave_it_alone(text):
    assert data(filled(text, {"id": "x", "steps.0.id": "y"}, "en")) == data(text) | {"id": "x"}


def notes(text):
    findings = check_source(Source(text, {}), "").findings
    return {note.part: note.text for note in notes_on(findings, form_of(text, "en"), "en")}


@pytest.mark.parametrize(
    ("sent", "part", "words"),
    [
        ({"steps.0.formula": "F * A"}, "steps.0.formula", "MPa"),
        ({"steps.0.unit": "blorp"}, "steps.0.unit", "blorp"),
        ({"steps.1.ask@en": ""}, "steps.1.ask", "Fill this in"),
        ({"steps.1.formula": ""}, "steps.1.formula", "Fill this in"),
        ({"steps.1.points": "many"}, "steps.1.points", "number"),
        ({"text@en": "One\n\nTwo {{ G }}"}, "text", "G"),
        ({"given.0.to": ""}, "given.0.to", "Fill this in"),
        ({"given.0.to": "1"}, "given.0", "is not increasing"),
        ({"given.1.name": "F"}, "given.1.name", "This name is already used"),
        ({"given.1.name": "2x"}, "given.1.name", "is not a name"),
        ({"steps.1.id": "belt speed"}, "steps.1.id", "“belt speed” is not a name"),
        ({"steps.1.formula": "racine(F)"}, "steps.1.formula", "Did you mean sqrt?"),
    ],
)
def test_a_finding_stands_at_its_field(sent, part, words):
    assert words in notes(filled(ROD, sent, "en"))[part]


def test_a_blank_question_only_asks_to_be_filled_in():
    assert notes(blank_file("q")) == dict.fromkeys(
        ["title", "steps.0.id", "steps.0.ask"], "Fill this in."
    )


def test_a_list_that_a_kind_needs_only_asks_to_be_filled_in():
    step = "  - {id: pick, kind: choice, ask: Which, formula: oil}\n"
    assert list(notes(ROD + step).values()) == ["Fill this in."]


def test_a_wrench_with_its_frames_and_points_can_be_written_in_the_forms():
    text = ROD
    for section in ("frames", "places", "places", "steps"):
        text, entry = rearranged(text, "add", section)
    step = {
        "id": "T",
        "ask": "Wrench",
        "kind": "wrench",
        "unit": "N",
        "resultant": "x1: F\ny: -F",
        "at": "B",
        "reduce_at": "O",
    }
    sent = {f"{entry}.{key}{'@en' * (key == 'ask')}": value for key, value in step.items()}
    sent |= {"frames.0.name": "1", "frames.0.by": "30 deg", "places.0.name": "O"}
    sent |= {"places.1.name": "B", "places.1.list": "sqrt(A); 0"}
    edited = filled(text, sent, "en")
    assert data(edited)["places"] == {"O": ["0", "0", "0"], "B": ["sqrt(A)", "0"]}
    variant = question_from(edited).variant()
    assert variant.values["T.Rx"] == pytest.approx(variant.values["F"] * 3**0.5 / 2)
    assert variant.mark(variant.right_answers()).score == 1


def test_a_step_becomes_a_let_and_back():
    text = filled(ROD, {"steps.0.kind": "let", "steps.0.let": "F / A"}, "en")
    assert data(text)["steps"][0] == {"id": "sigma", "unit": "MPa", "kind": "let", "let": "F / A"}
    assert list(question_from(text).model.asked) == ["strain"]
    text = text.replace("    kind: let\n", "")
    back = {"steps.0.kind": "number", "steps.0.formula": "F / A", "steps.0.ask@en": "Stress"}
    step = {"id": "sigma", "unit": "MPa", "ask": {"en": "Stress"}, "formula": "F / A"}
    assert data(filled(text, back, "en"))["steps"][0] == step


def test_a_system_of_equations_is_edited_in_one_field():
    step = "  - {id: e, kind: equation, ask: Write, formula: [X == F, Y == 2 * X]}\n"
    text = f"{ROD}{step}symbols: {{X: N, Y: N}}\n"
    boxes = {part.name: part for part in form_of(text, "en").root.walk() if isinstance(part, Box)}
    assert boxes["steps.2.formula"].texts == {"": "X == F; Y == 2 * X"}
    edited = filled(text, {"steps.2.formula": "X == F; Y == 3 * X"}, "en")
    assert question_from(edited).variant().right_answers()["e"] == "X = F; Y = 3*X"


@pytest.mark.parametrize("chosen", ["text", "file", "text; file"])
def test_what_students_hand_in_is_chosen_from_a_menu(chosen):
    edited = filled(bearing_question.TEXT, {"steps.1.takes": chosen}, "fr")
    marker = question_from(edited).model.steps[1].marker
    assert (marker.takes_text, marker.takes_files) == ("text" in chosen, "file" in chosen)
    box = next(part for part in form_of(edited, "fr").root.walk() if part.name == "steps.1.takes")
    assert box.texts == {"": chosen}
    assert chosen in box.spec.choices
