"""An activity that the LMS restricts to some students gives the others no 0, and no row."""

from datetime import timedelta

import pytest
from flask import request

from grader.services.lms import roster
from grader.store import queries
from grader.store.models import Assignment, Course, Grade, now
from tests.lms.canvas import Canvas
from tests.lms.moodle import Moodle
from tests.lms.serving import eventually
from tests.lms.site import earn
from tests.support.pages import Page
from tests.support.teacher_pages import set_up

PAST = "2020-01-01T12:00"


class Labs:
    """A course of two groups, whose first activity is for the first. No worker runs."""

    def __init__(self, site, lms):
        self.site, self.room = site, site.connect(lms)
        self.ours, self.theirs = self.room.enrol("Group A"), self.room.enrol("Group B")
        self.activity = self.room.activity
        self.activity.only_for = [self.room.student, self.ours]

    def work(self):
        """Do the worker's chores that are due, and those on rosters that will be."""
        database = self.site.database
        with database.writing() as session:
            course = queries.one(session, Course, lms_id=self.room.course.id)
            course.roster_due_at = course.roster_due_at and now()
            assignments = queries.every(session, Assignment)
        roster.read_due_roster(database, course.id)
        for each in assignments:
            roster.mark_absences(database, each.id)

    def page(self, tab, activity=None):
        return self.room.launch(self.room.teacher, activity).follow(tab)

    def close(self, activity=None):
        set_up(self.page("Settings", activity), due_at=PAST, zero_for_absent="on")
        self.work()

    def grades(self, activity=None):
        """The teacher's list, after their launch has had the roster read: whether each has a 0."""
        page = self.page("Grades", activity)
        self.work()
        rows = page.reload().html.select("[data-member]")
        scores = {row.th.text.strip(): row.select_one(".figure").text for row in rows}
        scores.pop(self.room.student.name, None)
        return {name: "0" in score for name, score in scores.items()}


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def labs(own_site, start_lms):
    return Labs(own_site, start_lms(Moodle))


@pytest.mark.parametrize(("kind", "database_kind"), [(Moodle, "postgresql"), (Canvas, "sqlite")])
def test_two_activities_for_two_groups(own_site, start_lms, kind):
    labs = Labs(own_site, start_lms(kind))
    labs.room.lms.longest_page = 2
    second = labs.room.lms.add_activity(labs.room.course, "Lab B", questions="spacers")
    second.only_for = [labs.theirs]
    if kind is Moodle:  # whose list could otherwise be of non-editing teachers alone
        labs.room.launch()
    assert labs.grades() == {"Group A": False}
    labs.close()
    labs.close(second)
    assert (labs.grades(), labs.grades(second)) == ({"Group A": True}, {"Group B": True})
    assert "has left" not in labs.page("Students").text()


def test_the_gradebook_gets_the_zero_of_that_group_alone(site, room):
    theirs = room.enrol("Group B")
    room.activity.only_for = [room.student]
    room.launch()
    eventually(lambda: "Class list as of" in room.launch(room.teacher).text())
    eventually(lambda: theirs.name not in room.teachers_page("Grades").text())
    set_up(room.teachers_page("Settings"), due_at=PAST, zero_for_absent="on")
    room.await_grade(0)
    assert site.queued(room, theirs) is None


def test_a_zero_goes_with_a_new_restriction_and_comes_back_without_it(labs):
    group, labs.activity.only_for = labs.activity.only_for, None
    labs.close()
    with labs.site.database.writing() as session:
        for grade in queries.every(session, Grade):
            grade.state, grade.sent_at = "delivered", now()
    labs.activity.only_for = group
    assert labs.grades() == {"Group A": True}
    withdrawal = labs.site.queued(labs.room, labs.theirs)
    assert (withdrawal.state, withdrawal.score) == ("pending", None)
    labs.activity.only_for = None
    assert labs.grades() == {"Group A": True, "Group B": True}


def test_a_student_who_is_let_in_counts_only_before_the_closing(labs):
    labs.room.launch()
    labs.grades()
    labs.activity.only_for.append(labs.theirs)
    labs.room.enrol("Group C")
    assert labs.grades() == {"Group A": False, "Group B": False}
    labs.close()
    labs.activity.only_for = None  # so that all may see the solutions
    labs.close()
    assert labs.grades() == {"Group A": True, "Group B": True}


def test_an_activity_that_moodle_also_restricts_by_date(labs):
    labs.room.enrol("Simulated assistant", "Assistant")
    labs.activity.is_shut = True
    labs.grades()
    labs.activity.is_shut = False
    earn(labs.room.launch(), 25)
    labs.work()
    labs.activity.is_shut = True
    labs.room.enrol("Simulated latecomer")
    labs.close()
    grades = labs.grades()
    assert (grades["Group A"], grades["Simulated latecomer"]) == (True, False)
    assert "Group B" not in grades


@pytest.mark.parametrize(("shuts_early", "has_zero"), [(False, True), (True, False)])
def test_nobody_comes_to_an_activity_restricted_after_the_teacher_left(
    labs, time_machine, shuts_early, has_zero
):
    if not shuts_early:  # then Moodle's list at the closing is not empty
        labs.room.enrol("Simulated assistant", "Assistant")
    group, labs.activity.only_for = labs.activity.only_for, None
    closing = (now() + timedelta(hours=1)).replace(second=0, microsecond=0)
    set_up(labs.page("Settings"), due_at=f"{closing:%Y-%m-%dT%H:%M}", zero_for_absent="on")
    labs.work()
    labs.activity.only_for, labs.activity.is_shut = group, shuts_early
    time_machine.move_to(closing - timedelta(seconds=100))
    labs.work()
    assert labs.site.queued(labs.room, labs.ours) is None
    labs.activity.is_shut = True
    time_machine.move_to(closing + timedelta(seconds=1))
    labs.work()
    grades = labs.grades()
    assert (grades["Group A"], grades.get("Group B", False)) == (has_zero, False)


def test_the_class_stays_listed_before_moodle_opens_the_activity(labs):
    labs.room.enrol("Simulated assistant", "Assistant")
    labs.activity.is_shut = True
    assert "Group A" in labs.grades()


def test_only_that_group_gets_sheets_and_counts_on_the_course_tab(labs):
    group, labs.activity.only_for = labs.activity.only_for, None
    labs.close()
    labs.activity.only_for = group
    labs.grades()
    form = labs.page("Print")
    sheets = Page.get(form.client, f"{form.url}/sheets").source
    assert ("Group A" in sheets, "Group B" in sheets) == (True, False)
    assert "Students: 2" in form.text()
    assert labs.page("Course").html.select_one("#by-assignment td.tally").text.split()[0] == "2"


def test_an_activity_that_never_opened_gives_no_zero(labs):
    labs.activity.is_shut = True
    labs.close()
    assert labs.grades() == {"Group A": False, "Group B": False}


def test_zeros_wait_while_the_activitys_list_cannot_be_read(labs):
    def is_down():
        return ("Down", 503) if "rlid" in request.args else None

    with labs.room.lms.troubles.answering(is_down, "members"):
        labs.close()
    assert labs.site.queued(labs.room, labs.theirs) is None
    set_up(labs.page("Settings"), tries="4")  # has the absences looked at again at once
    assert labs.grades() == {"Group A": True}


def test_a_course_reset_leaves_last_years_zeros_and_gives_no_new_ones(labs):
    room = labs.room
    earn(room.launch(), 25)
    labs.close()
    for student in (room.student, labs.ours, labs.theirs):
        del room.course.roles[student]
    labs.activity.only_for = [room.enrol("New A")]
    room.enrol("New B")
    assert labs.grades() == {"Group A": True, "New A": False}

    room.launch(labs.activity.only_for[0], room.lms.add_activity(room.course, questions="spacers"))
    afresh = labs.page("Grades").send(form="#afresh")
    labs.work()
    assert "New B" not in afresh.reload().text()
    archive = afresh.follow("Open the archive")
    assert ("Group A" in archive.text(), "Group B" in archive.text()) == (True, False)
    labs.close()
    assert labs.grades() == {"New A": True}
