"""A long problem in a window as large as Moodle's frame, and on a phone."""

from io import BytesIO

import pytest
from PIL import Image
from playwright.sync_api import expect

from grader.services.student import exams
from grader.services.teacher import documents
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import Classroom
from tests.support.long_question import long_room

expect.set_options(timeout=30_000)


@pytest.fixture
def database_kind():
    return "sqlite"


def field(page, number):
    return page.locator(f"[name='answer.s{number}']")


def add_document(room, title, kind):
    content = BytesIO()
    Image.new("RGB", (600, 400), "gray").save(content, kind)
    sent = f"{title}.{kind}", content.getvalue()
    documents.add(room.database, room.teacher.signed_in, room.key, title, sent)


def test_data_section_and_documents_stay_beside_the_step(database, page_of):
    room = long_room(database)
    add_document(room, "Drawing", "png")
    student = room.enter("student")
    with page_of(student, f"/assignments/{room.key}", width=885) as page:
        page.set_viewport_size({"width": 885, "height": 650})
        pane = page.locator("#pane")
        expect(field(page, 1)).to_be_in_viewport(ratio=1)

        page.get_by_role("button", name="Steps", exact=True).click()
        page.get_by_role("link", name="8 No answer").click()
        field(page, 8).fill(student.right_answers()["s8"])
        expect(page.locator(".sections [aria-current]")).to_have_text("The brake 1/4")
        field(page, 8).press("Enter")
        expect(page.locator(".all-steps .correct")).to_have_text("8 Correct")
        figure = pane.get_by_role("img", name="Part 2")
        for beside in pane.locator(".givens"), pane.get_by_text("Study part 2."), figure:
            expect(beside).to_be_in_viewport(ratio=0.95)
        assert_accessible_and_fitting(page)

        button = pane.locator("#pane-section .enlarge")
        button.press("Enter")
        enlarged = page.get_by_role("dialog").get_by_role("img", name="Part 2")
        expect(enlarged).to_be_in_viewport(ratio=0.95)
        page.keyboard.type("+++")
        expect(enlarged).not_to_be_in_viewport(ratio=0.5)
        page.keyboard.press("Escape")
        expect(button).to_be_focused()

        pane.get_by_role("link", name="Drawing").click()
        expect(pane.get_by_role("img", name="Drawing")).to_have_js_property("naturalWidth", 600)
        expect(field(page, 8)).to_be_in_viewport()


@pytest.mark.parametrize("has_scripts", [True, False])
def test_on_a_phone_the_data_are_one_tap_away_and_the_place_is_kept(database, page_of, has_scripts):
    student = long_room(database, mode="exam").enter("student")
    exams.start_exam(database, student.signed_in, student.key)
    path = f"/assignments/{student.key}"
    with page_of(student, path, width=360, java_script_enabled=has_scripts) as page:
        page.set_viewport_size({"width": 360, "height": 650})
        expect(field(page, 1)).to_be_in_viewport(ratio=1)
        field(page, 7).fill("3 N")
        page.get_by_role("button", name="Data", exact=True).click()
        expect(page.locator(".givens")).to_be_visible()
        expect(page.get_by_role("timer")).to_be_in_viewport(ratio=1)
        page.get_by_role("button", name="Back to my answers").click()
        expect(page.locator(".givens")).to_be_hidden()
        expect(field(page, 7)).to_be_in_viewport()
        if has_scripts:
            expect(field(page, 7)).to_be_focused()
            expect(page.locator("#saving")).to_have_text("Saved.")
        else:
            field(page, 7).press("Enter")
            expect(page.locator(".all-steps .answered")).to_have_count(1)

        page.goto(page.url.partition("/attempts/")[0] + path)
        expect(field(page, 7)).to_be_in_viewport(ratio=1)


def test_a_long_statement_leaves_the_figure_the_first_field_and_a_result_in_view(database, page_of):
    student = Classroom(database, "conveyor-head-drum").enter("student")
    with page_of(student, f"/assignments/{student.key}", width=885) as page:
        page.set_viewport_size({"width": 885, "height": 650})
        expect(page.locator("#pane-text > figure > svg")).to_be_in_viewport(ratio=0.95)

        page.set_viewport_size({"width": 360, "height": 650})
        page.reload()
        first, text = page.locator("[name='answer.q']"), page.locator("#section-1 .prose p")
        expect(first).to_be_in_viewport(ratio=1)
        expect(page.locator("#pane-section")).to_contain_text("The drum must pull")
        page.get_by_role("button", name="Show this section’s statement").click()
        expect(text).to_be_in_viewport(ratio=0.9)

        first.fill("1 kg/m")
        first.evaluate("field => field.scrollIntoView({block: 'end'})")
        first.press("Enter")
        expect(page.locator("#of-q .verdict")).to_be_in_viewport(ratio=0.9)

        data = page.get_by_role("button", name="Data", exact=True)
        last = page.locator("#pane .givens > div").last
        page.locator("[name='answer.P_m']").focus()
        data.click()
        expect(page.locator("#sheet")).to_have_js_property("inert", True)
        last.scroll_into_view_if_needed()
        data.click()
        expect(page.locator("#sheet")).to_have_js_property("inert", False)
        data.click()
        expect(last).to_be_in_viewport()
