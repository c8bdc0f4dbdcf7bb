"""Moving a course from LTI 1.1 to LTI 1.3 keeps its students' work."""

import pytest

from grader.lti.launch import OldIds
from grader.lti.migration_claim import is_signed_with, old_ids_in
from grader.lti.platforms import Consumer
from grader.services.admin import personal_data
from grader.services.lms import platforms, roster
from grader.store.models import Course, StoredQuestion, User
from grader.store.models.courses import Erasure
from grader.store.queries import every, one
from tests.lms.canvas import Canvas
from tests.lms.moodle import Moodle
from tests.lms.old_moodle import OldMoodle
from tests.lms.school import LTI
from tests.lms.site import Classroom, earn
from tests.support.teacher_pages import set_up

RIGHT = ".step.correct"


@pytest.fixture
def old(own_site, start_lms):
    """A class that has worked under LTI 1.1, which is the same on every LMS."""
    lms = start_lms(OldMoodle)
    platforms.add_consumer(own_site.database, Consumer(lms.key, lms.shared_secret), "old")
    room = Classroom(lms, lms.install(own_site.url))
    set_up(room.teachers_page("Settings"), tries="7")
    earn(room.launch(), 50)
    return room


@pytest.fixture
def on_canvas(own_site, old, start_lms):
    """Canvas keeps the course's id, and has new ones for people and activities."""
    room = own_site.connect(start_lms(Canvas))
    room.lms.old_tool = (old.lms.key, old.lms.shared_secret)
    room.lms.old_ids = {
        room.teacher: old.teacher.id,
        room.student: old.student.id,
        room.activity: old.activity.id,
    }
    assert room.course.id == old.course.id
    return room


def test_the_signature_is_that_of_the_standards_example():
    claims = {
        "iss": "https://lmsvendor.com",
        "exp": 1551290856,
        "nonce": "172we8671fd8z",
        LTI + "deployment_id": "689302",
        LTI + "lti1p1": {
            "oauth_consumer_key": "179248902",
            "oauth_consumer_key_sign": "lWd54kFo5qU7xshAna6v8BwoBm6tmUjc6GTax6+12ps=",
        },
    }
    assert is_signed_with(old_ids_in(claims, "PM48OJSfGDTAzAo"), "my-lti11-secret")
    assert not is_signed_with(old_ids_in(claims, "another client"), "my-lti11-secret")
    assert old_ids_in({LTI + "lti1p1": "junk"}, "1") == OldIds()


def test_a_signed_launch_brings_the_course_and_the_roster_brings_the_rest(own_site, old, on_canvas):
    room = on_canvas
    with own_site.database.writing() as session:
        author = one(session, User, lms_id=old.teacher.id)
        session.add(StoredQuestion(slug="mine", author=author))
    with own_site.worker():
        assert room.teachers_page("Settings").fields("#settings")["tries"] == "7"
        room.await_grade(50)  # before the student has launched again
    assert room.class_list().text().count(room.student.name) == 1
    assert len(room.launch().html.select(RIGHT)) == 2
    assert "has moved to LTI 1.3" in old.launch().text()
    with own_site.database.reading() as session:
        named = [each.lms_id for each in every(session, User) if each.name]
        assert one(session, StoredQuestion, slug="mine").author.lms_id == room.teacher.id
    assert sorted(named) == sorted([room.teacher.id, room.student.id])


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_wrong_signature_moves_nothing_and_can_be_put_right(old, on_canvas):
    right, on_canvas.lms.old_tool = on_canvas.lms.old_tool, (old.lms.key, "a guess")
    assert "did not sign the move" in on_canvas.launch().text()
    assert len(old.launch().html.select(RIGHT)) == 2
    on_canvas.lms.old_tool = right
    assert len(on_canvas.launch().html.select(RIGHT)) == 2


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_course_that_has_not_moved_keeps_working_for_the_same_student(old, on_canvas):
    second = old.lms.add_course(old.tool, "Statics")
    second.roles[old.student] = "Learner"
    activity = old.lms.add_activity(second, questions="spacers")
    earn(old.launch(place=activity), 75)
    assert len(on_canvas.launch().html.select(RIGHT)) == 2
    assert len(old.launch(place=activity).html.select(RIGHT)) == 3


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_moodle_sends_no_claim_so_the_administrator_moves_its_courses(own_site, old, start_lms):
    room = own_site.connect(start_lms(Moodle))  # the same ids, as after a change of version
    new = room.tool.client_id
    room.launch(room.teacher)  # too early, which makes an empty course
    assert "not an LTI 1.1 platform" in own_site.command("platform", "move", new, "old", status=1)
    assert "Courses moved: 1" in own_site.command("platform", "move", "old", new)
    assert "Courses moved: 0" in own_site.command("platform", "move", "old", new)
    page = room.launch()
    assert len(page.html.select(RIGHT)) == 2
    earn(page, 75)
    with own_site.worker():
        room.await_grade(75)


def test_a_student_who_only_looked_too_early_does_not_hold_up_the_move(own_site, old, start_lms):
    room = own_site.connect(start_lms(Moodle))
    too_early = room.launch()
    assert "Courses moved: 1" in own_site.command("platform", "move", "old", room.tool.client_id)
    assert "is closed" in too_early.answer({"h2": "1 mm"}).text()  # or it would send a grade
    assert len(room.launch().html.select(RIGHT)) == 2


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_a_course_with_work_on_both_sides_is_left_and_named(own_site, old, start_lms):
    room = own_site.connect(start_lms(Moodle))
    new = room.tool.client_id
    earn(room.launch(), 25)
    assert "Machine design" in own_site.command("platform", "move", "old", new, status=1)
    assert len(room.launch().html.select(RIGHT)) == 1
    assert len(old.launch().html.select(RIGHT)) == 2


def erase(site, person):
    [found] = personal_data.find_people(site.database, person.name)
    personal_data.erase_person(site.database, found.number)


def test_the_new_roster_brings_back_nobody_who_was_erased(own_site, old, on_canvas):
    database = own_site.database
    erase(own_site, old.student)
    on_canvas.launch(on_canvas.teacher)
    with database.reading() as session:
        course_id = one(session, Course, lms_id=old.course.id).id
    roster.read_due_roster(database, course_id)
    assert personal_data.find_people(database, old.student.name) == []
    with database.reading() as session:
        assert session.get_one(Course, course_id).roster_read_at
        assert len(every(session, Erasure)) == 2, "the teacher has only moved"


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_one_who_was_erased_and_comes_back_gets_no_0_for_the_erased_work(own_site, old, on_canvas):
    room = on_canvas
    erase(own_site, old.student)
    room.launch()
    set_up(room.teachers_page("Settings"), due_at="2020-01-01T12:00", zero_for_absent="on")
    assert own_site.queued(room, room.student) is None
