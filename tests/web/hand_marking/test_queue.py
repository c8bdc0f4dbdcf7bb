"""Marking by hand, as a browser without scripts does it. The question is worth 1 + 3 points."""

from datetime import timedelta
from itertools import count

import pytest

from grader.lti.launch import Role
from grader.services import long_work
from grader.services.admin import personal_data
from grader.services.hand_marking.claims import CLAIM_LIFE
from grader.services.student import exams
from grader.services.teacher import assignment_changes, gradebook, question_fixes
from grader.store import queries
from grader.store.models import Attempt, MarkingClaim, QuestionVersion, now
from tests.lms.serving import eventually
from tests.support.answer_files import upload
from tests.support.bearing_question import FIXED, answering, bearing_room, publish, queue_path
from tests.support.held_work import HeldWork
from tests.support.pages import Page
from tests.support.winch_question import as_teacher, item_of


@pytest.fixture
def room(database):
    return bearing_room(database)


@pytest.fixture
def open_queue(app):
    def open_page(room, more="", person=None):
        return Page.get((person or room.teacher).client(app), queue_path(room) + more)

    return open_page


def press(page, go="next", **fields):
    comment = page.html.select_one("textarea").text
    return page.send({"comment": comment, "go": go} | fields, form="#mark")


def shown(page):
    return page.text(".students-text")


def grades(*students):
    return [each.queued_grade for each in students]


def give_other_numbers(database):
    """Two students could draw the same length by chance."""
    lengths = count(200)
    with database.writing() as session:
        for attempt in queries.every(session, Attempt):
            attempt.givens = {"L": float(next(lengths))}


def test_marks_reach_the_grades_and_the_log_and_can_be_changed(room, open_queue):
    ann, bob = answering(room, "Ann", "Preload <b>it"), answering(room, "Bob", "Glue")
    answering(room, "other teacher", "A try", role=Role.TEACHER)
    page = open_queue(room).follow("All steps").follow("To mark").follow("Mark 2 answers")
    assert (shown(page), page.text("h1")) == ("Preload <b>it", "Answer 1 · Simulated Ann")
    assert page.text(".values b") in page.text("#statement")
    assert "Mount them back to back." in page.text(".solution")

    page = press(page, line="preload", comment="And the heat?")
    assert (shown(page), grades(ann, bob)) == ("Glue", [0.5, 0.0])
    page = press(page, zero="on", reuse=page.html.select("[name=reuse] option")[1]["value"])
    assert "No answer is waiting" in page.text("#finished")

    listed = page.follow("All answers")
    assert listed.text(".answers").count("And the heat?") == 2
    found = Page.get(page.client, listed.url + "?q=GLUE")
    assert "Ann" not in found.text(".answers")
    press(found.follow("Simulated Bob"), line=["preload", "heat"], zero=[])
    assert grades(ann, bob) == [0.5, 0.75]
    log = listed.follow("Log").text(".log")
    assert "Marked the answer of Simulated Bob to step 2 (Explain how" in log
    assert log.count("Marked the answer") == 3


def test_nothing_ticked_is_no_mark_and_a_refusal_keeps_what_was_typed(room, open_queue):
    answering(room, "Ann", "First"), answering(room, "Bob", "Second")
    first = open_queue(room)
    for fields in ({}, {"line": "heat", "zero": "on"}, {"line": "unknown"}):
        page = press(first, comment="Mine", **fields)
        assert (page.status, shown(page), page.text("textarea")) == (400, "First", "Mine")
    assert "at most 1000" in press(first, line="heat", comment="x" * 1001).text("#problem")
    assert press(first, "skip", comment="Not to be lost").status == 400
    second = press(first, "skip")
    assert (shown(second), second.text("#counts")) == ("Second", "Marked: 0 of 2")
    back = press(second, "back", line="heat")
    assert (shown(back), back.text("#counts")) == ("First", "Marked: 1 of 2")
    assert shown(press(back, "skip")) == "First"  # the only one that is left


def test_a_replaced_answer_inherits_no_mark_even_from_a_stale_page(room, open_queue):
    ann = answering(room, "Ann", "First")
    stale = open_queue(room)
    ann.submit({"why": "Second"})
    page = press(stale, line="preload", comment="For the first")
    assert (page.status, shown(page), ann.queued_grade) == (409, "Second", 0.0)
    assert "replaced" in page.text("#problem")
    assert "For the first" in page.text("#problem")
    assert not page.html.select("#mark [checked]")
    assert not page.text("textarea")
    press(page, line="heat")
    ann.submit({"why": "Third"})
    page = open_queue(room)
    assert (shown(page), page.text("#state"), ann.queued_grade) == ("Third", "Not marked", 0.25)
    assert not page.html.select("#mark [checked]")


def test_two_teachers_get_different_answers_and_never_overwrite_silently(
    room, open_queue, time_machine
):
    ann, _, _ = (
        answering(room, *each) for each in zip("ABC", ["Same", "Same", "Other"], strict=True)
    )
    helper = room.enter("helper", role=Role.TEACHER)
    mine, theirs = open_queue(room), open_queue(room, person=helper)
    assert (shown(mine), shown(theirs), shown(mine.reload())) == ("Same", "Other", "Same")
    assert "Other teachers have" in press(theirs, zero="on").text("#finished")
    theirs = open_queue(room, "/answers", helper).follow("Simulated A")
    assert "Another teacher" in theirs.text("#elsewhere")
    time_machine.move_to(now() + CLAIM_LIFE + timedelta(seconds=1))
    assert shown(open_queue(room, person=helper)) == "Same"

    for _ in range(2):  # as after a reply that was lost
        assert press(theirs, line="heat", comment="Theirs").status == 200
    clash = press(mine, line="preload")
    assert (clash.status, ann.queued_grade) == (409, 0.25)
    assert "1 / 3" in clash.text("#problem")
    assert "Theirs" in clash.text("#problem")
    assert (press(clash).status, ann.queued_grade) == (200, 0.5)


def test_identical_texts_are_marked_once_and_a_later_one_is_proposed(room, open_queue):
    twins = [answering(room, *each) for each in (("A", "A preload"), ("B", " A  preload\n"))]
    other = answering(room, "C", "No preload")
    give_other_numbers(room.database)
    page = open_queue(room)
    assert page.text(".twins") == "Also mark 1 identical answer from a student with other numbers"
    late = answering(room, "D", "A preload")
    page = press(page, line="preload", comment="Good")
    assert page.text("#progress") == "Saved the mark of 2 answers."
    assert grades(*twins, other, late) == [0.5, 0.5, 0.0, 0.0]
    page = press(page, "skip")
    assert page.text("#proposed")
    assert page.text("textarea") == "Good"
    assert press(page, "skip").text("#counts") == "Marked: 2 of 4"
    press(page)
    assert late.queued_grade == 0.5
    press(open_queue(room, "/answers").follow("Simulated B"), line="heat", twins=[])
    assert grades(*twins, late) == [0.5, 0.25, 0.5]
    press(open_queue(room, "/answers").follow("Simulated A"), line=["preload", "heat"])
    assert grades(*twins, late) == [0.75, 0.25, 0.75]


@pytest.mark.parametrize(
    ("text", "edit"), [("It grows 0.2 mm", ("", "")), ("It fits", ("back to back", "at {{ L }}"))]
)
def test_a_text_that_may_depend_on_the_numbers_is_marked_alone(database, open_queue, text, edit):
    room = bearing_room(database, edit)
    students = [answering(room, name, text) for name in "AB"]
    give_other_numbers(database)
    page = press(open_queue(room), line="heat")
    assert (grades(*students), page.text("#proposed")) == ([0.25, 0.0], "")


def test_a_form_cannot_spread_a_mark_to_another_text(database, open_queue):
    room = bearing_room(database, FIXED)
    students = [answering(room, name, "It grows 0.24 mm") for name in "ABC"]
    page = open_queue(room)
    assert page.text(".twins") == "Also mark 2 identical answers"
    students[2].submit({"why": "Changed"})
    press(page, line="heat")
    assert grades(*students) == [0.25, 0.25, 0.0]


def test_answers_with_files_are_marked_one_by_one(room, open_queue):
    students = [room.enter(name) for name in "AB"]
    for each in students:
        upload(each, "why")
        each.submit({"why": "See my drawing"})
    page = open_queue(room)
    assert (len(page.html.select(".answer-files li")), page.text(".twins")) == (1, "")
    assert page.html.select(".answer-files ~ .solution"), "the whole answer comes first"
    assert press(page, line="heat", twins="2").text("#proposed") == ""
    assert grades(*students) == [0.25, 0.0]


def test_a_large_classs_points_are_changed_as_long_work(room, open_queue, monkeypatch):
    HeldWork(monkeypatch).go_on.set()
    monkeypatch.setattr(long_work, "LARGE_CLASS", 0)
    ann = answering(room, "Ann", "First")
    form = press(open_queue(room), line="heat").follow("Points of the rubric")
    form.client.environ_base["HTTP_ACCEPT"] = "text/html"
    waiting = form.send({"points.heat": "5"}, form="#rubric", confirm="1")
    assert "work=" in waiting.url
    eventually(lambda: "Saved." in waiting.reload().text())
    assert ann.queued_grade == 5 / 8


def test_hidden_names_are_on_no_page(room, open_queue):
    answering(room, "Annabel", "First"), answering(room, "Roberto", "Second")
    first = open_queue(room).follow("Hide names")
    second = press(first, line="heat", comment="Well done, Annabel")
    points = second.follow("Points of the rubric")
    preview = points.send({"points.heat": "2"}, form="#rubric")
    assert "Name hidden" in preview.text()
    again = second.follow("All steps").follow("Mark 1 answer")
    listed = second.follow("All answers")
    for page in (first, second, listed, points, preview, again, press(second)):
        assert not [each for each in ("Annabel", "Roberto", "/students/") if each in page.source]
    assert "No answer" in Page.get(listed.client, listed.url + "&q=Roberto").text()
    by_the_tab = listed.follow("Log").follow("To mark")
    assert by_the_tab.html.select_one("[name=names][checked]")
    assert "Roberto" not in by_the_tab.follow("All answers").source
    assert "Roberto" in second.follow("Show names").text("h1")
    assert "Roberto" in listed.follow("Log").follow("To mark").follow("All answers").source


def test_changing_a_lines_points_changes_all_marks_after_a_preview(room, open_queue):
    ann, bob = answering(room, "Ann", "First"), answering(room, "Bob", "Second")
    press(press(open_queue(room), line="heat"), line="preload")
    form = open_queue(room, "/points")
    for typed, cause in [("-1", "Line 2: Enter a number"), ("0", "At least one line")]:
        refused = form.send({"points.heat": typed, "points.preload": "0"}, form="#rubric")
        assert cause in refused.text("#problem")
    preview = form.send({"points.heat": "5,0"}, form="#rubric")
    assert "Points of line 2: 1 → 5" in preview.text()
    assert "Lower: 1" in preview.text()
    assert "stay as they are" not in preview.text()
    assert grades(ann, bob) == [0.25, 0.5]
    done = preview.send(confirm="1")
    assert grades(ann, bob) == [5 / 8, 2 / 8]
    assert "Points of line 2: 1 → 5" in done.follow("Log").text(".log")
    assert "has changed" in form.send({"points.heat": "3"}, form="#rubric").text("#problem")
    form.send({"points.preload": "4"}, form="#rubric").send(confirm="1")
    assert grades(ann, bob) == [0.5, 0.4]


def test_an_assistant_marks_one_group_and_cannot_change_points(room, open_queue):
    students = [
        answering(room, group, "Same", custom=room.launch.custom | {"groups": group})
        for group in ("7", "8")
    ]
    assistant = room.enter("assistant", role=Role.TEACHER, is_assistant=True)
    page = press(open_queue(room, "?group=8", assistant), line="heat")
    assert (grades(*students), page.text("#counts")) == ([0.0, 0.25], "Marked: 1 of 1")
    form = page.follow("Points of the rubric")
    assert form.send({"points.heat": "2"}, form="#rubric", confirm="1").status == 403


def test_an_exam_is_in_the_queue_once_it_has_ended(database, open_queue):
    room = bearing_room(database, mode="exam")
    ann = answering(room, "Ann", "First")
    assert open_queue(room, "?answer=1").text("#counts") == "Marked: 0 of 0"
    exams.hand_in(database, ann.signed_in, room.key)
    press(open_queue(room), line="heat")
    assert ann.queued_grade is None
    gradebook.release(*as_teacher(room))
    assert ann.queued_grade == 0.25


def test_marks_follow_a_renamed_step_and_an_old_page_is_checked_again(room, open_queue):
    ann, bob = answering(room, "Ann", "First"), answering(room, "Bob", "Second")
    stale = press(open_queue(room), line="heat")
    publish(room.database, ("id: why", "id: mounting"))
    with room.database.reading() as session:
        version = queries.every(session, QuestionVersion)[-1].id
    move = question_fixes.move_to_version(
        item_of(room), version, {"growth": "growth", "mounting": "why"}
    )
    assignment_changes.propose(*as_teacher(room), move, is_confirmed=True)
    page = press(stale, line="preload")
    assert "has been updated" in page.text("#problem")
    assert (press(page).text("#counts"), grades(ann, bob)) == ("Marked: 2 of 2", [0.25, 0.5])


def test_an_archive_can_be_read_and_not_marked(room, open_queue):
    answering(room, "Ann", "First")
    page = open_queue(room)
    gradebook.start_afresh(*as_teacher(room))
    assert "archived" in press(page, line="heat").text("#problem")
    assert (shown(page.reload()), page.reload().html.select("[value=next]")) == ("First", [])


def test_a_persons_export_and_erasure_cover_marks_and_claims(room, open_queue):
    ann = answering(room, "Ann", "First")
    page = press(open_queue(room), "back", line="heat", comment="Private remark")
    exported = personal_data.export_person(room.database, ann.signed_in[0])
    assert "Private remark" in str(exported["attempts"])
    assert exported["marking_claims"]
    personal_data.erase_person(room.database, ann.signed_in[0])
    with room.database.reading() as session:
        assert queries.every(session, MarkingClaim) == []
    assert press(page, line="preload").status == 409
    assert "Private remark" not in page.follow("All steps").follow("Log").source
