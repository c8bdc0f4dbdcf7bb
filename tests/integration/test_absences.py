"""A 0 for absence reaches everyone who earned it, and lasts only as long as its cause."""

import pytest

from grader.lti.platforms import Consumer
from grader.services.admin import personal_data
from grader.services.lms import platforms
from tests.lms.old_moodle import OldMoodle
from tests.lms.serving import eventually
from tests.lms.site import Classroom, earn
from tests.support.teacher_pages import confirm, save, set_up

PAST, FUTURE = "2020-01-01T12:00", "2087-01-01T12:00"


def close(room):
    room.await_roster()
    set_up(room.teachers_page("Settings"), due_at=PAST, zero_for_absent="on")


def extend(room):
    page = room.teachers_page("Grades").follow(room.student.name)
    page.send(form="#extension form", until=FUTURE)


def assert_withdrawn(room):
    room.await_grade(None)
    eventually(lambda: "No score yet" in room.teachers_page("Grades").text("[data-member]"))


@pytest.mark.parametrize(
    "mend",
    [
        lambda room: set_up(room.teachers_page("Settings"), due_at=FUTURE),
        lambda room: set_up(room.teachers_page("Settings"), zero_for_absent=None),
        extend,
    ],
    ids=["date corrected", "rule unticked", "extension"],
)
def test_a_zero_is_withdrawn_with_its_cause(room, mend):
    close(room)
    room.await_grade(0)
    mend(room)
    assert_withdrawn(room)


def test_canvas_clears_it_and_then_takes_the_real_grade(site, canvas):
    room = site.connect(canvas)
    close(room)
    room.await_grade(0)
    preview = save(room.teachers_page("Settings"), due_at=FUTURE)
    assert "0 for absence removed: 1" in preview.text()
    confirm(preview)
    assert_withdrawn(room)
    earn(room.launch(), 75)
    room.await_grade(75)


def test_lti_1_1_clears_it(site, start_lms):
    lms = start_lms(OldMoodle)
    platforms.add_consumer(site.database, Consumer(lms.key, lms.shared_secret))
    room = Classroom(lms, lms.install(site.url))
    room.launch()
    close(room)
    room.await_grade(0)
    extend(room)
    assert_withdrawn(room)


def test_a_release_before_closing_gives_zero_to_every_absent_student(room):
    room.activity.custom["mode"] = "exam"
    never_came = [room.enrol(f"Simulated {number}") for number in range(3)]
    set_up(room.teachers_page("Settings"), closes_at=FUTURE, zero_for_absent="on")
    room.launch()
    room.teachers_page("Grades").send(form="#release")
    for student in (room.student, *never_came):
        room.await_grade(0, student)


@pytest.mark.parametrize("comes_back", [False, True])
def test_an_erased_student_gets_no_zero_over_their_grade(site, room, comes_back):
    erased, absent = room.enrol(f"Simulated erased {comes_back}"), room.student
    earn(room.launch(erased), 100)
    room.await_grade(100, erased)
    [person] = personal_data.find_people(site.database, erased.name)
    personal_data.erase_person(site.database, person.number)
    if comes_back:
        room.launch(erased)
    close(room)
    room.await_grade(0, absent)
    assert bool(personal_data.find_people(site.database, erased.name)) == comes_back
    assert site.queued(room, erased) is None
    assert room.activity.grade(erased) == 100
