from xml.etree import ElementTree

import pytest

from grader.demo.site import create_demo
from grader.lti import claim_names
from grader.questions.loading.load import bank
from grader.web.app import create_app
from tests.support.pages import Page

SCORES = "/demo/lti/columns/homework/scores"


@pytest.fixture(scope="module")
def client(lms):
    return create_demo(lms).test_client()


def test_the_first_link_is_a_question_and_every_question_has_one(client):
    links = [each["href"] for each in Page.get(client, "/").html.select("main a")]
    assert Page.get(client, links[0]).html.select("[name^='answer.']")
    assert {"/demo", *(f"/questions/{name}" for name in bank())} <= set(links)


def test_figures_are_images_that_load_when_seen_and_are_kept(client):
    page = Page.get(client, "/")
    images = page.html.select("img.thumbnail[loading=lazy]")
    assert (len(images), page.html.select("svg")) == (len(bank()), [])
    for image in images:
        figure = client.get(image["src"])
        assert ElementTree.fromstring(figure.text).tag == "{http://www.w3.org/2000/svg}svg"
    assert (figure.mimetype, figure.cache_control.immutable) == ("image/svg+xml", True)
    assert client.get(images[0]["src"].replace("/en/", "/xx/")).status_code == 404


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/demo?as=nobody", 404),
        ("/demo/activities/none", 404),
        ("/demo/new?as=student-1", 403),
        ("/demo/lti/auth", 400),
        ("/demo/lti/auth?login_hint=teacher&client_id=demo&redirect_uri=http://localhost/x", 400),
        ("/demo/lti/members", 401),
        ("/figures/en/0123.svg", 404),
    ],
)
def test_refusals(client, path, status):
    assert client.get(path).status_code == status


def test_only_the_tool_gets_a_token_or_adds_an_activity(client, lms):
    forged = lms.records.key.sign({"iss": "demo", "aud": lms.token_url})
    assert client.post("/demo/lti/token", data={"client_assertion": forged}).status_code == 401
    assert client.post("/demo/lti/activities", data={"JWT": forged}).status_code == 401


def test_the_gradebook_takes_the_latest_grade_and_shows_a_student_only_their_own(client, lms):
    def send(given, second, scope=claim_names.SCORE_SCOPE):
        score = {"userId": "student-1", "scoreGiven": given, "scoreMaximum": 100}
        score["timestamp"] = f"2026-01-01T00:00:0{second}+00:00"
        bearer = {"Authorization": f"Bearer {lms.access_token(scope)}"}
        return client.post(SCORES, json=score, headers=bearer).status_code

    assert [send(40, 2), send(50, 1), send(60, 3, claim_names.ROSTER_SCOPE)] == [204, 409, 403]
    assert "40" in Page.get(client, "/demo/gradebook?as=student-1").text("tbody")
    assert "40" not in Page.get(client, "/demo/gradebook?as=student-2").text("tbody")


def test_a_real_server_has_no_such_course(lms):
    rules = create_app(lms.database).url_map.iter_rules()
    assert [each.rule for each in rules if each.rule.startswith(("/demo", "/questions"))] == []
