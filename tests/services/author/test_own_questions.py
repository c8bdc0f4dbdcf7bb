"""Whose questions a course is offered."""

import pytest

from grader.lti.launch import Role
from grader.services.author import drafts
from grader.services.author.own_questions import AuthorContext
from grader.services.library import question_versions
from grader.store import queries
from grader.store.models import Member
from grader.store.queries import library_queries
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import ROD
from tests.support.question_from_text import question_from

FILE = "format: 1\nid: {id}\ntitle: {title}\nsteps: [{{id: x, ask: Two, formula: 2}}]\n"


def store(teacher, slug="rod", title="Rod", *, is_shared=False):
    member_id = teacher.member_id
    with teacher.database.writing() as session:
        question = question_from(FILE.format(id=slug, title=title))
        author = queries.one(session, Member, id=member_id)
        version = question_versions.store_version(session, slug, question.source, author=author)
        version.question.is_shared = is_shared
        return version.id


def offered(teacher):
    member_id = teacher.member_id
    with teacher.database.reading() as session:
        versions = question_versions.on_offer(session, queries.one(session, Member, id=member_id))
        return {name: each.id for name, each in versions.items() if each.question.author_id}


@pytest.fixture
def room(database):
    return Classroom(database)


def test_a_question_is_offered_to_its_course_and_to_its_author_anywhere(room):
    version = store(room.teacher)
    assert offered(room.enter("colleague", role=Role.TEACHER)) == {"rod": version}
    assert offered(room.enter("teacher", role=Role.TEACHER, course_id="2")) == {"rod": version}
    assert offered(room.enter("stranger", role=Role.TEACHER, course_id="2")) == {}


def test_a_shared_question_reaches_the_platform_and_no_other(room, database):
    version = store(room.teacher, is_shared=True)
    stranger = room.enter("stranger", role=Role.TEACHER, course_id="2")
    assert list(offered(stranger).values()) == [version]
    assert offered(Classroom(database, school="b").teacher) == {}


def test_two_teachers_use_one_id_without_meeting(room):
    first = store(room.teacher)
    second = store(room.enter("colleague", role=Role.TEACHER), title="Another rod")
    assert offered(room.teacher)["rod"] == first
    assert sorted(offered(room.teacher).values()) == [first, second]


def test_an_edit_is_a_new_version_and_the_same_text_is_not(room):
    first = store(room.teacher)
    assert store(room.teacher) == first
    second = store(room.teacher, title="Edited")
    assert second != first
    assert offered(room.teacher) == {"rod": second}


def test_a_teachers_question_never_replaces_the_banks(room, database):
    own = store(room.teacher, BRAKE)
    with database.writing() as session:
        question_versions.store_bank(session)
        assert all(each.question.is_from_bank for each in library_queries.latest_versions(session))
    assert list(offered(room.teacher).values()) == [own]
    assert BRAKE not in offered(room.teacher)


def test_a_draft_refuses_a_stale_change_and_becomes_a_version(room, database):
    member_id = room.teacher.member_id
    with database.reading() as session:
        course_key = queries.one(session, Member, id=member_id).course.key
    context = AuthorContext(database, room.teacher.signed_in, course_key)
    key = drafts.start_blank(context)
    assert drafts.keep(context, key, drafts.EditorTab(1), ROD) == 2
    with pytest.raises(drafts.DraftConflict):
        drafts.keep(context, key, drafts.EditorTab(1), "stale")
    assert drafts.save(context, key) in offered(room.teacher)
    assert drafts.listed(context) == []
