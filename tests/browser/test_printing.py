"""What Chromium makes of the sheets, and of the forms that lead to them."""

import re

import pytest

from grader.services.admin.setup import set_up
from grader.store.database import Database
from grader.web.app import create_app
from tests.browser.looks import assert_accessible_and_fitting
from tests.support import processes
from tests.support.api_client import course_key
from tests.support.classroom import BRAKE, Classroom


@pytest.fixture(scope="module")
def teacher(browser, tmp_path_factory):
    url = f"sqlite:///{tmp_path_factory.mktemp('paper')}/grader.sqlite3"
    database = Database(url)
    set_up(database)
    classroom = Classroom(database)
    client = classroom.teacher.client(create_app(database))
    with (
        processes.running(
            [*processes.GRADER, "serve", "--port", "0"], GRADER_DATABASE_URL=url
        ) as address,
        browser.new_context(viewport={"width": 375, "height": 700}, base_url=address) as context,
    ):
        sent = client.get("/healthz").request.headers["Cookie"].split("; ")
        pairs = (each.split("=", 1) for each in sent)
        context.add_cookies([{"name": n, "value": v, "url": address} for n, v in pairs])
        yield context.new_page(), f"/courses/{course_key(classroom)}"
    database.close()


@pytest.mark.parametrize(("size", "points"), [("A4", (595, 842)), ("Letter", (612, 792))])
def test_sheets_print_on_the_paper_chosen_each_from_a_new_page(teacher, size, points):
    page, course = teacher
    counts = []
    for copies in ("1", "3"):
        page.goto(f"{course}/questions/{BRAKE}/paper")
        page.fill("[name=copies]", copies)
        page.select_option("[name=size]", label=size)
        page.click("text=Show the sheets")
        page.wait_for_selector("#print")
        boxes = re.findall(rb"/MediaBox \[0 0 (\S+) (\S+)\]", page.pdf(prefer_css_page_size=True))
        assert {(round(float(w)), round(float(h))) for w, h in boxes} == {points}
        counts.append(len(boxes))
    assert counts[0] <= 2
    assert counts[1] == 3 * counts[0]


def test_the_pages_are_accessible_on_a_phone(teacher):
    page, course = teacher
    parts = ("export", "paper", "paper/sheets?copies=1", "paper/key?copies=1")
    for path in ("tokens", *(f"questions/{BRAKE}/{part}" for part in parts)):
        assert page.goto(f"{course}/{path}").ok
        assert_accessible_and_fitting(page)
