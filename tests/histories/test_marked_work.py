"""A mark stays with its answer, whatever is typed, uploaded, marked or changed, in any order."""

import random
from dataclasses import dataclass, field

import pytest

from grader.marking.open_answers import OpenAnswer
from grader.services.grading.policy import Solutions
from grader.services.hand_marking.rubric_points import change_points
from grader.services.student import answer_files
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher.marks_export import get_marks
from tests.services.grading.open_classroom import OpenClassroom
from tests.support.answer_files import photo, upload

ACTIONS = 60
MOST_UPLOADS = 4


@dataclass(eq=False)
class Student:
    person: object
    draft: OpenAnswer = field(default_factory=OpenAnswer)
    #: For each submission, whether its number was right, and its open answer.
    sent: list = field(default_factory=list)
    #: The ticked lines of each answer.
    marks: dict = field(default_factory=dict)


class MarkedWork:
    def __init__(self, database, seed):
        self.room = OpenClassroom(database).set(tries=None, solutions=Solutions.NEVER)
        self.database, self.random, self.seen = database, random.Random(seed), []
        self.students = [Student(self.room.enter(name)) for name in ("first", "second")]
        self.points = {"preload": 1, "heat": 0.5}

    # What must hold

    def score(self, student):
        def earned(is_right, answer):
            return is_right + sum(self.points[line] for line in student.marks.get(answer, ()))

        best = max((earned(*each) for each in student.sent), default=None)
        return best and best / (1 + sum(self.points.values()))

    def to_mark(self, student):
        """The latest answer, and that of the last submission with the right number."""
        right = [each for each in student.sent if each[0]]
        return {answer for _, answer in student.sent[-1:] + right[-1:]}

    def assert_agrees(self, student):
        person, waiting = student.person, self.to_mark(student) - student.marks.keys()
        assert set(map(OpenAnswer.from_text, self.room.waiting(person))) == waiting
        overview, score = person.overview, pytest.approx(self.score(student))
        assert (overview.score, person.queued_grade, overview.waiting) == (
            score,
            score,
            len(waiting),
        )

    # What people do

    def check(self, student):
        is_right, text = self.random.random() < 0.5, self.random.choice(["Alpha", "Beta", "Gamma"])
        growth = student.person.right_answers()["growth"] if is_right else "77 m"
        if student.draft in student.marks and text != student.draft.text:
            self.seen.append("replaced a marked answer")
        student.draft = student.draft._replace(text=text)
        student.person.submit({"growth": growth, "why": text})
        student.sent.append((is_right, student.draft))

    def upload(self, student):
        if self.seen.count("upload") < MOST_UPLOADS:
            held = upload(student.person, "why", photo(60 * self.seen.count("upload")))
            assert len(held) == len(student.draft.files) + 1
            student.draft = student.draft._replace(files=tuple(held))
            self.seen.append("upload")

    def remove_file(self, student):
        if student.draft.files:
            first, *others = student.draft.files
            answer_files.remove_file(*self._working(student), "why", first)
            student.draft = student.draft._replace(files=tuple(others))
            self.seen.append("removal")

    def mark(self, student):
        if listed := self.room.to_mark(student.person):
            _, answer = self.random.choice(listed)
            lines = [line for line in self.points if self.random.random() < 0.5]
            self.room.mark(student.person, answer.text, *lines)
            student.marks[marked := OpenAnswer.from_text(answer.text)] = lines
            self.seen.append("marked a file" if marked.files else "marked a text")

    def change_a_line(self, _):
        line = self.random.choice(list(self.points))
        typed = {line: self.random.choice([0.25, 2, 3])}
        change = change_points(self.room.queue, typed, {line: self.points[line]})
        self.room.change(change)
        self.points |= typed
        self.seen.append("points")

    def go_on(self):
        weights = {
            self.check: 8, self.mark: 6, self.upload: 2, self.remove_file: 1, self.change_a_line: 1,
        }  # fmt: skip
        [act] = self.random.choices(list(weights), list(weights.values()))
        act(student := self.random.choice(self.students))
        self.assert_agrees(student)

    def _working(self, student):
        person = student.person
        return self.database, person.signed_in, AnswerForm(person.attempt(), {}, "en")


def test_each_score_has_the_marks_of_its_own_answers_and_nothing_else_waits(database):
    work = MarkedWork(database, seed=1)
    for _ in range(ACTIONS):
        work.go_on()
    assert set(work.seen) == {
        *("upload", "removal", "points"),
        *("marked a file", "marked a text", "replaced a marked answer"),
    }
    table = get_marks(database, work.room.teacher.signed_in, work.room.key, "en")
    for student, row in zip(work.students, table.rows, strict=True):
        work.assert_agrees(student)
        assert row[3] == pytest.approx(100 * work.score(student), abs=0.01)
