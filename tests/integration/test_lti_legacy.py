"""LTI 1.1: a form signed with a shared secret, and grades as XML."""

import secrets

import pytest

from tests.lms.old_moodle import OldMoodle
from tests.lms.site import Classroom, earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page


def connect(site, lms):
    lms.key = secrets.token_hex(4)
    site.command("platform", "add-lti11", "--key", lms.key, "--secret", lms.shared_secret)
    return Classroom(lms, lms.install(site.url, lms.key))


@pytest.fixture
def room(site, start_lms):
    yield connect(site, start_lms(OldMoodle))
    site.forget_platforms()


def test_launch_and_outcomes(room):
    room.student.locale = "fr"
    room.activity.url = f"{room.tool.launch_url}?from=a%20course&empty="
    page = earn(room.launch(), 25)
    assert page.text("h1") == "Piles d’entretoises"
    room.await_grade(25)
    earn(page, 100)
    room.await_grade(100)
    assert room.student.name in room.class_list().text()


def test_a_changed_form_is_refused(room):
    page = Page.get(Visitor(), room.link()).send(roles="Instructor")
    assert page.status == 400
    assert "shared secret" in page.text()


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"oauth_consumer_key": "unknown"}, "consumer key unknown"),
        ({"oauth_signature_method": "PLAINTEXT"}, "signature"),
        ({"oauth_signature": ""}, "signature"),
        ({"oauth_timestamp": "1000000000"}, "clock"),
        ({"oauth_timestamp": "9000000000"}, "clock"),
        ({"oauth_nonce": None}, "oauth_nonce"),
        ({"user_id": None}, "user_id"),
    ],
)
def test_a_faulty_launch_is_refused(room, fields, words):
    page = room.launch(claims=fields)
    assert page.status == 400
    assert words in page.text()


def test_a_launch_works_once(room):
    launch = Page.get(Visitor(), room.link())
    assert launch.send().status == 200
    assert "already been used" in Page.post(Visitor(), room.tool.launch_url, launch.fields()).text()


def test_a_role_in_the_institution_makes_no_teacher(room):
    page = room.launch(claims={"roles": "Learner,urn:lti:instrole:ims/lis/Instructor"})
    assert page.text("h1") == "Stacks of spacers"


def test_two_schools_stay_apart(site, room, start_lms):
    earn(room.launch(), 50)
    assert connect(site, start_lms(OldMoodle)).launch().fields()["answer.h2"] == ""


def test_a_failure_sent_as_200_is_not_taken_for_delivery(site, room):
    room.activity.column.locked = True
    earn(room.launch(), 50)
    assert site.cause(room, room.student) == "refused"
    room.activity.column.locked = False
    room.launch()
    room.await_grade(50)


def test_a_grade_outlasts_a_changed_secret(site, room):
    page, lms = room.launch(), room.lms
    lms.shared_secret = "changed"
    earn(page, 50)
    assert site.cause(room, room.student) == "no-token"
    site.command("platform", "add-lti11", "--key", lms.key, "--secret", "changed")
    room.await_grade(50)
