"""Every route, for an assistant whom no teacher has allowed to make changes."""

import pytest

from grader.lti.launch import Role
from grader.web.app import create_app
from tests.web.school import Browser, School

EDITING = ("settings.", "tokens.", "drafting.", "importing.", "question_files.", "assistants.")
GUARDED = ("assignments", "items", "courses", "questions", "question_versions", "drafts")


@pytest.fixture
def database_kind():
    return "sqlite"


def test_an_assistant_reads_what_teachers_read_and_changes_no_rule_question_or_token(database):
    school = School(create_app(database), database)
    for student in (school.homework[0], school.exam[0]):
        person = student.classroom.enter("assistant", role=Role.TEACHER, is_assistant=True)
    browser, before = Browser(school.app, person), school.contents()
    refused = set()
    for call in school.calls():
        if call.endpoint == "wrong_texts.decide":  # marking, though the item stores it
            continue
        status = browser.send(call).status_code
        assert status < 500, call
        if status == 403:
            refused.add(call.endpoint)
        elif call.method == "POST" and call.endpoint.startswith(EDITING):
            assert status in (400, 404), call
    after = school.contents()
    for table in (*GUARDED, "api_tokens"):
        assert after[table] == before[table], table
    assert {"settings.save", "settings.correct", "tokens.make", "gradebook.act"} <= refused
    assert not refused & {"settings.form", "picker.bank", "picker.preview", "review.rule"}
    assert not [each for each in refused if each.startswith(("teacher.", "paper.", "late_"))]
