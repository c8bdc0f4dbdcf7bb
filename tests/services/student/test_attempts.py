from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select

from grader import load_question
from grader.questions.model.source import Source
from grader.services import demo_course
from grader.services.errors import NotFound, Refused
from grader.services.grading import stored_marks
from grader.services.library import question_versions
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.services.student.page_data import get_work
from grader.store.models import Submission

BRAKE = "hoist-disc-brake"


class Student:
    def __init__(self, database):
        self.database = database
        self.id = [demo_course.admit_visitor(database, [])[1]]
        self.key = demo_course.open_question(database, self.id, BRAKE)

    @property
    def work(self):
        return get_work(self.database, self.id, self.key)

    @property
    def force(self):
        return f"{self.work.variant.references['N'].m} N"

    def submit(self, **answers):
        attempts.submit(self.database, self.id, AnswerForm(self.key, answers, "en"))

    def submissions(self):
        with self.database.reading() as session:
            return session.scalars(select(Submission).order_by(Submission.number)).all()


@pytest.fixture
def student(database):
    return Student(database)


def test_each_student_has_their_own_numbers_and_keeps_them(database, student):
    assert demo_course.open_question(database, student.id, BRAKE) == student.key
    others = [Student(database).work.variant.numbers for _ in range(2)]
    assert others != [student.work.variant.numbers] * 2


def test_a_submission_keeps_the_text_as_typed_and_its_marks(student):
    typed = {"N": " 1,234 N", "p": "\x00<b>é😀" + "9" * 300, "springs": "3", "holds": "yes"}
    student.submit(**typed, stray="ignored")
    sheet = student.work.submission
    fresh = student.work.variant.mark(typed, "en")
    (stored,) = student.submissions()
    assert (stored.answers, stored.locale) == (typed, "en")
    for name, step in sheet.result.steps.items():
        same = fresh.steps[name]
        assert (step.verdict, step.reason, step.sources) == (
            same.verdict,
            same.reason,
            same.sources,
        )
    assert "1.234" in sheet.result.steps["N"].refusal.text("en")


def test_the_best_sheet_counts(student):
    student.submit(N=student.force)
    student.submit(N="1 N")
    assert student.work.submission.result.score == 0
    assert student.work.best_score == 2 / 7
    assert [each.score for each in student.submissions()] == [2 / 7, 0]


def test_only_a_changed_readable_answer_uses_a_try(student):
    for text in ("1 N", "0.001 kN", "one", "", "1 N", "2 N"):
        student.submit(N=text)
    used = [stored_marks.tries_from(each.marks)["N"].used for each in student.submissions()]
    assert used == [1, 1, 1, 1, 1, 2]


def test_a_double_click_stores_one_submission(student):
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda _: student.submit(N="1 N"), range(6)))
    assert len(student.submissions()) == 1


def test_simultaneous_submissions_are_all_stored(student):
    with ThreadPoolExecutor() as pool:
        list(pool.map(lambda n: student.submit(N=f"{n} N"), range(6)))
    assert {each.answers["N"] for each in student.submissions()} == {f"{n} N" for n in range(6)}


def test_new_numbers_keep_the_best_result_and_the_old_text(database, student):
    student.submit(N=student.force)
    keys = {
        attempts.draw_again(database, student.id, AnswerForm(student.key, {"p": "0,1"}, "en"))
        for _ in range(2)
    }
    assert (student.work.typed["N"], student.work.typed["p"]) == (student.force, "0,1")
    (student.key,) = keys - {student.key}
    assert (student.work.submission, student.work.typed, student.work.best_score) == (
        None,
        {},
        2 / 7,
    )


def test_seeing_the_solution_ends_the_attempt(database, student):
    attempts.reveal_solution(database, student.id, AnswerForm(student.key, {}, "en"))
    with pytest.raises(Refused, match="seen the solution"):
        student.submit(N=student.force)
    assert student.work.best_score is None


def test_nobody_reaches_another_students_attempt(database, student):
    other = Student(database)
    other.key = student.key
    with pytest.raises(NotFound):
        other.submit(N="1 N")
    with pytest.raises(NotFound):
        get_work(database, other.id, student.key)


def test_an_attempt_keeps_its_version_when_the_question_is_edited(database, student):
    source = load_question(BRAKE).source
    edited = Source(source.text.replace("Disc brake of", "New brake of"), source.assets)
    with database.writing() as session:
        question_versions.store_version(session, BRAKE, edited)
    demo_course.set_up_demo_course(database)
    question_versions._loaded.clear()  # as in a process that has just started
    assert student.work.variant.model.title.plain("en") == "Disc brake of a hoist"
    assert Student(database).work.variant.model.title.plain("en") == "New brake of a hoist"
