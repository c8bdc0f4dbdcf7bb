"""A step is checked where it is, and the rest of the page stays as the student left it."""

import pytest
from playwright.sync_api import expect

from grader.services.library.question_versions import import_questions
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.classroom import Classroom
from tests.support.question_from_text import question_from

STEPS = "".join(
    f"  - {{id: s{n}, ask: Length {n}, formula: 2 * s{n - 1}, unit: mm, hint: Double it}}\n"
    for n in range(1, 9)
)
CHAIN = f"""
format: 1
id: chain
title: A chain of steps
text: Start from {{{{ s0 }}}}.
given:
  s0: {{from: 11, to: 19, by: 1, unit: mm}}
steps:
{STEPS}"""
TOP = "element => Math.round(element.getBoundingClientRect().top)"


@pytest.fixture
def database_url(tmp_path):
    return f"sqlite:///{tmp_path}/grader.sqlite3"


@pytest.fixture
def page(database, page_of):
    import_questions(database, [question_from(CHAIN)])
    student = Classroom(database, "chain").enter("student")
    with page_of(student, f"/assignments/{student.key}", width=885) as page:
        page.evaluate("window.isSamePage = true")
        yield page


def step(page, number):
    return page.locator(f"#of-s{number}")


def field(page, number):
    return step(page, number).get_by_role("textbox", name="Length")


def test_the_page_stays_while_steps_are_checked_and_others_are_typed_in(page):
    field(page, 4).fill("1000 mm")
    field(page, 5).fill("2000 mm")
    field(page, 8).fill("12 m")
    field(page, 5).press("Enter")
    expect(step(page, 5).locator(".held")).to_contain_text("depends on step 4,")
    assert_accessible_and_fitting(page)
    page.get_by_role("button", name="Check them together").click()
    expect(step(page, 5).locator(".verdict")).to_contain_text("Right method")
    expect(page.locator(".held")).to_have_count(0)
    expect(step(page, 8)).to_contain_text("Tries left: 3")

    # The reply waits while the student types in a later step, whose mark it changes.
    for number in (4, 5):
        step(page, number).get_by_text("Hint", exact=True).click()
    waiting = []
    page.route("**/changes", lambda route: waiting.append(route), times=1)
    field(page, 4).fill("3000 mm")
    with page.expect_request("**/changes"):
        step(page, 4).get_by_role("button", name="Check step 4").dblclick()
    field(page, 5).fill("60 mm")
    for _ in " mm":
        page.keyboard.press("ArrowLeft")
    expect(page.locator("#saving")).to_have_text("Saved.")
    expect(step(page, 5).locator(".echo")).to_have_text("Read as 60 mm")
    top = step(page, 5).evaluate(TOP)
    waiting[0].continue_()
    expect(step(page, 4)).to_contain_text("Tries left: 1")
    expect(step(page, 5)).to_contain_text("Tries left: 3")  # its try is given back
    page.wait_for_function(
        f"top => Math.abs(({TOP})(document.getElementById('of-s5')) - top) <= 1", arg=top
    )
    page.keyboard.type("00")
    expect(field(page, 5)).to_have_value("6000 mm")
    expect(page.locator(".hint[open]")).to_have_count(2)
    page.keyboard.press("Enter")
    expect(step(page, 5).locator(".verdict")).to_contain_text("Right method")
    expect(field(page, 5)).to_be_focused()
    expect(field(page, 8)).to_have_value("12 m")
    expect(page.locator("#unchecked b")).to_have_text("1")

    step(page, 4).get_by_text("Flag for the teacher").click()
    step(page, 4).locator("textarea").fill("Why?")
    step(page, 4).get_by_role("button", name="Send").click()
    expect(step(page, 4)).to_contain_text("Flagged for the teacher")
    expect(page.locator("#submission")).to_have_value("3")
    assert page.evaluate("window.isSamePage")


def test_a_check_in_another_tab_shows_without_a_reload(page):
    other = page.context.new_page()
    other.goto(page.url)
    field(other, 1).fill("1000 mm")
    field(other, 1).press("Enter")
    expect(step(other, 1).locator(".verdict")).to_contain_text("Wrong")
    field(page, 2).fill("20")  # saving it brings the news
    expect(step(page, 1).locator(".verdict")).to_contain_text("Wrong")
    expect(field(page, 1)).to_have_value("1000 mm")
    expect(field(page, 2)).to_be_focused()
    assert page.evaluate("window.isSamePage")


def test_a_save_that_arrives_after_a_reload_was_served_shows_soon(page):
    before = page.request.get(page.url).text()
    field(page, 1).fill("12 mm")
    expect(page.locator("#saving")).to_have_text("Saved.")
    page.route(page.url, lambda route: route.fulfill(body=before, content_type="text/html"))
    page.reload()
    expect(field(page, 1)).to_have_value("12 mm", timeout=30_000)
