"""The whole path on stand-ins for Blackboard and Brightspace."""

import pytest

from grader.lti.vendors.blackboard import Blackboard as BlackboardVendor
from tests.lms.brightspace import NO_SUCH_USER, NOT_ENROLLED
from tests.lms.site import Classroom, earn


def pick_and_earn(room):
    [activity] = room.pick("spacers")
    earn(room.launch(place=activity), 50)
    room.await_grade(50, activity=activity)


def test_blackboard_registers_by_link_and_waits_for_a_deployment(site, blackboard, monkeypatch):
    assert site.register(blackboard).status == 400
    monkeypatch.setattr(BlackboardVendor, "hosts", (blackboard.issuer, blackboard.url))
    assert site.register(blackboard).text("h1") == "stepgrader is registered"
    [tool] = blackboard.tools.values()
    room = Classroom(blackboard, tool)
    assert "deployment ID 1 is not registered" in room.launch().text()
    assert "add-deployment" in site.command("platform", "list")

    site.command("platform", "add-deployment", tool.client_id, "1")
    assert site.command("platform", "list").count(tool.client_id) == 1
    pick_and_earn(room)


def test_brightspace_needs_no_audience_to_be_given(site, brightspace):
    room = site.connect(brightspace)
    assert "token: ok" in site.command("platform", "test", room.tool.client_id)
    pick_and_earn(room)


def test_brightspace_registers_by_link(site, brightspace):
    site.register(brightspace)
    [tool] = brightspace.tools.values()
    pick_and_earn(Classroom(brightspace, tool))


@pytest.mark.parametrize(
    ("kind", "refusal"),
    [("blackboard", None), ("brightspace", NOT_ENROLLED), ("brightspace", NO_SUCH_USER)],
)
def test_a_student_who_has_left(site, request, kind, refusal):
    room = site.connect(request.getfixturevalue(kind))
    room.lms.student_refusal = refusal
    page = room.launch()
    del room.course.roles[room.student]
    earn(page, 25)
    assert site.cause(room, room.student) == "not-a-student"


@pytest.mark.parametrize(
    ("flag", "label"),
    [("--blackboard", "Login Initiation URL"), ("--brightspace", "OpenID Connect Login URL")],
)
def test_the_values_for_registering_by_hand(site, flag, label):
    printed = site.command("platform", "config", flag)
    assert f"{label}: {site.url}/lti/login" in printed
    assert "not been tried on a real site" in printed
