from collections import Counter
from random import Random
from threading import Event

import pytest

from grader import load_question
from grader.demo.course import NEWCOMERS
from grader.demo.simulation import COPIED, COPIER, VISITS, simulate_class
from grader.demo.students import SimulatedStudent
from grader.marking.open_answers import OpenAnswer
from grader.services.grading.scores_and_penalties import variant_of
from grader.store import queries
from grader.store.models import Assignment, Attempt, Flag, Grade, Participant, Submission


@pytest.fixture(scope="module")
def session(lms):
    simulate_class(lms, Event())
    with lms.database.reading() as session:
        yield session


def participants(session, link_id):
    assignment = queries.one(session, Assignment, link_id=link_id)
    found = queries.every(session, Participant, assignment_id=assignment.id)
    return {each.member.user.lms_id: each for each in found if each.member.role == "student"}


def test_the_class_has_a_spread_of_work(session):
    class_ = participants(session, "homework")
    scores = [each.score for each in class_.values()]
    assert 45 <= len(scores) < 60
    assert min(scores) < 0.4 < 0.99 < max(scores)
    assert not class_.keys() & {each.id for each in NEWCOMERS}
    assert all(each.member.user.name.startswith("Simulated") for each in class_.values())
    assert {group for each in class_.values() for group in each.member.groups} == {"A", "B", "C"}
    sheets = queries.every(session, Submission)
    verdicts = Counter(mark["verdict"] for each in sheets for mark in each.marks.values())
    assert {"correct", "carried", "partial", "wrong"} <= verdicts.keys()
    assert "unreadable" not in verdicts
    assert {each.number for each in sheets} == {1, 2, 3}
    assert len(queries.every(session, Flag)) == 1


def test_grades_are_queued_but_for_the_exam(session):
    queued = {each.participant.assignment.link_id for each in queries.every(session, Grade)}
    assert queued == {"homework", "practice", "problem"}
    assert all(each.finished_at for each in participants(session, "exam").values())


def test_texts_and_sketches_of_the_long_problem_wait_for_the_teacher(session):
    sketches = 0
    for student in participants(session, "problem").values():
        attempt = queries.one(session, Attempt, participant_id=student.id)
        last = queries.every(session, Submission, attempt_id=attempt.id)[-1]
        assert [last.marks[step]["verdict"] for step in ("power_cut", "mounting")] == [
            "pending"
        ] * 2
        assert student.score > 0
        sketches += len(OpenAnswer.from_text(last.answers["mounting"]).files)
    assert sketches == 3


def test_the_copied_sheet_is_right_for_a_classmate(session):
    class_ = participants(session, "homework")
    copy, original = (
        queries.every(session, Attempt, participant_id=class_[person.id].id)[0]
        for person in (COPIER, COPIED)
    )
    answers = queries.every(session, Submission, attempt_id=copy.id)[-1].answers
    assert variant_of(original).mark(answers).score == 1 > copy.score


def test_a_run_that_was_cut_short_does_no_work_twice(lms, session):
    before = len(queries.every(session, Submission))
    lms.records.note_simulated(len(VISITS) - 3)
    simulate_class(lms, Event())
    with lms.database.reading() as later:
        assert len(queries.every(later, Submission)) == before
    assert lms.records.visits_simulated() == len(VISITS)


def test_a_seed_decides_a_students_sheets():
    variant = load_question("hobbing-cutting-power").variant(1)
    first, again, other = (
        list(SimulatedStudent(0.2).sheets(variant, Random(n))) for n in (1, 1, 2)
    )
    assert first == again != other
