import signal

import pytest
import requests

from grader.services.admin.setup import set_up
from grader.services.lms.platforms import list_platforms
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Grade, Member, Platform, now
from tests.demo.visiting import eventually, framed
from tests.support import brake_by_hand, processes
from tests.support.classroom import Classroom
from tests.support.pages import Page

STUDENT = "?as=student-57"


@pytest.fixture
def browser():
    with requests.Session() as session:
        yield session


def answer_the_brake(page):
    force, _ = brake_by_hand.brake([each.text for each in page.html.select(".givens dd")])
    return page.answer({"N": f"{force:.0f} N"})


def grades(browser, address):
    row = Page.get(browser, f"{address}/demo/gradebook").html.select("#student-57 a")
    return [" ".join(each.text.split()) for each in row]


def test_an_added_activity_gets_its_grades_also_after_a_move_to_another_port(browser, database_url):
    with processes.demo(database_url, stop=signal.SIGKILL) as address:
        course = Page.get(browser, f"{address}/demo")
        handing_back = framed(course.follow("Add an activity")).send(
            question="hoist-disc-brake", title="<b>Brakes</b>"
        )
        assert [handing_back.send().status for _ in range(2)] == [200, 200]
        assert course.reload().text(".activities a").count("<b>Brakes</b>") == 1
        activity = Page.get(browser, f"{address}/demo{STUDENT}").follow("Brakes")
        attempt = framed(activity).url.removeprefix(address)
    with processes.demo(database_url) as address:
        # No new launch tells the tool where the gradebook now is.
        assert answer_the_brake(Page.get(browser, address + attempt)).verdict("N") == "Correct"
        (grade,) = eventually(lambda: grades(browser, address))
        assert grade.startswith("29")
        review = framed(Page.get(browser, f"{address}/demo/gradebook").follow("29"))
        assert "/students/" in review.url
        assert "Simulated student 57" in review.text()


def test_the_demo_reads_its_roster_and_leaves_other_platforms_alone(browser, tmp_path):
    database = Database(url := f"sqlite:///{tmp_path}/school.sqlite3")
    set_up(database)
    school = Classroom(database)
    student = school.enter("1")
    student.submit(student.right_answers())
    with database.writing() as session:
        due_at = session.get_one(Platform, school.platform_id).keys_due_at = now()
    before = list_platforms(database)

    def members():
        with database.reading() as session:
            return len(queries.every(session, Member))

    with processes.demo(url) as address:
        framed(Page.get(browser, f"{address}/demo").follow("Homework"))
        eventually(lambda: members() == 2 + 61)
    assert list_platforms(database)[:-1] == before
    with database.reading() as session:
        assert queries.one(session, Grade).sent_at is None
        assert session.get_one(Platform, school.platform_id).keys_due_at == due_at
    database.close()
