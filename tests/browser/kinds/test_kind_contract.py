"""Every kind of step in a browser: its script and the server make the same text of its fields."""

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.registry import KINDS
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from tests.browser.looks import assert_accessible_and_fitting
from tests.support.kind_examples import SELF_MARKING_KINDS, KindHomework

CONTROLS = ":is(input:not([type=hidden]), select, textarea)[name^='answer.']"


@pytest.fixture
def database_kind():
    return "sqlite"


def wanted(card, values):
    """Yield each control with what it holds for an answer: a text, or whether it is ticked."""
    for control in card.locator(CONTROLS).all():
        part = control.get_attribute("name").partition(":")[2]
        if control.get_attribute("type") in ("radio", "checkbox"):
            yield control, values.has(control.get_attribute("value"), part)
        elif offered := [o.get_attribute("value") for o in control.locator("option").all()]:
            yield control, next((each for each in offered if each and values.has(each, part)), "")
        else:
            yield control, values.text(part)


def fill(card, values):
    card.locator(".diagram-list").evaluate_all("all => all.forEach(list => list.open = true)")
    for control, value in wanted(card, values):
        if isinstance(value, bool):
            if value or control.get_attribute("type") == "checkbox":
                control.set_checked(value)
        elif not value and control.is_hidden():  # a diagram's spare row
            expect(control).to_have_value("")
        elif control.locator("option").count():
            control.select_option(value)
        else:
            control.fill(value)


@pytest.mark.parametrize("name", SELF_MARKING_KINDS)
def test_it_shows_a_text_saved_elsewhere_saves_its_own_and_is_accessible(name, database, page_of):
    homework = KindHomework(KINDS[name], database)
    kind, step, student = homework.kind, homework.step, homework.student
    with page_of(student, homework.address, width=360) as page:
        card = page.locator(f"[data-step='{step.id}']")
        wrong = homework.values(step.id, homework.wrong[step.id])
        elsewhere = AnswerForm(student.attempt(), {step.id: kind.from_form(step, wrong)}, "en")
        attempts.keep_draft(database, student.signed_in, elsewhere)
        page.evaluate("dispatchEvent(new Event('focus'))")
        for control, value in wanted(card, wrong):
            if isinstance(value, bool):
                expect(control).to_be_checked(checked=value)
            else:
                expect(control).to_have_value(value)

        for step_id, text in homework.right.items():
            fill(page.locator(f"[data-step='{step_id}']"), homework.values(step_id, text))
        page.locator(".primary[value=check]").click()
        expect(card.locator(".verdict")).to_contain_text("Correct")
        assert_accessible_and_fitting(page)
