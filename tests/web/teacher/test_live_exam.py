"""The teacher watches an exam of 60 minutes, and adds time."""

from datetime import timedelta

import pytest
from sqlalchemy import event

from grader.lti.launch import Role
from grader.services.grading import collect_work, regrading
from grader.services.student import exams, last_contact
from grader.services.teacher import extra_time, gradebook, live_exam, student_adjustments
from grader.services.teacher.student_adjustments import Extension
from grader.store.models import now
from tests.support.classroom import Classroom
from tests.support.pages import Page

both_databases = pytest.mark.parametrize("database_kind", ["sqlite", "postgresql"])


class Hall:
    def __init__(self, app, database, clock):
        self.app, self.database, self.clock = app, database, clock
        self.room = Classroom(database, mode="exam")
        self.teacher = self.room.teacher.client(app)

    def start(self, name):
        student = self.room.enter(name)
        exams.start_exam(self.database, student.signed_in, student.key)
        return student

    def wait(self, **time):
        self.clock.shift(timedelta(**time))
        collect_work.collect_overdue(self.database)

    def page(self, query=""):
        return Page.get(self.teacher, f"/assignments/{self.room.key}/live{query}")

    def rows(self, query=""):
        rows = self.page(query).html.select("#candidates tr:has(th)")
        return [" ".join(row.text.split()).removeprefix("Simulated ") for row in rows]

    def add(self, minutes, *students, page=None, **more):
        who = {"for": "ticked" if students else "everyone", "minutes": minutes}
        ticked = [each.member_id for each in students]
        return (page or self.page()).send(who | more, "#add-time", student=ticked)

    def ask(self, student, **edits):
        """Do as the student's page does, and return the minutes left, or None if it is closed."""
        client, address = student.client(self.app), f"/attempts/{student.attempt()}/saved"
        state = client.get(address, buffered=True).json
        if edits:
            sent = {f"edit.{step}": f"{state['now']} en {text}" for step, text in edits.items()}
            client.post(address, data=sent | {"csrf_token": state["csrf_token"]}, buffered=True)
        return (state["closes_at"] - state["now"]) / 60_000 if state["is_open"] else None


@pytest.fixture
def hall(app, database, time_machine, monkeypatch):
    time_machine.move_to(now().replace(microsecond=0), tick=False)
    monkeypatch.setattr(last_contact, "WRITE_SECONDS", 0)
    return Hall(app, database, time_machine)


@both_databases
def test_the_teacher_sees_each_students_time_answers_and_last_contact(hall):
    hall.start("a")
    hall.wait(minutes=50)
    working, silent, done = (hall.start(name) for name in "bcd")
    hall.room.enter("e")
    hall.ask(silent, N="1 N")
    exams.hand_in(hall.database, done.signed_in, done.key)
    hall.wait(minutes=11)
    first, second = list(working.right_answers())[:2]
    hall.ask(working, **{first: "2 N", second: "3"})
    hall.wait(seconds=20)
    steps = len(working.right_answers())
    assert hall.rows() == [
        f"a Time ran out – 0 / {steps} 61 min",
        f"b Working 48 min 2 / {steps} 20 s",
        f"c No contact 48 min 1 / {steps} 11 min",
        f"d Handed in – 0 / {steps} 11 min",
        f"e Not started – 0 / {steps} –",
    ]
    assert [row[0] for row in hall.rows("?stage=silent") + hall.rows("?q=ED+D")] == ["c", "d"]


def test_saves_write_no_contact_and_the_page_reads_no_more_for_a_larger_class(hall, monkeypatch):
    monkeypatch.setattr(last_contact, "WRITE_SECONDS", 3600)
    monkeypatch.setattr(live_exam, "PAGE_SIZE", 2)
    students, statements = [hall.start("a"), hall.start("b")], []
    event.listen(hall.database.engine, "after_cursor_execute", lambda *c: statements.append(c[2]))
    for text in "123":
        for each in students:
            hall.ask(each, N=text)
    assert sum("SET contact_at" in each for each in statements) == 1

    def cost():
        statements.clear()
        assert len(hall.rows()) == 2
        return len(statements)

    before = cost()
    for name in "cde":
        hall.ask(hall.start(name), N="1")
    assert cost() == before
    assert [row[0] for row in hall.rows("?page=9")] == ["e"]


@both_databases
def test_only_a_student_whose_time_ran_out_is_told_so(hall):
    slow, quick = hall.start("a"), hall.start("b")
    exams.hand_in(hall.database, quick.signed_in, quick.key)
    hall.wait(minutes=61)
    pages = [Page.get(each.client(hall.app), f"/assignments/{each.key}") for each in (slow, quick)]
    assert ["Your time is up. If" in page.text("main") for page in pages] == [True, False]


def test_time_for_everyone_reaches_those_who_are_sitting_or_have_just_run_out(hall):
    long_ago = hall.start("a")
    hall.wait(minutes=20)
    just_now = hall.start("b")
    hall.ask(just_now, N=just_now.right_answers()["N"])
    hall.wait(minutes=33)
    sitting, done, later = hall.start("c"), hall.start("d"), hall.room.enter("e")
    exams.hand_in(hall.database, done.signed_in, done.key)
    hall.wait(minutes=30)
    assert hall.ask(just_now) is None
    assert "Added 10 min for everyone (2)." in hall.add(10).text()
    exams.start_exam(hall.database, later.signed_in, later.key)
    left = [hall.ask(each) for each in (long_ago, just_now, sitting, done, later)]
    assert left == [None, 10, 40, None, 60]
    regrading.finish_overdue(hall.database)
    hall.wait(minutes=11)
    assert [hall.ask(just_now), hall.ask(sitting)] == [None, 29]
    gradebook.release(hall.database, hall.room.teacher.signed_in, hall.room.key, ends_running=True)
    assert just_now.queued_grade > 0
    assert "The marks are released" in hall.add(5, just_now).text("#problem")


def test_the_closing_time_moves_too_and_so_does_a_personal_deadline(hall):
    hall.room.set(closes_at=now() + timedelta(minutes=20))
    usual, extended, absent = hall.start("a"), hall.start("b"), hall.room.enter("c")
    teacher = hall.database, hall.room.teacher.signed_in, hall.room.key
    until = Extension(now() + timedelta(minutes=45))
    student_adjustments.extend(*teacher, extended.member_id, until)
    with hall.database.writing() as session:  # known from the class list only
        session.delete(absent.participant(session))
    hall.add(5, unstarted="on")
    assert [hall.ask(each) for each in (usual, extended, hall.start("c"))] == [25, 50, 25]


def test_time_for_everyone_is_worked_out_before_the_lock_is_taken(hall, monkeypatch):
    students, page, events = [hall.start(name) for name in "abc"], hall.page(), []
    give, changing = extra_time._give, extra_time.changing
    monkeypatch.setattr(extra_time, "_give", lambda *a: events.append("give") or give(*a))
    monkeypatch.setattr(extra_time, "changing", lambda *a: events.append("lock") or changing(*a))
    hall.add(5, page=page)
    assert events == ["give", "give", "give", "lock"]
    assert [hall.ask(each) for each in students] == [65, 65, 65]


@both_databases
@pytest.mark.parametrize("limit", [60, 40])
def test_what_happens_before_that_lock_is_not_undone(hall, monkeypatch, limit):
    usual, done, extended = (hall.start(name) for name in "abc")
    starts, changing = hall.room.enter("d"), extra_time.changing

    def meanwhile(*teacher):
        exams.hand_in(hall.database, done.signed_in, done.key)
        exams.start_exam(hall.database, starts.signed_in, starts.key)
        student_adjustments.extend(*teacher, extended.member_id, Extension(minutes=20))
        if limit != 60:
            hall.room.set(minutes=limit)
        return changing(*teacher)

    monkeypatch.setattr(extra_time, "changing", meanwhile)
    assert "Added 5 min for everyone (3)." in hall.add(5).text()
    left = [hall.ask(each) for each in (usual, done, extended, starts)]
    assert left == [limit + 5, None, limit + 25, limit + 5]
    hall.wait(minutes=limit + 6)
    with hall.database.reading() as session:
        assert usual.participant(session).is_timed_out


def test_a_double_click_a_reload_or_a_colleague_adds_nothing_more(hall):
    first, second = hall.start("a"), hall.start("b")
    page = hall.page()
    added = hall.add(5, first, page=page)
    added.reload()
    again = hall.add(5, first, page=page)
    assert (again.status, hall.ask(first)) == (409, 65)
    assert "Added 5 min for Simulated a." in again.text()
    assert hall.add(5, second, page=page).status == 200
    assert [hall.add(3, page=page).status for _ in range(2)] == [200, 409]
    assert hall.add(1, first).status == 200
    assert [hall.ask(first), hall.ask(second)] == [69, 68]
    assert "Added 3 min for everyone (2)." in page.follow("Log").text()


def test_an_assistant_may_add_time(hall):
    student = hall.start("a")
    hall.teacher = hall.room.enter("helper", role=Role.TEACHER, is_assistant=True).client(hall.app)
    hall.add(5)
    assert hall.ask(student) == 65


def test_a_refusal_names_its_cause_and_changes_nothing(hall):
    assert "Nobody is taking" in hall.add(5).text("#problem")
    sitting, done = hall.start("a"), hall.start("b")
    exams.hand_in(hall.database, done.signed_in, done.key)
    assert "Simulated b has handed in" in hall.add(5, sitting, done).text("#problem")
    assert "Tick at least one" in hall.add(5, **{"for": "ticked"}).text("#problem")
    for minutes in ("0", "-5", "2.5", "601", "five"):
        refused = hall.add(minutes, sitting)
        assert "Minutes to add" in refused.text("#problem")
        assert refused.html.select("[name=student][checked]")
    assert hall.ask(sitting) == 60
    hall.wait(days=8)
    hall.teacher = hall.room.teacher.client(hall.app)
    assert "too many extra minutes" in hall.add(5, sitting).text("#problem")
