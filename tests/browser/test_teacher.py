"""A teacher changes the rules and a mark, in a frame's width and on a phone."""

import pytest
from playwright.sync_api import expect

from grader.services.admin.setup import set_up
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.store.database import Database
from grader.web.app import create_app
from tests.browser.looks import assert_accessible_and_fitting
from tests.lms.serving import Server
from tests.support.winch_question import item_of, publish, winch_room


@pytest.fixture
def room(tmp_path):
    database = Database(f"sqlite:///{tmp_path}/grader.sqlite3")
    set_up(database)
    yield winch_room(database)
    database.close()


@pytest.fixture
def page(browser, room):
    """The teacher's browser, at the settings."""
    server = Server(app := create_app(room.database))
    name = app.session_interface.get_cookie_name(app)
    client, path = room.teacher.client(app), f"/assignments/{room.key}/settings"
    client.get(path)  # loads the bank before the browser starts to wait
    cookie = {"name": name, "value": client.get_cookie(name).value}
    with browser.new_context(viewport={"width": 650, "height": 800}) as context:
        context.add_cookies([cookie | {"url": server.url}])
        page = context.new_page()
        page.goto(server.url + path)
        yield page
    server.close()


def test_a_teacher_puts_things_right(room, page):
    student = room.enter("a")
    student.submit({"C": "3.3 N.m"})
    student.submit({"C": student.right_answers()["C"], "P": "3 kW"})
    form = AnswerForm(student.attempt(), {}, "en")
    attempts.flag_step(room.database, student.signed_in, form, "P", "My method was right.")

    page.check("[value=exam]")
    expect(page.get_by_label("Time limit, in minutes")).to_have_value("60")
    page.check("[value=homework]")
    expect(page.get_by_label("Tries per step", exact=True)).to_have_value("3")
    expect(page.get_by_label("Time limit, in minutes")).to_be_hidden()
    assert_accessible_and_fitting(page)
    page.get_by_label("Penalty for each extra try").fill("50")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Lower: 1")).to_be_visible()
    assert_accessible_and_fitting(page)
    page.get_by_role("button", name="Confirm and regrade").click()

    page.set_viewport_size({"width": 360, "height": 800})
    page.get_by_role("link", name="Grades", exact=True).click()
    assert_accessible_and_fitting(page)
    page.locator("[aria-labelledby=flags] a").click()
    page.locator("[data-step=P]").get_by_label("Points").fill("1")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Flag resolved.")).to_be_visible()
    assert_accessible_and_fitting(page)
    assert student.queued_grade == 0.4

    publish(room.database, ("tolerance: 2 %", "tolerance: 5 %"))
    root = page.url.partition("/students")[0]
    for path in (f"items/{item_of(room)}", "log"):
        page.goto(f"{root}/{path}?lang=fr")
        assert_accessible_and_fitting(page)
