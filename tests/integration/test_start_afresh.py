"""An archive keeps its own class, and the new assignment keeps the rules."""

import pytest

from grader.services.api import reads, tokens
from grader.services.lms import roster
from grader.store import queries
from grader.store.models import Course, User, now
from tests.lms.moodle import Moodle
from tests.lms.site import earn
from tests.support.teacher_pages import set_up


def read_roster(site):
    with site.database.writing() as session:
        course = queries.every(session, Course)[-1]
        course.roster_due_at = now()
    roster.read_due_roster(site.database, course.id)


def names_in_api(site, room, key):
    with site.database.reading() as session:
        signed_in = [queries.one(session, User, lms_id=room.teacher.id).id]
        course_key = queries.every(session, Course)[-1].key
    wish = tokens.TokenRequest("Script", tokens.Scope.COURSE, False)
    secret = tokens.make_as_teacher(site.database, signed_in, course_key, wish)
    return {each.name for each in reads.read_results(site.database, secret, key, 0, 50).results}


@pytest.mark.parametrize("is_reset_first", [True, False])
def test_an_archive_keeps_last_years_class(own_site, start_lms, is_reset_first):
    site = own_site
    room = site.connect(start_lms(Moodle))
    absent = room.enrol("Simulated absentee")
    earn(room.launch(), 50)
    read_roster(site)

    def reset_course():
        del room.course.roles[room.student], room.course.roles[absent]
        room.enrol("Simulated newcomer")
        read_roster(site)

    if is_reset_first:
        reset_course()
    fresh = room.teachers_page("Grades").send(form="#afresh")
    if not is_reset_first:
        reset_course()
    room.course.roles[room.student] = "Instructor"  # last year's student now helps to teach
    room.launch(room.student)

    archive, last_year = fresh.follow("Open the archive"), {room.student.name, absent.name}
    assert {each.text for each in archive.html.select("[data-member] th")} == last_year
    for page in (archive.follow("Students"), archive.follow("CSV")):
        assert (absent.name in page.source, "newcomer" in page.source) == (True, False)
    assert names_in_api(site, room, archive.url.split("/")[-2]) == last_year
    assert fresh.reload().text("[data-member] th") == "Simulated newcomer"


def test_the_copy_has_the_same_rules_and_no_dates(room):
    room.await_roster()
    dates = {"due_at": "2020-01-01T12:00", "closes_at": "2020-01-08T12:00"}
    page = set_up(room.teachers_page("Settings"), **dates, late_penalty="25", zero_for_absent="on")
    copy = page.follow("Grades").send(form="#afresh").follow("Settings")
    fields = copy.fields("#settings")
    assert (fields["late_penalty"], "zero_for_absent" in fields) == ("25", True)
    assert (fields["due_at"], fields["closes_at"]) == ("", "")
    set_up(copy, tries="4")
    earn(room.launch(), 50)
    assert "50" in room.teachers_page("Grades").text("[data-member] .figure")


def test_the_copy_of_an_exam_stays_closed_until_it_has_an_opening_time(room):
    room.activity.custom["mode"] = "exam"
    copy = room.teachers_page("Grades").send(form="#afresh").follow("Settings")
    assert not room.launch().html.select("form[action$=start]")
    copy = set_up(copy, minutes="90")
    assert not room.launch().html.select("form[action$=start]")
    set_up(copy, opens_at="2020-01-01T12:00")
    assert room.launch().html.select("form[action$=start]")


def test_a_copy_that_stops_being_an_exam_opens(room):
    room.activity.custom["mode"] = "exam"
    set_up(room.teachers_page("Grades").send(form="#afresh").follow("Settings"), mode="homework")
    assert room.launch().html.select("[data-step=h2]")


def test_an_unreleased_exam_is_archived_only_once_that_is_agreed(room):
    room.activity.custom["mode"] = "exam"
    old_page = room.teachers_page("Grades")
    earn(room.launch().send(form="form[action$=start]"), 50)
    assert "Release the marks and wait" in old_page.send(form="#afresh").text()
    grades = room.teachers_page("Grades")
    assert "Grades not yet in the LMS: 1." in grades.text("#afresh")
    archive = grades.send(form="#afresh", abandons_marks="on").follow("Open the archive")
    assert "50" in archive.text("[data-member] .figure")
