"""Searching the question bank, and looking after one's own questions."""

import pytest

from grader.lti.launch import Purpose, Role
from grader.questions.model.source import Source
from grader.services.author import tidying
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import Invalid
from grader.services.library import question_versions
from grader.services.teacher import assignment_changes, settings
from grader.store import queries
from grader.store.models import Member, now
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import Author
from tests.support.interleaving import interleave
from tests.support.pages import Page

FILE = "format: 1\nid: {0}\ntitle: {1}\ntopics: [{2}]\nsteps: [{{id: x, ask: X, {3}}}]\n"
on_both = pytest.mark.parametrize("database_kind", ["sqlite", "postgresql"])


def write(person, slug, title="Rod", topic="rods", step="formula: 2"):
    member_id = person.member_id
    with person.database.writing() as session:
        source = Source(FILE.format(slug, title, topic, step), {})
        author = queries.one(session, Member, id=member_id)
        question_versions.store_version(session, slug, source, author=author)


def names(page):
    return [each.text for each in page.html.select(".listed code")]


def tidy(page, action, *ticked, **fields):
    return page.send(form="#tidy", action=action, question=list(ticked), **fields)


def confirm(page):
    return page.send(confirmed=page.html.select_one("[name=confirmed]")["value"])


@pytest.fixture
def room(database):
    room = Classroom(database)
    for slug in ("a", "b", "c"):
        write(room.teacher, slug)
    return room


@pytest.fixture
def author(room, app):
    return Author(room.teacher, app)


def test_one_search_covers_every_source_in_pages(room, author):
    write(room.teacher, "d", "{fr: Roue}", "'R&D / <b>1', Gears", "kind: yes-no, formula: 2 > 1")
    write(room.enter("colleague", role=Role.TEACHER), "e", "Brake pad")

    def found(query):
        return names(author.get(f"/questions?{query}"))

    assert found("q=brake")[0] == "e"
    assert BRAKE in found("q=brake&source=bank")
    assert found("source=shared") == ["e"]
    assert found("topic=r%26d+/+<b>1") == found("source=own&kind=yes-no") == ["d"]
    assert found("source=own&language=fr") == found("topic=gears")[:1] == ["d"]
    assert len(found("topic=gears")) > 1
    first = author.get("/questions?source=bank")
    second = Page.get(author.client, first.html.select(".chips a")[1]["href"])
    assert (len(names(first)), second.fields("[role=search]")["source"]) == (25, "bank")
    assert not {*names(first)} & {*names(second)}
    assert found("source=own&page=99") == found("source=own")


def test_numbers_in_titles_are_in_order_and_a_semicolon_ends_a_tag(room, author):
    for number in (10, 2):
        write(room.teacher, f"n{number}", f"Quiz {number}")
    page = author.get("/questions?q=quiz&source=own")
    assert names(page) == ["n2", "n10"]
    tagged = tidy(page, "tag", "n2", tags="exam; week 3")
    assert [each.text for each in tagged.html.select(".own-tag")] == ["exam", "week 3"]


def test_tags_and_the_archive_take_the_ticked_or_all_that_match(room, author):
    page = author.get("/questions?q=rod&source=own")
    tagged = tidy(tidy(page, "tag", "a", "b", tags=" Week  1, exam"), "tag", "a", tags="EXAM")
    assert tagged.text(".own-tag") == "exam Week 1 exam Week 1"
    refused = tidy(page, "tag", "c", "a", tags=",".join(map(str, range(19))))
    assert (refused.status, refused.fields("#tidy")["question"]) == (400, ["a", "c"])
    assert names(author.get("/questions?tag=1")) == []
    assert tidy(page, "archive", BRAKE).status == 403

    of_exam = author.get("/questions?tag=exam")
    assert "changed: 2" in tidy(of_exam, "archive", scope="matching").text("[role=status]")
    assert "have changed" in tidy(page, "share", scope="matching").text("[role=alert]")
    assert names(page.reload()) == ["c"]
    archived = author.get("/questions?archived=only")
    assert names(tidy(archived, "unarchive", "b")) == ["a"]
    own_page = author.get("/questions/b").send(form=".question-care form", tags="exam")
    assert own_page.text(".own-tag") == "Week 1 ×"


def test_an_archived_question_works_and_is_in_no_list_to_tick(database, room, author):
    running = Classroom(database, "a", link="2")
    tidy(author.get("/questions"), "archive", "a")
    for student in (running.enter("s"), Classroom(database, "a", link="3").enter("s")):
        student.submit({"x": "2"})
        assert student.queued_grade == 1
    asked = {"several": True, "data": None, "return_url": "http://127.0.0.1:9/back"}
    picking = room.enter("teacher", role=Role.TEACHER, purpose=Purpose.PICK, picking=asked)
    for path in (f"/pick/{picking.key}", f"/assignments/{room.key}/settings"):
        page = Page.get(author.client, path)
        found = page.send(form="main form", edit="search", source="own", q="c", question="b")
        listed = [each["value"] for each in found.html.select("[name=question]")]
        assert (listed, found.fields("main form")["question"]) == (["b", "c"], "b")
        assert page.html.select("[value=b]")
        assert not page.html.select("[name=question][value=a]")
    gone = Page.get(author.client, f"/pick/{picking.key}").send(question=["b", "gone"])
    assert "has been deleted" in gone.text("[role=alert]")


@on_both
def test_only_what_nothing_needs_is_deleted(database, room, author):
    write(room.teacher, "d")
    write(room.teacher, "d", "Rod again")
    write(room.teacher, "e")
    Classroom(database, "a", link="2").set(archived_at=now())
    author.get("/questions/b/paper/sheets?for=copies&copies=1")
    room.enter("s").submit({})
    room.enter("s", custom={"questions": "c", "mode": "homework"})  # it waits for a teacher
    draft = author.post("/drafts", edit="d")
    asking = tidy(author.get("/questions"), "delete", scope="matching")
    assert asking.text("#unused code") == "e d"
    reasons = [each.text for each in asking.html.select("#kept .quiet")]
    assert [each.split()[1] for each in reasons] == ["assignment", "has", "activity"]

    write(room.teacher, "e", "Rod, rewritten")
    again = confirm(asking)
    assert "Nothing was deleted" in again.text("[role=alert]")
    assert "deleted: 2" in confirm(again).text("[role=status]")
    assert names(author.get("/questions?source=own")) == ["a", "b", "c"]
    assert (confirm(again).status, draft.reload().status) == (400, 200)


@pytest.mark.parametrize("database_kind", ["postgresql"])
def test_a_question_is_either_deleted_or_added_by_a_colleague(database, room, author):
    context = AuthorContext(database, room.teacher.signed_in, author.root.rpartition("/")[2])
    colleague = room.enter("colleague", role=Role.TEACHER)
    args = database, colleague.signed_in, room.key
    for name, deletes_first in (("a", True), ("b", False)):
        digest = tidying.delete(context, [name], None).digest
        before = settings.get_settings(*args).settings
        places = [*before.places, settings.QuestionSlot(name)]
        change = settings.change_to(
            settings.Settings(places, before.policy, before.time_zone, before.dates)
        )
        both = [
            lambda name=name, digest=digest: tidying.delete(context, [name], digest),
            lambda change=change: assignment_changes.propose(*args, change, is_confirmed=True),
        ]
        # Each is stopped once it holds the version.
        if deletes_first:
            deleting, adding = interleave(database, *both, after=3)
            assert (deleting, type(adding)) == (None, Invalid)
        else:
            assert interleave(database, *reversed(both), after=3) == (None, None)
    assert names(author.get("/questions?source=own")) == ["b", "c"]
    assert len(settings.get_settings(*args).questions) == 2


@on_both
def test_results_come_only_from_the_teachers_own_courses(database, app, room, author):
    tidy(author.get("/questions"), "share", "a")
    here = Classroom(database, "a", link="2")
    for person, answer in ((here.enter("s"), "2"), (here.enter("t"), "7"), (here.teacher, "2")):
        person.submit({"x": answer})
    there = {"course_id": "2", "course_title": "Secret course", "link_title": "Secret week"}
    stranger = room.enter("stranger", role=Role.TEACHER, link_id="8", **there)
    [name] = names(Author(stranger, app).get("/questions?source=shared"))
    there |= {"link_id": "9", "custom": {"questions": name}}
    room.enter("stranger", role=Role.TEACHER, **there)
    room.enter("u", **there).submit({"x": "2"})

    assert "In 2 assignments · 2 students, mean score 50" in author.get("/questions").text(".yours")
    page = author.get("/questions/a")
    assert "do not teach: 1" in page.text(".question-use")
    assert "Secret" not in page.source
    theirs = Author(stranger, app).get(f"/questions/{name}").text(".question-use")
    assert "In 1 assignment · 1 student, mean score 100" in theirs
    assert "Week 1" not in theirs
