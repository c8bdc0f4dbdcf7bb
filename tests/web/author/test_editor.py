"""Drafts, versions and sharing, on the editor's pages without JavaScript."""

import pytest

from grader.lti.launch import Role
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import (
    PNG,
    ROD,
    SVG,
    Author,
    as_file,
    fields_of,
    file_of,
    notes_of,
    press,
)
from tests.support.pages import Page


@pytest.fixture
def room(database):
    return Classroom(database)


@pytest.fixture
def author(room, app):
    return Author(room.teacher, app)


def test_a_copy_of_a_bank_question_goes_through_both_views_unchanged_and_is_saved(author):
    forms = author.post("/drafts", copy=BRAKE)
    assert "Ready to save" in forms.text("#summary")
    assert len(forms.html.select("#sheet section:has(#samples) tbody tr")) == 8
    assert "median" in forms.text(".spreads")
    back = press(press(forms, "view text"), "view forms")
    assert file_of(back) == file_of(forms)
    saved = press(back, "save")
    assert saved.text("h1") == "Disc brake of a hoist (copy)"
    assert saved.html.select("figure svg")


def test_a_faulty_draft_is_kept_and_is_not_saved(author):
    refused = press(author.draft(), "save", {"steps.0.formula": "F * <b>"})
    assert refused.status == 400
    assert list(notes_of(refused)) == ["steps.0.formula"]
    assert not refused.html.select("main b")
    assert fields_of(refused.reload())["steps.0.formula"] == "F * <b>"
    assert author.get("/questions/rod").status == 404


def test_a_text_that_is_not_yaml_is_kept_with_its_line(author):
    page = press(press(author.draft(), "view text"), "view forms", {"file": "a: 1\nb: [\n"})
    assert file_of(page) == "a: 1\nb: [\n"
    assert "The form cannot show" in page.text()
    assert "not valid YAML" in page.text("#summary")


def test_a_text_that_is_too_long_comes_back(author):
    long = ROD + "#" * 300_000
    page = press(press(author.draft(), "view text"), "refresh", {"file": long})
    assert (page.status, file_of(page)) == (400, long)
    assert "256 KB" in page.text("[role=alert]")


def test_tried_answers_are_marked_with_follow_through(author):
    page = press(author.draft(), "try", {"answer.sigma": "2100 MPa", "answer.strain": "0.01"})
    assert page.verdict("sigma").startswith("Wrong")
    assert page.verdict("strain").startswith("Right method")


def test_a_page_that_missed_a_change_must_choose(author):
    first = author.draft()
    second = first.reload()
    press(first, "refresh", {"title@en": "First"})
    refused = press(second, "save", {"title@en": "Second"})
    assert (refused.status, fields_of(refused)["title@en"]) == (409, "Second")
    assert press(refused, "refresh").status == 409
    assert fields_of(first.reload())["title@en"] == "First"
    assert fields_of(press(refused, "overwrite"))["title@en"] == "Second"


def test_saving_makes_a_version_and_a_student_at_work_keeps_theirs(author, database):
    press(author.draft(), "save")
    student = Classroom(database, "rod", link="2").enter("student")
    before = student.right_answers()
    editor = author.post("/drafts", edit="rod")
    assert author.post("/drafts", edit="rod").url == editor.url
    assert "Saved as version 2" in press(editor, "save", {"given.1.value": "50 mm^2"}).text()
    student.submit(before)
    assert student.work().submission.result.score == 1
    assert "Draft" not in author.get("/questions?q=rod").text(".own")


def test_a_draft_does_not_silently_supersede_a_question_with_its_id(author):
    author.upload({"rod.yaml": ROD})
    refused = press(author.draft(ROD.replace("Tie rod", "Strut")), "save")
    assert refused.status == 409
    assert author.get("/questions/rod").text("h1") == "Tie rod"
    assert press(refused, "replace").text("h1") == "Strut"


def test_others_use_and_copy_a_shared_question_and_cannot_change_it(author, room, app):
    author.upload({"rod.yaml": ROD})
    other = Author(room.enter("other", role=Role.TEACHER, course_id="2"), app)
    assert "Tie rod" not in other.get("/questions?q=rod").text()
    author.post("/questions/rod/share", shared="yes")
    shared = other.get("/questions?q=rod").follow("Tie rod")
    name = shared.html.select_one("[name=copy]")["value"]
    assert "Written by Simulated teacher" in shared.text()
    assert other.post("/drafts", edit=name).status == 403
    assert other.post(f"/questions/{name}/share", shared="no").status == 403
    assert press(other.post("/drafts", copy=name), "save").text("h1") == "Tie rod (copy)"
    author.post("/questions/rod/share", shared="no")
    assert other.get(f"/questions/{name}/download").status == 404


def test_a_draft_is_its_authors_alone(author, room, app):
    page = author.draft()
    colleague = room.enter("colleague", role=Role.TEACHER).client(app)
    assert Page.get(colleague, page.url).status == 404
    assert Page.get(room.enter("student").client(app), page.url).status == 403
    assert "Tie rod Draft" in author.get("/questions?q=rod").text(".own")
    assert not page.send(form="#discard").html.select(".own")


@pytest.mark.parametrize(
    ("name", "data"), [("my rod.svg", SVG), ("rod.PNG", PNG)], ids=["svg", "png"]
)
def test_an_uploaded_figure_reaches_the_students_page_without_its_scripts(author, name, data):
    page = press(author.draft(), "refresh", {"figure": as_file(name, data)})
    saved = press(page, "save", {"figure.0.alt@en": "A round bar"})
    assert "A round bar" in str(saved.html.select_one(".statement figure"))
    assert "alert(1)" not in page.source + saved.source


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.svg", b'<svg viewBox="0 0 1 1"><script>1</script></svg>', "<script>"),
        ("a.svg", b'<!DOCTYPE s [<!ENTITY a "b">]><svg viewBox="0 0 1 1"/>', "entities"),
        ("a.svg", b'<svg viewBox="0 0 1 1">' + b"<g>" * 99, "nests"),
        ("a.svg", b"a drawing", "not valid XML"),
        ("a.png", SVG, "not an SVG, PNG or JPEG"),
        ("a.png", PNG[:20] + bytes(3_000_000), "damaged"),
    ],
    ids=["script", "entities", "deep", "text", "mislabelled", "damaged"],
)
def test_a_bad_figure_is_refused_and_the_typing_kept(author, name, data, words):
    page = press(author.draft(), "refresh", {"figure": as_file(name, data), "title@en": "New"})
    assert page.status == 400
    assert words in page.text("[role=alert]")
    assert file_of(page.reload()) == ROD.replace("Tie rod", "New")


def test_saving_twice_makes_one_version_and_says_so_both_times(author):
    page = author.draft()
    replies = [press(page, "save", {"title@en": "Strut"}) for _ in range(2)]
    assert all("Saved as version 1" in each.text() for each in replies)
    assert "Saved as version 2" in press(page, "save", {"title@en": "Beam"}).text()


def test_any_button_may_be_pressed_twice(author):
    page = author.draft()
    first, second = (press(page, "add steps", {"title@en": "Strut"}) for _ in range(2))
    assert (second.status, file_of(second)) == (200, file_of(first))
    assert [second.send(form="#discard").status for _ in range(2)] == [200, 200]


def test_a_lost_reply_is_no_conflict_and_a_late_request_changes_nothing(author):
    page = author.draft()
    for edits, title in (("1", "S"), ("3", "Strut"), ("2", "Str")):
        sent = fields_of(page) | {"edits": edits, "title@en": title}
        assert author.client.post(f"{page.url}/keep", data=sent).status_code == 200
    assert fields_of(page.reload())["title@en"] == "Strut"


def test_after_an_ended_session_only_the_author_can_send_the_text_again(author, room, app):
    page = author.draft()
    assert page.headers["Cache-Control"] == "no-store"
    page.client = app.test_client()
    held = press(page, "save", {"title@en": "Strut"})
    assert (held.status, "Strut" in held.text()) == (403, False)
    held.client = room.enter("colleague", role=Role.TEACHER).client(app)
    held = held.send()
    assert (held.status, "Strut" in held.text()) == (403, False)
    held.client = author.client
    assert held.send().text("h1") == "Strut"
