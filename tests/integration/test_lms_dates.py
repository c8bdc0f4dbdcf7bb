"""Dates and extensions come from the LMS where it sends them, and ours go to it."""

from datetime import timedelta

import pytest

from grader.services.lms import date_delivery, roster
from grader.store.models import Participant, now
from grader.store.queries import every
from tests.lms.brightspace import Brightspace
from tests.lms.canvas import Canvas
from tests.lms.serving import eventually
from tests.lms.site import Classroom, answers, earn
from tests.support.teacher_pages import confirm, set_up

#: The end of a day, as Canvas has it.
TONIGHT = now().replace(hour=23, minute=59, second=59, microsecond=0)


def days(count):
    return TONIGHT + timedelta(days=count)


def typed(at):
    return at.strftime("%Y-%m-%dT%H:%M")


def shows(page, at):
    return f" {at.day} {at:%b %Y}" in page.text("#dates")


def class_dates(room):
    fields = room.teachers_page("Settings").fields("#settings")
    return [fields[name] for name in ("opens_at", "due_at", "closes_at")]


@pytest.fixture
def on_canvas(site, canvas):
    return site.connect(canvas).with_variables()


@pytest.fixture
def on_standard(site, start_lms):
    """A platform that sends the class's dates and a student's own in separate variables."""
    yield site.connect(start_lms(Brightspace)).with_variables()
    site.forget_platforms()


@pytest.fixture(params=["on_canvas", "on_standard"])
def dated(request):
    room = request.getfixturevalue(request.param)
    room.activity.dates = {"due": days(3)}
    room.launch(room.teacher)
    return room


def test_the_lms_dates_hold_and_both_pages_say_so(dated):
    page = dated.launch()
    assert shows(page, days(3))
    assert page.text("#whose-dates") == "Dates from the LMS."
    settings = dated.teachers_page("Settings")
    assert "The LMS sets these dates" in settings.text("#whose-dates")
    assert "Change it there" in settings.send(form="#settings", due_at=typed(days(9))).text()

    # Once the worker has sent a date to Canvas, it is the LMS's too.
    with dated.lms.troubles.answering(("", 503), "update_line_item"):
        set_up(settings, opens_at=typed(days(-2)))  # one that the LMS does not send
        assert class_dates(dated) == [typed(days(-2)), typed(days(3)), ""]
        assert "may be one student’s extension" in settings.text()
        assert "some are set in stepgrader" in dated.launch().text("#dates #whose-dates")


def test_an_exams_time_limit_does_not_pass_for_a_date_of_the_lms(on_canvas):
    exam = on_canvas.lms.add_activity(on_canvas.course, questions="spacers", mode="exam")
    exam.dates = {"due": days(3)}
    before = on_canvas.launch(place=exam)
    assert before.text("#whose-dates") == "Dates from the LMS."
    dates = before.send().text("#dates")
    assert dates.startswith("Closes:")
    assert "LMS" not in dates
    assert "Due:" not in on_canvas.class_list(place=exam).follow(on_canvas.student.name).text()


def test_time_that_is_added_after_the_lms_closing_reaches_a_latecomer(on_canvas):
    exam = on_canvas.lms.add_activity(on_canvas.course, questions="spacers", mode="exam")
    exam.dates = {"closes": now() - timedelta(minutes=1)}
    live = on_canvas.launch(on_canvas.teacher, exam).follow("Live exam")
    assert "Move that date too" in live.text("#lms-closes")
    over = on_canvas.launch(place=exam)
    assert "This exam is over." in over.text()
    live.send({"for": "everyone", "minutes": "30", "unstarted": "on"}, "#add-time")
    assert "Start the exam" in over.follow("Check again").text()


def test_a_stale_form_or_another_time_zone_moves_no_date_of_the_lms(on_canvas):
    room = on_canvas
    room.activity.dates = {"due": days(3)}
    stale = room.teachers_page("Settings")
    room.activity.dates = {"due": days(5)}
    room.launch(room.teacher)
    saved = set_up(stale, tries="5")
    assert saved.fields("#settings")["due_at"] == typed(days(5))
    saved = set_up(saved, time_zone="Asia/Tokyo")
    assert saved.fields("#settings")["due_at"] == typed(days(5) + timedelta(hours=9))


def test_a_removed_date_is_removed_here(dated):
    earn(dated.launch(), 25)
    dated.activity.dates = {}
    assert dated.launch().text("#dates") == ""
    assert class_dates(dated) == ["", "", ""]
    set_up(dated.teachers_page("Settings"), closes_at=typed(days(5)))
    page = dated.launch()
    assert shows(page, days(5))
    assert page.text("#whose-dates") == "Dates set in stepgrader."


def test_one_students_extension_reopens_nobody_elses_work(dated):
    other = dated.enrol("Olive Other")
    dated.activity.dates = {"due": days(-2)}
    dated.launch(dated.teacher)
    old_page = dated.launch(other)
    dated.activity.overrides[dated.student] = {"due": days(6)}
    dated.launch(dated.teacher)  # Canvas now sends the teacher the extension's date
    earn(dated.launch(), 50)
    dated.await_grade(50)
    assert "Closed" in old_page.reload().text("#dates")
    assert "open this activity again" in old_page.reload().text("#dates")
    assert "Closed" in dated.launch(other).text("#dates")


def test_of_two_extensions_the_later_holds(dated):
    dated.activity.overrides[dated.student] = {"due": days(5)}
    dated.launch()
    work = dated.class_list().follow(dated.student.name)
    work.send(form="#extension form", until=typed(days(7)))
    page = dated.launch()
    assert shows(page, days(7))
    assert page.text("#whose-dates") == "Dates from the LMS, extended in stepgrader."
    dated.activity.overrides[dated.student] = {"due": days(9)}
    assert shows(dated.launch(), days(9))
    assert f"Took the dates of {dated.student.name}" in dated.teachers_page("Log").text()


def test_a_later_date_for_the_class_reaches_a_student_who_has_not_launched_since(on_standard):
    room = on_standard
    room.activity.dates = {"due": days(3)}
    room.launch(room.teacher)
    page = earn(room.launch(), 25)
    room.activity.dates = {"due": days(5)}
    room.launch(room.teacher)
    assert shows(page.reload(), days(5))


def test_a_date_that_would_close_work_waits_for_the_teacher(on_standard):
    room = on_standard
    room.activity.dates = {"due": days(3)}
    room.launch(room.teacher)
    earn(room.launch(), 25)
    room.activity.dates = {"due": days(-2)}
    dashboard = room.launch(room.teacher)
    assert "not applied yet" in dashboard.text("#dates-waiting")
    assert shows(earn(room.launch(), 50), days(3))
    done = confirm(dashboard.follow("Save the settings").send(form="#settings"))
    assert not done.text("#dates-waiting")
    assert "Closed" in room.launch().text("#dates")
    room.await_grade(50)


def test_a_date_moved_into_the_past_makes_nothing_late_and_loses_no_typed_answer(on_canvas):
    room = on_canvas
    room.activity.dates = {"due": days(3)}
    set_up(room.teachers_page("Settings"), late_penalty="50")
    page = earn(room.launch(), 50)
    unchecked = {f"answer.{n}": text for n, text in answers(page.text(".givens dd"), 75).items()}
    draft_url = page.url.partition("#")[0] + "/draft"
    assert page.client.post(draft_url, page.fields() | unchecked).status_code == 204
    room.activity.dates = {"due": days(-2), "closes": days(-2)}
    room.launch()
    eventually(lambda: "Closed" in room.launch().text("#dates"))
    room.launch().answer({})  # the worker would mark it too, some seconds later
    room.await_grade(75)


@pytest.mark.parametrize("moved", [{"closes": days(-1)}, {"opens": days(1), "closes": days(2)}])
def test_a_running_exam_keeps_its_time_and_can_gain_more(on_canvas, moved):
    room, soon = on_canvas, now() + timedelta(minutes=20)
    room.activity.custom["mode"] = "exam"
    room.activity.dates = {"closes": soon}
    room.launch(room.teacher)
    running = room.launch().send(form="form[action$=start]")
    room.activity.dates = moved
    room.launch(room.teacher)
    assert earn(room.launch(), 50).text("#dates") == running.text("#dates")
    room.activity.dates = {"closes": soon + timedelta(minutes=10)}
    assert room.launch().text("#dates") != running.text("#dates")


def test_an_assignment_from_before_keeps_its_dates_until_the_teacher_follows_the_lms(site, dated):
    with site.editing(dated, dated.activity) as stored:
        stored.policy = {n: v for n, v in stored.policy.items() if n != "follows_lms_dates"}
        stored.lms_dates, stored.due_at = {}, days(8)
    dated.activity.overrides[dated.student] = {"due": days(3)}
    settings = dated.teachers_page("Settings")
    assert "have no effect here" in settings.text("#whose-dates")
    assert shows(dated.launch(), days(8))
    set_up(settings, follows_lms_dates="on")
    assert shows(dated.launch(), days(3))


def test_a_date_that_cannot_be_read_changes_nothing(on_canvas):
    room = on_canvas
    room.activity.dates = {"due": days(3)}
    room.launch(room.teacher)
    for text in ("soon", "2031-03-01T10:00:00", "9999-12-31T23:59:59-12:00"):
        room.tool.custom["due_at"] = text
        room.launch(room.teacher)
        assert shows(room.launch(), days(3)), text


@pytest.mark.parametrize("database_kind", ["postgresql"])
def test_an_absent_student_with_an_extension_gets_0_only_after_it(own_site, start_lms):
    room = own_site.connect(start_lms(Canvas)).with_variables()
    room.activity.dates = {"due": days(-2)}
    set_up(room.teachers_page("Settings"), zero_for_absent="on")
    with own_site.worker():
        room.await_grade(0)
        room.activity.overrides[room.student] = {"due": days(2)}
        eventually(lambda: _stored(own_site, room).absences_due_at is None)
        room.launch()
        room.await_grade(None)
    assert _stored(own_site, room).absences_due_at == days(2)
    with own_site.database.reading() as session:
        assert [each.score for each in every(session, Participant)] == [None, None]


@pytest.mark.parametrize("database_kind", ["sqlite"])
@pytest.mark.parametrize("first", ["teacher", "student"])
def test_last_years_dates_in_a_copied_course_give_nobody_0(own_site, start_lms, first):
    old = own_site.connect(start_lms(Canvas)).with_variables()
    [activity] = old.pick("spacers", due_at=typed(days(3)))
    set_up(old.launch(old.teacher, activity).follow("Settings"), zero_for_absent="on")
    room = Classroom(old.lms, old.tool)
    room.activity = old.lms.copy(activity, room.course)
    room.activity.dates = {"due": days(-300)}
    room.launch(getattr(room, first))  # before the new class list has been read
    roster.mark_absences(own_site.database, _stored(own_site, room).id)
    assert own_site.queued(room, room.student) is None
    assert "not applied yet" in room.launch(room.teacher).text("#dates-waiting")


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_our_dates_go_to_the_column_and_leave_its_name_and_points(own_site, start_lms):
    room = own_site.connect(start_lms(Canvas)).with_variables()
    set_up(room.teachers_page("Settings"), opens_at=typed(days(-1)), due_at=typed(days(4)))
    assert shows(room.launch(), days(4))  # a launch meanwhile does not remove them
    date_delivery.send_due_dates(own_site.database, _stored(own_site, room).id)
    sent = {name: typed(at) for name, at in room.activity.dates.items()}
    assert sent == {"opens": typed(days(-1)), "due": typed(days(4))}
    assert (room.activity.title, room.activity.column.maximum) == ("Homework", 20)
    assert _stored(own_site, room).dates_due_at is None
    assert class_dates(room) == [typed(days(-1)), typed(days(4)), ""]


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_our_second_date_reaches_a_student_to_whom_canvas_sent_our_first(own_site, start_lms):
    room = own_site.connect(start_lms(Canvas)).with_variables()
    extended = room.enrol("Olive Other")
    settings = set_up(room.teachers_page("Settings"), due_at=typed(days(2)))
    date_delivery.send_due_dates(own_site.database, _stored(own_site, room).id)
    room.activity.overrides[extended] = {"due": days(9)}
    usual_page, extended_page = room.launch(), room.launch(extended)
    set_up(settings, due_at=typed(days(4)))
    assert shows(usual_page.reload(), days(4))
    assert shows(extended_page.reload(), days(9))


def test_moodle_is_sent_no_dates_and_its_variables_are_none(site, room):
    room.tool.custom["due_at"] = "$ResourceLink.submission.endDateTime"
    set_up(room.teachers_page("Settings"), due_at=typed(days(4)))
    eventually(lambda: _stored(site, room).dates_due_at is None)
    assert class_dates(room)[1] == typed(days(4))
    assert room.launch().text("#whose-dates") == "Dates set in stepgrader."


def test_a_due_date_from_the_picker_goes_with_the_activity(site, canvas):
    room = site.connect(canvas)  # registered before the tool asked for dates
    picker = room.launch(room.teacher, room.course)
    refused = picker.send(question="spacers", due_at="Friday")
    assert (refused.status, refused.fields()["question"]) == (400, "spacers")
    [activity] = room.pick("spacers", due_at=typed(days(4)))
    assert typed(activity.dates["due"]) == typed(days(4))
    activity.dates["due"] = days(6)
    assert shows(room.launch(place=activity), days(6))


def _stored(site, room):
    with site.editing(room, room.activity) as stored:
        return stored
