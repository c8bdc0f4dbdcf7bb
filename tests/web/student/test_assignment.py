import random
from datetime import UTC, datetime, timedelta

import pytest

from grader.store import queries
from grader.store.models import Attempt, now
from tests.support.classroom import BRAKE, Classroom
from tests.support.pages import Page


def enter(app, person):
    return Page.get(person.client(app), f"/assignments/{person.key}")


@pytest.fixture
def room(database):
    return Classroom(database, f"{BRAKE},tapping-shaft-torsion")


def test_a_student_lands_on_the_first_question_that_is_not_done(app, room):
    student = room.enter("student")
    student.submit(student.right_answers())
    page = enter(app, student)
    assert page.text("h1") == "Spindle of a tapping unit in torsion"
    assert "Your score: 50 %" in page.text(".assignment")


def test_going_to_the_next_question_keeps_unsent_text(app, room):
    page = enter(app, room.enter("student"))
    item = page.html.select_one("button[name=item]")["value"]
    assert (
        page.answer({"N": "12 kN"}, item=item).follow("Disc brake").fields()["answer.N"] == "12 kN"
    )


def test_a_step_without_tries_is_closed_and_says_so(app, room):
    page = enter(app, room.set(tries=1).enter("student")).answer({"N": "1 N"})
    assert page.html.select_one("[name='answer.N']").has_attr("readonly")
    assert "Tries left: 0" in page.text("[data-step=N]")


@pytest.mark.parametrize(
    ("typed", "advice", "cause"),
    [
        ("12,004 N", "Type 12004 or 12.004", "could be read in more than one way"),
        ("12", "Add the unit", "had no unit"),
    ],
)
def test_a_closed_step_says_why_it_was_not_read_and_asks_for_nothing(
    app, room, typed, advice, cause
):
    student = room.enter("student")
    assert advice in enter(app, student).answer({"N": typed}).text("[data-step=N]")
    room.set(closes_at=now())
    closed = enter(app, student).text("[data-step=N]")
    assert cause in closed
    assert advice not in closed


def test_the_page_states_the_teachers_tolerance_and_dates(app, room):
    room.set(
        tolerance=0.025, figures=3, due_at=datetime(2099, 1, 5, 8, tzinfo=UTC), late_penalty=0.1
    )
    text = enter(app, room.enter("student")).text()
    assert "Within 2.5 %, or rounded to 3 significant figures." in text
    assert "Due: Mon 5 Jan 2099, 08:00 UTC. Late work loses 10 % of its score." in text


def test_a_hint_with_a_cost_is_not_in_the_page_until_it_is_taken(app, room):
    page = enter(app, room.set(hint_cost=0.2).enter("student"))
    assert "Add up the moments" not in page.source
    assert "Add up the moments" in page.send(hint="N").text("[data-step=N]")


def test_a_flag_keeps_its_note_as_text(app, room):
    page = enter(app, room.enter("student")).answer({"N": "1 N"})
    page = page.send({"note.N": "</textarea><b>Why?"}, flag="N")
    assert page.text("[data-step=N] .flag summary") == "Flagged for the teacher"
    assert page.html.select_one("[name='note.N']").text == "</textarea><b>Why?"


def test_an_assignment_that_is_not_open_shows_no_question(app, room):
    room.set(opens_at=datetime.now(UTC) + timedelta(days=1))
    page = enter(app, room.enter("student"))
    assert "not open yet" in page.text()
    assert "brake" not in page.text()


def test_an_exam_works_without_javascript(app, database):
    room = Classroom(database, mode="exam")
    student = room.enter("student")
    page = enter(app, student)
    assert "60 minutes" in page.text()
    page = page.send().answer({"N": student.right_answers()["N"]})
    assert not page.html.select(".verdict, .hint:not(.flag), [data-verdict]")
    assert "handed in" in page.send(action="hand-in").text()
    room.set(released_at=datetime.now(UTC))
    assert enter(app, student).verdict("N") == "Correct"


def test_the_bank_is_searched_in_both_languages_by_teachers_only(app, room):
    address = f"/courses/{room.teacher.overview.course_key}/questions"
    found = Page.get(room.teacher.client(app), f"{address}?q=FREIN+palan")
    assert "Disc brake of a hoist" in found.text(".cards")
    assert "Spindle" not in found.text(".cards")
    assert found.follow("Disc brake of a hoist").html.select(".solution")
    student = room.enter("student").client(app)
    assert {student.get(url).status_code for url in (address, f"{address}/{BRAKE}")} == {403}


@pytest.mark.parametrize(
    "policy",
    [{}, {"tries": 1}, {"tries": 2, "try_cost": 0.2}, {"tries": None, "new_numbers": True}],
)
def test_the_page_that_answers_the_scripts_check_is_the_one_that_a_reload_gives(
    app, room, policy, time_machine
):
    time_machine.move_to(now(), tick=False)  # the page carries the server's clock
    student, chance = room.set(**policy).enter("student"), random.Random(0)
    page, right = enter(app, student), student.right_answers()
    address, check = page.url, page.html.select_one("#sheet")["data-check"]
    texts = ["", "1 N", "2,5", "3 MPa", "yes", "no", '"><b>']
    sheets = [{name: chance.choice([text, *texts]) for name, text in right.items()} for _ in "abcd"]
    for sheet in [*sheets, sheets[-1], right]:
        if not page.html.select("[value=check]"):
            break
        answers = {f"answer.{name}": text for name, text in sheet.items()}
        page = Page.post(page.client, check, page.fields() | answers)
        assert (page.status, page.source) == (200, Page.get(page.client, address).source)


def test_a_solution_shown_by_the_scripts_check_counts_as_seen(app, room):
    student = room.enter("student")
    page, attempt = enter(app, student), student.attempt()
    answers = {f"answer.{name}": text for name, text in student.right_answers().items()}
    page = Page.post(page.client, f"/attempts/{attempt}/check", page.fields() | answers)
    assert page.html.select(".solution")
    with student.database.reading() as session:
        assert queries.one(session, Attempt, key=attempt).solution_seen_at


def test_a_row_that_is_rendered_once_shows_each_student_their_own_text_as_text(app, room):
    for name in ("one", "two"):
        text = f'{name}"><b>{{x}}'
        page = enter(app, room.enter(name)).answer({"N": text})
        assert page.fields()["answer.N"] == text
        assert not page.html.select("[data-step=N] .field b, [data-step=N] .echo b")


def test_a_lost_session_is_explained_in_the_language_that_was_typed_in(app, room):
    page = enter(app, room.enter("student")).send(language="fr")
    page.client = app.test_client()
    failure = page.answer({"N": "12,5 kN"})
    assert (failure.status, failure.html.html["lang"]) == (403, "fr")
    assert "Set-Cookie" not in failure.headers


@pytest.mark.parametrize(
    ("closes_in", "said"),
    [(45, "Minutes left if you start now: 45."), (90, "You have 60 minutes from the moment")],
)
def test_the_start_page_gives_the_time_that_is_really_left(app, database, closes_in, said):
    closes_at = now() + timedelta(minutes=closes_in, seconds=50)
    student = Classroom(database, mode="exam").set(closes_at=closes_at).enter("student")
    assert said in enter(app, student).text()


def test_the_servers_note_of_arrival_decides_and_not_the_wait_for_a_thread(app, room):
    student = room.enter("student")
    page, right = enter(app, student), student.right_answers()
    room.set(due_at=now() - timedelta(seconds=10))
    sent = page.fields() | {"answer.N": right["N"]}
    arrival = {"grader.arrived_at": now().timestamp() - 13}
    assert page.client.post(page.url, data=sent, environ_base=arrival).status_code == 303
    assert student.queued_grade == pytest.approx(
        1 / 7
    )  # N is 2 points of 7, in one question of two


def test_no_browser_keeps_a_students_page(app, room):
    assert enter(app, room.enter("student")).headers["Cache-Control"] == "no-store"
