"""What Canvas does in its own way: registration, picking, roles, submissions and manual grades."""

from datetime import timedelta

import pytest

from grader.lti.registration import is_hosted
from grader.lti.vendors.canvas import Canvas as CanvasVendor
from grader.services.lms import grade_delivery
from grader.store.models import now
from tests.lms.canvas import Canvas, HostedCanvas
from tests.lms.school import GRADES, LTI, RESULT_SCOPE, SCORE_SCOPE
from tests.lms.serving import eventually
from tests.lms.site import Classroom, earn
from tests.support.teacher_pages import set_up


@pytest.fixture
def room(site, canvas):
    return site.connect(canvas)


@pytest.fixture
def quiet_room(own_site, start_lms):
    """A class whose grades go only when the test calls `deliver`."""
    return own_site.connect(start_lms(Canvas))


@pytest.fixture
def deliver(own_site, quiet_room, monkeypatch):
    """Send the student's grade without the pauses between tries, and return its record."""
    clock = [now()]
    monkeypatch.setattr(grade_delivery, "now", lambda: clock[0])

    def deliver():
        clock[0] += timedelta(minutes=5)
        platform_id = own_site.queued(quiet_room, quiet_room.student).platform_id
        assert grade_delivery.deliver_next(own_site.database, platform_id)
        return own_site.queued(quiet_room, quiet_room.student)

    return deliver


def test_hosted_canvas_registers_through_its_known_hosts_only(site, start_lms, monkeypatch):
    lms = start_lms(HostedCanvas)
    assert site.register(lms).status == 400
    assert lms.troubles.received("register") == []

    hosts = lms.url, lms.url.replace("127.0.0.1", "localhost")
    monkeypatch.setattr(CanvasVendor, "hosts", hosts)
    assert site.register(lms).text("h1") == "stepgrader is registered"
    [tool] = lms.tools.values()
    room = Classroom(lms, tool)
    earn(room.launch(), 50)
    room.await_grade(50)
    assert lms.troubles.statuses("results") == [200]


@pytest.mark.parametrize(
    ("url", "is_known"),
    [
        ("https://canvas.instructure.com", True),
        ("https://sso.canvaslms.com/api/lti/registrations", True),
        ("https://sso.test.canvaslms.com:443/", True),
        ("https://sso.canvaslms.com.example.invalid/", False),
        ("https://example.invalid/.instructure.com", False),
        ("https://notinstructure.com", False),
    ],
)
def test_the_known_hosts(url, is_known):
    assert is_hosted(CanvasVendor(), url) == is_known


def test_picking_keeps_the_teachers_name_and_points(room, canvas):
    canvas.assignment_form = ("HW 3", 10)
    [activity] = room.pick("spacers")
    assert (activity.title, activity.column.maximum) == ("HW 3", 10)
    earn(room.launch(place=activity), 50)
    room.await_grade(50, activity=activity)


def test_an_account_administrator_picks_and_teaches(room):
    room.tool.custom = dict(CanvasVendor.custom_parameters)
    room.teacher = room.enrol("Simulated administrator", "Administrator")
    [activity] = room.pick("spacers")
    assert room.launch(room.teacher, activity).follow("Settings").status == 200


def test_an_administrator_without_rights_in_the_course_does_not_teach(room):
    administrator = room.enrol("Simulated administrator", "Administrator")
    page = room.launch(
        administrator, claims={LTI + "custom": room.activity.custom | {"permissions": ""}}
    )
    assert page.html.select("[data-step=h2]")

    elsewhere = room.lms.add_course(room.tool)
    elsewhere.roles[room.student] = "Administrator"
    assert room.launch(room.student, room.course).status == 403


def test_work_makes_one_submission_at_the_time_it_was_done(quiet_room, deliver):
    room, before = quiet_room, now() - timedelta(milliseconds=1)
    room.activity.allowed_attempts = 2
    page = earn(room.launch(), 25)
    after = now()
    deliver()
    for percent in 50, 75:
        earn(page, percent)
        deliver()
        assert room.activity.grade(room.student) == percent
    [submitted_at] = room.activity.column.submissions[room.student.id]
    assert before <= submitted_at <= after


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_an_exam_is_submitted_when_it_ends_and_not_when_its_grade_goes(quiet_room, deliver):
    room = quiet_room
    room.activity.custom["mode"] = "exam"
    earn(room.launch().send(form="form[action$=start]"), 50)
    room.teachers_page("Grades").send(form="#release", ends_running="on")
    ended_by = now()
    deliver()
    [submitted_at] = room.activity.column.submissions[room.student.id]
    assert submitted_at <= ended_by


def test_an_absence_is_no_submission(room):
    room.await_roster()
    set_up(room.teachers_page("Settings"), due_at="2020-01-01T12:00", zero_for_absent="on")
    room.await_grade(0)
    assert room.activity.column.submissions == {}


def test_a_grade_arrives_when_no_attempt_is_left(room):
    room.activity.allowed_attempts = 1
    room.activity.column.submissions[room.student.id] = [now()]
    earn(room.launch(), 50)
    room.await_grade(50)


class TestManualGrades:
    @pytest.fixture
    def database_kind(self):
        return "sqlite"

    def test_it_stays_until_the_teacher_clears_it(self, quiet_room, deliver):
        room = quiet_room
        page = earn(room.launch(), 25)
        deliver()
        room.lms.grade_by_hand(room.activity, room.student, 18)
        for percent in 50, 75:
            earn(page, percent)
            assert deliver().cause == "teachers-grade"
        assert room.activity.grade(room.student) == 90
        assert "A teacher has entered a different grade" in room.teachers_page("Grades").text()

        room.lms.grade_by_hand(room.activity, room.student, None)
        room.launch()
        deliver()
        assert room.activity.grade(room.student) == 75

    def test_a_withdrawn_zero_does_not_clear_it(self, quiet_room, deliver):
        room = quiet_room
        room.launch()
        set_up(room.teachers_page("Settings"), due_at="2020-01-01T12:00", zero_for_absent="on")
        deliver()
        room.lms.grade_by_hand(room.activity, room.student, 18)
        set_up(room.teachers_page("Settings"), zero_for_absent=None)
        assert deliver().state == "delivered"
        assert room.activity.grade(room.student) == 90

    @pytest.mark.parametrize("is_graded", [True, False])
    def test_with_a_key_that_cannot_read_results(self, quiet_room, deliver, is_graded):
        room = quiet_room
        room.tool.scopes.remove(RESULT_SCOPE)
        service = {"scope": [SCORE_SCOPE], "lineitem": room.lms.line_item_url(room.activity.column)}
        page = earn(room.launch(claims={GRADES: service}), 25)
        if is_graded:
            room.lms.grade_by_hand(room.activity, room.student, 18)
        else:
            deliver()
            earn(page, 50)
        deliver()
        assert room.activity.grade(room.student) == (90 if is_graded else 50)

    def test_with_such_a_key_it_outlasts_an_outage(self, quiet_room, deliver):
        room = quiet_room
        room.tool.scopes.remove(RESULT_SCOPE)
        service = {"scope": [SCORE_SCOPE], "lineitem": room.lms.line_item_url(room.activity.column)}
        earn(room.launch(claims={GRADES: service}), 25)
        room.lms.grade_by_hand(room.activity, room.student, 18)
        with room.lms.troubles.answering(("Bad gateway", 502), "scores"):
            assert deliver().cause == "unreachable"
        assert deliver().state == "delivered"
        assert room.activity.grade(room.student) == 90

    def test_our_score_whose_reply_was_lost_is_not_taken_for_one(self, quiet_room, deliver):
        room, column = quiet_room, quiet_room.activity.column

        def lose_reply():
            room.lms.scores(room.course.id, column.id)
            return "Bad gateway", 502

        page = earn(room.launch(), 25)
        with room.lms.troubles.answering(lose_reply, "scores"):
            assert deliver().cause == "unreachable"
        earn(page, 50)
        deliver()
        assert column.accepted == [(room.student.id, 0.25), (room.student.id, 0.5)]


def test_our_score_from_an_archived_assignment_is_replaced(site, room):
    earn(room.launch(), 75)
    eventually(lambda: site.queued(room, room.student).state == "delivered")
    room.teachers_page("Grades").send(form="#afresh")
    earn(room.launch(), 25)
    room.await_grade(25)


@pytest.mark.parametrize("kind", ["canvas", "blackboard"])
def test_a_preview_student_sits_the_exam_and_is_not_in_the_class(site, request, kind):
    room = site.connect(request.getfixturevalue(kind))
    room.activity.custom["mode"] = "exam"
    came, stayed_away = room.enrol("Test Student"), room.enrol("Test Student")
    came.is_test_user = stayed_away.is_test_user = True
    earn(room.launch(came).send(form="form[action$=start]"), 50)
    room.await_roster()
    assert "Test Student" not in room.teachers_page("Grades").text()
