"""The page says where points went, what a try will cost, and what has to be done again."""

import pytest

from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from tests.support.pages import Page
from tests.support.winch_question import winch_room

YES_NO = """    kind: yes-no
    ask: Is a motor of {{ P_max }} enough?
    formula: P <= P_max
"""
CHOICE = """    kind: choice
    ask: Which motor?
    options: {a: Small, b: Medium, c: Large, d: Huge}
    formula: '"b"'
"""
WITH_CHOICE = (YES_NO, CHOICE), ('enough: "yes"', "enough: b")
WITH_HINT = ("    points: 2\n", "    points: 2\n    hint: Use the radius.\n")
WITH_ENERGY = (
    "  - id: enough",
    '  - {id: E, ask: Energy, formula: P * "60 s", unit: kJ}\n  - id: enough',
)
REDO = "It uses an earlier answer that has changed. Redo this with your new value."


def page_of(app, student):
    return Page.get(student.client(app), f"/attempts/{student.attempt()}")


def review_of(app, room, student):
    address = f"/assignments/{room.key}/students/{student.member_id}"
    return Page.get(room.teacher.client(app), address)


def next_try(page, step):
    return [" ".join(each.text.split()) for each in page.html.select(f"#of-{step} .next-try")]


def test_the_cost_of_a_second_try_at_a_choice_is_told_before_and_after(app, database):
    student = winch_room(database, *WITH_CHOICE).enter("1")
    cost = "If you need another try, it earns at most {} % of this step’s points."
    assert next_try(page_of(app, student), "enough") == [cost.format(67)]
    student.submit({"enough": "a"})
    assert next_try(page_of(app, student), "enough") == [cost.format(67)]
    student.submit({"enough": "c"})
    assert next_try(page_of(app, student), "enough") == [cost.format(33)]
    student.submit({"enough": "b"})
    page = page_of(app, student)
    assert page.verdict("enough") == "Correct 67 % is taken off for earlier tries."
    assert next_try(page, "enough") == []


@pytest.mark.parametrize("mode", ["practice", "homework"])
def test_a_try_that_costs_nothing_has_no_warning(app, database, mode):
    student = winch_room(database, mode=mode).enter("1")
    student.submit({"C": "1 N.m"})
    assert not page_of(app, student).html.select(".next-try")


def test_tries_and_hints_are_named_apart(app, database):
    student = winch_room(database, WITH_HINT).set(try_cost=0.2, hint_cost=0.1).enter("1")
    student.submit({"C": "1 N.m"})
    assert "at most 80 %" in next_try(page_of(app, student), "C")[0]
    attempts.take_hint(database, student.signed_in, AnswerForm(student.attempt(), {}, "en"), "C")
    student.submit({"C": student.right_answers()["C"]})
    page = page_of(app, student)
    assert page.verdict("C") == (
        "Correct 20 % is taken off for earlier tries. 10 % is taken off for hints."
    )
    assert page.text("#of-C .points") == "1.4 / 2 pts"


def carried_sheet(student):
    values = student.work().variant.values
    power = 3.3 * values["P"]
    wrong = {"C": f"{3.3 * values['C']} N.m", "P": f"{power} W", "E": f"{power * 60} J"}
    return student.right_answers() | wrong | {"enough": ""}


def test_a_method_that_earns_less_says_so(app, database):
    student = winch_room(database, WITH_ENERGY).set(carried_credit=0.8).enter("1")
    student.submit(carried_sheet(student))
    assert page_of(app, student).verdict("P").endswith("This earns 80 % of the points.")


def test_correcting_a_slip_asks_to_redo_what_was_carried_from_it(app, database):
    room = winch_room(database, WITH_ENERGY).set(try_cost=0.1)
    student = room.enter("1")
    sheet, right = carried_sheet(student), student.right_answers()
    student.submit(sheet)
    assert "Redo" not in page_of(app, student).text()
    student.submit(sheet := sheet | {"C": right["C"]})
    student.submit(sheet := sheet | {"omega": right["omega"] + " "})  # it outlasts another check
    page = page_of(app, student)
    assert [page.verdict(step) for step in ("P", "E")] == [
        f"Out of date {REDO}",
        "Right method Correct step 3 first. Then redo this with your new value.",
    ]
    assert next_try(page, "E") == []  # redoing it is free
    review = review_of(app, room, student)
    assert "follows from the student’s own answer to step 1." in review.text("[data-step=P]")
    assert "that the student has since changed" in review.text("[data-step=P]")
    assert "your" not in review.text(".histories")
    student.submit(sheet := sheet | {"P": "1 W"})
    assert REDO not in page_of(app, student).verdict("P")
    student.submit(sheet | {"P": right["P"], "E": right["E"]})
    assert "Redo" not in page_of(app, student).text()


def test_no_hint_is_sold_for_a_step_that_is_correct(app, database):
    student = winch_room(database, WITH_HINT).set(hint_cost=0.1).enter("1")
    assert page_of(app, student).html.select("#of-C [name=hint]")
    student.submit({"C": student.right_answers()["C"]})
    assert not page_of(app, student).html.select("#of-C [name=hint]")
