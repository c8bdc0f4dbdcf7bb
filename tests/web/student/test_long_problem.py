"""The list of sections, and coming back to the place that was left."""

from datetime import timedelta

import pytest

from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerEdit, AnswerForm
from grader.store.models import now
from grader.web.app import create_app
from tests.support.classroom import BRAKE
from tests.support.long_question import LONG, SECTIONS, long_room
from tests.support.pages import Page


def save(student, question, step, typed_at):
    edits = [AnswerEdit(step, "5 N", "en", typed_at)]
    form = AnswerForm(student.attempt(question), {}, "en", edits=edits)
    attempts.keep_draft(student.database, student.signed_in, form)


def test_coming_back_opens_the_step_that_was_typed_last(database):
    room = long_room(database, questions=f"{BRAKE},{LONG}")
    student, app = room.enter("student"), create_app(database)
    brake, long = (f"/attempts/{student.attempt(each)}" for each in (0, 1))

    def opened(path=""):
        return student.client(app).get(f"/assignments/{room.key}{path}").location

    assert opened() == brake
    save(student, 1, "s10", 1000)
    save(student, 1, "s6", 3000)
    save(student, 1, "s11", 2000)  # it arrives last, from a device that was offline
    assert opened() == f"{long}#of-s6"
    save(student, 0, "N", 4000)
    assert opened() == brake, "the first step is shown with the top of its page"
    assert opened(f"/questions/{student.overview.entries[1].item_id}") == f"{long}#of-s6"
    student.submit(student.right_answers())
    assert opened() == f"{long}#of-s6", "a question with full marks is not opened again"
    room.set(closes_at=now() - timedelta(minutes=1))
    assert opened() == long


@pytest.mark.parametrize("database_kind", ["sqlite"])
@pytest.mark.parametrize(
    ("mode", "states"), [("homework", ["correct", "wrong"]), ("exam", ["answered", "answered"])]
)
def test_the_sections_show_what_is_done_and_an_exam_never_what_is_right(database, mode, states):
    student = long_room(database, mode=mode).enter("student")
    if mode == "exam":
        exams.start_exam(database, student.signed_in, student.key)
    page = Page.get(student.client(create_app(database)), f"/assignments/{student.key}")
    page = page.answer({"s5": student.right_answers()["s5"], "s6": "1 N"}, action="check")
    assert page.text(".section-start h2") == page.text(".sections .name") == " ".join(SECTIONS)
    assert page.text(".sections .count") == "0/4 2/4 0/4"
    for signs in ".step-bars i", ".all-steps li a":
        shown = [each["class"][0] for each in page.html.select(signs)]
        assert shown == ["blank"] * 4 + states + ["blank"] * 6


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_an_assignment_named_after_its_question_has_the_title_once(database):
    student = long_room(database).enter("student", link_title="A long hoist")
    page = Page.get(student.client(create_app(database)), f"/assignments/{student.key}")
    assert student.overview.title == "A long hoist"
    assert page.text().count("A long hoist") == 1
