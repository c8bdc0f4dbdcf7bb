"""Changes for a whole class: settings, dropped steps and corrected versions."""

from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import replace
from datetime import timedelta

import pytest

from grader.questions.model.source import Source
from grader.services import assignments
from grader.services.errors import Invalid, Refused
from grader.services.grading import regrading
from grader.services.grading.policy import Mode, Policy
from grader.services.grading.scores_and_penalties import Scorer
from grader.services.library import question_versions
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import (
    assignment_changes,
    question_fixes,
    settings,
    student_adjustments,
    teacher_context,
)
from grader.services.teacher.settings import QuestionSlot
from grader.services.teacher.student_adjustments import Extension
from grader.store.models import now
from tests.support.classroom import BRAKE
from tests.support.winch_question import (
    TEXT,
    WINCH,
    as_teacher,
    item_of,
    publish,
    settings_of,
    winch_room,
)

FAULT = ("formula: v / R", "formula: v / D")


def confirm(room, change):
    return assignment_changes.propose(*as_teacher(room), change, is_confirmed=True)


def test_a_preview_changes_nothing_and_foretells_the_regrade(database):
    room = winch_room(database)
    gains, loses, _ = (room.enter(name) for name in ("gains", "loses", "idle"))
    gains.submit({"omega": gains.right_answers()["omega"]})
    loses.submit({"C": loses.right_answers()["C"]})
    drop = question_fixes.drop_step(item_of(room), "C")

    seen = assignment_changes.propose(*as_teacher(room), drop, is_confirmed=False)
    assert [(each.before, each.after) for each in seen.shifts] == [(0.4, 0), (0.2, 1 / 3)]
    assert (seen.unchanged, gains.queued_grade, loses.queued_grade) == (1, 0.2, 0.4)
    assert teacher_context.get_log(*as_teacher(room))[1] == []

    confirm(room, drop)
    confirm(room, drop)  # a double click
    assert (gains.queued_grade, loses.queued_grade) == (1 / 3, 0)
    assert [(e.who, e.action) for e in teacher_context.get_log(*as_teacher(room))[1]] == [
        ("Simulated teacher", "drop")
    ]
    for step in ("omega", "P"):
        confirm(room, question_fixes.drop_step(item_of(room), step))
    with pytest.raises(Refused, match="At least one step"):
        confirm(room, question_fixes.drop_step(item_of(room), "enough"))


def test_a_preview_does_not_wait_for_a_writer(database):
    room = winch_room(database)
    student = room.enter("a")
    student.submit({"C": student.right_answers()["C"]})
    drop = question_fixes.drop_step(item_of(room), "C")
    with teacher_context.changing(*as_teacher(room)):
        assert len(assignment_changes.preview(*as_teacher(room), drop).shifts) == 1


def _submit(room, student):
    student.submit(student.right_answers())


def _override(room, student):
    where = student_adjustments.StudentStep(student.member_id, student.attempt(), "P")
    student_adjustments.override(*as_teacher(room), where, 1, "")


def _extend(room, student):
    student_adjustments.extend(
        *as_teacher(room), student.member_id, Extension(now() + timedelta(days=1))
    )


def _drop(room, _):
    confirm(room, question_fixes.drop_step(item_of(room), "enough"))


def _correct(room, _):
    confirm(room, question_fixes.move_to_version(item_of(room), publish(room.database, FAULT)))


@pytest.mark.parametrize(
    ("meanwhile", "grade"),
    [
        (lambda *_: None, 0.3),
        (_submit, 0.5),
        (_override, 0.4),
        (_extend, 0.6),
        (_drop, 0.375),
        (_correct, 0.2),
        (lambda room, _: room.set(late_penalty=0.25), 0.45),
    ],
)
def test_a_regrade_counts_what_happened_since_it_was_worked_out(
    database, monkeypatch, meanwhile, grade
):
    room = winch_room(database).set(due_at=now() - timedelta(hours=1), late_penalty=0.5)
    student, turn = room.enter("a"), regrading.turn
    student.submit({name: student.right_answers()[name] for name in ("C", "omega")})
    with teacher_context.changing(*as_teacher(room)) as context:
        regrading.begin(context.session, context.assignment)

    def interrupted(database):
        monkeypatch.setattr(regrading, "turn", turn)
        meanwhile(room, student)
        return turn(database)

    monkeypatch.setattr(regrading, "turn", interrupted)
    regrading.finish(database, context.assignment.id)
    assert student.queued_grade == pytest.approx(grade)


def test_a_regrade_marks_nothing_while_students_have_to_wait(database, monkeypatch):
    room = winch_room(database)
    student, final, waits = room.enter("a"), Scorer.final, []
    student.submit({"C": "3 N.m"})
    draft = database, student.signed_in, AnswerForm(student.attempt(), {"C": "1"}, "en")

    def marking(*arguments):
        waits.extend(wait([tab.submit(attempts.keep_draft, *draft)], timeout=10).not_done)
        return final(*arguments)

    monkeypatch.setattr(Scorer, "final", marking)
    with ThreadPoolExecutor() as tab:
        _drop(room, student)
    assert (student.work().typed["C"], student.work().submission.result.possible, waits) == (
        "1",
        4,
        [],
    )


def test_a_preview_draws_from_a_new_pool_as_the_regrade_does(database):
    room = winch_room(database)
    students = [room.enter(str(n)) for n in range(6)]
    for student in students:
        student.submit(student.right_answers())
    before = settings_of(room)
    pool = [QuestionSlot(BRAKE, 3, True), QuestionSlot("hoist-epicyclic-reducer", 1, True)]
    change = settings.change_to(replace(before, places=[*pool, *before.places]))
    foretold = {
        s.member_id: s.after for s in assignment_changes.preview(*as_teacher(room), change).shifts
    }
    confirm(room, change)
    assert foretold == {each.member_id: each.queued_grade for each in students}
    assert set(foretold.values()) == {0.25, 0.5}


def test_settings_that_cannot_work_are_refused(database):
    room = winch_room(database)
    room.enter("a").submit({"C": "3.3 N.m"})
    good, at, hour = settings_of(room), now(), timedelta(hours=1)
    for fields, cause in [
        ({"places": []}, "at least one question"),
        ({"places": [QuestionSlot("nothing")]}, "no such question"),
        ({"places": [QuestionSlot(WINCH, 1, True)], "policy": Policy(pool_size=2)}, "has only 1"),
        ({"policy": Policy.of(Mode.EXAM)}, "cannot become an exam"),
        ({"policy": Policy(late_penalty=0.1)}, "needs a due date"),
        ({"policy": Policy(zero_for_absent=True)}, "needs a closing date"),
        (
            {"dates": good.dates | {"due_at": at, "closes_at": at - hour}},
            "closing date cannot be before",
        ),
        ({"dates": good.dates | {"opens_at": at, "closes_at": at}}, "opening date must be before"),
    ]:
        with pytest.raises(Invalid, match=cause):
            confirm(room, settings.change_to(replace(good, **fields)))
    assert settings_of(room) == good


def test_a_corrected_version_keeps_numbers_and_overrides(database):
    room = winch_room(database, FAULT)
    student = room.enter("a")
    old = student.work().variant.numbers
    student.submit({"omega": f"{old['v'] / 60 / (old['D'] / 2000):.4f} rad/s"})
    where = student_adjustments.StudentStep(student.member_id, student.attempt(), "C")
    student_adjustments.override(*as_teacher(room), where, 1, "Shown on paper")
    assert student.queued_grade == 0.2

    version = publish(
        database,
        ("{from: 160, to: 320, by: 20, unit: mm}", "{from: 0.4, to: 0.6, by: 0.1, unit: m}"),
        ("R: {formula: D / 2, unit: mm}", "R: {formula: D / 2, unit: cm}\n  k: {choose: [2, 3]}"),
    )
    move = question_fixes.move_to_version(item_of(room), version)
    assert [each.after for each in assignment_changes.preview(*as_teacher(room), move).shifts] == [
        0.4
    ]
    assert student.work().variant.numbers == old
    confirm(room, move)
    new = student.work().variant.numbers
    assert new == old | {"D": old["D"] / 1000, "R": old["D"] / 20, "k": new["k"]}
    assert new["k"] in (2, 3)
    assert student.queued_grade == 0.4


def test_a_sheet_that_waits_for_a_correction_is_marked_by_the_new_version(database):
    room = winch_room(database, FAULT)
    student = room.enter("a")
    given = student.work().variant.numbers
    right = {"omega": f"{given['v'] / 60 / (given['D'] / 2000):.4f} rad/s"}
    move = question_fixes.move_to_version(item_of(room), publish(database))
    with ThreadPoolExecutor() as tab:
        with teacher_context.changing(*as_teacher(room)) as context:
            move(context)
            assignments.regrade_assignment(context.session, context.assignment)
            sending = tab.submit(student.submit, right)
            assert not wait([sending], timeout=0.3).done
        sending.result()
    assert student.queued_grade == 0.2


def test_a_version_that_cannot_take_the_numbers_is_refused(database):
    room = winch_room(database)
    student = room.enter("a")
    old = student.work().variant.numbers
    undefined = ("formula: v / R", 'formula: v / R * sqrt(mass / "1000 kg" - 1)')
    other_kind = ("g: 9.81 m/s^2", "g: 9.81 N"), ("mass * g *", "g *")
    for edits, cause in [
        ([undefined], "Simulated a: omega cannot be"),
        (other_kind, "g is a different kind of quantity"),
    ]:
        version = publish(database, *edits)
        with pytest.raises(Refused, match=cause):
            confirm(room, question_fixes.move_to_version(item_of(room), version))
    with pytest.raises(Refused, match="changed again"):
        confirm(room, question_fixes.move_to_version(item_of(room), version - 1))
    assert student.work().variant.numbers == old


def test_the_courses_own_copy_of_a_question_is_offered_as_its_correction(database):
    room = winch_room(database, FAULT)
    with teacher_context.changing(*as_teacher(room)) as context:
        copy = question_versions.store_version(
            context.session, WINCH, Source(TEXT, {}), author=context.teacher
        )
    correction = question_fixes.get_item(*as_teacher(room), item_of(room)).correction
    assert correction.version_id == copy.id
    assert "+    formula: v / R" in correction.differences
    confirm(room, question_fixes.move_to_version(item_of(room), copy.id))
    assert question_fixes.get_item(*as_teacher(room), item_of(room)).correction is None
