"""The teacher's pages and downloads name steps and questions by number and title."""

from datetime import timedelta
from io import BytesIO
from pathlib import Path
from urllib.parse import urljoin, urlsplit

import openpyxl
import pytest
from bs4 import BeautifulSoup

from grader.marking.steps import AcceptedText
from grader.services.errors import Refused
from grader.services.library.question_versions import import_questions
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import assignment_changes, question_fixes, text_acceptance
from grader.services.teacher.student_adjustments import StudentStep, override
from grader.store import queries
from grader.store.models import Event, QuestionVersion, now
from tests.support.classroom import Classroom
from tests.support.pages import Page
from tests.support.question_from_text import question_from
from tests.support.teacher_pages import pages_of, save
from tests.support.winch_question import WINCH, as_teacher, item_of, publish

TEXT = (Path(__file__).parents[2] / "data" / "questions" / "tell-tale-ids.yaml").read_text("utf-8")
#: It renames the first step, and removes the second for another.
SECOND = TEXT.replace("zqtorque", "zqmoment").replace(
    "zqgone, symbol: G, ask: Twice the force, formula: 2 * zqforce, unit: N",
    'zqnew, kind: yes-no, ask: Is it heavy, formula: zqforce > "455 N"',
)


def offer(database, text):
    import_questions(database, [question_from(text)])
    with database.reading() as session:
        return queries.every(session, QuestionVersion)[-1].id


def change(room, wanted):
    assert not assignment_changes.propose(*as_teacher(room), wanted, is_confirmed=True)


def answer(student):
    exams.start_exam(student.database, student.signed_in, student.key)
    variant = student.work().variant
    token = variant.model.asked["zqorder"].step.marker.token
    student.submit(
        {
            "zqtorque": f"{2 * variant.values['zqforce']} N.m",
            "zqjoint": "hinge",
            "zqroles": "zqkey:zqguides,zqseal:zqseals",
            "zqorder": f"{token('zqshaft')}:3,{token('zqdrum')}:1,{token('zqnut')}:2",
            "zqwhy": "It is preloaded.",
        }
    )


def visible(page):
    html = BeautifulSoup(page.source, "html.parser")
    for each in html.select("script, style, .differences"):  # the last quotes the question's file
        each.decompose()
    spoken = [tag.get(name, "") for tag in html.select("*") for name in ("title", "aria-label")]
    return " ".join([*html.get_text(" ").split(), *filter(None, spoken)])


def walk(client, root):
    """Give the text of each page and download that links lead to, within an assignment."""
    texts, waiting = {}, [f"{root}/{name}" for name in ("grades", "live", "paper/key?run=current")]
    while waiting:
        address = waiting.pop()
        if (path := urlsplit(address).path) in texts or "lang=" in address or "excel=" in address:
            continue
        response = client.get(address, follow_redirects=True)
        assert response.status_code == 200, address
        if path.endswith(".xlsx"):
            texts[path] = str(list(openpyxl.load_workbook(BytesIO(response.data)).active.values))
            continue
        page = Page(client, response)
        texts[path] = visible(page)
        links = [urljoin(address, each["href"]) for each in page.html.select("a[href]")]
        # A teacher's CSV, and not the one for programs.
        waiting += [e for e in links if e.startswith(f"{root}/") and not e.endswith(".csv")]
    return {path.removeprefix(f"{root}/"): text for path, text in texts.items()}


@pytest.fixture
def room(database):
    offer(database, TEXT)
    return Classroom(database, "zq-question")


def test_no_page_or_download_shows_an_id(app, room):
    database, item, students = room.database, item_of(room), [room.enter(n) for n in "abc"]
    for student in students:
        answer(student)
    for step in ("zqtorque", "zqcell"):
        form = AnswerForm(student.attempt(), {}, "en")
        attempts.flag_step(database, student.signed_in, form, step, "Why?")
    override(*as_teacher(room), StudentStep(student.member_id, form.key, "zqjoint"), 0.5, "")
    change(room, question_fixes.drop_step(item, "zqgone"))
    change(room, text_acceptance.accept_text(item, "zqjoint", AcceptedText("pin", "zqpivot", "")))
    change(room, question_fixes.move_to_version(item, offer(database, SECOND)))
    change(room, question_fixes.drop_step(item, "zqnew"))
    third = offer(database, TEXT + "\n")
    open_page = pages_of(app, room.teacher)
    room.set(closes_at=now() - timedelta(seconds=1))
    with pytest.raises(Refused):
        student.submit({"zqcell": "5 N"})

    texts = walk(room.teacher.client(app), f"/assignments/{room.key}")
    update = open_page(f"items/{item}")
    refused = update.send({"continues.zqtorque": "zqorder"}, "main form", version=third)
    publish(database)
    preview = save(open_page("settings"), question=WINCH, **{f"remove.{item}": "on"})
    texts |= {"refused": visible(refused), "preview": visible(preview)}

    assert {name: text for name, text in texts.items() if "zq" in text} == {}
    assert {"dashboard", "grid", "steps", "settings", "paper/key", "marks.xlsx"} <= texts.keys()
    for name, words in [
        ("log", "Dropped step 2 (Twice the force) of “A drum” for everyone."),
        ("log", "Dropped step 2 (Is it heavy) of"),
        ("log", "Added step 2 (Is it heavy). Removed step 2 (Twice the force)."),
        ("log", "for step 4 (Name the joint) of “A drum”. Points: 0.5."),
        ("grades", "A drum, step 1 (Torque under F)"),
        ("dashboard", "A drum, step 3 (Loads — Left, Load)"),
        ("late", "A drum, step 3 (Loads — Left, Load): 5 N"),
        ("marks.csv", "Q1 step 1 (Torque under F): answer"),
        (f"items/{item}", "Replaces step 2 (removed earlier): Twice the force"),
        ("refused", "Step 1 (Torque under F) cannot replace step 6 (Order of assembly)"),
        ("preview", "Questions: “A drum” → “Drum of a winch”"),
        ("preview", "A drum, step 2 (Is it heavy)"),
    ]:
        assert words in texts[name]
    assert "étape 1 (Couple sous F)" in open_page("marks.csv?steps=titles&excel=fr").source


def test_an_entry_of_the_first_release_names_a_step_that_is_gone(app, room):
    """That release logged only the two versions of an update, and kept no moves."""
    database, item = room.database, item_of(room)
    change(room, question_fixes.drop_step(item, "zqgone"))
    second = offer(database, SECOND)
    with database.writing() as session:
        assignment = room.teacher.participant(session).assignment
        details = {"question": "zq-question", "versions": [assignment.items[0].version_id, second]}
        session.add(Event(assignment_id=assignment.id, action="version", details=details))
        assignment.items[0].version_id = second
    assert "Dropped step 2 (Twice the force) of" in pages_of(app, room.teacher)("log").text()


def test_a_teacher_reads_lists_line_by_line_and_an_order_in_the_students_order(app, room):
    answer(student := room.enter("a"))
    page = pages_of(app, room.teacher)(f"students/{student.member_id}")

    def lines(step, part):
        return page.html.select_one(f"[data-step={step}] {part}").text.splitlines()

    assert lines("zqroles", ".answer code") == ["Key → Guides", "Seal → Seals"]
    assert lines("zqroles", ".reference b") == ["Key → Drives", "Seal → Seals"]
    assert lines("zqorder", ".answer code") == ["1. Drum", "2. Nut", "3. Shaft"]
    assert lines("zqorder", ".reference b") == ["1. Shaft", "2. Drum", "3. Nut"]
