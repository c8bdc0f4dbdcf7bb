"""A mark stays with its answer, whatever is typed, uploaded, marked or changed, in any order."""

import random
from dataclasses import dataclass, field
from datetime import timedelta
from hashlib import sha256

import pytest

from grader.marking.open_answers import OpenAnswer
from grader.services.errors import Refused
from grader.services.grading.collect_work import collect_overdue
from grader.services.grading.policy import Solutions
from grader.services.hand_marking.queue_lists import get_queues
from grader.services.hand_marking.rubric_points import change_points
from grader.services.student import answer_files, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import gradebook
from grader.services.teacher.marks_export import get_marks
from grader.services.teacher.student_adjustments import Extension, extend
from grader.store import queries
from grader.store.models import AnswerFile, Attempt, now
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
    #: In an exam: whether the saved number is right, and whether the student is still writing.
    is_right: bool = False
    is_writing: bool = True


class MarkedWork:
    def __init__(self, room, seed):
        self.room, database = room, room.database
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


class MarkedExam(MarkedWork):
    """Only what was last handed in counts. A late change of files holds once time is given back."""

    def __init__(self, room, seed, clock):
        super().__init__(room, seed)
        self.clock, self.started_at, self.is_released = clock, now(), False
        self.as_teacher = self.database, room.teacher.signed_in, room.key
        for each in self.students:
            exams.start_exam(self.database, each.person.signed_in, room.key)
            self.check(each)

    # What must hold

    def assert_agrees(self, _):
        _, [queue] = get_queues(*self.as_teacher)
        rows = gradebook.get_grades(*self.as_teacher).lines
        assert queue.waiting == sum(row.waiting for row in rows)
        for student, row in zip(self.students, rows, strict=True):
            person, waiting = student.person, self.to_mark(student) - student.marks.keys()
            assert set(map(OpenAnswer.from_text, self.room.waiting(person))) == waiting
            score = pytest.approx(self.score(student))
            assert (row.score, row.waiting) == (score, len(waiting))
            told = score if self.is_released else None
            assert (person.overview.score, person.queued_grade) == (told, told)
            for answer in (student.draft, *self.to_mark(student)):
                for key in answer.files:
                    assert answer_files.get_file(self.database, person.signed_in, key).data

    # What people do

    def check(self, student):
        if student.is_writing:
            sent = list(student.sent)
            super().check(student)
            student.is_right, student.sent = student.sent[-1][0], sent

    def upload(self, student):
        picture = photo(60 * self.random.randrange(MOST_UPLOADS))
        if self._key_of(student, picture) not in student.draft.files:
            self._change_files(student, "upload", lambda: upload(student.person, "why", picture))
            files = (*student.draft.files, self._key_of(student, picture))
            student.draft = student.draft._replace(files=files)

    def remove_file(self, student):
        if files := student.draft.files:
            work = *self._working(student), "why", files[0]
            self._change_files(student, "removal", lambda: answer_files.remove_file(*work))
            student.draft = student.draft._replace(files=files[1:])

    def hand_in(self, student):
        exams.hand_in(self.database, student.person.signed_in, self.room.key)
        self._end([student], "handed in")

    def run_out_of_time(self, _):
        self.clock.shift(timedelta(hours=2))
        collect_overdue(self.database)
        self._end(self.students, "ran out of time")

    def reopen(self, student):
        if not (student.is_writing or self.is_released):
            minutes = (now() - self.started_at) // timedelta(minutes=1)
            extend(
                *self.as_teacher,
                student.person.member_id,
                Extension(minutes=minutes),
                reopens_exam=True,
            )
            student.is_writing = True
            self.seen.append("reopened")

    def release(self):
        gradebook.release(*self.as_teacher, ends_running=True)
        self.is_released = True
        self._end(self.students, "ended by the release")

    def go_on(self):
        weights = {
            self.check: 2, self.upload: 4, self.remove_file: 3, self.mark: 3, self.hand_in: 2,
            self.run_out_of_time: 1, self.reopen: 4, self.change_a_line: 1,
        }  # fmt: skip
        [act] = self.random.choices(list(weights), list(weights.values()))
        self.clock.shift(timedelta(seconds=10))
        act(student := self.random.choice(self.students))
        self.assert_agrees(student)

    def _end(self, students, how):
        for each in students:
            if each.is_writing:
                each.is_writing, each.sent = False, [(each.is_right, each.draft)]
                self.seen.append(how)

    def _change_files(self, student, name, change):
        if student.is_writing:
            change()
        else:
            with pytest.raises(Refused, match="too late"):
                change()
        self.seen.append(name if student.is_writing else f"late {name}")

    def _key_of(self, student, picture):
        key, digest = student.person.attempt(), sha256(picture).hexdigest()
        with self.database.reading() as session:
            attempt = queries.one(session, Attempt, key=key)
            file = queries.find(session, AnswerFile, attempt_id=attempt.id, digest=digest)
            return file and file.key


def test_each_score_has_the_marks_of_its_own_answers_and_nothing_else_waits(database):
    work = MarkedWork(OpenClassroom(database).set(tries=None, solutions=Solutions.NEVER), seed=1)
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


def test_an_exam_is_marked_on_the_files_that_were_last_handed_in(database, time_machine):
    time_machine.move_to(now(), tick=False)
    exam = MarkedExam(OpenClassroom(database, "exam"), seed=1, clock=time_machine)
    for _ in range(40):
        exam.go_on()
    exam.release()
    for student in exam.students:
        exam.assert_agrees(student)
        exam.mark(student)
        exam.assert_agrees(student)
    assert set(exam.seen) >= {
        *("upload", "removal", "late upload", "late removal", "points", "marked a file"),
        *("handed in", "ran out of time", "reopened", "ended by the release"),
    }
