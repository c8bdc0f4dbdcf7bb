"""Two schools whose ids coincide never meet: not their users, their work, or their tokens."""

from types import SimpleNamespace

import pytest

from tests.lms.moodle import Moodle
from tests.lms.school import LTI
from tests.lms.serving import eventually
from tests.lms.site import earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page


@pytest.fixture(params=["two issuers", "one issuer", "one client id"])
def schools(request, site, canvas, start_lms):
    """Two classes with the same ids for their teacher, their student and their activity."""
    if request.param == "two issuers":
        first, second = (site.connect(start_lms(Moodle), "same") for _ in range(2))
    else:
        first = site.connect(canvas)
        shares_client = request.param == "one client id"
        second = site.connect(canvas, *([first.tool.client_id, "2"] if shares_client else []))
    for name in "teacher", "student", "activity":
        getattr(second, name).id = getattr(first, name).id
    second.student.name = "Bea Second"
    return SimpleNamespace(first=first, second=second)


def test_work_and_grades_stay_apart(schools):
    first, second = schools.first, schools.second
    same_course = {LTI + "context": {"id": first.course.id}}
    work = earn(first.launch(), 100)
    first.await_grade(100)
    page = second.launch(claims=same_course)
    assert page.fields()["answer.h2"] == ""
    earn(page, 25)
    second.await_grade(25)
    assert first.activity.column.accepted == [(first.student.id, 1)]
    assert 401 not in second.lms.troubles.statuses(), "a token was offered to the wrong school"

    assert Page.get(page.client, work.url).status == 404
    listed = second.class_list(claims=same_course)
    eventually(lambda: "Bea Second" in listed.reload().text())
    assert first.student.name not in listed.reload().text()
    assert Page.get(listed.client, first.launch(first.teacher).url).status == 404


def test_an_assignments_key_is_of_no_use_in_another_school(schools):
    [activity] = schools.first.pick("spacers")
    copy = schools.second.lms.copy(activity, schools.second.course)
    page = schools.second.launch(schools.second.teacher, copy)
    assert page.status == 400
    assert "select its content again" in page.text()


def test_one_browser_works_at_both(schools):
    browser = Visitor()
    pages = [room.launch(browser=browser) for room in (schools.first, schools.second)]
    earn(pages[0], 25)
    earn(pages[1], 50)
    schools.first.await_grade(25)
    schools.second.await_grade(50)


def test_a_login_at_one_school_takes_no_token_of_the_other(site, canvas):
    first, second = site.connect(canvas), site.connect(canvas)
    theirs = {"aud": second.tool.client_id, "azp": second.tool.client_id}
    assert first.launch(claims=theirs).status == 400


def test_one_platform_cannot_sign_for_another(site, room, start_lms):
    other = start_lms(Moodle)
    other.rotate_key()
    assert site.connect(other).launch().status == 200
    assert room.launch(sign=other.sign).status == 400


def test_bad_launches_at_one_school_do_not_keep_the_keys_from_another(site, canvas, start_lms):
    first, second, forger = site.connect(canvas), site.connect(canvas), start_lms(Moodle)
    forger.rotate_key()
    for _ in range(21):
        first.launch(sign=forger.sign)
    assert second.launch().status == 200
