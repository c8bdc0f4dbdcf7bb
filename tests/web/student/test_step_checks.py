"""Checking one step, with and without the page's script."""

import pytest

from grader.services.grading.saved_answers import stamp_of
from grader.services.library.question_versions import import_questions
from grader.store.models import now
from tests.support import table_examples
from tests.support.classroom import Classroom
from tests.support.pages import Page
from tests.support.question_from_text import question_from

CHAIN = """
format: 1
id: chain
title: A chain of steps
text: A spacer is {{ t }} thick.
given:
  t: {from: 11, to: 19, by: 1, unit: mm}
steps:
  - {id: a, ask: Two, formula: 2 * t, unit: mm, hint: Double it}
  - {id: b, ask: Six, formula: 3 * a, unit: mm}
  - {id: c, ask: Thirty, formula: 5 * b, unit: mm}
  - {id: apart, ask: Seven, formula: 7 * t, unit: mm}
"""


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def student(database):
    import_questions(database, [question_from(CHAIN)])
    return Classroom(database, "chain").set(hint_cost=0.2).enter("student")


@pytest.fixture
def page(app, student):
    return Page.get(student.client(app), f"/assignments/{student.key}")


def tries_left(student):
    return [state.tries_left for state in student.work().steps.values()]


def in_place(page, answers=(), **button):
    """Press a button as the script does."""
    sheet, typed = page.html.select_one("#sheet"), dict(answers)
    sent = page.fields("#sheet") | button | {"shown": sheet["data-shown"]}
    for field in sheet.select("[name^='was.']"):
        if (step := field["name"][4:]) not in button.get("check", "").split():
            sent[f"shown.{step}"] = field["data-shown"]
    sent |= {f"answer.{step}": text for step, text in typed.items()}
    sent |= {f"edit.{step}": f"{stamp_of(now())} en {text}" for step, text in typed.items()}
    return Page.post(page.client, sheet["data-changes"], sent)


def steps_in(reply):
    assert reply.status == 200
    return [card["data-step"] for card in reply.html.select(".step")]


def test_without_a_script_one_step_is_checked_and_the_page_returns_to_it(page, student):
    typed = {"answer.apart": student.right_answers()["apart"], "answer.a": "2 m", "check": "apart"}
    for _ in range(2):
        sent = page.client.post(page.url, data=page.fields("#sheet") | typed)
        assert sent.location.endswith("#of-apart")
    after = page.reload()
    assert [after.verdict(step) for step in ("a", "b", "apart")] == ["", "", "Correct"]
    assert after.fields("#sheet")["answer.a"] == "2 m"
    assert (tries_left(student), student.work().submission.number) == ([3, 3, 3, 2], 1)


def test_a_step_that_continues_from_an_unchecked_one_waits_at_no_cost(page, student):
    held = page.answer({"a": "100 mm", "c": "1500 mm"}, check="c")
    assert "depends on step 1," in held.text("#of-c .held")
    assert student.work().submission is None
    together = held.html.select_one(".held [name=check]")["value"]
    assert held.send(check=together).verdict("c").startswith("Right method")
    assert tries_left(student) == [2, 3, 2, 3]


def test_being_held_back_does_not_tell_whether_an_answer_is_right(page, student):
    right = student.right_answers()
    replies = [in_place(page, {"a": right["a"], "b": b}, check="b") for b in (right["b"], "9 mm")]
    shown = [each.text("#of-b > :not(.ask) :is(.verdict, .held), #answers") for each in replies]
    assert shown[0] == shown[1]
    assert replies[0].text(".held")
    assert tries_left(student) == [3, 3, 3, 3]


def test_a_step_checked_alone_is_credited_once_its_input_is_checked(page, student):
    alone = page.answer({"a": "100 mm", "b": "300 mm"}, **{"check-alone": "b"})
    assert alone.verdict("b").startswith("Wrong")
    assert alone.send(check="a").verdict("b").startswith("Right method")
    assert tries_left(student) == [2, 2, 3, 3]


def test_a_checked_step_between_them_stops_the_wait(page):
    page = page.answer({"a": "100 mm", "b": "300 mm"}, check="a b")
    page = page.answer({"a": "10", "c": "1500 mm"}, check="c")
    assert page.verdict("c").startswith("Right method")


def test_the_reply_has_only_the_steps_that_changed(page, student):
    first = in_place(page, {"a": "100 mm", "apart": "7"}, check="a")
    assert steps_in(first) == ["a"]
    assert first.text("#answers [role=status]") == "0 of 4 points"
    assert not first.html.select("#pane, #sheet")
    page = page.reload().answer({"b": "300 mm"}, check="b")
    corrected = in_place(page, {"a": student.right_answers()["a"]}, check="a")
    assert steps_in(corrected) == ["a", "b"]
    assert corrected.verdict("b").startswith("Out of date")


def test_a_page_that_missed_a_reply_gets_it_with_the_next(page, student):
    in_place(page, {"a": "100 mm"}, check="a")
    assert steps_in(in_place(page, {"apart": "1 mm"}, check="apart")) == ["a", "apart"]
    assert steps_in(in_place(page)) == ["a", "apart"]
    assert steps_in(in_place(page.reload())) == []
    assert tries_left(student) == [2, 3, 3, 2]


def test_an_old_tab_neither_checks_nor_undoes_a_text_that_it_has_not_seen(page, student):
    page.answer({"a": "100 mm"}, language="en")
    reply = in_place(page, check="a", **{"answer.a": "5 mm"})
    assert reply.html.select_one("[name='answer.a']")["value"] == "100 mm"
    assert student.work().submission is None


def test_an_empty_or_unknown_step_is_not_a_submission(page, student):
    for chosen in ("a", "", "nothing", "a\0 <b>"):
        assert page.answer({"b": "1 mm"}, check=chosen).status == 200
        assert in_place(page, check=chosen).status == 200
    assert student.work().submission is None


def test_a_hint_and_a_flag_come_in_place_and_check_nothing(page, student):
    hinted = in_place(page, {"b": "1 mm"}, hint="a")
    assert steps_in(hinted) == ["a"]
    assert "Double it" in hinted.text(".hint")
    flagged = in_place(page.reload(), flag="c", **{"note.c": "Why?"})
    assert steps_in(flagged) == ["c"]
    assert flagged.text("textarea") == "Why?"
    assert student.work().submission is None


def test_the_last_step_brings_the_whole_page_with_its_solution(page, student):
    reply = in_place(page, student.right_answers(), check="a b c apart")
    assert len(reply.html.select("#sheet .solution")) == 4


def test_an_exam_has_no_check_and_a_request_for_one_only_saves(app, student, database):
    candidate = Classroom(database, "chain", "exam", link="2").enter("student")
    page = Page.get(candidate.client(app), f"/assignments/{candidate.key}").send(form="main form")
    assert not page.html.select("[name=check]")
    reply = in_place(page, {"a": "100 mm"}, check="a")
    assert steps_in(reply) == ["a"]
    assert not reply.html.select(".verdict, .held")
    assert candidate.work().typed["a"] == "100 mm"


def test_a_table_is_checked_as_one(app, database):
    student = table_examples.student_at(database, table_examples.BUSHES)
    page = Page.get(student.client(app), f"/assignments/{student.key}")
    assert not page.html.select(".cell [name=check]")
    cells = page.html.select_one("[data-kind=table] [name=check]")["value"]
    assert cells.split() == [each["data-step"] for each in page.html.select(".cell")]
    first = cells.split()[0]
    reply = in_place(page, {first: student.right_answers()[first]}, check=cells)
    assert reply.verdict(first) == "Correct"
    assert reply.html.select("[id^=check-] [name=check]")
