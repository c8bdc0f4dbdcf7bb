"""A long problem in another site's frame, from the student's phone to the LMS's gradebook."""

from contextlib import closing

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.moodle import Moodle
from tests.lms.site import Site
from tests.support.answer_files import photo
from tests.support.bearing_question import FIXED, publish

expect.set_options(timeout=30_000)

#: The steps are then worth 1, 1 and 3 points.
SECTIONS = [
    ("  - {id: growth", "  - section: The shaft\n  - {id: growth"),
    (
        "  - id: why",
        "  - section: The play\n"
        "  - {id: play, ask: Play at each end, formula: growth / 2, unit: mm}\n"
        "  - section: The bearings\n"
        "  - id: why",
    ),
]
#: What the teacher presses for an answer, and the grade that follows from that step alone.
MARKS = [("1", 40), ("2", 20), ("12", 60), ("0", 0), ("121", 20)]


@pytest.fixture
def room(tmp_path):
    site, moodle = Site(f"sqlite:///{tmp_path}/grader.sqlite3"), Moodle("localhost")
    with closing(site), closing(moodle.server), site.worker():
        publish(site.database, FIXED, *SECTIONS)
        room = site.connect(moodle)
        room.activity = moodle.add_activity(room.course, questions="bearing-pair")
        yield room


def framed(page, width):
    page.locator("#contentframe").evaluate("(frame, width) => frame.width = width", width)
    return page.frame_locator("#contentframe")


def work_on_a_phone(whole_browser, room):
    phone = {"viewport": {"width": 376, "height": 760}, "has_touch": True}
    with whole_browser.new_context(**phone) as context:
        page = context.new_page()
        page.goto(room.link(framed=True))
        frame = framed(page, 360)
        for number, (step, text) in enumerate([("growth", "0.24 mm"), ("play", "0.12 mm")], 1):
            frame.locator(f"[name='answer.{step}']").fill(text)
            frame.get_by_role("button", name=f"Check step {number}").tap()
            expect(frame.locator(f"#of-{step} .verdict")).to_contain_text("Correct")
        picture = {"name": "IMG_1.jpg", "mimeType": "image/jpeg", "buffer": photo()}
        frame.locator("file-uploads input[capture]").set_input_files(picture)
        expect(frame.locator(".answer-files li")).to_have_count(1, timeout=60_000)
        frame.get_by_role("button", name="Check step 3").tap()
        expect(frame.locator("#of-why .verdict")).to_contain_text("Waiting for the teacher")


def test_a_photo_from_a_phone_and_twenty_answers_marked_by_keyboard(whole_browser, tab, room):
    work_on_a_phone(whole_browser, room)
    room.await_grade(40)
    classmates = [room.enrol(f"Simulated student {number}") for number in range(19)]
    for number, each in enumerate(classmates):
        room.launch(each).answer({"why:text": f"Back to back, idea {number}."})

    page = tab(room.link(room.teacher, framed=True))
    frame, keys = framed(page, 885), page.keyboard
    frame.get_by_role("link", name="To mark").click()
    frame.get_by_role("link", name="Mark 20 answers").click()
    expect(frame.locator(".answer-files figure img")).to_have_js_property("naturalWidth", 80)
    heading, problem = frame.locator("h1"), frame.locator("#problem")
    expect(heading).to_be_focused()
    keys.press("Enter")
    expect(problem).to_contain_text("Tick either")

    # On an AZERTY keyboard, the key 1 types "&".
    heading.dispatch_event("keydown", {"key": "&", "code": "Digit1"})
    expect(frame.locator("#total")).to_have_text("2")
    page.route("**/marking/**", lambda route: route.abort())
    keys.type("cSee the heat.\n")
    expect(problem).to_contain_text("may not be saved")
    expect(frame.get_by_label("Names the preload")).to_be_checked()
    page.unroute("**/marking/**")

    # The reply is held back until the keys for all the other answers have been pressed.
    held = []
    page.route("**/marking/**", lambda route: held.append(route), times=1)
    keys.press("Enter")
    marks = [MARKS[number % len(MARKS)] for number in range(19)]
    keys.type("\n".join(pressed for pressed, _ in marks) + "cLast of 20\n")
    while not held:
        expect(frame.locator("#progress")).to_have_text("Saving…")
    held[0].continue_()
    expect(frame.locator("#finished")).to_contain_text("No answer is waiting", timeout=120_000)

    keys.press("ArrowLeft")
    expect(frame.get_by_label("Comment for the student")).to_have_value("Last of 20")
    expect(frame.locator("#counts")).to_have_text("Marked: 20 of 20")
    tool = page.frames[1]
    assert tool.evaluate("document.documentElement.scrollHeight <= 650")
    assert_accessible_and_fitting(tool)
    room.await_grade(80)
    for each, (_, grade) in zip(classmates, marks, strict=True):
        room.await_grade(grade, each)
