"""Several hints for one step, from the editor to the student's page."""

import pytest
from defusedxml.ElementTree import fromstring

from grader.exchange.export.moodle import export_moodle
from grader.store import queries
from grader.store.models import Attempt
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD, Author, fields_of, file_of, press
from tests.support.pages import Page
from tests.support.question_from_text import question_from

HINTS = ["Cut the rod", "Share the force", "Divide by the area"]
HINTED = ROD.replace("unit: MPa", f"unit: MPa\n    hint: [{', '.join(HINTS)}]")


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def author(app, database):
    return Author(Classroom(database, link="0").teacher, app)


@pytest.fixture
def room(author, database):
    author.upload({"rod.yaml": HINTED})
    return Classroom(database, "rod").set(hint_cost=0.2)


def enter(app, person):
    return Page.get(person.client(app), f"/assignments/{person.key}")


def shown(page):
    return [hint for hint in HINTS if hint in page.source]


def next_hint(page):
    return page.html.select_one("button[name=hint]")["value"]


def test_each_hint_is_paid_for_once_and_in_turn(app, room):
    student = room.enter("student")
    first = enter(app, student)
    assert shown(first) == shown(first.send(hint="sigma 2").reload()) == []
    second = first.send(hint=next_hint(first))
    assert shown(second) == shown(first.send(hint=next_hint(first))) == HINTS[:1]
    for _ in range(2):
        assert shown(second.send(hint=next_hint(second))) == HINTS[:2]
    student.submit(student.right_answers())
    assert student.work().best_score == pytest.approx((0.6 + 1) / 2)


def test_a_hint_that_an_earlier_release_stored_stays_open_and_paid_for(app, room, database):
    student = room.enter("student")
    key = student.attempt()
    with database.writing() as session:
        queries.one(session, Attempt, key=key).hints = {"sigma": 0}
    page = enter(app, student)
    assert shown(page) == HINTS[:1]
    student.submit({"sigma": student.right_answers()["sigma"]})
    assert shown(page.reload().send(hint=next_hint(page))) == HINTS[:2]
    room.set(hint_cost=0.1)  # the second hint came after the answer
    assert student.work().best_score == pytest.approx(0.9 / 2)


def test_each_free_hint_lies_inside_the_one_before(app, room):
    page = enter(app, room.set(hint_cost=0).enter("student"))
    assert page.text(".hint .hint .hint summary") == "Hint 3 of 3"
    assert page.text(".hint .hint .hint .prose") == HINTS[2]
    assert not page.html.select("button[name=hint], .hint[open]")


@pytest.mark.parametrize("lone", ["Cut", "{en: Cut}"])
def test_the_editor_adds_a_second_hint_to_a_lone_one(author, lone):
    page = author.draft(ROD.replace("unit: MPa", f"unit: MPa\n    hint: {lone}"))
    assert fields_of(page)["steps.0.hint.0.prose@en"] == "Cut"
    page = press(page, "add steps.0.hint")
    page = press(page, "refresh", {"steps.0.hint.1.prose@en": "Divide"})
    hints = question_from(file_of(page)).model.asked["sigma"].hints
    assert [hint.plain("en") for hint in hints] == ["Cut", "Divide"]


def test_a_moodle_quiz_shows_one_more_hint_after_each_try():
    xml = export_moodle([question_from(HINTED)], 1, "en").content
    texts = [hint.findtext("text") for hint in fromstring(xml).iter("hint")]
    assert [[hint for hint in HINTS if hint in text] for text in texts] == [[h] for h in HINTS]
