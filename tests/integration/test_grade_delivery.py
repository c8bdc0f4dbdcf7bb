"""Whatever the LMS does, it ends with each student's latest grade, or the cause is on record."""

import json
import time
from datetime import timedelta
from urllib.parse import parse_qs

import pytest
from flask import request
from sqlalchemy import select

from grader.services.lms import grade_delivery
from grader.store.models import Platform, now
from tests.lms.moodle import Moodle
from tests.lms.school import GRADES, SCORE_SCOPE
from tests.lms.serving import eventually
from tests.lms.site import earn


def pause_left(site, room):
    """For how many more seconds the tool has resolved to leave the platform alone."""
    with site.database.reading() as session:
        platform = session.scalars(select(Platform).filter_by(client_id=room.tool.client_id)).one()
        until = max(filter(None, [platform.paused_until, platform.retry_at, now()]))
        return (until - now()).total_seconds()


def score_tokens(room):
    """The tool's requests for a token to send scores. It asks for others to read rosters."""
    asked = room.lms.troubles.received("token")
    return [call for call in asked if parse_qs(call.body)["scope"] == [SCORE_SCOPE]]


def test_submissions_within_a_second(any_room):
    room, page = any_room, any_room.launch()
    earn(page, 25)
    room.await_grade(25)
    for percent in 50, 75, 100:
        earn(page, percent)
    room.await_grade(100)
    fractions = [fraction for _, fraction in room.activity.column.accepted]
    assert fractions == sorted(set(fractions))
    assert set(room.lms.troubles.statuses()) <= {200, None}
    assert len(score_tokens(room)) == 1


def test_a_launch_or_a_worse_sheet_sends_nothing(site, room):
    page = room.launch()
    assert site.queued(room, room.student) is None
    earn(page, 75)
    eventually(lambda: site.queued(room, room.student).state == "delivered")
    earn(room.launch(), 25)
    assert site.queued(room, room.student).state == "delivered"
    assert room.activity.column.accepted == [(room.student.id, 0.75)]


def test_a_score_of_zero_is_a_grade(room):
    room.launch().answer({"h2": "1 mm"})
    room.await_grade(0)


@pytest.mark.parametrize(
    "kind", ["maintenance", "no connection", "a page sent as 200", "404 in HTML", "404 in text"]
)
def test_an_outage_ends_with_the_latest_grade_alone(site, room, moodle, kind):
    page = room.launch()
    outages = {
        "maintenance": moodle.troubles.outage(),
        "no connection": moodle.server.switched_off(),
        "a page sent as 200": moodle.troubles.answering("<html>Back soon</html>", "scores"),
        "404 in HTML": moodle.troubles.answering(("<html>Not Found</html>", 404), "scores"),
        "404 in text": moodle.troubles.answering(("404 page not found", 404), "scores"),
    }
    with outages[kind]:
        earn(page, 25)
        assert site.cause(room, room.student) in ("unreachable", "bad-reply")
        earn(page, 75)
    room.await_grade(75)
    assert room.activity.column.accepted == [(room.student.id, 0.75)]


def test_moodles_maintenance_page_does_not_put_grades_off_for_minutes(site, room, moodle):
    with moodle.troubles.answering(("Maintenance", 503, {"Retry-After": "300"}), "token"):
        earn(room.launch(), 25)
        site.cause(room, room.student)
    assert 0 < pause_left(site, room) < 60


def test_pauses_grow_but_stay_under_a_minute_for_days(start_lms, own_site, monkeypatch):
    room, clock, pauses = own_site.connect(start_lms(Moodle)), [now()], []
    earn(room.launch(), 50)
    monkeypatch.setattr(grade_delivery, "now", lambda: clock[0])
    with room.lms.troubles.outage():
        for days in [0] * 9 + [3]:
            grade = own_site.queued(room, room.student)
            clock[0] = grade.due_at + timedelta(days, 0.1)
            assert grade_delivery.deliver_next(own_site.database, grade.platform_id)
            assert not grade_delivery.deliver_next(own_site.database, grade.platform_id)
            pauses.append(own_site.queued(room, room.student).due_at - clock[0])
        assert pauses == sorted(pauses)
        assert pauses[0] < pauses[-1] < timedelta(minutes=1)
        assert own_site.queued(room, room.student).state == "pending"

        clock[0] += timedelta(days=30)
        grade_delivery.deliver_next(own_site.database, grade.platform_id)
    grade = own_site.queued(room, room.student)
    assert (grade.state, grade.cause) == ("refused", "unreachable")


def test_an_expired_token(any_room):
    room, other = any_room, any_room.enrol()
    earn(room.launch(), 25)
    room.await_grade(25)
    room.lms.expire_tokens()
    earn(room.launch(other), 50)
    room.await_grade(50, other)
    assert room.lms.troubles.statuses()[:2] == [200, 401]


def test_an_lms_whose_clock_is_behind(room, moodle):
    moodle.clock_offset = -20
    earn(room.launch(), 25)
    room.await_grade(25)


def test_a_later_timestamp_in_the_lms_is_not_taken_for_delivery(site, any_room):
    room = any_room
    earn(room.launch(), 25)
    room.await_grade(25)
    held = room.activity.column.grades[room.student.id]
    held.time = time.time() + 3600
    earn(room.launch(), 50)
    assert site.cause(room, room.student) == "newer-grade"
    assert room.lms.troubles.statuses()[1] == {"moodle": 409, "canvas": 400}[room.lms.FAMILY]
    held.time = 0
    room.await_grade(50)


def test_a_429_pauses_the_whole_platform_for_as_long_as_it_asks(site, room, moodle, start_lms):
    other, elsewhere = room.enrol(), site.connect(start_lms(Moodle))
    with moodle.troubles.throttling(600):
        earn(room.launch(), 25)
        assert site.cause(room, room.student) == "throttled"
    earn(room.launch(other), 50)
    earn(elsewhere.launch(), 75)
    elsewhere.await_grade(75)
    assert moodle.troubles.statuses() == [429]
    assert pause_left(site, room) > 500


@pytest.mark.parametrize("status", [429, 403])
def test_grades_arrive_after_throttling(site, canvas, status):
    room = site.connect(canvas)
    with canvas.troubles.throttling(1) if status == 429 else canvas.rate_limited():
        earn(room.launch(), 25)
        assert site.cause(room, room.student) == "throttled"
    room.await_grade(25)


def test_a_locked_item_is_on_record_and_holds_up_no_other(site, room, moodle):
    other, open_activity = room.enrol(), moodle.add_activity(room.course, questions="spacers")
    room.activity.column.locked = True
    earn(room.launch(), 25)
    assert site.cause(room, room.student) == "locked"
    assert "The grade item is locked in the LMS" in site.command("platform", "list")
    earn(room.launch(other, open_activity), 50)
    room.await_grade(50, other, open_activity)
    room.activity.column.locked = False
    room.await_grade(25)


def test_a_student_who_left_is_refused_for_good_until_they_return(site, any_room):
    room, page = any_room, any_room.launch()
    del room.course.roles[room.student]
    earn(page, 25)
    assert site.cause(room, room.student) == "not-a-student"
    assert site.queued(room, room.student).state == "refused"
    assert "not enrolled as a student" in site.command("platform", "list")
    room.course.roles[room.student] = "Learner"
    room.launch()
    room.await_grade(25)


def test_a_deleted_column_is_on_record_and_is_made_again_after_a_launch(site, room, moodle):
    page = room.launch()
    moodle.delete_column(room.activity.column)
    earn(page, 25)
    assert site.cause(room, room.student) == "deleted"
    room.launch(room.teacher)
    eventually(lambda: room.activity.columns)
    room.await_grade(25)
    assert len(room.activity.columns) == 1


def test_of_two_columns_the_grade_goes_to_ours(room, moodle):
    [activity] = room.pick("spacers")
    extra = moodle.add_column(activity, 4)
    earn(room.launch(place=activity), 50)
    room.await_grade(50, activity=activity)
    assert extra.accepted == []


def test_a_grade_waits_for_an_activity_to_take_grades(site, room):
    earn(room.launch(claims={GRADES: None}), 50)
    assert site.cause(room, room.student) == "no-column"
    room.launch(room.teacher)
    room.await_grade(50)


def test_a_scope_that_the_administrator_has_not_granted(site, room):
    room.tool.scopes.remove(SCORE_SCOPE)
    earn(room.launch(), 50)
    assert site.cause(room, room.student) == "no-token"
    assert "invalid_scope" in site.queued(room, room.student).detail
    room.tool.scopes.append(SCORE_SCOPE)
    room.await_grade(50)


@pytest.mark.parametrize("reason", ["unpublished", "concluded"])
def test_canvass_own_reason_for_a_422_is_on_record(site, canvas, reason):
    room = site.connect(canvas)
    page = room.launch()
    room.activity.published, room.course.concluded = reason != "unpublished", reason == "concluded"
    earn(page, 25)
    site.cause(room, room.student)
    assert reason in site.queued(room, room.student).detail


def test_no_student_waits_for_an_lms_that_hangs_and_no_other_school(site, room, start_lms):
    page, elsewhere, troubles = room.launch(), site.connect(start_lms(Moodle)), room.lms.troubles
    with troubles.hanging("token", "scores", "key_set", "members", "line_items"):
        earn(page, 25)
        eventually(lambda: score_tokens(room))
        earn(room.launch(), 50)
        earn(elsewhere.launch(), 75)
        elsewhere.await_grade(75)
        assert [call.status for call in score_tokens(room)] == [None]
    room.await_grade(50)


@pytest.mark.parametrize("trouble", ["crashes", "hangs"])
def test_one_students_trouble_holds_up_no_other(site, room, moodle, trouble):
    def is_theirs():
        return json.loads(request.get_data())["userId"] == room.student.id

    troubles = {
        "crashes": moodle.troubles.answering(lambda: ("", 500) if is_theirs() else None, "scores"),
        "hangs": moodle.troubles.hanging("scores", only_if=is_theirs),
    }
    with troubles[trouble]:
        earn(room.launch(), 25)
        eventually(lambda: moodle.troubles.received("scores"))
        for other in room.enrol(), room.enrol():
            earn(room.launch(other), 50)
            room.await_grade(50, other)
        assert trouble == "crashes" or moodle.troubles.statuses()[0] is None
    room.await_grade(25)
