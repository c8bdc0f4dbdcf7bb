"""What a teacher needs around the queue: documents, paper, and a way to undo a mark."""

from grader.services.teacher import documents
from tests.support.bearing_question import FIXED, answering, bearing_room, queue_path
from tests.support.classroom import Classroom
from tests.support.documents import drawing
from tests.support.pages import Page
from tests.support.winch_question import as_teacher, item_of


def test_a_removed_mark_waits_again_with_its_identical_answers(database, app):
    room = bearing_room(database, FIXED)
    students = [answering(room, name, "Same") for name in ("Ann", "Bob")]
    waiting = Page.get(room.teacher.client(app), queue_path(room))
    assert "Remove the mark" not in waiting.text()
    done = waiting.send({"line": "heat", "go": "next"}, form="#mark")
    stale = done.follow("All answers").follow("Simulated Ann")
    stale.send({"line": "preload", "go": "next"}, form="#mark")
    assert stale.send({"go": "remove"}, form="#mark").status == 409
    assert [each.queued_grade for each in students] == [0.5, 0.5]

    marked = stale.reload()
    for _ in range(2):
        page = marked.send({"go": "remove"}, form="#mark")
        assert (page.text("#state"), page.text("#counts")) == ("Not marked", "Marked: 0 of 2")
    assert [each.queued_grade for each in students] == [0.0, 0.0]
    assert "cannot mark them once" in page.follow("All answers").follow("Grades").text()
    log = page.follow("All answers").follow("Log").text(".log")
    assert log.count("Removed the mark from the answer of Simulated") == 2


def test_changed_points_are_printed_and_an_earlier_run_keeps_its_own(database, app):
    room = bearing_room(database)
    client = room.teacher.client(app)

    def printed(part):
        return Page.get(client, f"/assignments/{room.key}/paper/{part}&for=copies&copies=1")

    assert printed("sheets?").text("[data-kind=open] .points").split() == ["3", "pts"]
    form = Page.get(client, queue_path(room) + "/points")
    form.send({"points.heat": "5"}, form="#rubric", confirm="1")
    assert printed("sheets?").text("[data-kind=open] .points").split() == ["7", "pts"]
    assert printed("key?run=2").text(".key").endswith("Allows for expansion (5) 7")
    assert printed("key?run=1").text(".key").endswith("Allows for expansion (1) 3")


def test_the_documents_open_from_an_answer_and_from_a_students_work(database, app):
    room = Classroom(database, "conveyor-head-drum")
    documents.add(*as_teacher(room), "Chart", ("chart.svg", drawing("Chart")))
    ann = room.enter("Ann")
    ann.submit({"power_cut": "It runs back."})
    address = f"/assignments/{room.key}/marking/{item_of(room)}/power_cut"
    page = Page.get(room.teacher.client(app), address)
    of_question, own = (each["href"] for each in page.html.select(".documents a"))
    of_work = page.follow("Simulated Ann").html.select_one(".documents a")["href"]
    window = app.test_client()  # it has no session
    assert b"Chart" in window.get(own).data
    assert b"<svg" in window.get(of_question).data
    assert window.get(of_work).data == window.get(of_question).data
    assert ann.client(app).get(of_question.partition("?")[0]).status_code == 403
