"""An administrator connects a platform, and is told what is wrong when it does not work."""

import json
from urllib.parse import urlencode

import pytest

from tests.lms.moodle import Moodle
from tests.lms.school import ROSTER_SCOPE, SCORE_SCOPE, TOOL_CONFIGURATION
from tests.lms.serving import eventually
from tests.lms.site import Classroom, earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page


def invitation(site):
    return site.command("platform", "invite").splitlines()[0]


def paste(link, lms):
    return Visitor().open(f"{link}&{urlencode(lms.registration_query())}")


@pytest.mark.parametrize("kind", ["moodle", "canvas"])
def test_registration_by_link(site, request, kind):
    lms = request.getfixturevalue(kind)
    assert paste(invitation(site), lms).text("h1") == "stepgrader is registered"
    [tool] = lms.tools.values()
    assert tool.client_id in site.command("platform", "list")

    room = Classroom(lms, tool)
    room.enrol("Abe Absent")
    [activity] = room.pick("spacers")
    earn(room.launch(place=activity), 50)
    room.await_grade(50, activity=activity)
    listed = room.class_list(place=activity)
    eventually(lambda: "Abe Absent" in listed.reload().text())

    tool.deployment, tool.guid = "another", "of another school"
    assert "deployment ID another" in room.launch().text()


def test_a_link_works_once(site, moodle, start_lms):
    link, latecomer = invitation(site), start_lms(Moodle)
    assert Visitor().open(link).status == 200, "a look at the link does not use it up"
    assert paste(link, moodle).status == 200
    assert paste(link, latecomer).status == 403
    assert latecomer.troubles.calls == []


@pytest.mark.parametrize("query", ["", "code=", "code=guess"])
def test_nobody_registers_without_a_link(site, moodle, query):
    invitation(site)
    page = paste(f"{site.url}/lti/register?{query}", moodle)
    assert (page.status, moodle.troubles.calls) == (403, [])
    assert "grader platform invite" in page.text()


def test_a_link_expires(site, moodle, monkeypatch):
    monkeypatch.setattr("grader.services.lms.registration.LINK_DAYS", -1)
    assert paste(invitation(site), moodle).status == 403


def test_a_failed_registration_can_be_tried_again(site, moodle):
    link = invitation(site)
    for endpoint in "configuration", "register":
        with moodle.troubles.answering(("Down", 503), endpoint):
            page = paste(link, moodle)
        assert (page.status, "use the same link again" in page.text()) == (400, True)
    assert paste(link, moodle).status == 200


@pytest.mark.parametrize("field", ["issuer", "registration_endpoint"])
def test_a_configuration_speaks_for_its_own_host_only(site, moodle, start_lms, field):
    other = start_lms(Moodle)
    with moodle.troubles.answering(moodle.configuration() | {field: other.url}, "configuration"):
        assert paste(invitation(site), moodle).status == 400
    assert other.troubles.calls == moodle.troubles.received("register") == []


def test_a_registration_does_not_replace_a_platform(site, room, moodle):
    taken = {"client_id": room.tool.client_id, TOOL_CONFIGURATION: {"deployment_id": "1"}}
    with moodle.troubles.answering(taken, "register"):
        assert "already registered" in paste(invitation(site), moodle).text()


def test_the_json_for_canvas(site, canvas):
    printed = json.loads(site.command("platform", "config", "--canvas"))
    assert printed == Visitor().get(f"{site.url}/lti/canvas.json").json()
    tool = canvas.install(site.url)
    urls = [printed[name] for name in ("oidc_initiation_url", "target_link_uri", "public_jwk_url")]
    assert urls == [tool.login_url, tool.launch_url, tool.jwks_url]
    assert {SCORE_SCOPE, ROSTER_SCOPE} <= set(printed["scopes"])


def test_add_list_remove_and_add_again(site, moodle):
    room = Classroom(moodle, moodle.install(site.url))
    site.command("platform", "add", *moodle.settings(room.tool))
    assert f"{moodle.issuer}, client id {room.tool.client_id}" in site.command("platform", "list")
    page, dashboard = earn(room.launch(), 50), room.launch(room.teacher)

    site.command("platform", "remove", room.tool.client_id)
    assert moodle.issuer not in site.command("platform", "list")
    assert (room.launch().status, dashboard.reload().status) == (400, 404)
    site.command("platform", "remove", room.tool.client_id, status=1)

    site.command("platform", "add", *moodle.settings(room.tool))
    assert room.launch().fields()["answer.h2"] == page.fields()["answer.h2"]
    room.await_grade(50)


def test_the_test_of_a_sound_platform(site, any_room):
    said = site.command("platform", "test", any_room.tool.client_id)
    assert all(f"{check}: ok" in said for check in ("keys", "token", "clock"))
    assert not any(secret in said for secret in any_room.lms.secrets)


def test_the_test_names_what_is_wrong(site, room, moodle):
    def findings():
        return site.command("platform", "test", room.tool.client_id, status=1)

    with moodle.troubles.answering("<html>Log in</html>", "key_set"):
        assert "keys: FAILED" in findings()
    with moodle.troubles.answering(("<html>Exception</html>", 404), "token"):
        assert "HTTP security" in findings()
    with moodle.server.switched_off():
        assert findings().count("No connection") == 2
    moodle.clock_offset = -300
    assert "clock: FAILED" in findings()


@pytest.mark.parametrize(
    ("option", "words"),
    [
        ("--issuer", "issuer (platform ID)"),
        ("--client-id", "client ID"),
        ("--deployment", "deployment ID 1"),
        ("--jwks-url", "key set URL"),
    ],
)
def test_a_failed_launch_names_the_mistyped_setting(site, moodle, option, words):
    room = Classroom(moodle, moodle.install(site.url))
    settings = moodle.settings(room.tool)
    settings[settings.index(option) + 1] += "/"
    site.command("platform", "add", *settings)
    page = room.launch()
    assert page.status == 400
    assert words in page.text()
    assert "The administrator of stepgrader can fix this" in page.text()


@pytest.mark.parametrize(
    ("custom", "words"),
    [({"questions": "spacers, spaecrs"}, "spaecrs"), ({"mode": "quiz"}, "mode=quiz")],
)
def test_a_failed_launch_names_the_mistyped_parameter(room, custom, words):
    room.activity.custom |= custom
    page = room.launch()
    assert page.status == 400
    assert words in page.text()
    assert "A teacher of the course can fix this" in page.text()
    room.activity.custom = {"questions": "spacers"}
    assert room.launch().status == 200


def test_an_activity_without_questions_says_so(room):
    room.activity.custom = {}
    assert "not picked the questions yet" in room.launch().text()


def test_addresses_opened_by_hand_or_with_an_error(site):
    browser = Visitor()
    pages = {
        "only from a course": Page.get(browser, f"{site.url}/lti/launch"),
        "“iss”": Page.get(browser, f"{site.url}/lti/login"),
        "(login_required)": Page.post(
            browser, f"{site.url}/lti/launch", {"error": "login_required"}
        ),
    }
    for words, page in pages.items():
        assert (page.status, words in page.text()) == (400, True)
