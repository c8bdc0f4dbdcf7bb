"""Settings, one student's work, the grades and the log, as a browser without scripts uses them."""

from dataclasses import fields
from datetime import UTC, datetime

import pytest

from grader.services.grading.policy import Mode, Policy
from grader.web.teacher.setting_labels import RULES
from tests.support import all_kinds_question
from tests.support.classroom import BRAKE, Classroom
from tests.support.pages import Page
from tests.support.teacher_pages import pages_of, save
from tests.support.winch_question import item_of, settings_of, winch_room

MARKUP = "<b id=x>bold</b>"


@pytest.fixture
def room(database):
    return winch_room(database)


@pytest.fixture
def visit(app, room):
    return pages_of(app, room.teacher)


def test_the_form_has_every_setting_and_saving_it_untouched_changes_none(room, visit):
    assert {*RULES, "mode"} == {field.name for field in fields(Policy)}
    before = settings_of(room.set(tolerance=0.007, try_cost=0.125))
    assert "are saved" in save(visit("settings")).text()
    assert save(visit("settings?lang=fr")).status == 200
    assert settings_of(room) == before
    assert "Nothing has been changed" in visit("log?lang=en").text()


def test_a_mode_brings_its_defaults_but_for_what_was_typed(room, visit):
    save(visit("settings"), mode="practice")
    assert settings_of(room).policy == Policy.of(Mode.PRACTICE)
    save(visit("settings"), mode="exam", minutes="90")
    assert settings_of(room).policy == Policy(
        Mode.EXAM, None, hints=False, minutes=90, follows_lms_dates=True
    )


def test_questions_are_added_ordered_weighed_and_removed(room, visit):
    winch = item_of(room)
    save(visit("settings"), question=BRAKE)
    brake = item_of(room, 1)
    save(visit("settings"), **{f"position.{brake}": "1", f"weight.{brake}": "2,5"})
    assert [(p.question, p.weight) for p in settings_of(room).places] == [(brake, 2.5), (winch, 1)]
    save(visit("settings"), **{f"remove.{winch}": "on"})
    assert "×2.5, “Drum of a winch” → “Disc brake of a hoist” ×2.5" in visit("log").text()


def test_times_are_read_in_the_zone_of_the_course(room, visit):
    page = save(visit("settings"), time_zone="Europe/Paris", due_at="2087-07-01T18:00")
    assert settings_of(room).dates["due_at"] == datetime(2087, 7, 1, 16, tzinfo=UTC)
    assert page.fields("#settings")["due_at"] == "2087-07-01T18:00"
    assert "Due date: – → Tue 1 Jul 2087, 18:00 CEST" in visit("log").text()
    assert "mar. 1 juil. 2087, 18:00 CEST" in visit("log?lang=fr").text()


def test_the_downloads_are_under_grades_and_not_among_the_tabs(visit):
    page = visit("grades")
    assert not page.html.select(".tabs a[href$='.csv']")
    assert page.html.select("[aria-labelledby=exports] a[href$='/marks.csv']")


def test_a_bad_field_is_named_and_nothing_typed_is_lost(room, visit):
    form = visit("settings")
    for name, text, cause in [
        ("tolerance", "0.05", "Tolerance: Enter a number from 0.1 to 50."),
        ("try_cost", "nan", "Penalty for each extra try"),
        ("tries", "2.5", "whole number"),
        (
            "due_at",
            "2027-03-28T02:30",
            "Due date: 02:30 does not exist on that day in Europe/Paris",
        ),
    ]:
        page = save(form, time_zone="Europe/Paris", figures="4", question=BRAKE, **{name: text})
        assert (page.status, page.html.select_one("[aria-invalid]")["name"]) == (400, name)
        assert cause in page.text("[role=alert]")
        kept = page.fields("#settings")
        assert (kept[name], kept["figures"], kept["question"]) == (text, "4", BRAKE)
    assert save(form, time_zone="../etc").status == 400


def test_a_change_that_moves_scores_waits_for_confirmation(room, visit):
    student = room.enter("a", name=MARKUP)
    student.submit({"C": "3.3 N.m"})
    student.submit(student.right_answers())
    preview = save(visit("settings"), try_cost="50")
    assert preview.text("tbody") == f"{MARKUP} 100 % 80 % −20"
    assert preview.send(edit="1").fields("#settings")["try_cost"] == "50"
    assert student.queued_grade == 1
    preview.send(confirm="1")
    assert student.queued_grade == 0.8
    assert "Dropped" in visit(f"items/{item_of(room)}").send(drop="C").send(confirm="1").text()
    assert student.queued_grade == 1


def test_the_log_names_a_question_by_its_title_even_once_it_is_removed(room, visit):
    winch = item_of(room)
    title = visit(f"items/{winch}").text("#version")
    visit(f"items/{winch}").send(drop="C")
    save(visit("settings"), question=BRAKE, **{f"remove.{winch}": "on"})
    assert f"Dropped step 1 (Torque on the drum) of “{title}” for everyone." in visit("log").text()


def test_a_students_page_shows_each_answer_as_typed_and_as_read(room, visit):
    student = room.enter("a", name=MARKUP)
    numbers, right = student.work().variant.numbers, student.right_answers()
    student.submit({"C": f"{numbers['mass']:g}*9,81*{numbers['D'] / 1000:g} N.m"}, locale="fr")
    student.submit({"C": right["C"], "P": MARKUP})
    page = visit(f"students/{student.member_id}")
    first, second = (each.text for each in page.html.select("[data-step=C] .answer"))
    assert all(words in first for words in ("*9,81*", "Read as", "The lever arm is the radius."))
    assert all(words in second for words in ("Correct", "try 2", "best submission"))
    assert right["omega"] in page.html.select_one("[data-step=omega] .reference").text

    form = "[data-step=P] form"
    refused = page.send(form=form, action="override", points="7", comment="Kept")
    assert (refused.status, refused.text(f"{form} textarea")) == (400, "Kept")
    page = page.send(form=form, action="override", points="0,5", comment=MARKUP)
    assert page.text("#score") == "Score: 50 %"
    for each in (page, visit("log"), visit("grades")):
        assert MARKUP in each.text()
        assert not each.html.select("#x")


def test_ticks_and_menus_are_shown_in_words(app, database):
    all_kinds_question.offer(database)
    room = Classroom(database, "step-kinds")
    student = room.enter("a")
    sheet = Page.get(student.client(app), f"/attempts/{student.attempt()}")
    box = next(x for x in sheet.html.select("label") if all_kinds_question.TICKS[0] in x.text).input
    sheet.send({box["name"]: box["value"]}, "#sheet")
    client = room.teacher.client(app)
    page = Page.get(client, f"/assignments/{room.key}/students/{student.member_id}")
    assert page.text(".answer code") == all_kinds_question.TICKS[0]
    assert all_kinds_question.TICKS[0] in client.get(f"/assignments/{room.key}/marks.csv").text


def test_only_the_teachers_of_the_course_reach_these_pages(app, database, room, visit):
    student, stranger = room.enter("a"), Classroom(database, school="b")
    posts = {
        "settings": {},
        f"items/{item_of(room)}": {"drop": "C", "confirm": "1"},
        f"students/{student.member_id}": {"action": "extend", "tries": "9"},
        "grades": {"action": "afresh"},
    }
    for person, status in ((student, 403), (stranger.teacher, 404)):
        client = person.client(app)
        token = Page.get(client, f"/attempts/{person.attempt()}").fields("#sheet")["csrf_token"]
        for path in [*posts, "log", "marks.csv", "marks.xlsx"]:
            assert client.get(f"/assignments/{room.key}/{path}").status_code == status
        for path, data in posts.items():
            sent = client.post(f"/assignments/{room.key}/{path}", data=data | {"csrf_token": token})
            assert sent.status_code == status
    for path in (f"students/{stranger.enter('b').member_id}", f"students/{10**30}", "items/0"):
        assert visit(path).status == 404
    assert visit(f"items/{item_of(stranger)}").status == 404
