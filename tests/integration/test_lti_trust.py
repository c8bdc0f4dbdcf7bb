"""What a launch, a form and a role must prove. Each test spoils one thing in a good request."""

import base64
import hmac
import json
import time

import jwt
import pytest

from tests.lms import keys
from tests.lms.school import LTI, MEMBERSHIP
from tests.lms.site import earn
from tests.lms.visitor import Visitor
from tests.support.pages import Page

INSTITUTION = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#"


def assert_refused(page, *words):
    assert 400 <= page.status < 500
    assert all(each in page.text() for each in words), page.text()
    assert Page.get(page.client, page.url.replace("lti/launch", "assignments/any")).status == 403


def signed_by_hand(algorithm, signature):
    def encoded(data):
        return base64.urlsafe_b64encode(data).rstrip(b"=")

    def sign(claims):
        parts = {"alg": algorithm, "kid": "first"}, claims
        text = b".".join(encoded(json.dumps(part).encode()) for part in parts)
        return (text + b"." + encoded(signature(text))).decode()

    return sign


def signed_with(key, algorithm="RS256", kid="first"):
    return lambda claims: jwt.encode(claims, keys.private_key(key), algorithm, {"kid": kid})


@pytest.mark.parametrize("kid", ["first", "second"])
def test_signature(room, kid):
    page = room.launch(sign=signed_with("second", kid=kid))
    assert_refused(page, "signature", "key set URL", "administrator of stepgrader")


@pytest.mark.parametrize(
    "sign",
    [
        signed_by_hand("none", lambda text: b""),
        signed_by_hand(
            "HS256", lambda text: hmac.digest(keys.public_pem("first").encode(), text, "sha256")
        ),
        signed_with("first", "RS512"),
    ],
    ids=["none", "the public key as a shared secret", "RS512"],
)
def test_algorithm(room, sign):
    assert_refused(room.launch(sign=sign), "RS256", "administrator of the LMS")


def test_issuer(room):
    assert_refused(room.launch(claims={"iss": "https://other.invalid"}), "different issuers")


def test_audience(room):
    ours = room.tool.client_id
    for claims in (
        {"aud": "other"},
        {"aud": "other", "azp": ours},
        {"aud": [ours, "other"]},
        {"aud": [ours, "other"], "azp": "other"},
    ):
        assert_refused(room.launch(claims=claims), "client ID", "administrator of the LMS")
    assert room.launch(claims={"aud": [ours]}).status == 200
    assert room.launch(claims={"aud": [ours, "other"], "azp": ours}).status == 200


def test_deployment(room):
    page = room.launch(claims={LTI + "deployment_id": "77"})
    assert_refused(page, "deployment ID 77", "grader platform")


@pytest.mark.parametrize("offset", [-600, 600])
def test_expiry(room, moodle, offset):
    moodle.clock_offset = offset
    assert_refused(room.launch(), "expired", "clock")


def test_clocks_may_differ_by_seconds(room, moodle):
    moodle.clock_offset = 10
    assert room.launch().status == 200


@pytest.mark.parametrize(
    "name",
    ["exp", "iat", "iss", "aud", "sub"]
    + [LTI + n for n in ("version", "message_type", "deployment_id", "resource_link", "context")],
)
def test_required_claims(room, name):
    assert_refused(room.launch(claims={name: None}), name.removeprefix(LTI))


@pytest.mark.parametrize("nonce", ["another", None])
def test_the_nonce_is_that_of_the_login(room, nonce):
    assert_refused(room.launch(claims={"nonce": nonce}), "does not match the login request")


def test_a_nonce_works_once(room):
    browser, twin = Visitor(), Visitor()
    launch = browser.halfway(room.link())
    twin.cookies.update(browser.cookies)
    assert launch.send().status == 200
    assert_refused(Page.post(twin, room.tool.launch_url, launch.fields()), "already been used")


def test_a_launch_ends_in_the_browser_that_began_it(room):
    launch = Visitor().halfway(room.link())
    fresh, busy, guessing = Visitor(), Visitor(), Visitor()
    busy.halfway(room.link())
    for cookie in launch.client.cookies:
        guessing.cookies.set(cookie.name, "guess")
    for other in fresh, busy, guessing:
        page = Page.post(other, room.tool.launch_url, launch.fields())
        assert_refused(page, "cookie", "new window")
    assert launch.send().status == 200


def test_a_token_does_not_fit_the_state_of_another_login(room):
    theirs = Visitor().halfway(room.link(room.teacher)).fields()["id_token"]
    assert_refused(Visitor().halfway(room.link()).send(id_token=theirs))


@pytest.mark.parametrize("field", ["state", "id_token"])
@pytest.mark.parametrize("text", ["", "a.b.c", "e30.W10.", "é\0"])
def test_garbage_is_refused_by_name(room, field, text):
    assert_refused(Visitor().halfway(room.link()).send({field: text}), field)


def test_a_login_that_is_too_old(room, monkeypatch):
    launch = Visitor().halfway(room.link())
    monkeypatch.setattr("grader.services.lms.verify_launch.LOGIN_SECONDS", -1)
    assert_refused(launch.send(), "expired")


def test_a_login_sends_the_browser_nowhere_but_to_the_platform(site, room, moodle):
    elsewhere = f"{moodle.url}/elsewhere"
    room.activity.url = elsewhere
    assert room.launch().url.startswith(f"{site.url}/attempts/")


def test_unknown_keys_do_not_make_the_tool_flood_the_platform(room, moodle):
    for number in range(25):
        room.launch(sign=signed_with("second", kid=f"unknown{number}"))
    assert 0 < len(moodle.troubles.received("key_set")) <= 20
    assert room.launch().status == 200


def test_forms_need_their_token(site, room):
    page, picker = room.launch(), room.launch(room.teacher, room.course)
    of_another = room.launch(room.enrol()).fields()["csrf_token"]
    for token in None, "", of_another:
        assert page.answer({"h2": "1 mm"}, csrf_token=token).status == 403
        assert picker.send(question="spacers", csrf_token=token).status == 403
    assert site.queued(room, room.student) is None


def test_cookies_are_hidden_from_scripts_and_partitioned(room):
    launch = Visitor().halfway(room.link())
    reply = launch.client.post(room.tool.launch_url, launch.fields(), allow_redirects=False)
    cookies = reply.raw.headers.getlist("Set-Cookie")
    assert all("HttpOnly" in each for each in cookies)
    framed = [each for each in cookies if "SameSite=None" in each]
    assert framed
    assert all("Secure" in each and "Partitioned" in each for each in framed)


def test_students_do_not_pick_or_review(room):
    assert_refused(room.launch(place=room.course), "teachers")
    assert_refused(room.launch(for_user=room.enrol()), "teachers")


def test_students_reach_neither_the_teachers_pages_nor_each_others(site, room):
    other = room.enrol("Otto Other")
    theirs = earn(room.launch(other), 50)
    picker = room.launch(room.teacher, room.course)
    urls = [
        theirs.url,
        picker.url,
        site.url + picker.html.select_one("a[data-preview]")["href"],
        room.launch(room.teacher).url,
        room.launch(room.teacher, for_user=other).url,
    ]
    own = room.launch()
    assert {Page.get(own.client, url).status for url in urls} <= {403, 404}
    assert Page.post(own.client, theirs.url, own.fields()).status == 404


def test_roles_count_per_course(any_room):
    room, lms, browser = any_room, any_room.lms, Visitor()
    taught = lms.add_activity(lms.add_course(room.tool), questions="spacers")
    taught.course.roles[room.student] = "Instructor"
    dashboard = room.launch(room.teacher).url
    assert room.launch(browser=browser).text("h1") == "Stacks of spacers"
    own_dashboard = room.launch(place=taught, browser=browser)
    assert (own_dashboard.status, own_dashboard.url[-9:]) == (200, "dashboard")
    assert Page.get(browser, dashboard).status == 403


@pytest.mark.parametrize(
    "role",
    [
        INSTITUTION + "Instructor",
        INSTITUTION + "Administrator",
        "http://purl.imsglobal.org/vocab/lis/v2/membership/Learner#Instructor",
        MEMBERSHIP + "Mentor",
    ],
)
def test_other_roles_make_no_teacher(room, role):
    claims = {LTI + "roles": [role, MEMBERSHIP + "Learner"]}
    assert_refused(room.launch(place=room.course, claims=claims), "teachers")


def test_a_teacher_who_became_a_student_loses_the_dashboard(room):
    dashboard = room.launch(room.teacher)
    room.course.roles[room.teacher] = "Learner"
    room.launch(room.teacher)
    assert dashboard.reload().status == 403


def test_a_session_ends(room, monkeypatch):
    page, tomorrow = room.launch(), time.time() + 25 * 3600
    monkeypatch.setattr(
        "grader.web.common.sessions.time", type("Clock", (), {"time": lambda: tomorrow})
    )
    assert page.reload().status == 403
