"""Sending files from a page, in a frame that gets no cookies and without JavaScript."""

from contextlib import closing

import pytest
from playwright.sync_api import expect

from grader.services.library import question_versions
from tests.browser.looks import assert_accessible_and_fitting
from tests.browser.test_iframe import framed
from tests.lms.canvas import Canvas
from tests.lms.serving import eventually
from tests.lms.site import Site
from tests.support.answer_files import QUESTION, photo, upload
from tests.support.classroom import Classroom
from tests.support.question_from_text import question_from

expect.set_options(timeout=30_000)

GIVE = """(step, [how, bytes]) => {
  const data = new DataTransfer();
  data.items.add(new File([new Uint8Array(bytes)], "given.png"));
  const options = {bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data};
  step.dispatchEvent(new (how === "paste" ? ClipboardEvent : DragEvent)(how, options));
}"""


@pytest.fixture
def database_kind():
    return "sqlite"


def chosen(data):
    return {"name": "IMG_0001.jpg", "mimeType": "image/jpeg", "buffer": data}


def test_a_failed_upload_is_repeated_and_a_check_waits_for_it_without_cookies(tmp_path, tab):
    site, lms = Site(f"sqlite:///{tmp_path}/site.sqlite3"), Canvas("localhost")
    app = site.server.app

    def as_safari(environ, start):
        return app(environ | {"HTTP_COOKIE": ""}, start)

    site.server.app = as_safari
    with closing(site), closing(lms.server):
        question_versions.import_questions(site.database, [question_from(QUESTION)])
        room = site.connect(lms)
        activity = lms.add_activity(room.course, maximum=20, questions="sketch")
        page = tab(room.link(place=activity, framed=True))
        step = framed(page).locator("#of-why")
        picker, files = step.locator(".live input[multiple]"), step.locator(".answer-files li")

        step.locator(".live").wait_for()
        step.evaluate(GIVE, ["drop", list(b"A text")])
        expect(step).to_contain_text("This type of file is not accepted.")

        requests = []
        page.route("**/files", lambda route: requests.append(route))
        picker.set_input_files(chosen(photo()))
        eventually(lambda: page.evaluate("1") and requests)
        requests.pop().abort()
        expect(step).to_contain_text("This file was not sent.")
        expect(framed(page).locator("#saving")).to_have_text("Not saved yet.")

        step.get_by_role("button", name="Try again").press("Enter")
        eventually(lambda: page.evaluate("1") and requests)
        framed(page).get_by_role("button", name="Check my answers").click()
        expect(step).to_contain_text("Your files are still being sent.")
        requests.pop().continue_()
        expect(framed(page).locator("#of-why.pending")).to_be_visible()
        files.locator("summary").press("Enter")
        picture = step.get_by_role("img", name="Picture 1")
        picture.scroll_into_view_if_needed()
        expect(picture).to_have_js_property("naturalWidth", 80)
        step.get_by_role("button", name="Enlarge the figure").click()
        expect(framed(page).get_by_role("dialog").get_by_role("img")).to_be_visible()
        page.close()


@pytest.fixture
def student(database):
    question_versions.import_questions(database, [question_from(QUESTION)])
    return Classroom(database, "sketch").enter("student")


def test_a_page_shows_another_devices_photo_and_takes_a_pasted_one(student, page_of):
    with page_of(student, f"/attempts/{student.attempt()}", width=360) as page:
        step = page.locator("#of-why")
        files = step.locator(".answer-files li")
        step.locator(".live").wait_for()
        expect(step.get_by_label("Take a photo")).to_have_attribute("capture", "environment")
        expect(step.get_by_text("Take a photo")).to_be_visible()
        upload(student, "why")
        step.locator("textarea[name^=answer]").fill("Back to back")
        expect(files).to_have_count(1)
        step.evaluate(GIVE, ["paste", list(photo(200, "PNG"))])
        expect(files).to_have_count(2)
        assert_accessible_and_fitting(page)
        step.get_by_role("button", name="Remove: Picture 1").press("Enter")
        expect(files).to_have_count(1)
        expect(step.locator("input[multiple]")).to_be_focused()
        assert student.work().saved["why"].text.endswith('-png","text":"Back to back"}')


def test_a_file_is_added_and_removed_without_javascript(student, page_of):
    with page_of(student, f"/attempts/{student.attempt()}", java_script_enabled=False) as page:
        prose, files = page.locator("textarea[name^=answer]"), page.locator(".answer-files li")
        prose.fill("Back to back")
        page.get_by_label("Choose files").set_input_files(chosen(photo()))
        page.get_by_role("button", name="Upload the file").click()
        expect(files).to_have_count(1)
        page.get_by_role("button", name="Remove: Picture 1").click()
        expect(page.get_by_role("button", name="Upload the file")).to_be_visible()
        expect(files).to_have_count(0)
        expect(prose).to_have_value("Back to back")
        page.get_by_label("Choose files").set_input_files(chosen(photo()))
        page.get_by_role("button", name="Check my answers").click()
        expect(page.locator("main")).to_contain_text("Your file was not sent.")
