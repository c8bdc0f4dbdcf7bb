"""A teacher reads the class's wrong texts, and accepts one for everybody."""

import pytest

from grader.lti.launch import Role
from grader.marking.steps import AcceptedText
from grader.services.errors import Invalid
from grader.services.library.question_versions import import_questions
from grader.services.student import exams
from grader.services.teacher import assignment_changes, gradebook, question_fixes, text_acceptance
from grader.store import queries
from grader.store.models import Attempt, Member, QuestionVersion
from grader.web.app import create_app
from tests.lms.serving import eventually
from tests.support.classroom import Classroom
from tests.support.held_work import HeldWork
from tests.support.pages import Page
from tests.support.question_from_text import question_from
from tests.support.winch_question import as_teacher, item_of

on_sqlite = pytest.mark.parametrize("database_kind", ["sqlite"], indirect=True)

TEXT = """\
format: 1
id: joints
title: Joints
given: {motion: {choose: [slide, turn]}}
steps:
  - id: joint
    ask: Name the joint
    kind: text
    options: {prismatic: [prismatic joint, slider], revolute: [revolute joint, pivot]}
    formula: '"prismatic" if motion == "slide" else "revolute"'
"""
ANSWERS = [("slide", "Linear guide"), ("slide", "a linear-guide"), ("slide", "pivot"),
           ("turn", "linear guides"), ("turn", "pivot")]  # fmt: skip


class Scene:
    def __init__(self, database, text=TEXT, answers=ANSWERS, mode="homework"):
        import_questions(database, [question_from(text)])
        self.database, self.app = database, create_app(database)
        self.room, self.students = Classroom(database, "joints", mode), []
        for motion, answer in answers:
            self.student(motion).submit(answer if isinstance(answer, dict) else {"joint": answer})
        self.client = self.room.teacher.client(self.app)
        self.address = f"/assignments/{self.room.key}/items/{item_of(self.room)}/texts"

    def student(self, motion):
        self.students.append(student := self.room.enter(f"student {len(self.students)}"))
        exams.start_exam(self.database, student.signed_in, student.key)
        key = student.attempt()
        with self.database.writing() as session:
            queries.one(session, Attempt, key=key).givens = {"motion": motion}
        return student

    @property
    def page(self):
        return Page.get(self.client, self.address)

    @property
    def scores(self):
        with self.database.reading() as session:
            return [each.participant(session).score for each in self.students]

    def move(self, text):
        import_questions(self.database, [question_from(text)])
        with self.database.reading() as session:
            version = queries.every(session, QuestionVersion)[-1].id
        change = question_fixes.move_to_version(item_of(self.room), version)
        assignment_changes.propose(*as_teacher(self.room), change, is_confirmed=True)


def press(page, action, right="prismatic"):
    form = f"form:has([name=right][value={right}]):has([name={action}])"
    return page.send({action: "1"}, form=form)


def confirm(preview):
    return preview.send(form="form:has([name=confirm])", confirm="1")


def rows(page):
    return [" ".join(each.text.split()) for each in page.html.select("h3, .texts li > span")]


def test_a_text_is_accepted_for_one_right_answer_after_a_preview_and_can_be_taken_back(database):
    scene = Scene(database)
    steps = Page.get(scene.client, f"/assignments/{scene.room.key}/steps")
    page = steps.follow("See the wrong answers")
    assert rows(page) == [
        "Where the correct answer is “prismatic joint”",
        "Linear guide a linear-guide 2 students",
        "pivot 1 student Correct for other data",
        "Where the correct answer is “revolute joint”",
        "linear guides 1 student",
    ]
    preview = press(page, "accept")
    assert "“Linear guide” will be accepted" in preview.text()
    assert preview.text("tbody th") == "Simulated student 0 Simulated student 1"
    assert scene.scores == [0, 0, 0, 0, 1]
    page = confirm(preview)
    assert scene.scores == [1, 1, 0, 0, 1]
    assert scene.students[0].queued_grade == 1
    assert rows(page)[1:3] == ["Linear guide Accepted for everybody", rows(steps.follow("See"))[2]]

    scene.student("slide").submit({"joint": "LINEAR GUIDES"})
    scene.room.set(try_cost=0.5)
    assert scene.scores == [1, 1, 0, 0, 1, 1]
    preview = press(page, "take-back")
    assert "Lower: 3" in preview.text()
    confirm(preview)
    assert scene.scores == [0, 0, 0, 0, 1, 0]
    log = Page.get(scene.client, f"/assignments/{scene.room.key}/log").text()
    assert "Accepted “Linear guide” for “prismatic joint” in step 1 (Name the joint)" in log
    assert "Stopped accepting “Linear guide”" in log


@on_sqlite
def test_a_second_time_changes_nothing_and_an_outdated_preview_is_shown_again(database):
    scene = Scene(database)
    stale = scene.page
    first, other = press(stale, "accept"), press(stale, "accept", "revolute")
    accepted = confirm(first)
    assert rows(confirm(first)) == rows(press(stale, "accept")) == rows(accepted)
    assert "out of date" in confirm(other).text()
    assert scene.scores == [1, 1, 0, 0, 1]
    taking_back = press(accepted, "take-back")
    assert rows(confirm(taking_back)) == rows(confirm(taking_back)) == rows(stale)
    log = Page.get(scene.client, f"/assignments/{scene.room.key}/log").text()
    assert (log.count("Accepted “"), log.count("Stopped")) == (1, 1)


@on_sqlite
def test_it_holds_in_a_version_that_renames_the_step_and_the_option(database):
    scene = Scene(database)
    stale = confirm(press(scene.page, "accept"))
    renamed = TEXT.replace("id: joint\n", "id: link\n").replace("prismatic:", "sliding:")
    scene.move(renamed.replace('"prismatic"', '"sliding"'))
    scene.student("slide").submit({"link": "linear guide"})
    assert scene.scores == [1, 1, 0, 0, 1, 1]
    refused = press(stale, "accept", "revolute")
    assert (refused.status, "changed again" in refused.text()) == (409, True)
    confirm(press(stale, "take-back"))
    assert scene.scores == [0, 0, 0, 0, 1, 0]


@on_sqlite
def test_it_follows_a_free_choice_and_later_steps_go_on_from_the_right_answer(database):
    text = TEXT[: TEXT.index("  - id")] + (
        "  - {id: d, ask: Bore, formula: 25, accept: d >= 25}\n"
        """  - {id: name, ask: Bearing, kind: text, formula: '"B5" if d < 30 else "B6"'}\n"""
        """  - {id: C, ask: Rating, formula: '15 if name == "B5" else 20'}\n"""
    )
    sheets = [{"d": d, "name": "size 6", "C": c} for d, c in (("25", "15"), ("30", "20"))]
    scene = Scene(database, text, [("turn", sheet) for sheet in sheets])
    confirm(press(scene.page, "accept", "B6"))
    assert scene.scores == pytest.approx([2 / 3, 1])


@on_sqlite
def test_an_earlier_try_is_listed_and_its_cost_is_given_back(database):
    scene = Scene(database, answers=[("slide", "<b>guide\0")])
    scene.room.set(try_cost=0.25)
    scene.students[0].submit({"joint": "slider"})
    assert (scene.scores, rows(scene.page)[1]) == ([0.75], "<b>guide 1 student")
    confirm(press(scene.page, "accept"))
    assert scene.scores == [1]


@on_sqlite
def test_an_assistant_can_accept_in_an_exam_whose_marks_stay_hidden(database):
    scene = Scene(database, answers=ANSWERS[:1], mode="exam")
    exams.hand_in(database, scene.students[0].signed_in, scene.room.key)
    assistant = scene.room.enter("assistant", role=Role.TEACHER)
    member_id = assistant.member_id
    with database.writing() as session:
        queries.one(session, Member, id=member_id).is_assistant = True
    confirm(press(Page.get(assistant.client(scene.app), scene.address), "accept"))
    assert scene.scores == [1]
    assert (scene.students[0].overview.score, scene.students[0].queued_grade) == (None, None)


@on_sqlite
def test_texts_past_the_limits_are_refused(database, monkeypatch):
    scene = Scene(database, answers=[])
    monkeypatch.setattr(text_acceptance, "MOST_ACCEPTED", 1)

    def accept(text):
        asked_for = AcceptedText(text, "prismatic", "slider")
        change = text_acceptance.accept_text(item_of(scene.room), "joint", asked_for)
        assignment_changes.propose(*as_teacher(scene.room), change, is_confirmed=True)

    for text in ("", "?", "x" * 201):
        with pytest.raises(Invalid, match="not an answer"):
            accept(text)
    accept("guide")
    with pytest.raises(Invalid, match="at most"):
        accept("rail")


@on_sqlite
def test_a_large_class_is_read_and_regraded_behind_a_progress_page(database, monkeypatch):
    scene, held = Scene(database, answers=ANSWERS[:2]), HeldWork(monkeypatch)
    scene.client.environ_base["HTTP_ACCEPT"] = "text/html"

    def showing(words, page):
        return eventually(lambda: words in (again := page.reload()).text() and again)

    try:
        waiting = showing("Students whose answers are read: 0 of 2", scene.page)
    finally:
        held.go_on.set()
    preview = showing("Higher: 2", press(showing("2 students", waiting), "accept"))
    showing("Accepted for everybody", confirm(preview))
    assert scene.scores == [1, 1]


@on_sqlite
def test_an_assignment_that_starts_afresh_keeps_its_accepted_texts(database):
    scene = Scene(database, answers=ANSWERS[:1])
    confirm(press(scene.page, "accept"))
    gradebook.start_afresh(*as_teacher(scene.room))
    student = scene.student("slide")
    student.submit({"joint": "linear guide"})
    assert student.key != scene.room.key
    assert student.overview.score == 1
