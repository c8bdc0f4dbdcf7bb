"""Moving a class to a version whose steps are added, removed or renamed."""

from contextlib import suppress

import pytest

from grader.lti.launch import Role
from grader.questions.model.source import Source
from grader.services.errors import Invalid, Refused
from grader.services.grading import renamed_steps
from grader.services.library import question_versions
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import (
    assignment_changes,
    marks_export,
    question_fixes,
    student_adjustments,
    student_work,
    teacher_context,
)
from grader.services.teacher.student_adjustments import Extension, StudentStep
from grader.store import queries
from grader.store.models import Attempt, EarlierText, Flag, now
from tests.support.winch_question import TEXT, WINCH, as_teacher, item_of, publish, winch_room

#: For the tests that write nothing which the others do not write on PostgreSQL too.
on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"], indirect=True)


def with_step(step):
    return "examples:", f"  - {step}\nexamples:"


ADDED = with_step("{id: F, ask: Pull in the rope, formula: mass * g, unit: N, points: 5}")
NO_MOTOR = (
    (TEXT[TEXT.index("  - id: enough") : TEXT.index("examples:")], ""),
    (', enough: "yes"', ""),
)


def renamed(name):
    """Edits that give the step `C` another id."""
    return ("id: C\n", f"id: {name}\n"), ("C * omega", f"{name} * omega"), ("{C:", f"{{{name}:")


SWAPPED = (
    ("id: omega", "id: X"),
    ("id: C\n", "id: omega\n"),
    ("id: X", "id: C"),
    ("{C: 490.5 N.m, omega:", "{omega: 490.5 N.m, C:"),
)


def move(room, *edits, pairs=None):
    """Move to a new version, and check that the preview told the truth."""
    chosen = [] if pairs is None else [pairs]
    change = question_fixes.move_to_version(item_of(room), publish(room.database, *edits), *chosen)
    foretold, before = assignment_changes.preview(*as_teacher(room), change).shifts, scores(room)
    assignment_changes.propose(*as_teacher(room), change, is_confirmed=True)
    assert scores(room) == pytest.approx(before | {s.member_id: s.after for s in foretold})


def scores(room):
    with room.database.reading() as session:
        context = teacher_context.TeacherContext.open(session, room.teacher.signed_in, room.key)
        return {each.member_id: each.score for each in context.students()}


def answer(student, *steps, **others):
    right = student.right_answers()
    student.submit({name: right[name] for name in steps or right} | others)


def verdicts(student):
    return {name: each.verdict for name, each in student.work().submission.result.steps.items()}


def exported(room):
    sheet = marks_export.get_marks(*as_teacher(room), "en")
    return dict(zip(sheet.header, sheet.rows[0], strict=True))


def test_a_student_who_saw_the_solution_answers_an_added_step_and_no_other(database):
    room = winch_room(database).set(tries=1)
    student = room.enter("a")
    answer(student, omega="-77 rad/s", P="-77 W", enough="yes")
    assert student.work().shows_solution
    room.set(tries=3)
    score = student.overview.score

    move(room, ADDED)
    page = student.work()
    assert (page.takes_answers, page.shows_solution, page.overview.score) == (True, False, score)
    assert [each.tries_left for each in page.steps.values()] == [0, 0, 0, 0, 3]
    with suppress(Refused):
        answer(student)
    assert (verdicts(student)["omega"], verdicts(student)["F"]) == ("wrong", "correct")
    assert student.queued_grade == pytest.approx((5 * score + 5) / 10)
    assert student.work().shows_solution


@on_sqlite
def test_an_added_conclusion_does_not_wait_for_a_step_that_its_solution_closed(database):
    room = winch_room(database, mode="practice")
    student = room.enter("a")
    attempts.reveal_solution(database, student.signed_in, AnswerForm(student.attempt(), {}, "en"))
    move(room, with_step("{id: turns, kind: yes-no, ask: Turns, formula: 'omega > \"0.1 rad/s\"'}"))
    assert student.work().takes_answers
    student.submit({"turns": "yes"})
    assert verdicts(student)["turns"] == "correct"


@on_sqlite
def test_nobody_loses_marks_after_closing_for_an_added_step(database):
    room = winch_room(database)
    student = room.enter("a")
    answer(student)
    room.set(closes_at=now())
    between = (
        "  - id: enough",
        "  - {id: P_in, ask: Input, formula: P, unit: kW}\n  - id: enough",
    )
    move(room, between, ("P <= P_max", "P_in <= P_max"))
    assert student.work().shows_solution
    assert (student.queued_grade, verdicts(student)["enough"]) == (1, "correct")
    assert exported(room)["Q1 P_in: points of 1"] is None


@on_sqlite
def test_an_exam_counts_an_added_step_only_for_those_who_were_shown_it(database):
    room = winch_room(database, mode="exam")
    gone, on_old_page, reloads = students = [room.enter(name) for name in "abc"]
    for student in students:
        exams.start_exam(database, student.signed_in, room.key)
        answer(student)
    exams.hand_in(database, gone.signed_in, room.key)
    move(room, ADDED)
    reloads.work()
    for student in (on_old_page, reloads):
        exams.hand_in(database, student.signed_in, room.key)
    assert [scores(room)[each.member_id] for each in students] == [1, 1, 0.5]


@pytest.mark.parametrize(("penalty", "grade"), [(0.1, 0.63), (0.5, 0.4)])
@on_sqlite
def test_answering_an_added_step_late_never_costs_marks(database, penalty, grade):
    room = winch_room(database)
    student = room.enter("a")
    answer(student, "C")
    room.set(due_at=now(), late_penalty=penalty)
    move(room, ADDED)
    answer(student, "C", "F")
    assert student.queued_grade == pytest.approx(grade)


@on_sqlite
def test_an_earlier_attempt_keeps_its_score_and_a_new_one_has_the_added_step(database):
    room = winch_room(database, mode="practice")
    student = room.enter("a")
    answer(student, "C", "omega")
    move(room, ADDED)
    attempts.draw_again(
        database, student.signed_in, AnswerForm(student.attempt(), {}, "en", served={})
    )
    answer(student, "C", "omega", "P", "enough")
    assert (student.work().submission.result.score, student.queued_grade) == (0.5, 0.6)


@on_sqlite
def test_moving_back_undoes_an_added_step(database):
    room = winch_room(database)
    student = room.enter("a")
    answer(student)
    assert student.work().shows_solution
    move(room, ADDED)
    move(room)
    page = student.work()
    assert (page.shows_solution, page.takes_answers, student.queued_grade) == (True, False, 1)


@on_sqlite
def test_a_removed_step_comes_back_with_its_answer(database):
    room = winch_room(database)
    student = room.enter("a")
    answer(student, "omega", "P", "enough")
    move(room, *NO_MOTOR)
    assert student.queued_grade == 0.5
    newcomer = room.enter("b")
    for each in (student, newcomer):
        answer(each)
    move(room)
    assert (verdicts(student)["enough"], student.queued_grade) == ("correct", 1)
    assert (newcomer.work().takes_answers, newcomer.queued_grade) == (True, 1)


@on_sqlite
def test_a_step_of_another_kind_is_asked_anew(database):
    room = winch_room(database).set(tries=1)
    student = room.enter("a")
    answer(student)
    as_number = ("    kind: yes-no\n", ""), ("P <= P_max", "P_max / P"), NO_MOTOR[1]
    with pytest.raises(Invalid, match="different kind of answer"):
        move(room, *as_number, pairs={"enough": "enough"})
    move(room, *as_number)
    assert (student.queued_grade, student.work().steps["enough"].tries_left) == (1, 1)
    answer(student)
    move(room, *as_number, ("Power at", "Power on"))
    assert verdicts(student)["enough"] == "correct"


@pytest.mark.parametrize(
    ("versions", "torque", "speed"),
    [
        ([renamed("T")], "T", "omega"),
        ([renamed("T"), renamed("M")], "M", "omega"),
        ([SWAPPED], "omega", "C"),
        ([SWAPPED, ()], "C", "omega"),
    ],
)
def test_everything_follows_a_renamed_step(database, versions, torque, speed):
    room = winch_room(database).set(hint_cost=0.5, try_cost=0.1)
    student = room.enter("a")
    key, right = student.attempt(), student.right_answers()
    form = lambda **texts: (database, student.signed_in, AnswerForm(key, texts, "en"))  # noqa: E731
    attempts.take_hint(*form(), "C")
    student.submit({"C": "-1 N.m"})
    answer(student, "C")
    student_adjustments.override(
        *as_teacher(room), StudentStep(student.member_id, key, "omega"), 1, "On paper"
    )
    for step in ("C", "omega"):
        attempts.flag_step(*form(), step, f"About {step}")
    for text in ("7 N.m", "8 N.m"):
        attempts.keep_draft(*form(C=text))
    with database.writing() as session:
        attempt = queries.one(session, Attempt, key=key)
        attempt.late, first_version = {"C": ["9 N.m", "en", 1, None]}, attempt.version_id

    for edits in versions:
        move(room, *edits)
    page = student.work()
    assert student.queued_grade == pytest.approx((2 * 0.4 + 1) / 5)
    assert (page.submission.answers[torque], page.typed[torque]) == (right["C"], "8 N.m")
    assert (page.steps[torque].tries_left, page.steps[speed].comment) == (1, "On paper")
    assert (page.steps[torque].flag, page.steps[speed].flag) == ("About C", "About omega")
    assert exported(room)[f"Q1 {torque}: answer"] == right["C"]
    with database.reading() as session:
        attempt = queries.one(session, Attempt, key=key)
        assert list(attempt.late) == [torque]
        assert [(e.step, e.text) for e in queries.every(session, EarlierText)] == [
            (torque, "7 N.m")
        ]
        assert renamed_steps.as_of_now(attempt, first_version, "C", "1") == (torque, "1")


@on_sqlite
def test_a_dropped_step_stays_dropped_and_an_old_page_drops_the_right_one(database):
    room = winch_room(database)
    item, student = item_of(room), room.enter("a")
    seen = question_fixes.get_item(*as_teacher(room), item).version_id
    answer(student, "C")
    assignment_changes.propose(
        *as_teacher(room), question_fixes.drop_step(item, "omega"), is_confirmed=True
    )
    move(room, *SWAPPED)
    assert student.queued_grade == 0.5
    restore = question_fixes.drop_step(item, "omega", is_dropped=False, seen=seen)
    assignment_changes.propose(*as_teacher(room), restore, is_confirmed=True)
    assert student.queued_grade == 0.4


def parts(name, options="seal: A seal, oil: Oil, key: A key, fan: A fan"):
    spec = f"kind: choices, ask: Parts, options: {{{options}}}, right: {{seal: yes, key: yes}}"
    return with_step(f"{{id: {name}, {spec}}}")


def ticks(student, step):
    key = student.work().variant.model.asked[step].step.marker
    return ",".join(map(key.token, ("seal", "key")))


@on_sqlite
def test_ticked_boxes_follow_a_renamed_step(database):
    room = winch_room(database, parts("needs"))
    student = room.enter("a")
    old_ticks = ticks(student, "needs")
    student.submit({"needs": old_ticks})
    move(room, parts("parts"))
    move(room, parts("has"))
    assert verdicts(student)["has"] == "correct"
    assert student.work().typed["has"] == ticks(student, "has")
    with database.reading() as session:  # from a page that does not tell its version
        attempt = queries.one(session, Attempt, key=student.attempt())
        assert renamed_steps.as_of_now(attempt, None, "needs", old_ticks) == (
            "has",
            ticks(student, "has"),
        )
        assert renamed_steps.as_of_now(attempt, None, "has", "x") == ("has", "x")


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ("seal: A seal, oil: Oil, key: A key, fan: A fan, pin: A pin", "correct"),
        ("seal: A seal, grease: Grease, key: A key, fan: A fan", "blank"),
    ],
)
@on_sqlite
def test_a_step_that_loses_an_option_is_proposed_as_new(database, options, verdict):
    room = winch_room(database, parts("needs"))
    student = room.enter("a")
    answer(student, needs=ticks(student, "needs"))
    move(room, parts("needs", options))
    assert (verdicts(student)["needs"], student.queued_grade) == (verdict, 1)


@on_sqlite
def test_the_teacher_pairs_steps_that_are_not_alike(database):
    room = winch_room(database)
    student = room.enter("a")
    answer(student, "C")
    edits = (*renamed("T"), ("Torque on the drum", "Moment"), ("mass * g * R", "g * mass * R"))
    for pairs, cause in [
        ({"T": "C", "P": "C"}, "Only one step"),
        ({"T": "nothing"}, "changed again"),
        ({}, "lose all their marks"),
    ]:
        with pytest.raises(Invalid, match=cause):
            move(room, *edits, pairs=pairs)
    move(room, *edits, pairs={"T": "C", "omega": "omega", "P": "P", "enough": "enough"})
    assert student.queued_grade == 0.4


@on_sqlite
def test_a_flag_on_a_removed_step_stops_waiting(database):
    room = winch_room(database)
    student = room.enter("a")
    attempts.flag_step(
        database, student.signed_in, AnswerForm(student.attempt(), {}, "en"), "enough", "?"
    )
    move(room, *NO_MOTOR)
    with database.reading() as session:
        assert [bool(each.resolved_at) for each in queries.every(session, Flag)] == [True]


@on_sqlite
def test_an_attempt_works_on_its_version_until_it_follows(database):
    room = winch_room(database)
    item, student = item_of(room), room.enter("a")
    assignment_changes.propose(
        *as_teacher(room), question_fixes.drop_step(item, "omega"), is_confirmed=True
    )
    student.attempt()
    for edits in (SWAPPED, (*renamed("T"), ADDED)):
        change = question_fixes.move_to_version(item, publish(database, *edits))
        with teacher_context.changing(*as_teacher(room)) as context:
            change(context)
    answer(student, "C")
    assert student.queued_grade == 0.5
    student_adjustments.extend(*as_teacher(room), student.member_id, Extension(tries=1))
    seen = student_work.get_student(*as_teacher(room), student.member_id).questions[0].attempts[0]
    assert (seen.standing.best.steps["T"].points, student.queued_grade) == (2, 0.5)


@pytest.mark.parametrize(
    ("statement", "is_offered"),
    [
        ("A hoist lifts {{ mass }} at {{ v }} on a drum of diameter", True),
        ("Find the cable length on a reel", False),
    ],
)
@on_sqlite
def test_a_colleagues_question_with_the_same_id_is_offered_only_if_a_copy(
    database, statement, is_offered
):
    room = winch_room(database)
    colleague = room.enter("colleague", role=Role.TEACHER)
    other = TEXT.replace("A winch lifts {{ mass }} at {{ v }} on a drum of diameter", statement)
    with teacher_context.changing(*as_teacher(room)) as context:
        own = question_versions.store_version(
            context.session, WINCH, Source(TEXT, {}), author=context.teacher
        )
        context.assignment.items[0].version = own
    with teacher_context.changing(database, colleague.signed_in, room.key) as context:
        question_versions.store_version(
            context.session, WINCH, Source(other, {}), author=context.teacher
        )
    correction = question_fixes.get_item(*as_teacher(room), item_of(room)).correction
    assert (correction is not None) == is_offered


@on_sqlite
def test_a_section_that_shows_a_result_keeps_the_answers_and_marks_them_again(database):
    room = winch_room(database)
    student = room.enter("student")
    torque = student.work().variant.references["C"].to("N*m").magnitude
    student.submit({"C": "1 N.m", "omega": "30 rad/s", "P": f"{30 * torque} W"})
    assert verdicts(student)["P"] == "wrong"
    move(room, ("  - id: P\n", "  - {section: Motor, text: 'Take {{ C }}.'}\n  - id: P\n"))
    assert [verdicts(student)[name] for name in ("C", "omega", "P")] == [
        "wrong",
        "wrong",
        "carried",
    ]
