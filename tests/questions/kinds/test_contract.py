"""Takes every kind of step, with its example.yaml, through all that the product does with a step.

One kind: `pytest tests/questions/kinds/test_contract.py -k NAME`.
"""

import csv
import json
import re
from dataclasses import asdict
from io import BytesIO, StringIO
from zipfile import ZipFile

import pytest
from bs4 import BeautifulSoup

from grader import Variant
from grader.exchange.export.formats import FORMATS
from grader.exchange.export.tasks import ExportedVariant
from grader.language import LANGUAGES
from grader.questions.check.run import check_question
from grader.questions.display.solution import step_context
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.quiz_data import NumberBlank, TextBlank
from grader.questions.kinds.registry import KINDS
from grader.questions.model.yaml_reader import read_document
from grader.services.grading.policy import Solutions
from grader.web.app import create_app
from tests.support.api_client import Caller, course_key, token_for
from tests.support.editor_pages import Author, file_of, press
from tests.support.kind_examples import SELF_MARKING_KINDS, KindHomework, example_of
from tests.support.pages import Page

MARKUP = '"><b id="injected">'
ODD_TEXTS = [MARKUP, "{", '{"a": 1}', '{"a": "\\ud800"}', "[" * 900, ",", ":", "9" * 400, "\0", "é"]
CONTROLS = ":is(input:not([type=hidden]), select, textarea)[name^='answer.']"


@pytest.fixture(params=SELF_MARKING_KINDS)
def kind(request):
    return KINDS[request.param]


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def app(database):
    return create_app(database)


@pytest.fixture
def homework(kind, database):
    return KindHomework(kind, database)


@pytest.fixture
def page(app, homework):
    return Page.get(homework.student.client(app), homework.address)


@pytest.fixture
def teacher(app, homework):
    client = homework.room.teacher.client(app)
    return lambda path: Page.get(client, path)


def card(page, step_id):
    return page.html.select_one(f"[data-step='{step_id}']")


def is_ticked(control):
    return control.get("type") in ("radio", "checkbox")


def filled(page, homework, answers):
    """Fill in the page's own controls, so that only what they offer can be sent."""
    sent = {}
    for step_id, text in answers.items():
        values = homework.values(step_id, text)
        for control in card(page, step_id).select(CONTROLS):
            part = control["name"].partition(":")[2]
            if is_ticked(control) or control.name == "select":
                offered = (each["value"] for each in control.select("option") or [control])
                own = [value for value in offered if value and values.has(value, part)][:1]
            else:
                own = [values.text(part)]
            sent.setdefault(control["name"], []).extend(own)
    return sent


def held(page, step_id):
    """What the controls of a step hold."""
    found = {}
    for control in card(page, step_id).select(CONTROLS):
        if control.name == "select":
            own = [each["value"] for each in control.select("[selected]")]
        elif is_ticked(control):
            own = [control["value"]] * control.has_attr("checked")
        else:
            own = [control.text if control.name == "textarea" else control.get("value", "")]
        found.setdefault(control["name"], []).extend(filter(None, own))
    return found


def as_held(sent, step_id):
    own = (name for name in sent if name.partition(":")[0] == f"answer.{step_id}")
    return {name: [value for value in sent[name] if value] for name in own}


def spaced(text):
    return " ".join(text.split())


def test_the_example_is_sound_and_its_reference_earns_the_points(kind):
    question = example_of(kind)
    assert check_question(question).findings == []
    for seed, locale in enumerate([*LANGUAGES] * 3):
        variant = question.variant(seed)
        contexts = (step_context(variant, each, locale) for each in question.model.asked.values())
        answers = {at.step.id: KINDS[at.step.kind].reference_text(at) for at in contexts}
        assert variant.mark(answers, locale).score == 1


def test_any_text_gets_a_verdict_and_can_be_shown_again(homework):
    kind, step = homework.kind, homework.step
    assert kind.from_form(step, FormValues()) == ""
    for text in ODD_TEXTS:
        marked = homework.variant.mark(homework.right | {step.id: text}).steps[step.id]
        assert marked.verdict in ("unreadable", "wrong"), text
        assert kind.answer_in_words(homework.at, text).encode()
        assert isinstance(homework.values(step.id, text), FormValues)


def test_the_form_marks_blank_wrong_and_right_answers(page, homework):
    step = homework.step
    page = page.send()
    assert (homework.mark.verdict, homework.saved_text) == ("blank", "")
    page = page.send(filled(page, homework, homework.wrong))
    assert (homework.mark.verdict, homework.mark.points) == ("wrong", 0)
    assert page.verdict(step.id).startswith("Wrong")
    page = page.send(sent := filled(page, homework, homework.right))
    assert page.verdict(step.id).startswith("Correct")
    assert homework.student.overview.score == 1
    assert held(page.reload(), step.id) == as_held(sent, step.id)


def test_a_draft_outlives_a_reload_and_is_marked_later(page, homework):
    sent = filled(page, homework, homework.right)
    assert (
        page.client.post(f"{homework.address}/draft", data=page.fields() | sent).status_code == 204
    )
    page = page.reload()
    assert homework.student.work().submission is None
    assert held(page, homework.step.id) == as_held(sent, homework.step.id)
    page.send(held(page, homework.step.id))
    assert homework.mark.verdict == "correct"


def test_a_regrade_marks_the_stored_texts_again(page, homework):
    page = page.send(filled(page, homework, homework.wrong))
    page.send(filled(page, homework, homework.right))
    assert homework.mark.points == homework.step.points
    homework.room.set(try_cost=0.25)
    assert (homework.mark.verdict, homework.mark.points) == ("correct", 0.75 * homework.step.points)


def test_what_a_student_sends_stays_text(page, homework, teacher):
    names = {each["name"] for each in card(page, homework.step.id).select(CONTROLS)}
    page = page.send(dict.fromkeys(names, MARKUP))
    review = teacher(f"/assignments/{homework.room.key}/students/{homework.student.member_id}")
    assert (page.status, review.status) == (200, 200)
    assert page.html.select("#injected") == review.html.select("#injected") == []


def test_the_page_holds_no_answer(page, homework):
    kind, at, step = homework.kind, homework.at, homework.step
    assert not any(held(page, step.id).values())
    view = kind.view(at)
    offered = {*view.options_html, *view.options_html.values()}
    secrets = {
        *(kind.reference_text(at), kind.reference_in_words(at), homework.right[step.id]),
        *([at.reference] if isinstance(at.reference, str) else []),
    }
    for secret in {each for each in secrets if each.lower() not in map(str.lower, offered)}:
        for shown in (str(card(page, step.id)), repr(view)):
            assert not re.search(rf"(?<![\w-]){re.escape(secret)}(?![\w-])", shown)

    # With another reference and the same givens, only the order of the options may differ.
    def words(values):
        variant = Variant(at.variant.model, at.variant.numbers, values, at.variant.seed)
        shown = kind.view(step_context(variant, at.definition, "en"))
        return sorted(re.findall(r"\w+", json.dumps(asdict(shown), default=str)))

    for seed in range(10):
        other = homework.question.variant(seed).values[step.id]
        assert words({**at.variant.values, step.id: other}) == words(at.variant.values)


def test_the_solution_closes_the_fields_and_shows_the_answer(page, homework):
    homework.room.set(solutions=Solutions.ON_REQUEST)
    page = page.send(action="solution")
    controls = card(page, homework.step.id).select(CONTROLS)
    assert all(each.has_attr("readonly") or each.has_attr("disabled") for each in controls)
    worked = homework.kind.solution(homework.at)
    entries = [BeautifulSoup(each, "html.parser").text for each in worked.entries]
    for answer in entries or [worked.answer]:
        assert answer
        assert spaced(answer) in page.text(f"[data-step='{homework.step.id}'] .solution")


def test_the_teacher_reads_the_answer_in_the_review_and_the_csv(page, homework, teacher):
    page.send(filled(page, homework, homework.wrong))
    kind, step, root = homework.kind, homework.step, f"/assignments/{homework.room.key}"
    words = kind.answer_in_words(homework.at, homework.saved_text)
    assert words
    assert not re.search(r'\b[0-9a-f]{10}\b|^\{"', words), "A teacher cannot read codes or JSON."
    review = teacher(f"{root}/students/{homework.student.member_id}")
    own = f"[data-step='{step.id}']"
    lines = kind.answer_in_lines(homework.at, homework.saved_text)
    assert review.text(f"{own} .answer code") == spaced(" ".join(lines)) != ""
    reference = BeautifulSoup(kind.reference_html(homework.at), "html.parser").text
    assert review.text(f"{own} .reference b") == spaced(reference) != ""
    header, row = csv.reader(StringIO(teacher(f"{root}/marks.csv").source))
    points, answer = (
        cell for title, cell in zip(header, row, strict=True) if f" {step.id}:" in title
    )
    assert (points, answer.removeprefix("'")) == ("0", words)
    for name in ("dashboard", "grid", "steps"):
        assert teacher(f"{root}/{name}").status == 200


def test_the_editor_shows_its_fields_and_marks_a_tried_answer(app, homework):
    kind, step, text = homework.kind, homework.step, homework.question.source.text
    page = Author(homework.room.teacher, app).draft(text)
    entry = f"steps.{list(homework.question.model.asked).index(step.id)}"
    assert page.html.select_one(f"[name='{entry}.kind'] [selected]")["value"] == kind.name
    for field in kind.editor_fields:
        assert field.key in {each.alias or name for name, each in kind.spec.model_fields.items()}
        assert page.html.find(id=f"at-{entry}.{field.key}")
    variant = homework.question.variant(int(page.html.select_one("[name=seed]")["value"]))
    contexts = (step_context(variant, each, "en") for each in variant.model.asked.values())
    answers = {at.step.id: KINDS[at.step.kind].reference_text(at) for at in contexts}
    page = press(page, "try", filled(page, homework, answers))
    assert page.verdict(step.id).startswith("Correct")
    assert read_document(file_of(page), "").data == read_document(text, "").data


def test_the_sheet_has_room_for_the_answer_and_the_key_has_the_answer(homework, teacher):
    paper = f"/assignments/{homework.room.key}/paper"
    index = list(homework.question.model.asked).index(homework.step.id)
    task = teacher(f"{paper}/sheets").html.select(".task")[index]
    assert task.select(":scope > :not(.ask)")
    assert not task.select("input, select, textarea")
    row = teacher(f"{paper}/key").html.select(".key tr")[index + 1]
    answers = [each.text.strip() for each in row.select("b")]
    assert len(answers) == len(homework.kind.key_row(homework.at).answers_html) > 0
    assert all(answers)


@pytest.mark.parametrize("kind", [k for k in KINDS.values() if k.is_diagram], ids=lambda k: k.name)
def test_a_diagram_is_drawn_in_the_review_the_key_and_the_solution(page, homework, teacher):
    def drawn(text):
        return BeautifulSoup(homework.kind.picture(homework.at, text), "html.parser").svg

    homework.room.set(solutions=Solutions.ON_REQUEST)
    page = page.send(filled(page, homework, homework.wrong))
    right, own = drawn(homework.kind.reference_text(homework.at)), drawn(homework.saved_text)
    assert right != own
    assert right not in page.html.select("svg")
    root = f"/assignments/{homework.room.key}"
    review = teacher(f"{root}/students/{homework.student.member_id}").html
    assert own in review.select(".answer svg")
    assert right in review.select("svg")
    assert teacher(f"{root}/paper/key").html.select(".key-picture svg")
    assert right in page.send(action="solution").html.select(".solution svg")


@pytest.mark.parametrize("name", FORMATS)
def test_an_export_has_a_key_or_reports_the_loss(kind, name):
    question = example_of(kind)
    content, [report] = FORMATS[name].write([question], 1, "en")
    tasks = ExportedVariant.of(question.variant(1), "en").tasks()
    for task in tasks:
        if not task.quiz.blanks:
            assert task.shown.id in {loss.step_id for loss in report.losses}
        for blank in task.quiz.blanks:
            if isinstance(blank, TextBlank):
                assert task.quiz.result in blank.texts
                continue
            keys = blank.windows if isinstance(blank, NumberBlank) else blank.entries
            assert any(key.credit == 1 for key in keys)
    if name == "moodle":
        gaps = re.findall(r"\{\d+:[A-Z_]+:", content.decode())
        assert len(gaps) == sum(len(task.quiz.blanks) for task in tasks)
    else:
        with ZipFile(BytesIO(content)) as package:
            items = sum(package.read(path).count(b"<item ") for path in package.namelist())
        held = [t.quiz.blanks for t in tasks if t.quiz.blanks and not t.quiz.loss_if_one_key]
        numbers = [sum(isinstance(b, NumberBlank) and b.counts for b in each) for each in held]
        assert items == sum(count or 1 for count in numbers)  # an item takes one number


def test_the_api_draws_the_step_and_marks_its_own_reference(app, homework, teacher):
    api = Caller(app.test_client(), token_for(homework.room, references=True))
    path, which = f"/questions/{homework.question.id}", {"seed": 0, "given": homework.given}
    index = list(homework.question.model.asked).index(homework.step.id)
    drawn = api.post(f"{path}/variant", **which)["steps"][index]
    assert (drawn["kind"], drawn["reference"]) == (homework.kind.name, None)
    steps = api.post(f"{path}/variant", references=True, **which)["steps"]
    answers = {step["id"]: step["reference"]["answer"] for step in steps}
    assert api.post(f"{path}/marks", answers=answers, **which)["score"] == 1
    marks = api.post(f"{path}/marks", answers=homework.wrong, **which)
    assert marks["steps"][homework.step.id]["verdict"] == "wrong"
    assert teacher(f"/courses/{course_key(homework.room)}{path}").status == 200


def test_the_page_loads_the_style_and_script_of_its_kinds_only(page, homework):
    folders = {KINDS[step.kind].folder for step in homework.question.model.steps}
    files = {path for folder in folders for path in folder.glob("step.*") if path.suffix != ".html"}
    linked = page.html.select("[href*='/kinds/'], [src*='/kinds/']")
    served = set()
    for address in (each.get("href") or each["src"] for each in linked):
        with page.client.get(address) as response:
            served.add(response.data)
    assert served == {path.read_bytes() for path in files}
    for private in ("example.yaml", "kind.py", "step.html"):
        address = f"/static/kinds/{homework.kind.folder.name}/{private}"
        assert page.client.get(address).status_code == 404


def test_the_stored_text_is_the_one_that_the_kind_makes(page, homework, monkeypatch):
    monkeypatch.setattr(homework.kind, "from_form", lambda step, fields: fields.text("b") + "!")
    page.send({f"answer.{homework.step.id}:b": "1,5"})
    assert homework.saved_text == "1,5!"


@pytest.mark.parametrize("locale", LANGUAGES)
def test_the_markers_right_text_earns_full_marks(kind, locale):
    variant = example_of(kind).variant(seed=1)
    assert variant.mark(variant.right_answers(locale), locale).score == 1
