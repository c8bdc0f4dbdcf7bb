"""The tool in another site's frame: the LMS on localhost, the tool on 127.0.0.1."""

from contextlib import closing
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.moodle import Moodle
from tests.lms.site import Site, answers


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = Site(f"sqlite:///{tmp_path_factory.mktemp('site')}/grader.sqlite3")
    with closing(site), site.worker():
        yield site


@pytest.fixture
def room(site):
    moodle = Moodle("localhost")
    with closing(moodle.server):
        yield site.connect(moodle)
    site.forget_platforms()


@pytest.fixture
def between(site, monkeypatch):
    """Put a function between the browser and the tool, to see or change each request."""

    def put(function):
        app = site.server.app
        monkeypatch.setattr(site.server, "app", lambda *call: function(app, *call))

    return put


def framed(page):
    return page.frame_locator("#contentframe")


def earn(place, percent):
    for step, text in answers(place.locator(".givens dd").inner_text(), percent).items():
        place.locator(f"[name='answer.{step}']").fill(text)
    place.get_by_role("button", name="Check my answers").click()
    expect(place.locator(".assignment")).to_contain_text(f"Your score: {percent}")


def test_picking_and_working_in_a_frame_with_third_party_cookies_blocked(room, tab, between):
    returned = set()

    def probe(app, environ, start_response):
        returned.update(part.partition("=")[0] for part in environ.get("HTTP_COOKIE", "").split())
        third_party = ("Set-Cookie", "probe=1; SameSite=None; Secure; Path=/")
        return app(environ, lambda status, headers: start_response(status, [*headers, third_party]))

    between(probe)
    picker = framed(tab(room.link(room.teacher, room.course, framed=True)))
    picker.get_by_role("searchbox").fill("stacks of spacers")
    expect(picker.locator(".pickable")).to_have_count(1)
    picker.get_by_role("link", name="Preview: Stacks of spacers").click()
    expect(picker.get_by_role("dialog")).to_contain_text("Height of two")
    picker.get_by_role("button", name="Close").click()
    picker.get_by_role("checkbox", name="Stacks of spacers").check()
    picker.get_by_role("button", name="Add to the course").click()
    expect(picker.locator("main")).to_have_text("Added 1")
    picked = room.lms.activities[-1]

    first, second = (tab(room.link(place=each, framed=True)) for each in (picked, room.activity))
    expect(framed(second).locator("h1")).to_have_text("Stacks of spacers")
    earn(framed(first), 50)
    earn(framed(second), 25)
    room.await_grade(50, activity=picked)
    room.await_grade(25)
    assert returned, "no cookie came back"
    assert "probe" not in returned, "this browser does not block third-party cookies"


@pytest.mark.parametrize("tells_of_frames", [True, False])
def test_a_new_window_is_offered_when_no_cookie_comes_back(room, tab, between, tells_of_frames):
    def without_cookies_in_frames(app, environ, start_response):
        if environ.get("HTTP_SEC_FETCH_DEST") == "iframe":
            environ.pop("HTTP_COOKIE", None)
        if not tells_of_frames:
            environ.pop("HTTP_SEC_FETCH_DEST", None)
        return app(environ, start_response)

    between(without_cookies_in_frames)
    room.lms.answers_once = tells_of_frames
    page = tab(room.link(framed=True))
    with page.expect_popup() as opening:
        framed(page).get_by_role("button", name="Continue in a new window").click()
    earn(opening.value, 75)
    room.await_grade(75)


def test_registration_tells_the_lms_that_it_is_done(site, room, tab):
    link = site.command("platform", "invite").splitlines()[0]
    page = tab(room.link(framed=True))
    expect(framed(page).locator("h1")).to_have_text("Stacks of spacers")
    subject = page.evaluate(
        """url => new Promise(resolve => {
            onmessage = ({ data }) => /close/.test(data.subject) && resolve(data.subject);
            setTimeout(resolve, 30000);
            document.querySelector("iframe").src = url;
        })""",
        f"{link}&{urlencode(room.lms.registration_query())}",
    )
    assert subject == "org.imsglobal.lti.close"


def test_the_picker_is_accessible(room, tab):
    page = tab(room.link(room.teacher, room.course))
    page.get_by_role("button", name="Add to the course").click()
    expect(page.get_by_role("alert")).to_be_visible()
    assert_accessible_and_fitting(page)
    page.set_viewport_size({"width": 360, "height": 700})
    page.get_by_role("link", name="Preview: Disc brake").click()
    expect(page.get_by_role("dialog")).to_be_visible()
    assert_accessible_and_fitting(page)


def test_the_failure_pages_are_accessible(site, room, tab, between):
    def check(url, words):
        page = tab(url)
        page.set_viewport_size({"width": 360, "height": 700})
        expect(page.locator("main")).to_contain_text(words)
        assert_accessible_and_fitting(page)

    check(room.link(place=room.course), "for the teachers")
    issuer = "https://a_rather_long_name_of_a_learning_platform.university.invalid"
    check(f"{site.url}/lti/login?iss={issuer}&login_hint=1", "is not registered")
    between(lambda app, environ, start: app(environ | {"HTTP_COOKIE": ""}, start))
    check(room.link(), "Continue in a new window")
