"""What listing many questions costs, counted in the files that are parsed."""

import pytest

from grader.questions.loading import load
from grader.questions.model.source import Source
from grader.services.library import question_versions
from grader.store import queries
from grader.store.models import Member
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import Author
from tests.support.pages import Page

FILE = "format: 1\nid: own-{n}\ntitle: {{en: Rod {n}, fr: Tirant {n}}}\n{steps}"
STEPS = "steps: [{id: x, ask: Élongation, formula: 2}]\n"
MANY = 310


@pytest.fixture
def parsed(monkeypatch):
    """The names of the questions that this process parses."""
    names, build = [], load.build_model

    def counted(text, name, read_asset):
        names.append(name)
        return build(text, name, read_asset)

    monkeypatch.setattr(load, "build_model", counted)
    return names


@pytest.fixture
def room(database):
    """Its teacher has many questions, none of which has been summed up."""
    room = Classroom(database)
    member_id = room.teacher.member_id
    with database.writing() as session:
        teacher = queries.one(session, Member, id=member_id)
        for n in range(MANY):
            source = Source(FILE.format(n=n, steps=STEPS), {})
            question_versions.store_version(session, f"own-{n}", source, author=teacher)
    return room


def test_browsing_leaves_a_students_question_loaded_and_the_next_list_parses_none(
    room, app, parsed
):
    author, student = Author(room.teacher, app), room.enter("student")
    student.work()
    parsed.clear()
    assert author.get("/questions?source=own").text("#match-count") == f"{MANY} questions"
    student.work()
    assert BRAKE not in parsed

    parsed.clear()
    found = author.get("/questions?q=elongation+own-307&lang=fr")
    assert (found.text(".cards h3"), parsed) == ("Tirant 307", [])
    settings = Page.get(author.client, f"/assignments/{room.key}/settings")
    assert (len(settings.html.select(".pickable")), parsed) == (100, [])
