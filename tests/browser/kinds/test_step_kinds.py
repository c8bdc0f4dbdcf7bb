"""Formulas, boxes and menus in a browser."""

from contextlib import closing

import pytest
from playwright.sync_api import expect

from grader.store.database import Database
from tests.browser.looks import assert_accessible_and_fitting
from tests.support import all_kinds_question, processes


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    url = f"sqlite:///{tmp_path_factory.mktemp('kinds')}/demo.sqlite3"
    with processes.demo(url) as address:
        with closing(Database(url)) as database:
            all_kinds_question.offer(database)
        yield address


def step(page, name):
    return page.locator(f"[data-step='{name}']")


def fill_by_keyboard(page):
    for label in all_kinds_question.TICKS:
        page.get_by_label(label, exact=True).press("Space")
    for label, words in (all_kinds_question.ROLES | all_kinds_question.PLACES).items():
        page.get_by_label(label, exact=True).press(words[0])


def assert_filled(page):
    for label in all_kinds_question.TICKS:
        expect(page.get_by_label(label, exact=True)).to_be_checked()
    for label, words in (all_kinds_question.ROLES | all_kinds_question.PLACES).items():
        expect(page.get_by_label(label, exact=True).locator("option:checked")).to_have_text(words)


def test_by_keyboard_without_javascript(visit):
    page = visit(all_kinds_question.ADDRESS, java_script_enabled=False)
    fill_by_keyboard(page)
    step(page, "M_f").get_by_role("textbox").press("Enter")
    for name in ("needs", "roles", "sequence"):
        expect(step(page, name).locator(".verdict")).to_contain_text("Correct")
    assert_filled(page)


def test_choices_outlive_a_reload_and_a_change_hides_its_own_verdict_only(visit):
    page = visit(all_kinds_question.ADDRESS)
    fill_by_keyboard(page)
    page.reload()
    assert_filled(page)
    page.get_by_role("button", name="Check my answers").click()
    expect(step(page, "roles").locator(".verdict")).to_be_visible()
    page.get_by_label("Key", exact=True).select_option("")
    page.reload()
    expect(step(page, "roles").locator(".verdict")).to_be_hidden()
    expect(step(page, "sequence").locator(".verdict")).to_be_visible()


@pytest.mark.parametrize(("width", "locale"), [(360, "fr-FR"), (650, "en-GB"), (1280, "fr-FR")])
def test_accessible_from_the_first_look_to_the_solution(visit, width, locale):
    page = visit(all_kinds_question.ADDRESS, width=width, locale=locale)
    assert_accessible_and_fitting(page)
    step(page, "sigma").get_by_role("textbox").fill("6 F L cos α / (b h²)" + " + F/(b h)" * 15)
    expect(step(page, "sigma").locator(".echo mfrac").first).to_be_visible()
    step(page, "needs").get_by_role("checkbox").first.check()
    step(page, "sequence").get_by_role("combobox").first.select_option(label="2")
    page.locator(".primary[value=check]").click()
    expect(step(page, "sigma").locator(".verdict")).to_be_visible()
    assert_accessible_and_fitting(page)
    page.locator(".reveal summary").click()
    page.locator("[value=solution]").click()
    expect(step(page, "roles").locator(".entries")).to_be_visible()
    assert_accessible_and_fitting(page)
