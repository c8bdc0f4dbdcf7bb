"""A teacher writes a question in an LMS's frame, and a student works it."""

import math
from contextlib import closing

import pytest
from playwright.sync_api import expect

from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.moodle import Moodle
from tests.lms.site import Site
from tests.support import brake_by_hand

#: A check starts a process, which takes a while on a busy machine.
expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def room(tmp_path_factory):
    site = Site(f"sqlite:///{tmp_path_factory.mktemp('site')}/grader.sqlite3")
    moodle = Moodle("localhost")
    with closing(site), site.worker(), closing(moodle.server):
        yield site.connect(moodle)


def press(place, name):
    place.get_by_role("button", name=name, exact=True).click()


def fill(place, entry, **fields):
    """Fill the fields of a given or a step that show, by the start of their labels."""
    group = place.get_by_role("group", name=entry, exact=True)
    for label, text in fields.items():
        field = group.get_by_label(label.replace("_", " ")).locator("visible=true").first
        field.select_option(label=text) if label in ("Type_of_value", "Kind") else field.fill(text)
    return group


def copy_of_spacers(room, tab):
    page = tab(room.link(room.teacher))
    page.get_by_role("link", name="Question bank").click()
    page.get_by_role("link", name="Stacks of spacers", exact=True).click()
    press(page, "Copy and edit")
    expect(page.locator("#summary")).to_contain_text("Ready to save")
    return page


def write_tie_rod(place):
    """Do what the guide says."""
    press(place, "Write a question")
    place.get_by_label("Title").first.fill("Tie rod")
    statement = "A round rod of diameter {{ d }} and length {{ L }} carries a pull of {{ F }}."
    place.get_by_label("Statement").first.fill(statement)
    fill(place, "Given 1", Name="F", Minimum="10", Maximum="60", Increment="0.5", Unit="kN")
    press(place, "Add a given")
    fill(
        place, "Given 2", Name="d", Type_of_value="From a list", Values="12; 14; 16; 20", Unit="mm"
    )
    for number, (name, value, unit) in enumerate([("L", "2", "m"), ("E", "210", "GPa")], 3):
        press(place, "Add a given")
        given = fill(place, f"Given {number}", Name=name, Type_of_value="A constant", Unit=unit)
        given.get_by_label("Value", exact=True).fill(value)
    fill(
        place,
        "Step 1",
        Text_of="Area of the section",
        Name="A",
        Formula="pi * d^2 / 4",
        Unit="mm^2",
    )
    press(place, "Add a step")
    fill(place, "Step 2", Text_of="Normal stress", Name="sigma", Formula="F / A", Unit="MPa")
    press(place, "Add a step")
    return fill(place, "Step 3", Text_of="Stretch", Name="delta", Formula="sigma * L", Unit="mm")


def test_a_teacher_writes_and_assigns_a_question_and_a_student_earns_carried_credit(room, tab):
    frame = tab(room.link(room.teacher, framed=True)).frame_locator("#contentframe")
    frame.get_by_role("link", name="Question bank").press("Enter")
    last = write_tie_rod(frame)
    expect(last.locator(".is-formula .note")).to_contain_text("mm")
    fill(frame, "Step 3", Formula="sigma * L / E")
    expect(frame.locator("#summary")).to_contain_text("Ready to save")
    expect(last.locator(".note")).to_have_count(0)
    expect(frame.locator("#sheet .statement")).to_contain_text("and length 2")
    press(frame, "Save the question")
    expect(frame.get_by_role("status")).to_contain_text("Saved as version 1")

    picker = tab(room.link(room.teacher, room.course))
    picker.get_by_role("checkbox", name="Tie rod").check()
    picker.get_by_role("button", name="Add to the course").click()
    expect(picker.locator("main")).to_have_text("Added 1")
    activity = room.lms.activities[-1]

    student = tab(room.link(place=activity))
    expect(student.locator("h1")).to_have_text("Tie rod")
    F, d, L, E = map(brake_by_hand.number, student.locator(".givens dd").all_inner_texts())
    area = 1.3 * math.pi * d**2 / 4
    stress = 1000 * F / area
    student.get_by_label("Area of the section").fill(f"{area:.1f} mm2")
    student.get_by_label("Normal stress").fill(f"{stress:.2f} MPa")
    student.get_by_label("Stretch").fill(f"{stress * L / E:.4f} mm")
    press(student, "Check my answers")
    verdicts = student.locator(".verdict strong")
    expect(verdicts).to_have_text(["Wrong", "Right method", "Right method"])
    room.await_grade(66.67, activity=activity)


def test_completion_and_trying_answers_by_keyboard(room, tab):
    page = copy_of_spacers(room, tab)
    formula = page.locator("[name='steps.0.formula']")
    before = formula.input_value()
    formula.fill("")
    formula.press_sequentially("centre_d")
    expect(page.get_by_role("option", name="gears.centre_distance(")).to_be_visible()
    assert_accessible_and_fitting(page)
    formula.fill("gears.centre_d")
    formula.press("ArrowDown")
    formula.press("Enter")
    expect(formula).to_have_value("gears.centre_distance(")
    expect(page.locator(".signature")).to_contain_text("Z1")
    expect(page.locator("#summary")).to_contain_text("Errors to fix before saving")
    formula.fill(before)
    expect(page.locator("#summary")).to_contain_text("Ready to save")

    statement = page.get_by_label("Statement").first
    statement.fill("{{ ")
    statement.press("ArrowDown")
    statement.press("Enter")
    thickness = page.locator("#sheet .givens dd").inner_text()
    expect(page.locator("#sheet .statement .prose")).to_have_text(thickness)
    answer = page.locator("[name='answer.h2']")
    answer.fill(f"{2 * brake_by_hand.number(thickness)} mm")
    answer.press("Enter")
    expect(page.locator("#of-h2 .verdict")).to_have_text("Correct")
    expect(answer).to_be_focused()
    page.set_viewport_size({"width": 360, "height": 700})
    assert_accessible_and_fitting(page)


def test_typing_is_kept_and_a_second_tab_does_not_write_over_it(room, tab):
    first = copy_of_spacers(room, tab)
    second = tab(first.url)
    first.get_by_label("Title").first.fill("From the first tab")
    expect(first.locator("#keeping")).to_contain_text("Draft saved")
    second.get_by_label("Title").first.fill("From the second tab")
    expect(second.locator("#overtaken")).to_be_visible()
    first.reload()
    expect(first.get_by_label("Title").first).to_have_value("From the first tab")
    press(second, "Keep this page’s text")
    expect(second.locator("#overtaken")).to_be_hidden()
    press(second, "File text")
    expect(second.locator("#file")).to_contain_text("From the second tab")
    assert_accessible_and_fitting(second)
