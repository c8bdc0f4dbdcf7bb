"""A corrected copy takes the place of its original in a running assignment."""

import pytest

from grader.lti.launch import Role
from grader.services.library.question_versions import import_questions
from grader.web.author.editor.changed_fields import changed_fields
from tests.support.classroom import Classroom
from tests.support.editor_pages import Author, file_of, press
from tests.support.pages import Page
from tests.support.question_from_text import question_from
from tests.support.winch_question import item_of

ROD = """\
format: 1
id: rod
title: Rod
given: {F: {from: 10, to: 900, by: 1}}
steps:
  - {id: x, ask: Twice, formula: 3 * F}
  - {id: parts, ask: Parts, kind: choices, options: {a: A, b: B, c: C}, right: [a, c]}
"""


def saved_copy(page, *edit):
    editor = page.send(form="form:has([name=copy]:not(input))", copy="rod")
    as_text = press(editor, "view text")
    return press(as_text, "save", {"file": file_of(as_text).replace(*edit)})


def replace(page):
    version = page.html.select_one("button[name=version]")["value"]
    return page.send(form="main form", version=version)


@pytest.mark.parametrize("is_colleagues", [False, True])
def test_a_copy_replaces_the_original_and_students_keep_their_work(database, app, is_colleagues):
    if is_colleagues:
        colleague = Author(Classroom(database, link="0").enter("c", role=Role.TEACHER), app)
        colleague.upload({"rod.yaml": ROD})
    else:
        import_questions(database, [question_from(ROD)])
    room = Classroom(database, "rod")
    student, author = room.enter("s"), Author(room.teacher, app)
    right = student.right_answers()
    force = float(right["x"]) / 3
    student.submit(right | {"x": str(2 * force)})
    assert student.queued_grade == 0.5

    item = Page.get(author.client, f"/assignments/{room.key}/items/{item_of(room)}")
    saved = saved_copy(item, "3 * F", "2 * F")
    assert "Rod (copy)" in item.reload().follow("Use this copy").text("[aria-labelledby=version]")
    offer = saved.follow("Replace it in “Week 1”")
    assert "Step 1 › Formula Before: 3 * F After: 2 * F" in offer.text(".changed-fields")
    assert not offer.html.select(".differences[open]")
    preview = replace(offer)
    assert student.queued_grade == 0.5
    assert "Replace with this copy" in preview.send(form="main form", edit="1").text()
    for _ in range(2):
        assert "all scores are up to date" in preview.send(form="main form", confirm="1").text()
    assert (student.queued_grade, float(student.right_answers()["x"])) == (1, 2 * force)
    log = Page.get(author.client, f"/assignments/{room.key}/log").text()
    assert log.count("Replaced “Rod” with the copy “Rod (copy)”") == 1
    assert not saved.reload().html.select("#replace")
    if is_colleagues:  # the log still needs the original
        asking = colleague.post("/questions", action="delete", question="rod")
        assert "has used it" in asking.text("#kept")


def test_a_copy_in_a_pool_changes_nobodys_draw(database, app):
    import_questions(database, [question_from(ROD), question_from(ROD.replace("rod", "bar"))])
    room = Classroom(database, "rod bar")
    author, first, second = Author(room.teacher, app), item_of(room), item_of(room, 1)
    pooled = {f"pooled.{first}": "on", f"pooled.{second}": "on", "pool_size": "1", "confirm": "1"}
    Page.get(author.client, f"/assignments/{room.key}/settings").send(pooled, "#settings")
    students = [room.enter(str(n)) for n in range(10)]

    def draws():
        return [[entry.item_id for entry in each.overview.entries] for each in students]

    before = draws()
    assert {tuple(each) for each in before} == {(first,), (second,)}
    # As a copy from an earlier release, it is only known by its id.
    author.upload({"copy.yaml": ROD.replace("id: rod", "id: rod-copy-1")})
    done = replace(author.get("/questions/rod-copy-1").follow("Replace it in"))
    assert "all scores are up to date" in done.text()
    assert draws() == before


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("id: rod", "id:   rod-copy-1", []),
        ("to: 900", "to: 800", ["Donnée 1 (F) › Maximum|900|800"]),
        ("{F:", "{G: 2, F:", ["Donnée 1 (G)|Only in the new version."]),
        (", c: C", "", ["Étape 2 › Choix 3|Only in the old version."]),
        ("a: A, b: B", "b: B, a: A", ["Étape 2 › Choix proposés|The order has changed."]),
        ("ask: Twice", "ask: Twice, new: 1", ["Étape 1|See the changes in the question file."]),
    ],
)
def test_changes_are_told_by_the_fields_of_the_editor(old, new, expected):
    assert expected == [
        "|".join([c.where, c.remark.text("en")] if c.remark else [c.where, c.old, c.new])
        for c in changed_fields(ROD, ROD.replace(old, new), "fr")
    ]
