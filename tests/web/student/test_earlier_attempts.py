"""Reading an attempt after "New numbers"."""

import pytest

from grader.services.grading.policy import Mode, Solutions
from grader.services.student import exams
from grader.services.teacher import student_adjustments
from tests.support.classroom import Classroom
from tests.support.pages import Page


@pytest.fixture
def room(database):
    return Classroom(database, mode="practice").set(hint_cost=0.2)


@pytest.fixture
def student(room):
    return room.enter("student")


@pytest.fixture
def current(app, student):
    """The second attempt. In the first, a wrong answer was flagged."""
    page = Page.get(student.client(app), f"/assignments/{student.key}")
    page = page.answer({"N": "111.25 N"}, check="N").send({"note.N": "<i>Why?"}, flag="N")
    return page.send(action="new")


def flagged_step(student):
    return student_adjustments.StudentStep(student.member_id, student.work().earlier[0].key, "N")


def reply(room, student, comment):
    teacher = room.database, room.teacher.signed_in, room.key
    student_adjustments.override(*teacher, flagged_step(student), 1, comment)


def test_a_reply_is_pointed_out_after_new_numbers_and_can_be_read(room, student, current):
    assert "has replied" not in current.text()
    assert "no reply to show yet" in current.follow("Attempt 1").text("#of-N")
    reply(room, student, "Well <b>argued")
    earlier = current.reload().follow("Your teacher has replied on attempt 1.")
    for words in ("<i>Why?", "Well <b>argued", "1 /"):
        assert words in earlier.text("#of-N")
    assert earlier.html.select_one("#of-N input")["value"] == "111.25 N"
    assert not earlier.html.select(
        "form, .step button[name], .step input:not([readonly], [disabled])"
    )
    assert earlier.follow("Back to my current attempt").url == current.url


def test_a_flag_that_was_closed_without_a_new_mark_says_so(room, student, current):
    teacher = room.database, room.teacher.signed_in, room.key
    student_adjustments.resolve_flag(*teacher, flagged_step(student))
    assert "has looked at it" in current.reload().follow("has replied").text("#of-N")


def test_a_solution_can_be_read_only_if_it_was_shown_and_still_may_be(room, current):
    third = current.send(action="solution").send(action="new")
    assert not third.follow("Attempt 1").html.select(".solution, .hint .prose")
    assert third.follow("Attempt 2").html.select(".solution")
    room.set(solutions=Solutions.NEVER)
    assert not third.follow("Attempt 2").html.select(".solution")


def test_marks_and_replies_stay_hidden_while_an_exam_withholds_them(room, student, current):
    reply(room, student, "Well argued")
    room.set(mode=Mode.EXAM)
    exams.start_exam(room.database, student.signed_in, room.key)
    page = current.reload()
    assert page.text(".earlier-attempts") == "Earlier attempts Attempt 1"
    earlier = page.follow("Attempt 1")
    assert earlier.status == 200
    assert not earlier.html.select(".verdict, .points b, .solution")
    assert "Well argued" not in earlier.source
    assert "looked at" not in earlier.source
