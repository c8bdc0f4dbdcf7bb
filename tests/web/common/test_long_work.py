"""Long work shows its progress to a browser without scripts, and students go on meanwhile."""

from datetime import UTC, datetime
from io import BytesIO

import pytest

from grader.lti.launch import Role
from grader.services import long_work
from grader.services.admin import personal_data
from grader.services.student import exams
from grader.web.author import moodle_import
from grader.web.printing import print_pages
from tests.lms.serving import eventually
from tests.support.classroom import BRAKE, Classroom
from tests.support.held_work import HeldWork
from tests.support.pages import Page

NUMERICAL = """<question type="numerical"><name><text>Sum {n}</text></name>
<questiontext format="html"><text>What is {n} + 1?</text></questiontext>
<answer fraction="100"><text>{m}</text><tolerance>0.1</tolerance></answer></question>"""


@pytest.fixture
def held(monkeypatch):
    work = HeldWork(monkeypatch)
    yield work
    work.go_on.set()


@pytest.fixture
def room(database):
    room = Classroom(database)
    room.students = [room.enter(name) for name in "ab"]
    for student in room.students:
        student.submit({"N": "1 N"})
        student.submit({"N": student.right_answers()["N"]})
    return room


def _open(app, person, path):
    client = person.client(app)
    client.environ_base["HTTP_ACCEPT"] = "text/html,*/*;q=0.8"
    return Page.get(client, path.format(f"/assignments/{person.key}"))


def _when(page, words):
    return eventually(lambda: words in (again := page.reload()).text() and again)


def _ended(page):
    return eventually(lambda: not (again := page.reload()).html.progress and again)


def _download(page):
    ready = _ended(page)
    assert "Your file is ready" in ready.text()
    return page.client.get(ready.html.select_one("a.button")["href"])


def _course(room):
    return f"/courses/{room.teacher.overview.course_key}"


@pytest.mark.parametrize("database_kind", ["sqlite", "postgresql"])
def test_a_release_runs_in_another_process(app, database, monkeypatch):
    monkeypatch.setattr(long_work, "LARGE_CLASS", 0)
    room = Classroom(database, mode="exam")
    student = room.enter("a")
    exams.start_exam(database, student.signed_in, room.key)
    student.submit(student.right_answers())
    exams.hand_in(database, student.signed_in, room.key)
    page = _open(app, room.teacher, "{}/grades").send(form="form:has([value=release])")
    assert "Releasing the marks" in page.text("h1")
    assert page.html.select_one("noscript meta[http-equiv=refresh]")
    assert "The marks are released." in _ended(page).text()
    assert student.queued_grade == 1


def test_a_regrade_shows_its_preview_and_its_end_while_students_work(app, room, held):
    settings = _open(app, room.teacher, "{}/settings")
    change = {"try_cost": "50", "time_zone": "UTC"}
    page = _when(settings.send(change, "form:has([name=time_zone])"), "each student: 0 of 2")
    assert settings.send(change, "form:has([name=time_zone])").url == page.url
    room.students[0].submit({"p": "1 MPa", "N": room.students[0].right_answers()["N"]})
    dashboard = _open(app, room.teacher, "{}/dashboard")
    assert "0 of 2" in dashboard.follow("Changing the assignment").text()
    held.go_on.set()
    preview = _ended(page)
    assert "Lower: 2" in preview.text()
    assert "Changing the assignment" not in preview.text()
    assert held.starts == 1
    assert "Changing the assignment" not in dashboard.reload().text()

    before = room.students[1].queued_grade
    confirmed = preview.send(confirm="1")
    assert _when(dashboard, "Changing the assignment · Finished")
    assert "done=1" in _ended(confirmed).url
    assert room.students[1].queued_grade == pytest.approx(before / 2)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"try_cost": "50"}, "Not applied yet"),
        ({"closes_at": "2020-01-01T09:00", "opens_at": "2020-01-02T09:00"}, "Not done"),
    ],
)
def test_a_teacher_who_left_is_not_told_that_an_unmade_change_has_finished(
    app, room, held, change, words
):
    held.go_on.set()
    settings = _open(app, room.teacher, "{}/settings")
    fields = settings.fields("form:has([name=time_zone])") | change | {"time_zone": "UTC"}
    assert "work=" in settings.client.post(settings.url, data=fields).location
    assert _when(_open(app, room.teacher, "{}/dashboard"), f"Changing the assignment · {words}")


def test_a_print_counts_its_sheets(app, room, held, monkeypatch):
    monkeypatch.setattr(print_pages, "MANY_VARIANTS", 2)
    page = _open(app, room.teacher, "{}/paper/sheets?for=copies&copies=3&run=current")
    assert _when(page, "each sheet: 0 of 3")
    held.go_on.set()
    assert len(_ended(page).html.select(".sheet")) == 3
    assert held.starts == 1


def test_an_export_of_marks_is_the_file_that_a_program_gets_at_once(app, room, held):
    page = _when(_open(app, room.teacher, "{}/marks.csv"), "Students exported: 0 of 2")
    held.go_on.set()
    file, direct = _download(page), room.teacher.client(app).get(page.url.partition("?")[0])
    assert b"Simulated a" in file.data
    assert file.data == direct.data
    assert file.headers["Content-Disposition"] == direct.headers["Content-Disposition"]
    workbook = _download(_open(app, room.teacher, "{}/marks.xlsx"))
    assert workbook.mimetype == "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def test_an_export_of_a_question_counts_its_variants(app, room, held):
    path = f"{_course(room)}/questions/{BRAKE}/export/moodle?variants=21"
    page = _when(_open(app, room.teacher, path), "Variants exported: 0 of 21")
    held.go_on.set()
    assert _download(page).data.count(b'type="cloze"') == 21


def test_an_import_counts_its_questions(app, room, held, monkeypatch):
    monkeypatch.setattr(moodle_import, "_LONG_FILE", 0)
    xml = f"<quiz>{''.join(NUMERICAL.format(n=n, m=n + 1) for n in (1, 2))}</quiz>"
    form = _open(app, room.teacher, f"{_course(room)}/import")
    page = form.send({"file": (BytesIO(xml.encode()), "quiz.xml")})
    assert _when(page, "Questions checked: 0 of 2")
    held.go_on.set()
    assert "Sum 2" in _ended(page).text()


def test_a_result_is_its_teachers_alone_and_goes_when_anyone_is_erased(app, room, held):
    held.go_on.set()
    page = _ended(_open(app, room.teacher, "{}/marks.csv"))
    file = f"{page.url}&download=1"
    assert _open(app, room.students[0], file).status == 403
    assert _open(app, room.students[0], "{}/marks.csv").status == 403
    assert held.starts == 1
    personal_data.erase_person(room.database, room.students[0].signed_in[0])
    assert b"Simulated a" not in _download(Page.get(page.client, file)).data


def test_work_whose_process_dies_says_so_and_can_be_asked_for_again(app, room, held):
    held.dies = True
    page = _ended(_open(app, room.teacher, "{}/marks.csv"))
    assert "The server stopped this work" in page.reload().text()
    held.dies = False
    held.go_on.set()
    assert b"Simulated a" in _download(page.follow("Back").follow("CSV")).data


def test_work_whose_server_has_gone_silent_is_shown_as_stopped(app, room, held, monkeypatch):
    page = _when(_open(app, room.teacher, "{}/marks.csv"), "0 of 2")
    with monkeypatch.context() as patch:
        patch.setattr(long_work, "SILENT_SECONDS", 0)
        assert "The server stopped this work" in page.reload().text()
    held.go_on.set()
    assert _when(page, "Your file is ready")


def test_a_teacher_has_two_pieces_of_work_at_most(app, room, held):
    pages = [_open(app, room.teacher, f"{{}}/marks.csv?excel={code}") for code in ("en", "fr")]
    assert "still running" in _open(app, room.teacher, "{}/marks.xlsx").text()
    held.go_on.set()
    assert [_download(page).status_code for page in pages] == [200, 200]


def test_new_dates_from_the_lms_do_not_hold_up_the_teachers_launch(app, room, held):
    due_at = datetime(2099, 1, 1, tzinfo=UTC)
    room.enter("teacher", role=Role.TEACHER, dates={"due_at": due_at})
    dashboard = _when(_open(app, room.teacher, "{}/dashboard"), "each student: 0 of 2")
    held.go_on.set()
    eventually(lambda: "Changing the assignment" not in dashboard.reload().text())
    assert room.students[0].overview.own_rules.due_at == due_at
