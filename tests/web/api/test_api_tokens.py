"""What a token reaches, and its life from making to revoking."""

import pytest

from grader import load_question
from grader.lti.launch import Role
from grader.questions.loading.load import bank
from grader.services.api.tokens import Scope
from grader.services.library import question_versions
from grader.services.lms.platforms import remove_platform
from grader.store import queries
from grader.store.models import ApiToken, Member
from tests.questions.writing import WINCH
from tests.support.api_client import Caller, course_key, token_for
from tests.support.classroom import BRAKE, Classroom
from tests.support.pages import Page


@pytest.fixture
def classroom(database):
    return Classroom(database)


@pytest.fixture
def page(app, classroom):
    dashboard = Page.get(classroom.teacher.client(app), f"/assignments/{classroom.key}/dashboard")
    return dashboard.follow("API tokens")


def test_a_teacher_makes_a_token_sees_it_once_and_revokes_it(client, database, page):
    made = page.send(name="<i>Lab quiz", scope="course")
    secret = made.html.select_one("#secret")["value"]
    assert made.headers["Cache-Control"] == "no-store"
    api = Caller(client, secret)
    assert [each["title"] for each in api.get("/assignments")["assignments"]] == ["Week 1"]
    assert "permission to read" in api.post(f"/questions/{BRAKE}/variant", 403, references=True)
    with database.reading() as session:
        assert secret[3:] not in str(vars(queries.one(session, ApiToken)))
    listed = page.reload()
    assert "<i>Lab quiz" in listed.text(".token")
    assert secret not in listed.source
    assert "There are no tokens" in listed.send(form=".token").text()
    assert "no longer works" in api.get("/questions", 401)


def test_a_reload_makes_no_second_token_and_a_new_form_does(page):
    made = page.send(name="Lab quiz")
    again = page.send(name="Lab quiz")
    assert (len(again.html.select(".token")), again.html.select("#secret")) == (1, [])
    assert "already been created" in again.text("[role=status]")
    assert len(made.send(name="Lab quiz").html.select(".token")) == 2
    assert len(page.send(name="After going back").html.select(".token")) == 3


@pytest.mark.parametrize("fault", [{"name": " "}, {"name": "a\0"}, {"scope": "all"}])
def test_a_bad_form_comes_back_as_it_was(page, fault):
    refused = page.send({"name": "Lab quiz", "references": "on"} | fault)
    assert (refused.status, "references" in refused.fields()) == (400, True)
    assert refused.text("[role=alert]")
    assert not refused.html.select(".token")


def test_students_and_other_teachers_cannot_see_or_revoke(app, client, database, classroom):
    secret, address = token_for(classroom), f"/courses/{course_key(classroom)}/tokens"
    assert classroom.enter("1").client(app).get(address).status_code == 403
    other = Classroom(database, course="2")
    colleague = other.enter("colleague", role=Role.TEACHER)
    own = Page.get(colleague.client(app), f"/courses/{course_key(other)}/tokens")
    for url in (address, f"{address}/1/revoke", f"{own.url}/1/revoke"):
        assert Page.post(own.client, url, own.fields() | {"name": "x"}).status == 404
    assert Caller(client, secret).get("/assignments")["assignments"]


def test_a_cookie_opens_nothing(app, classroom):
    signed_in = classroom.teacher.client(app)
    assert "Authorization" in Caller(signed_in, None).get("/results", 401)
    assert "unknown" in Caller(signed_in, "sg_é").post(f"/questions/{BRAKE}/variant", 401)


def test_results_come_in_pages_and_from_the_tokens_course_alone(client, database, classroom):
    students = [classroom.enter(str(number)) for number in range(5)]
    students[1].submit(students[1].right_answers())
    second = Classroom(database, link="2")
    second.enter("0")
    strangers = Classroom(database, course="2"), Classroom(database, school="b")
    for each in strangers:
        each.enter("0")
    api, path, results = Caller(client, token_for(classroom)), "/results?limit=2", []
    while path:
        reply = api.get(path)
        assert len(reply["results"]) == 2
        results += reply["results"]
        path = (reply["next"] or "").partition("/api/v1")[2]
    assert [each["score"] for each in results] == [None, 1, None, None, None, None]
    assert [each["user_id"] for each in results] == list("012340")
    assert api.get(f"/results?assignment={second.key}")["results"] == results[5:]
    for each in strangers:
        assert "no such assignment" in api.get(f"/results?assignment={each.key}", 404)
    assert "limit" in api.get("/results?limit=0", 400)


def test_a_marking_token_reaches_no_course_and_no_token_another_courses_questions(
    client, database, classroom
):
    with database.writing() as session:
        author = queries.one(session, Member, user_id=classroom.teacher.signed_in[0])
        question_versions.store_version(
            session, "winch-drum", load_question(WINCH).source, author=author
        )
    draw = "/questions/winch-drum/variant"
    assert Caller(client, token_for(classroom)).post(draw)["question"] == "winch-drum"
    marking = Caller(client, token_for(classroom, Scope.MARKING))
    assert {each["id"] for each in marking.get("/questions")["questions"]} == set(bank())
    assert "marking only" in marking.get("/results", 403)
    assert "marking only" in marking.get("/assignments", 403)
    others = Classroom(database, course="2"), Classroom(database, school="b")
    for api in (marking, *(Caller(client, token_for(each)) for each in others)):
        assert "no such question" in api.post(draw, 404)


def test_a_token_ends_with_its_makers_role_or_its_platform(client, database, classroom):
    other = Classroom(database, school="b")
    callers = [Caller(client, token_for(each)) for each in (classroom, other)]
    classroom.enter("teacher", role=Role.STUDENT)
    remove_platform(database, other.platform_id)
    for api in callers:
        assert "no longer works" in api.get("/results", 401)
