"""A change to an activity in the LMS gets the checks, the preview and the log of the settings."""

import pytest

from tests.lms.site import earn
from tests.support.teacher_pages import confirm, set_up

BOTH = "spacers,hoist-disc-brake"


@pytest.fixture
def running_exam(room):
    room.activity.custom["mode"] = "exam"
    page = room.launch()
    return earn(page.send(form="form[action$=start]"), 50)


def test_a_running_exam_stays_sealed_when_the_lms_calls_it_homework(site, room, running_exam):
    room.activity.custom["mode"] = "homework"
    page = earn(room.launch(), 100)
    assert (page.text("[data-step] .verdict.correct"), site.queued(room, room.student)) == (
        "",
        None,
    )

    asked = room.launch(room.teacher)
    assert "cannot become an exam or stop being one" in asked.text()
    assert not asked.html.select("[name=confirm]")
    asked.send(form="form:has([name=keep])", keep=asked.html.select_one("[name=keep]")["value"])
    assert "Rejected a change" in room.teachers_page("Log").text()
    assert room.teachers_page("Settings").fields("#settings")["mode"] == "exam"


def test_undoing_the_edit_in_the_lms_leaves_nothing_to_decide(room, running_exam):
    room.activity.custom["mode"] = "homework"
    assert "was changed in the LMS" in room.launch(room.teacher).text()
    room.activity.custom["mode"] = "exam"
    assert room.launch(room.teacher).url.endswith("/dashboard")


def test_new_questions_wait_for_a_teacher_who_sees_what_they_cost(room):
    earn(room.launch(), 100)
    room.await_grade(100)
    room.activity.custom["questions"] = BOTH
    assert room.launch().html.select("[data-step=h2]")
    asked = room.launch(room.teacher)
    assert "Lower: 1" in asked.text()
    assert "is waiting for your decision" in asked.follow("Settings").text()
    assert room.activity.grade(room.student) == 100
    log = confirm(asked).follow("Log").text()
    assert "Tess Teacher" in log
    assert "“Stacks of spacers” → “Stacks of spacers”, “Disc brake of a hoist”" in log
    room.await_grade(50)


def test_a_confirmation_does_not_cover_a_later_edit(room):
    earn(room.launch(), 100)
    room.activity.custom["questions"] = BOTH
    asked = room.launch(room.teacher)
    room.activity.custom["questions"] = "screw-jack"
    room.launch()
    again = confirm(asked)
    assert "out of date" in again.text()
    assert "“Stacks of spacers” → “Screw jack" in again.text()


def test_before_any_work_an_edit_is_followed_and_logged_and_keeps_the_other_rules(room):
    set_up(room.teachers_page("Settings"), tolerance="2")
    room.activity.custom["mode"] = "exam"
    assert room.launch().html.select("form[action$=start]")
    log = room.teachers_page("Log").text()
    assert "The LMS" in log
    assert "Mode: Homework → Exam" in log
    assert room.teachers_page("Settings").fields("#settings")["tolerance"] == "2"


def test_a_mistyped_edit_keeps_no_student_out(room):
    earn(room.launch(), 25)
    room.activity.custom["questions"] = "spcers"
    earn(room.launch(), 50)
    room.await_grade(50)
    assert "includes spcers" in room.launch(room.teacher).text()


def test_picking_again_waits_too_once_there_is_work(room):
    earn(room.launch(), 100)
    room.activity.custom = room.pick("screw-jack")[0].custom
    assert room.launch().html.select("[data-step=h2]")
    assert "lose a question that they have started: 1" in room.launch(room.teacher).text()
