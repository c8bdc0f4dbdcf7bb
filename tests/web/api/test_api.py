"""Drawing and marking through the API."""

import pytest
from openapi_spec_validator import validate

from grader import load_question
from grader.questions.loading.load import bank
from grader.services.api.tokens import Scope, TokenRequest, make_as_administrator
from grader.services.library.question_versions import import_questions
from tests.questions.writing import WINCH
from tests.support.api_client import Caller

DRAW, MARK = "/questions/winch-drum/variant", "/questions/winch-drum/marks"
GIVEN = {"mass": "500 kg", "v": "12 m/min", "D": "200 mm", "P_max": "1.1 kW"}


@pytest.fixture
def api(client, database):
    import_questions(database, [load_question(WINCH)])
    return Caller(
        client, make_as_administrator(database, None, TokenRequest("Test", Scope.MARKING, True))
    )


def test_the_description_is_valid_openapi(api):
    validate(api.description)
    assert api.description["servers"] == [{"url": "http://localhost/api/v1"}]


def test_every_question_draws_and_its_references_earn_full_marks(api):
    listed = {each["id"]: each for each in api.get("/questions?locale=fr")["questions"]}
    assert set(listed) == {*bank(), "winch-drum"}
    assert listed["winch-drum"]["title"].startswith("Tambour")
    for name in listed:
        drawn = api.post(f"/questions/{name}/variant", seed=3, locale="fr", references=True)
        answers = {step["id"]: step["reference"]["answer"] for step in drawn["steps"]}
        for step in drawn["steps"]:
            offered = [each for menu in step["menus"] for each in menu["options"]]
            if values := {each["value"] for each in offered or step["options"]}:
                answer = answers[step["id"]]
                if step["kind"] == "wrench":  # its options are its points
                    answer = answer["at"]
                if step["kind"] == "joint-graph":  # its options are its bodies
                    answer = [body for joint in answer for body in joint["between"]]
                assert set(answer if isinstance(answer, list) else [answer]) <= values
        marks = api.post(f"/questions/{name}/marks", seed=3, locale="fr", answers=answers)
        possible = listed[name]["points"]
        by_hand = sum(step["points"] for step in drawn["steps"] if step["kind"] == "open")
        earned = (possible - by_hand) / possible
        assert (marks["score"], marks["possible"]) == (earned, possible), name


def test_a_seed_gives_the_variant_of_the_python_interface_without_references(api):
    drawn = api.post(DRAW)
    assert api.post(DRAW, seed=drawn["seed"]) == drawn
    numbers = load_question(WINCH).variant(drawn["seed"]).numbers
    assert {given["name"]: given["value"] for given in drawn["givens"]} == numbers
    assert [step["reference"] for step in drawn["steps"]] == [None] * 4


def test_marks_have_partial_and_carried_credit_and_say_why(api):
    answers = {"C": "981 N.m", "omega": "2", "P": "1,962 kW"}
    steps = api.post(MARK, seed=0, given=GIVEN, answers=answers, locale="fr")["steps"]
    assert [each["verdict"] for each in steps.values()] == [
        "partial",
        "unreadable",
        "carried",
        "blank",
    ]
    assert [each["uses_try"] for each in steps.values()] == [True, False, True, False]
    assert (steps["C"]["points"], steps["C"]["reason"]) == (1, "mistake")
    assert "radius" in steps["C"]["feedback_html"]
    assert "C" in steps["P"]["sources"]


def test_a_version_is_still_marked_after_an_edit(api, database, tmp_path):
    version = api.post(DRAW)["version"]
    edited = tmp_path / "edited.yaml"
    edited.write_bytes(WINCH.read_bytes().replace(b"9.81 m/s^2", b"20 m/s^2"))
    import_questions(database, [load_question(edited)])
    sheet = {"seed": 0, "given": GIVEN, "answers": {"C": "490.5 N.m"}}
    assert api.post(MARK, version=version, **sheet)["points"] == 2
    assert api.post(MARK, **sheet)["points"] == 0
    assert "no such version" in api.post("/questions/screw-jack/variant", 404, version=version)


def test_bad_requests_get_json_that_names_the_cause(api):
    for body, told in [
        ({"answers": {}}, "seed: Field required"),
        ({"seed": "7", "answers": {}}, "seed:"),
        ({"seed": 2**64, "answers": {}}, "seed:"),
        ({"seed": 1, "answers": {"C": 490.5}}, "answers.C:"),
        ({"seed": 1, "answers": {"Z": "1"}}, "no step Z"),
        ({"seed": 1, "answers": {}, "locale": "xx"}, "locale:"),
        ({"seed": 1, "answers": {}, "answer": {}}, "answer: Extra"),
        ({"seed": 1, "answers": {}, "given": {"mass": "3 m"}}, "mass cannot be pinned"),
        ({"seed": 1, "answers": {}, "given": {"D": "0 mm"}}, "cannot be computed"),
    ]:
        assert told in api.post(MARK, 400, **body)
    for data in (b"{", b"[]", b"\xff", b"[" * 100_000, rb'{"seed":1,"answers":{"\ud800":""}}'):
        assert "The body" in api.call("POST", MARK, 400, data=data)
    assert "too large" in api.call("POST", MARK, 413, data=b" " * 300_000)
    assert "JSON body" in api.post(f"{DRAW}?seed=1", 400)
    assert "no such question" in api.post("/questions/absent/variant", 404)
    assert "openapi.json" in api.get("/absent", 404)
    assert "method" in api.get(MARK, 405)
