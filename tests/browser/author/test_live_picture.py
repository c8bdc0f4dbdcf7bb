"""The editor draws a diagram step in its form, and follows what the teacher types."""

import re

import pytest
from playwright.sync_api import expect

from grader.questions.kinds.registry import KINDS
from grader.web.app import create_app
from tests.support.editor_pages import Author
from tests.support.kind_examples import KindHomework

#: A check starts a process, which takes a while on a busy machine.
expect.set_options(timeout=30_000)


@pytest.fixture
def database_kind():
    return "sqlite"


def test_the_picture_in_the_form_follows_the_fields(database, page_of):
    homework = KindHomework(KINDS["free-body"], database)
    teacher = homework.room.teacher
    without_examples = homework.question.source.text.partition("examples:")[0]
    draft = Author(teacher, create_app(database)).draft(without_examples)
    with page_of(teacher, draft.html.select_one("#editor")["action"]) as page:
        step = page.locator("[id='at-steps.0']")
        picture = step.locator(".live-picture svg").last
        expect(picture).to_have_accessible_name(re.compile("at B, at 90°"))
        step.locator("[name='steps.0.supports.1.along']").fill("60")
        expect(picture).to_have_accessible_name(re.compile("at B, at 60°"))
        expect(step.locator(".live-picture svg").first).to_contain_text("30°")
