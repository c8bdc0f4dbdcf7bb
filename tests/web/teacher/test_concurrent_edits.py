"""A page that was opened before a colleague's change never undoes it."""

import pytest

from grader.lti.launch import Role
from grader.services.student import exams
from grader.services.teacher import student_work
from tests.support.classroom import BRAKE
from tests.support.teacher_pages import confirm, pages_of, save, set_up
from tests.support.winch_question import as_teacher, item_of, settings_of, winch_room

EXTENSION, STEP = "#extension form", "form:has([name=step][value=C])"


@pytest.fixture
def room(database):
    return winch_room(database)


@pytest.fixture
def mine(app, room):
    return pages_of(app, room.teacher)


@pytest.fixture
def theirs(app, room):
    return pages_of(app, room.enter("colleague", role=Role.TEACHER))


def test_an_older_settings_tab_changes_only_what_was_typed_in_it(room, mine, theirs):
    old, winch = mine("settings"), item_of(room)
    changed = {"due_at": "2087-07-01T18:00", "time_zone": "Europe/Paris", f"weight.{winch}": "3"}
    set_up(theirs("settings"), tries="5", hints=None, question=BRAKE, **changed)
    before = settings_of(room)
    set_up(old, tolerance="2")
    after = settings_of(room)
    assert (after.policy.tolerance, after.policy.tries, after.policy.hints) == (0.02, 5, False)
    assert (after.places, after.dates) == (before.places, before.dates)
    assert after.time_zone == "Europe/Paris"


def test_an_older_tab_does_not_bring_back_a_removed_question(room, mine, theirs):
    old = set_up(mine("settings"), question=BRAKE)
    winch, brake = item_of(room), item_of(room, 1)
    set_up(theirs("settings"), **{f"remove.{winch}": "on"})
    set_up(old, tries="4")
    assert [each.question for each in settings_of(room).places] == [brake]


def test_a_setting_that_both_changed_is_asked_about(room, mine, theirs):
    old = mine("settings")
    set_up(theirs("settings"), tries="5", hint_cost="10")
    asked = save(old, tries="2", tolerance="2")
    assert (asked.status, settings_of(room).policy.tries) == (409, 5)
    assert asked.text("#clashes") == "Tries per step: they set 5, you set 2."
    set_up(asked)
    policy = settings_of(room).policy
    assert (policy.tries, policy.tolerance, policy.hint_cost) == (2, 0.02, 0.1)


def test_a_tab_stays_old_through_a_typing_error_and_a_preview(room, mine, theirs):
    student = room.enter("a")
    student.submit({"C": "3.3 N.m"})
    student.submit(student.right_answers())
    old = mine("settings")
    set_up(theirs("settings"), hint_cost="10")
    preview = save(save(old, try_cost="half"), try_cost="50")
    set_up(theirs("settings"), tolerance="2")
    renewed = confirm(preview)
    assert "out of date" in renewed.text()
    assert student.queued_grade == 1
    assert "are saved" in confirm(renewed).text()
    assert "are saved" in confirm(renewed).text()  # a double click
    policy = settings_of(room).policy
    assert (policy.try_cost, policy.hint_cost, policy.tolerance) == (0.5, 0.1, 0.02)


def test_an_older_page_keeps_a_colleagues_extension(room, mine, theirs):
    set_up(mine("settings"), due_at="2087-07-01T18:00")
    member_id = room.enter("a").member_id
    old = mine(f"students/{member_id}")
    theirs(f"students/{member_id}").send(form=EXTENSION, until="2087-07-08T18:00")
    old.send(form=EXTENSION, tries="2")
    stored = student_work.get_student(*as_teacher(room), member_id).extension
    assert (stored.until.day, stored.tries) == (8, 2)

    asked = old.send(form=EXTENSION, until="2087-07-03T18:00")
    assert (asked.status, "Tue 8 Jul 2087, 18:00 UTC" in asked.text("#problem")) == (409, True)
    asked.send(form=EXTENSION)
    stored = student_work.get_student(*as_teacher(room), member_id).extension
    assert (stored.until.day, stored.tries) == (3, 2)


def test_an_older_page_asks_before_it_replaces_a_colleagues_mark(room, mine, theirs):
    student = room.enter("a")
    student.submit({"C": "3.3 N.m"})
    path, give = f"students/{student.member_id}", {"form": STEP, "action": "override"}
    old = mine(path)
    theirs(path).send(**give, points="2", comment="Right on paper")
    asked = old.send(**give, points="9").send(**give, points="1")
    assert "Right on paper" in asked.text("#problem")
    assert student.queued_grade == 0.4
    asked.send(**give)
    assert student.queued_grade == 0.2


def test_taking_minutes_from_a_running_exam_is_asked_about(room, mine):
    set_up(mine("settings"), mode="exam")
    student = room.enter("a")
    exams.start_exam(room.database, student.signed_in, room.key)
    page = mine(f"students/{student.member_id}").send(form=EXTENSION, minutes="30")
    asked = page.send(form=EXTENSION, minutes="3")
    assert "62 min left" in asked.text("#problem")
    assert student.overview.own_rules.minutes == 90
    assert asked.html.select("[name=shorten]")
    asked.send(form=EXTENSION, shorten="on")
    assert student.overview.own_rules.minutes == 63
