"""Tries, hints, solutions and pools."""

import pytest

from grader.lti.launch import Role
from grader.services.errors import NotFound, Refused
from grader.services.grading.policy import Solutions
from grader.services.student import attempts, page_data
from grader.services.student.answer_form import AnswerForm
from grader.store.models import Item
from tests.support.classroom import BRAKE, Classroom

SHAFT, LIMITER = "tapping-shaft-torsion", "tapping-torque-limiter"


@pytest.fixture
def room(database):
    return Classroom(database)


@pytest.fixture
def student(room):
    return room.enter("student")


def act(action, person, *arguments):
    return action(
        person.database, person.signed_in, AnswerForm(person.attempt(), {}, "en"), *arguments
    )


def test_homework_gives_three_tries_and_the_last_answer_stands(student):
    right = student.right_answers()
    for wrong in ("1 N", "2 N", "3 N"):
        student.submit({"N": wrong})
    assert student.work().steps["N"].tries_left == 0
    student.submit({"N": right["N"], "p": right["p"]})
    seen = student.work()
    assert (seen.typed["N"], seen.submission.result.steps["N"].verdict) == ("3 N", "wrong")
    assert seen.best_score == student.queued_grade == pytest.approx(1 / 7)


def test_only_the_step_that_changed_uses_a_try(student):
    for force in ("1 N", "2 N", "two"):
        student.submit({"N": force, "p": "99 MPa"})
    left = {name: state.tries_left for name, state in student.work().steps.items()}
    assert left == {"N": 1, "p": 2, "springs_needed": 3, "springs": 3, "holds": 1}


def test_a_yes_or_no_cannot_be_won_by_trying_both(student):
    right = student.right_answers()
    student.submit(right | {"holds": {"yes": "no", "no": "yes"}[right["holds"]]})
    student.submit(right)
    assert student.queued_grade == pytest.approx(6 / 7)


def test_a_text_keeps_the_locale_that_it_was_typed_in(student):
    student.submit({"springs_needed": "4,417"}, locale="fr")
    student.submit({"springs_needed": "4,417", "N": "1 N"}, locale="en")
    assert student.work().submission.result.steps["springs_needed"].answer == "4.417"


def test_tries_and_hints_cost_their_share_of_the_step(room, student):
    room.set(try_cost=0.25, hint_cost=0.1)
    right = student.right_answers()
    student.submit({"N": "1 N"})
    assert student.work().steps["N"].hints_shown == 0
    act(attempts.take_hint, student, "N")
    assert student.work().steps["N"].hints_shown == 1
    student.submit({"N": right["N"]})
    assert student.queued_grade == pytest.approx(2 * 0.65 / 7)


def test_a_hint_taken_afterwards_does_not_lower_the_score(room, student):
    room.set(hint_cost=0.5)
    student.submit({"N": student.right_answers()["N"]})
    act(attempts.take_hint, student, "N")
    room.set(hint_cost=0.5)
    assert student.queued_grade == pytest.approx(2 / 7)


@pytest.mark.parametrize(
    ("settings", "typed", "points"),
    [
        ({}, "{off} N", 0),
        ({"tolerance": 0.08}, "{off} N", 2),
        ({"unit_credit": 0.25}, "{force} kN", 0.5),
        ({}, "{force}*1 N", 2),
        ({"arithmetic": False}, "{force}*1 N", 0),
        ({"tolerance": 0.001, "figures": 1}, "{force:.0e} N", 2),
    ],
)
def test_the_teachers_settings_reach_marking(room, student, settings, typed, points):
    room.set(**settings)
    force = student.work().variant.references["N"].m
    student.submit({"N": typed.format(force=force, off=force * 0.925)})
    marked = student.work().submission.result.steps["N"]
    assert marked.points == points


def test_homework_without_a_deadline_shows_its_solution_once_finished(student):
    right = student.right_answers()
    student.submit({"N": right["N"]})
    assert not student.work().shows_solution
    for action in (attempts.reveal_solution, attempts.draw_again):
        with pytest.raises(Refused):
            act(action, student)
    student.submit(right)
    assert student.work().shows_solution
    assert not student.work().takes_answers


def test_solutions_can_be_withheld_for_good(room, student):
    room.set(solutions=Solutions.NEVER)
    student.submit(student.right_answers())
    assert not student.work().shows_solution


@pytest.mark.parametrize("role", [Role.TEACHER, Role.GUEST])
def test_only_a_student_leaves_a_grade(room, role):
    person = room.enter("other", role=role)
    person.submit(person.right_answers())
    assert (person.overview.score, person.queued_grade) == (1, None)


def test_questions_count_by_their_weights(database):
    room = Classroom(database, f"{BRAKE},{SHAFT}")
    student = room.enter("student")
    with database.writing() as session:
        session.get_one(Item, student.overview.entries[1].item_id).weight = 3
    student.submit(student.right_answers(1), question=1)
    assert student.overview.score == student.queued_grade == 0.75


def test_each_student_gets_their_own_share_of_a_pool_and_no_other(database):
    room = Classroom(database, f"{BRAKE},{SHAFT},{LIMITER}")
    fixed, *pool = (entry.item_id for entry in room.teacher.overview.entries)
    with database.writing() as session:
        for item_id in pool:
            session.get_one(Item, item_id).is_pooled = True
    students = [room.enter(f"student{n}") for n in range(24)]
    drawn = [tuple(entry.item_id for entry in each.overview.entries) for each in students]
    assert set(drawn) == {(fixed, pool[0]), (fixed, pool[1])}
    (other,) = set(pool) - set(drawn[0])
    with pytest.raises(NotFound):
        page_data.open_item(database, students[0].signed_in, room.key, other)
    students[0].submit(students[0].right_answers(1), question=1)
    assert students[0].queued_grade == 0.5


@pytest.mark.parametrize(
    ("claims", "tries"),
    [
        ({"link_title": "Week 1 (copy)"}, 5),
        ({"course_id": "2", "custom": {"course_history": "1"}}, 5),
        ({"link_title": "Week 2"}, 3),
        ({"course_id": "2"}, 3),
    ],
)
def test_only_a_copy_of_an_activity_without_a_key_takes_its_settings(room, claims, tries):
    custom = room.set(tries=5).launch.custom | claims.get("custom", {})
    student = room.enter("student", **claims | {"link_id": "2", "custom": custom})
    assert student.key != room.key
    assert student.overview.own_rules.policy.tries == tries
