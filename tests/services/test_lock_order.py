"""No two services deadlock on PostgreSQL, wherever one of them meets the other."""

from dataclasses import replace
from datetime import timedelta
from functools import partial
from itertools import count

import pytest

from grader.services.admin import personal_data
from grader.services.errors import NotFound
from grader.services.grading import collect_work, hand_marks
from grader.services.grading.batches import in_batches
from grader.services.hand_marking.give_mark import MarkForm, give_mark
from grader.services.hand_marking.queued_answers import AnswerId, QueueAddress
from grader.services.library.question_versions import import_questions
from grader.services.lms import activity_roster
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import (
    assignment_changes,
    documents,
    extra_time,
    gradebook,
    settings,
    student_adjustments,
)
from grader.store import queries
from grader.store.models import (
    AnswerFile,
    Assignment,
    Attempt,
    Event,
    Member,
    Participant,
    Submission,
    now,
)
from tests.services.grading.open_classroom import QUESTION
from tests.support.answer_files import upload
from tests.support.classroom import Classroom
from tests.support.documents import drawing
from tests.support.interleaving import interleave
from tests.support.winch_question import WINCH, as_teacher, publish, settings_of


@pytest.fixture
def database_kind():
    return "postgresql"


class Scene:
    """A student with a right answer saved, and a classmate who has not opened the activity."""

    question, step = WINCH, "C"

    def __init__(self, database, number, mode):
        self.database, self.name = database, f"student {number}"
        place = {"course": str(number), "link": str(number)}
        self.room = Classroom(database, self.question, mode, **place)
        self.student = self.room.enter(self.name)
        exams.start_exam(database, self.student.signed_in, self.room.key)
        self.form = AnswerForm(
            self.student.attempt(), {self.step: self.student.right_answers()[self.step]}, "en"
        )
        attempts.keep_draft(database, self.student.signed_in, self.form)
        self.absent = self.room.enter(f"absent {number}")
        self.absent_id = self.absent.member_id
        with database.writing() as session:
            session.delete(self.absent.participant(session))

    def run_out_of_time(self):
        with self.database.writing() as session:
            participant = self.student.participant(session)
            participant.started_at = now() - timedelta(minutes=61)
            participant.collect_at = now() - timedelta(minutes=1)

    def release(self):
        gradebook.release(*as_teacher(self.room), ends_running=True)

    def collect(self):
        collect_work.collect_overdue(self.database)

    def hand_in(self):
        exams.hand_in(self.database, self.student.signed_in, self.room.key)

    def submit(self):
        attempts.submit(self.database, self.student.signed_in, self.form)

    def erase(self):
        personal_data.erase_person(self.database, self.student.signed_in[0])

    def erase_absent(self):
        personal_data.erase_person(self.database, self.absent.signed_in[0])

    def extend_absent(self):
        student_adjustments.extend(
            *as_teacher(self.room), self.absent_id, student_adjustments.Extension(tries=1)
        )

    def add_time(self):
        asked = extra_time.TimeRequest(5, last_seen=0, includes_unstarted=True)
        extra_time.add_time(*as_teacher(self.room), asked)

    def exclude_both(self):
        members = [self.student.member_id, self.absent_id]
        with self.database.reading() as session:
            assignment_id = queries.one(session, Assignment, key=self.room.key).id
        in_batches(self.database, members, partial(activity_roster.note_access, assignment_id, ()))

    def start_afresh(self):
        gradebook.start_afresh(*as_teacher(self.room))

    def launch_absent(self):
        self.room.enter(self.name.replace("student", "absent"))

    def launch_with_dates(self):
        self.room.enter(self.name, dates={"due_at": now() + timedelta(days=1)})

    def add_chart(self):
        documents.add(*as_teacher(self.room), "Chart", ("chart.svg", drawing("Chart")))

    def add_plan(self):
        documents.add(*as_teacher(self.room), "Plan", ("plan.svg", drawing("Chart")))

    def drop_tries(self):
        before = settings_of(self.room)
        change = settings.change_to(replace(before, policy=replace(before.policy, tries=2)))
        assignment_changes.propose(*as_teacher(self.room), change, is_confirmed=True)


class OpenScene(Scene):
    """The question also has a step that takes files, and that the teacher marks."""

    question, step = QUESTION.id, "growth"

    def __init__(self, database, number, mode):
        import_questions(database, [QUESTION])
        super().__init__(database, number, mode)

    def upload(self):
        upload(self.student, "why")

    def answer_alike(self):
        self.twin = self.room.enter(f"twin of {self.name}")
        for each in (self.student, self.twin):
            each.submit({"why": "Heat"})
        self.form = replace(self.form, answers={**self.form.answers, "why": "Heat"})

    def mark(self, *twins):
        with self.database.reading() as session:
            own, *others = (
                queries.one(session, Attempt, key=each.attempt()) for each in (self.student, *twins)
            )
            [answer] = hand_marks.answers_to_mark(own)
        ids = [each.id for each in others]
        form = MarkForm(AnswerId(own.id, answer.fingerprint), ["preload"], twins=ids)
        queue = QueueAddress(self.room.key, own.item_id, "why")
        give_mark(self.database, self.room.teacher.signed_in, queue, form)

    def mark_both(self):
        self.mark(self.twin)


def meetings(database, mode, pair, prepare=lambda _: None, scene_class=Scene):
    """Yield a new scene after each way in which the two can meet, with what they raised."""
    publish(database)
    numbers = count(1)
    for order in (pair, pair[::-1]):
        for after in count(1):
            scene = scene_class(database, next(numbers), mode)
            prepare(scene)
            raised = interleave(database, *(getattr(scene, name) for name in order), after)
            if raised is None:
                assert after > 1
                break
            yield scene, [error for error in raised if error]


def test_a_release_meets_the_worker(database):
    for scene, errors in meetings(database, "exam", ("release", "collect"), Scene.run_out_of_time):
        assert (errors, scene.student.queued_grade) == ([], 0.4)


@pytest.mark.parametrize("other", ["collect", "launch_absent"])
def test_more_time_meets_the_worker_or_a_first_launch(database, other):
    for scene, errors in meetings(database, "exam", ("add_time", other), Scene.run_out_of_time):
        assert errors == []
        assert not scene.student.overview.own_rules.has_closed(now() + timedelta(minutes=4))


def test_a_students_own_dates_meet_a_regrade(database):
    for scene, errors in meetings(database, "homework", ("launch_with_dates", "drop_tries")):
        assert errors == []
        assert scene.student.overview.own_rules.due_at > now()


def test_two_teachers_add_one_file_and_both_documents_stay(database):
    for scene, errors in meetings(database, "homework", ("add_chart", "add_plan")):
        assert errors == []
        assert sorted(each.title for each in scene.student.work().documents) == ["Chart", "Plan"]


def test_a_regrade_meets_a_submission(database):
    for scene, errors in meetings(database, "homework", ("drop_tries", "submit")):
        assert (errors, scene.student.queued_grade) == ([], 0.4)


@pytest.mark.parametrize(("mode", "work"), [("homework", "submit"), ("exam", "hand_in")])
def test_an_erasure_meets_the_student_at_work(database, mode, work):
    for _, errors in meetings(database, mode, ("erase", work)):
        assert [error for error in errors if not isinstance(error, NotFound)] == []
        with database.writing() as session:
            assert queries.every(session, Submission) == []


def test_an_erasure_meets_an_extension_and_leaves_no_name_in_the_log(database):
    for scene, errors in meetings(database, "homework", ("erase_absent", "extend_absent")):
        assert [error for error in errors if not isinstance(error, NotFound)] == []
        with database.reading() as session:
            assert session.get_one(Member, scene.absent_id).user.name is None
            assert queries.every(session, Event, about_id=scene.absent_id) == []
            assert queries.every(session, Participant, member_id=scene.absent_id) == []


def test_a_restriction_meets_a_first_launch(database):
    for scene, errors in meetings(database, "homework", ("exclude_both", "launch_absent")):
        assert errors == []
        with database.reading() as session:
            assert queries.one(session, Participant, member_id=scene.absent_id).is_excluded


def test_starting_afresh_meets_a_first_launch(database):
    for scene, errors in meetings(database, "homework", ("start_afresh", "launch_absent")):
        assert errors == []
        with database.reading() as session:
            archive = queries.one(session, Assignment, key=scene.room.key)
            ids = {"assignment_id": archive.id, "member_id": scene.absent_id}
            assert queries.one(session, Participant, **ids).archived_as


def test_an_upload_meets_the_handing_in_and_counts_or_is_kept_as_late(database):
    for scene, errors in meetings(database, "exam", ("upload", "hand_in"), scene_class=OpenScene):
        with database.reading() as session:
            attempt = queries.one(session, Attempt, key=scene.form.key)
            file = queries.one(session, AnswerFile, attempt_id=attempt.id)
            counted = [each.text for each in hand_marks.answers_to_mark(attempt)]
            [text] = [attempt.late["why"][0]] if errors else counted
            assert file.key in text
        assert all("too late" in error.message.text("en") for error in errors)


@pytest.mark.parametrize("mark", ["mark", "mark_both"])
def test_a_mark_meets_a_submission_and_both_count(database, mark):
    pair = mark, "submit"
    for scene, errors in meetings(database, "homework", pair, OpenScene.answer_alike, OpenScene):
        assert (errors, scene.student.queued_grade) == ([], 0.8)
