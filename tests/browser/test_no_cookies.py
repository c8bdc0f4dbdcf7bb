"""A frame that gets no cookies at all, as in Safari, and a frame whose LMS resizes it."""

import re
from contextlib import ExitStack, closing

import pytest
from playwright.sync_api import expect

from tests.browser.test_iframe import earn, framed
from tests.lms.blackboard import Blackboard
from tests.lms.brightspace import Brightspace
from tests.lms.canvas import Canvas
from tests.lms.moodle import Moodle
from tests.lms.old_moodle import OldMoodle
from tests.lms.serving import eventually
from tests.lms.site import Classroom, Site
from tests.support.documents import drawing

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Safari ignores `Partitioned`, and so refuses the cookie in a frame. It also cuts referrers.

    Without that attribute, Chromium refuses it in the same way.
    """
    site = Site(f"sqlite:///{tmp_path_factory.mktemp('site')}/grader.sqlite3")
    app, site.cookies_seen = site.server.app, set()

    def as_safari(environ, start_response):
        def start(status, headers):
            return start_response(status, [(n, v.replace("; Partitioned", "")) for n, v in headers])

        site.cookies_seen.update(re.findall("stepgrader-|login-", environ.get("HTTP_COOKIE", "")))
        if referrer := re.match("[^/]*//[^/]*/", environ.get("HTTP_REFERER", "")):
            environ["HTTP_REFERER"] = referrer[0]
        return app(environ, start)

    site.server.app = as_safari
    with closing(site), site.worker():
        yield site


@pytest.fixture
def start(site):
    site.cookies_seen.clear()
    with ExitStack() as running:

        def start(kind):
            lms = kind("localhost")
            running.callback(lms.server.close)
            return lms

        yield start
    site.forget_platforms()


@pytest.fixture
def room(site, start):
    return site.connect(start(Canvas))


def pick_spacers(picker):
    picker.get_by_role("checkbox", name="Stacks of spacers").check()
    picker.get_by_role("button", name="Add to the course").click()


def test_a_teacher_picks_and_a_student_works_with_the_platforms_storage(site, room, tab):
    course = tab(room.link(room.teacher, room.course, framed=True))
    framed(course).get_by_role("link", name="Preview: Disc brake").click()
    expect(framed(course).get_by_role("dialog").locator("figure svg")).to_be_visible()
    framed(course).get_by_role("button", name="Close").click()
    pick_spacers(framed(course))
    expect(course).to_have_title("Picked")
    picked = room.lms.activities[-1]

    work = framed(tab(room.link(place=picked, framed=True)))
    work.locator("[name='answer.h5']").fill("7 mm")
    expect(work.locator("#saving")).to_have_text("Saved.")
    earn(work, 50)
    room.await_grade(50, activity=picked)
    work.get_by_role("button", name="Français").click()
    expect(work.locator("html")).to_have_attribute("lang", "fr")
    expect(work.locator("[name='answer.h5']")).to_have_value("7 mm")

    page = tab(room.link(room.teacher, picked, framed=True))
    grades = framed(page).get_by_role("link", name="Grades", exact=True)
    grades.dispatch_event("contextmenu")
    assert grades.get_attribute("href").startswith(f"{site.url}/assignments/")
    grades.click()
    with page.expect_download() as download:
        framed(page).get_by_role("link", name=re.compile("CSV")).first.click()
    assert room.student.name in download.value.path().read_text()
    framed(page).get_by_role("link", name="Question bank").click()
    figure = framed(page).locator("img.thumbnail").first
    figure.scroll_into_view_if_needed()
    eventually(lambda: figure.evaluate("image => image.naturalWidth"))
    assert not site.cookies_seen


@pytest.mark.parametrize("kind", [Brightspace, Blackboard])
def test_the_storage_is_the_page_itself_or_is_found_by_asking(site, start, tab, kind):
    room = site.connect(start(kind))
    page = tab(room.link(framed=True))
    framed(page).get_by_role("heading", name="Stacks of spacers").wait_for()
    assert not site.cookies_seen
    # Back does not return to one of our steps of the launch.
    assert framed(page).locator("html").evaluate("() => navigation.entries().length") == 1


def test_a_new_window_hands_the_choice_back_to_the_frame(site, start, tab):
    room = site.connect(start(Moodle))

    @room.lms.server.app.after_request
    def cut_off_other_windows(response):
        response.headers["Cross-Origin-Opener-Policy"] = "same-origin"
        return response

    course = tab(room.link(room.teacher, room.course, framed=True))
    with course.context.expect_page() as opening:
        framed(course).get_by_role("button", name="Continue in a new window").click()
    # A second press would end on Moodle's "Invalid request".
    expect(framed(course).get_by_text("open the activity again from your course")).to_be_visible()
    expect(framed(course).get_by_role("button", name="Continue in a new window")).to_be_hidden()
    pick_spacers(opening.value)
    expect(course).to_have_title("Picked")
    assert [each.title for each in room.lms.activities] == ["Homework", "Stacks of spacers"]


def test_lti_1_1_goes_on_in_the_frame(site, start, tab):
    lms = start(OldMoodle)
    site.command("platform", "add-lti11", "--key", lms.key, "--secret", lms.shared_secret)
    room = Classroom(lms, lms.install(site.url, lms.key))
    earn(framed(tab(room.link(framed=True))), 25)
    assert not site.cookies_seen


def test_the_frame_fits_the_page_or_the_window_and_the_clock_stays_in_view(room, tab):
    exam = room.lms.add_activity(room.course, questions="hoist-disc-brake", mode="exam")
    page = tab(room.link(place=exam, framed=True))
    frame, inside = page.locator("#contentframe"), framed(page)
    inside.get_by_role("button", name="Start the exam").click()
    expect(frame).to_have_css("height", "700px")  # the window, less the LMS's heading
    inside.locator("footer").scroll_into_view_if_needed()
    clock = inside.get_by_role("timer").bounding_box()
    assert 100 <= clock["y"] < 150

    page = tab(room.link(room.teacher, exam, framed=True))
    frame, inside = page.locator("#contentframe"), framed(page)
    inside.get_by_role("link", name="Question bank").click()
    inside.get_by_role("searchbox").wait_for()
    root = inside.locator("html")
    eventually(lambda: root.evaluate("root => root.scrollHeight === innerHeight"))
    assert frame.bounding_box()["height"] > 800
    tall = frame.bounding_box()["height"]
    inside.get_by_role("searchbox").fill("xyzzy")
    inside.locator("footer").scroll_into_view_if_needed()
    inside.get_by_role("search").evaluate("form => form.submit()")  # from the foot of the page
    eventually(lambda: frame.bounding_box()["height"] < tall / 2)
    eventually(lambda: frame.bounding_box()["y"] >= 0)


def test_a_link_to_a_flagged_step_shows_that_step_in_a_resized_frame(room, tab):
    work = room.launch().answer({"h5": "7 mm"})
    work.send(form="#sheet", flag="h5")
    page = tab(room.link(room.teacher, framed=True))
    framed(page).get_by_role("link", name="Grades", exact=True).click()
    framed(page).locator("[aria-labelledby=flags] a").click()
    step = framed(page).locator(":target")
    eventually(lambda: step.evaluate("() => innerHeight > 1000"))
    expect(step).to_be_in_viewport()


def test_a_document_opens_beside_the_work_and_in_a_window_without_the_session(room, tab):
    teacher = framed(tab(room.link(room.teacher, framed=True)))
    teacher.get_by_role("link", name="Documents", exact=True).click()
    chart = {"name": "Chart.svg", "mimeType": "image/svg+xml", "buffer": drawing("Fatigue")}
    teacher.locator("#new-document [name=file]").set_input_files(chart)
    teacher.get_by_role("button", name="Add a document").click()
    expect(teacher.get_by_role("link", name="Chart")).to_be_visible()

    page = tab(room.link(framed=True))
    framed(page).get_by_role("link", name="Chart").click()
    picture = framed(page).get_by_role("img", name="Chart")
    eventually(lambda: picture.evaluate("image => image.naturalWidth"))
    link = framed(page).get_by_role("link", name="Open in a new tab")
    expect(link).not_to_have_attribute("href", re.compile("/frame/"))
    window = tab(link.evaluate("link => link.href"))
    expect(window.locator("text")).to_have_css("fill", "rgb(0, 0, 200)")
