"""How an answer that a teacher marks enters the score."""

from datetime import timedelta

import pytest

from grader import load_question
from grader.marking.open_answers import OpenAnswer
from grader.services.grading.policy import Solutions
from grader.services.hand_marking.rubric_points import change_points
from grader.services.library.question_versions import import_questions
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import gradebook, question_fixes, step_pairing
from grader.services.teacher.student_adjustments import StudentStep, override
from grader.store import queries
from grader.store.models import EarlierText, now
from tests.services.grading.open_classroom import QUESTION, OpenClassroom


@pytest.fixture
def database_kind():
    return "sqlite"


@pytest.fixture
def room(database):
    return OpenClassroom(database).set(solutions=Solutions.NEVER)


@pytest.fixture
def student(room):
    return room.enter("student")


def answer(student, why, *, is_right=True):
    growth = student.right_answers()["growth"] if is_right else "77 m"
    student.submit({"growth": growth, "why": why})


def why(student):
    mark = student.work().submission.result.steps["why"]
    return mark.verdict, mark.points, mark.possible


def test_the_grade_has_the_points_so_far_and_a_replaced_answer_inherits_no_mark(room, student):
    answer(student, "First words")
    assert (why(student), student.queued_grade) == (("pending", 0, 1.5), 0.4)
    room.mark(student, "First", "preload", comment="Think of heat.")
    assert (why(student), student.queued_grade) == (("partial", 1, 1.5), 0.8)
    answer(student, " First\nwords ")
    assert (why(student), student.overview.waiting) == (("partial", 1, 1.5), 0)

    answer(student, "Second words")
    assert (why(student), student.queued_grade) == (("pending", 0, 1.5), 0.8)
    assert (student.work().steps["why"].comment, student.overview.waiting) == (None, 1)
    room.mark(student, "Second")
    assert (why(student), student.queued_grade) == (("wrong", 0, 1.5), 0.8)
    room.mark(student, "Second", "preload", "heat")
    assert (why(student), student.queued_grade) == (("correct", 1.5, 1.5), 1)


def test_replacing_uses_no_try_and_only_the_last_draft_waits(room, student):
    room.set(tries=1, try_cost=0.25)
    for number in range(3):
        answer(student, f"Draft {number}")
    state = student.work().steps["why"]
    assert (state.tries_left, state.next_try_cost, room.waiting(student)) == (
        None,
        None,
        ["Draft 2"],
    )
    room.mark(student, "Draft 2", "preload", "heat")
    assert (student.overview.score, room.waiting(student)) == (1, [])


def test_an_answer_that_was_on_time_is_marked_beside_its_late_replacement(room, student):
    answer(student, "On time")
    room.set(due_at=now(), closes_at=now() + timedelta(days=1), late_penalty=0.5)
    answer(student, "Late")
    assert room.waiting(student) == ["Late", "On time"]
    room.mark(student, "Late", "preload", "heat")
    assert student.overview.score == 0.5
    room.mark(student, "On time", "preload")
    assert (student.overview.score, student.overview.waiting) == (0.8, 0)


def test_the_answer_of_each_attempt_waits_and_the_best_counts(room, student):
    room.set(new_numbers=True)
    answer(student, "Same words", is_right=False)
    attempts.draw_again(room.database, student.signed_in, AnswerForm(student.attempt(), {}, "en"))
    answer(student, "Same words")
    assert (student.overview.score, student.overview.waiting) == (0.4, 2)
    room.mark(student, "Same", "preload", "heat")
    assert (student.overview.score, why(student)[0]) == (0.6, "pending")


def test_without_a_deadline_the_solution_waits_for_the_mark(room, student):
    room.set(solutions=Solutions.WHEN_DONE)
    for text in ("", "Words"):
        answer(student, text)
        assert student.work().takes_answers
    room.mark(student, "Words", "heat")
    assert student.work().shows_solution
    answer(room.teacher, "Only trying")
    assert room.teacher.work().shows_solution


def test_of_the_many_saves_of_an_essay_only_those_before_a_large_cut_are_kept(room, student):
    essay = "A bearing carries a load. " * 20
    for text in (essay[:50], essay, "First: " + essay, "Firstly " + essay, essay[:50]):
        form = AnswerForm(student.attempt(), {"why": OpenAnswer(text).to_text()}, "en")
        attempts.keep_draft(room.database, student.signed_in, form)
    with room.database.reading() as session:
        kept = [
            OpenAnswer.from_text(each.text).text for each in queries.every(session, EarlierText)
        ]
    assert kept == ["Firstly " + essay]


def test_an_override_is_out_of_the_changed_points_and_ends_the_wait(room, student):
    answer(student, "Words")
    room.change(change_points(room.queue, {"heat": 2}, {"heat": 0.5}))
    assert (why(student), student.work().steps["why"].points) == (("pending", 0, 3), 3)
    where = StudentStep(student.member_id, student.attempt(), "why")
    override(room.database, room.teacher.signed_in, room.key, where, 2, "")
    assert (why(student), student.overview.waiting) == (("partial", 2, 3), 0)


def test_nothing_waits_in_a_dropped_step(room, student):
    answer(student, "Words")
    room.change(question_fixes.drop_step(room.queue.item_id, "why"))
    assert (student.overview.score, student.overview.waiting) == (1, 0)


def test_a_mark_follows_a_new_version_unless_a_ticked_line_is_gone(room, student, tmp_path):
    other = room.enter("other")
    for each, line in ((student, "preload"), (other, "heat")):
        answer(each, "Words")
        room.mark(each, "Words", line)
    path = tmp_path / "new.yaml"
    path.write_text(QUESTION.source.text.replace("heat:", "growth_of_shaft:"))
    import_questions(room.database, [load_question(path)])
    item_id = room.queue.item_id
    view = question_fixes.get_item(room.database, room.teacher.signed_in, room.key, item_id)
    room.change(question_fixes.move_to_version(item_id, view.correction.version_id))
    assert (why(student), why(other)) == (("partial", 1, 1.5), ("pending", 0, 1.5))
    assert room.waiting(other) == ["Words"]


@pytest.mark.parametrize("takes", ["[text]", "[file]"])
def test_a_step_that_takes_less_is_not_proposed_for_answers_that_it_would_refuse(takes, tmp_path):
    """An answer that is only a photo would lose its mark, and leave the queue with 0."""
    path = tmp_path / "new.yaml"
    path.write_text(QUESTION.source.text.replace("[text, file]", takes))
    both, one = QUESTION.model.asked, load_question(path).model.asked
    assert step_pairing.proposed(both, one) == {"growth": "growth"}
    assert step_pairing.proposed(one, both) == {"growth": "growth", "why": "why"}


def test_an_exam_is_marked_once_handed_in_and_shows_nothing_before_its_release(database):
    room = OpenClassroom(database, "exam")
    student = room.enter("student")
    exams.start_exam(database, student.signed_in, room.key)
    answer(student, "Words")
    assert room.waiting(student) == []
    exams.hand_in(database, student.signed_in, room.key)
    room.mark(student, "Words", "heat", comment="Secret")
    state = student.work().steps["why"]
    assert (state.comment, state.rubric_lines, student.queued_grade) == (None, (), None)
    gradebook.release(database, room.teacher.signed_in, room.key)
    state = student.work().steps["why"]
    assert (state.comment, state.rubric_lines) == ("Secret", (("heat", 0.5),))
    assert student.queued_grade == 0.6


def test_in_practice_the_student_gets_the_rubric_and_nothing_waits(database):
    room = OpenClassroom(database, "practice")
    student = room.enter("student")
    answer(student, "")
    assert student.work().steps["why"].rubric_lines == ()
    answer(student, "Words")
    assert student.work().steps["why"].rubric_lines == (("preload", 1), ("heat", 0.5))
    assert (student.overview.score, room.to_mark(student)) == (1, [])
