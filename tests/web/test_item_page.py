"""Pairing the steps of two versions on a question's page, and pages that were open meanwhile."""

import pytest

from tests.courses.test_versions import ADDED, NO_MOTOR, SWAPPED, renamed
from tests.pages import Page
from tests.winch import item_of, publish, winch_room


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
    assert page.text(".pairing[open] li") == "enough: Is a motor of P_max enough?"

    refused = press_move(page, version, **{"continues.F": "C"})
    assert "Only one step can continue step C" in refused.text("#problem")
    assert chosen(refused)["continues.F"] == "C"

    preview = press_move(refused, version, **{"continues.F": ""})
    assert "Gain: 1" in preview.text()
    assert "The change is made" in preview.send(form="main form", confirm="1").text()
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
