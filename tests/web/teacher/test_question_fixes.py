"""The pages on which a move to another version, or a lower limit of tries, is made and shown."""

import pytest

from tests.services.teacher.test_question_fixes import (
    ADDED,
    NO_MOTOR,
    SWAPPED,
    answer,
    move,
    on_sqlite,
    renamed,
)
from tests.support.pages import Page
from tests.support.winch_question import item_of, publish, winch_room

pytestmark = on_sqlite


@pytest.fixture
def room(database):
    return winch_room(database)


def item_page(app, room):
    return Page.get(room.teacher.client(app), f"/assignments/{room.key}/items/{item_of(room)}")


def chosen(page):
    menus = page.html.select(".pairing select")
    return {m["name"]: (m.select_one("[selected]") or m.option)["value"] for m in menus}


def press_move(page, version, **changed):
    return page.send(chosen(page) | changed, "main form", version=version)


def test_the_teacher_sees_what_goes_and_comes_and_pairs_the_steps(app, room):
    student = room.enter("a")
    student.submit({"C": student.right_answers()["C"]})
    version = publish(room.database, *renamed("T"), *NO_MOTOR, ADDED)
    page = item_page(app, room)
    assert list(chosen(page).values()) == ["C", "omega", "P", ""]
    assert page.text(".pairing[open] li") == "step 4: Is a motor of Pmax enough?"

    refused = press_move(page, version, **{"continues.F": "C"})
    assert "Only one step can replace step 1 (Torque on the drum)" in refused.text("#problem")
    assert chosen(refused)["continues.F"] == "C"

    preview = press_move(refused, version, **{"continues.F": ""})
    assert "Higher: 1" in preview.text()
    assert "The change is saved" in preview.send(form="main form", confirm="1").text()
    assert student.queued_grade == 0.5


def test_a_pairing_with_steps_that_a_colleague_has_renamed_is_refused(app, room):
    publish(room.database, *SWAPPED)
    old_page = item_page(app, room)
    press_move(old_page, old_page.html.select_one("[name=version]")["value"])
    refused = press_move(old_page, publish(room.database, ADDED))
    assert "changed again" in refused.text("#problem")


def test_a_students_page_that_was_open_during_a_swap_answers_the_right_step(app, room):
    student = room.enter("a")
    right = student.right_answers()
    open_page = Page.get(student.client(app), f"/attempts/{student.attempt()}")
    version = publish(room.database, *SWAPPED)
    press_move(item_page(app, room), version)
    assert open_page.answer({"C": right["C"]}, form="#sheet").verdict("omega") == "Correct"


def work_page(app, room, student):
    address = f"/assignments/{room.key}/students/{student.member_id}"
    return Page.get(room.teacher.client(app), address)


def own_page(app, student):
    return Page.get(student.client(app), f"/attempts/{student.attempt()}")


def test_a_teachers_page_that_was_open_during_a_swap_marks_the_right_step(app, room):
    student = room.enter("a")
    student.submit({"C": "-1 N.m"})
    open_page = work_page(app, room, student)
    move(room, *SWAPPED)
    open_page.send(form="[data-step='C'] form", action="override", points="1", comment="Torque")
    steps = student.work().steps
    assert (steps["omega"].comment, steps["C"].comment) == ("Torque", None)


def test_every_page_says_that_an_added_step_was_not_asked_until_it_is(app, room):
    student = room.enter("a")
    answer(student, "C")
    move(room, ADDED)
    grid = Page.get(room.teacher.client(app), f"/assignments/{room.key}/grid")
    assert grid.text("tbody td:last-child") == "Not asked: added later"
    seen, own = work_page(app, room, student), own_page(app, student)
    assert seen.verdict("F") == "Not asked: added later"
    assert seen.text("[data-step='F'] .points") == "Not counted"
    assert own.verdict("F") == ""
    assert "does not count in what you submitted" in own.text("[data-step='F']")

    own = own.answer({"F": student.right_answers()["F"]}, form="#sheet")
    assert "does not count in what you submitted" not in own.text()
    assert work_page(app, room, student).text("[data-step='F'] .points") == "5 / 5 pts"
    assert grid.reload().text("tbody td:last-child .spoken") == "Correct"


def test_student_and_teacher_see_the_answer_that_is_beyond_a_lowered_limit(app, room):
    student = room.enter("a")
    for text in ("-1 N.m", "<b>2</b>"):
        student.submit({"C": text})
    room.set(tries=1)
    own_page(app, student).answer({"omega": "-1 rad/s"}, form="#sheet")
    seen, own = work_page(app, room, student), own_page(app, student)
    assert (
        seen.text(".beyond-tries")
        == "Submission 2 <b>2</b> Not marked This answer is over the limit on tries."
    )
    assert "not submitted" not in seen.text()
    assert own.text("[data-step='C'] .remark").endswith("answer is not marked: <b>2</b>")
    assert own.fields("#sheet")["answer.C"] == "-1 N.m"

    room.set(tries=3)
    assert seen.reload().text(".beyond-tries") == own_page(app, student).text(".remark") == ""
