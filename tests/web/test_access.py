"""Every route, with every role. A route is the teachers' alone unless it is named here."""

import re

import pytest

from grader.services.teacher import gradebook
from grader.store.models import now
from grader.web.app import create_app
from tests.web.school import MARKUP, School

PUBLIC = {
    "static", "figures.thumbnail", "question_files.schema", "api.description",
    "lti.jwks", "lti.canvas", "monitoring.health", "monitoring.readiness", "monitoring.metrics",
    "hiding_style.stylesheet",
    "kinds.file",
}  # fmt: skip
OF_MEMBERS = {f"assignment.{each}" for each in ("enter", "item", "start", "summary", "hand_in")}
OF_MEMBERS |= {"progress.own", "saving.clock", "course.overview"}
OF_ONE_STUDENT = {f"student.{each}" for each in ("attempt", "act", "check", "draft", "read_back")}
OF_ONE_STUDENT |= {"saving.state", "saving.save", "student.changes", "earlier.attempt"}
OF_ONE_STUDENT |= {"student_documents.document"}
OF_ONE_STUDENT |= {"answer_files.change", "answer_files.listing"}
#: These ask for a signature, an invitation or a token, and a session counts for nothing.
OF_OTHER_PROOFS = ("lti.", "registration.", "api.")
OUTSIDERS = ["nobody", "teacher of another course", "teacher of another school"]
LEARNERS = ["student", "classmate", "guest"]
WITHHELD = ["236.5", "236.6", "0.001126", "0.00113", "Withheld solution", "Unasked hint"]
PERSONAL = {
    "student": ["Simulated student", "student@", "111.25"],
    "classmate": ["Simulated classmate", "classmate@", "777.75"],
}
ODD = {"huge": "9" * 30, "nul": "a\0b", "long": "é" * 5000, "markup": MARKUP}


@pytest.fixture
def school(database):
    app = create_app(database)
    app.testing = True  # an unforeseen error shows its traceback
    return School(app, database)


def admitted(endpoint):
    if endpoint in PUBLIC:
        return {*OUTSIDERS, *LEARNERS, "teacher"}
    if endpoint.startswith(OF_OTHER_PROOFS):
        return set()
    if endpoint == "answer_files.fetch":
        return {"student", "teacher"}
    if endpoint in OF_MEMBERS:
        return {*LEARNERS, "teacher"}
    return {"student"} if endpoint in OF_ONE_STUDENT else {"teacher"}


def is_page(response):
    return response.mimetype in ("text/html", "image/svg+xml")


def test_each_route_refuses_everyone_else_and_nothing_changes(school):
    calls = school.calls()
    before = school.contents()
    assert {call.endpoint for call in calls} == set(school.app.view_functions)
    for call in calls:
        for role in school.browsers.keys() - admitted(call.endpoint):
            response = school.browsers[role].send(call)
            refusals = (400, 401, 403, 404) if not admitted(call.endpoint) else (403, 404)
            assert response.status_code in refusals, (role, call)
            secrets = [*WITHHELD, *PERSONAL["student"], *PERSONAL["classmate"]]
            assert not [each for each in secrets if each in response.text], (role, call)
    assert school.contents() == before


def test_each_route_admits_its_own_people_and_markup_stays_text(school):
    escaped = set()
    for call in school.calls():
        for role in sorted(admitted(call.endpoint)):
            response = school.browsers[role].send(call)
            allowed = (200, 303) if call.method == "GET" else (200, 204, 303, 400, 409)
            assert response.status_code in allowed, (role, call)
            if is_page(response):
                assert "<blink" not in response.text, (role, call)
                escaped |= {call.endpoint} if "&lt;blink" in response.text else set()
    assert escaped >= {"student.attempt", "review.student", "teacher.grid", "gradebook.log"}


def test_every_address_keeps_the_prefix_that_holds_a_frames_session(school):
    gets = {call.endpoint: call for call in school.calls() if call.method == "GET"}
    for call in gets.values():
        client = school.browsers["student" if call.endpoint in OF_ONE_STUDENT else "teacher"].client
        response = client.get(call.path, base_url="http://localhost/prefix", buffered=True)
        page = response.text if response.mimetype == "text/html" else ""
        addresses = [*re.findall(r'="(?:\d+; ?url=)?(/\w[^"]*)"', page), response.location]
        assert [each for each in addresses if each and not each.startswith("/prefix/")] == [], call


def test_a_learner_sees_no_reference_no_solution_and_nothing_of_a_classmate(school):
    # The metrics are durations, among which any digits turn up by chance.
    calls, seen = [call for call in school.calls() if call.endpoint != "monitoring.metrics"], {}
    for role in ("teacher", *LEARNERS):
        browser, texts = school.browsers[role], []
        for call in calls * (1 if role == "teacher" else 2):  # again, after what the forms did
            if role != "teacher" or call.method == "GET":
                response = browser.send(call)
                if response.status_code == 303:
                    response = browser.client.get(response.location, follow_redirects=True)
                texts.append(response.data.decode(errors="replace"))
        seen[role] = "".join(texts)
    for role in LEARNERS:
        others = [each for name, own in PERSONAL.items() if name != role for each in own]
        assert [each for each in (*WITHHELD, *others) if each in seen[role]] == [], role
    assert "111.25" in seen["student"]
    for each in ("236.", "Withheld solution", "Simulated classmate", "111.25"):
        assert each in seen["teacher"]


def test_a_sealed_exams_marks_change_nothing_that_its_student_sees(school, time_machine):
    time_machine.move_to(now(), tick=False)  # pages carry the server's clock

    def pages():
        return [school.browsers["student"].send(call).data for call in calls]

    calls = [c for c in school.calls() if c.method == "GET" and c.endpoint not in PUBLIC]
    student, before = school.exam[0], pages()
    school.override(student, "sigma", 1, "Well argued")
    assert pages() == before
    assert student.queued_grade is None
    gradebook.release(school.database, school.teacher.signed_in, student.key, ends_running=True)
    assert any(b"Well argued" in page for page in pages())


def test_no_form_works_without_its_senders_token(school):
    calls = [call for call in school.calls() if call.method != "GET"]
    before, anothers = school.contents(), school.browsers["guest"].token
    for call in calls:
        for role in admitted(call.endpoint) - {"guest"}:
            for token in ("", anothers, "é\0"):
                assert school.browsers[role].send(call, token).status_code == 403, (role, call)
    assert school.contents() == before


@pytest.mark.parametrize("value", ODD.values(), ids=ODD)
def test_an_odd_value_anywhere_breaks_nothing_and_stays_text(school, value):
    tried = set()
    for call in school.calls():
        browser = school.browsers["student" if call.endpoint in OF_ONE_STUDENT else "teacher"]
        for name, odd in call.with_each_value(value):
            if (place := (call.rule, call.method, name)) not in tried:
                tried.add(place)
                response = browser.send(odd)
                assert response.status_code < 500, odd
                assert not (is_page(response) and "<blink" in response.text), odd
