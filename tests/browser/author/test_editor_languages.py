import pytest
from playwright.sync_api import expect

from grader.web.app import create_app
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD, Author


@pytest.fixture
def database_kind():
    return "sqlite"


def test_only_the_ticked_languages_show_even_without_a_script(page_of, database):
    teacher = Classroom(database).teacher
    draft = Author(teacher, create_app(database)).draft(ROD).url.rpartition("/courses/")[2]
    with page_of(teacher, f"/courses/{draft}", java_script_enabled=False) as page:
        english, french = (page.locator(f"[data-language={each}]").first for each in ("en", "fr"))
        expect(english).to_be_visible()
        expect(french).to_be_hidden()
        page.check("[name=in][value=fr]")
        page.uncheck("[name=in][value=en]")
        expect(english).to_be_hidden()
        expect(french).to_be_visible()
