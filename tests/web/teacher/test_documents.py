"""The documents of an assignment, and who can open a document."""

from datetime import timedelta
from io import BytesIO

import pytest
from werkzeug.test import encode_multipart

from grader.lti.launch import Role
from grader.services.library import stored_documents
from grader.services.student import exams
from grader.store.models import now
from tests.support.classroom import BRAKE, Classroom
from tests.support.documents import drawing, pdf, stored, words_of
from tests.support.editor_pages import as_file
from tests.support.pages import Page


def send(page, form, file=None, **typed):
    sent = page.fields(form) | typed | {"file": as_file(*(file or ("", b"")))}
    boundary, body = encode_multipart(sent)
    reply = page.client.post(
        page.url.partition("?")[0],
        input_stream=BytesIO(body),
        content_type=f"multipart/form-data; boundary={boundary}",
        follow_redirects=True,
    )
    return Page(page.client, reply)


def add(page, name, data, title=""):
    return send(page, "#new-document", (name, data), title=title)


def documents_of(room, app):
    return Page.get(room.teacher.client(app), f"/assignments/{room.key}/documents")


def tabs(student, app):
    page = Page.get(student.client(app), f"/attempts/{student.attempt()}")
    return {each.text: each for each in page.html.select("a[data-document]")}


@pytest.mark.parametrize("database_kind", ["sqlite", "postgresql"])
def test_a_teacher_manages_documents_and_a_copy_has_its_own(database, app, time_machine):
    room = Classroom(database)
    student, empty = room.enter("student"), documents_of(room, app)
    add(empty, "Chart.svg", drawing("First"))
    stale = add(empty, "Chart.svg", drawing("First"))
    [(title, tab)] = tabs(student, app).items()
    assert title == "Chart"
    assert "already called “Chart”" in add(empty, "Chart.svg", drawing("Other")).text()

    copy = room.enter("teacher", role=Role.TEACHER, link_id="2", link_title="Week 1 (copy)")
    send(stale, "main form", title="Wöhler curve")
    page = send(stale, "main form", ("new.svg", drawing("Second")))
    assert list(tabs(student, app)) == ["Wöhler curve"]
    assert b"Second" in student.client(app).get(tab["data-source"]).data
    sheets = Page.get(page.client, f"/assignments/{room.key}/paper/sheets")
    assert sheets.text(".documents") == "Documents Wöhler curve"

    for _ in range(2):
        assert "has no documents" in send(page, "main form", remove="1").text()
    assert "has been removed" in send(page, "main form", title="Late").text()
    assert student.client(app).get(tab["data-source"]).status_code == 404
    log = Page.get(page.client, f"/assignments/{room.key}/log").text()
    assert [log.count(word) for word in ("Added the", "Renamed", "Replaced", "Removed")] == [1] * 4

    time_machine.move_to(now() + timedelta(days=4))
    stored_documents.delete_unused(database)
    assert stored(database) == 1
    assert b"First" in copy.client(app).get(tabs(copy, app)["Chart"]["data-source"]).data


def test_a_refusal_names_its_cause_and_keeps_the_title(database, app):
    page = documents_of(Classroom(database), app)
    for data, cause in ((b"PK", "must be a PDF"), (bytes(16 * 2**20), "at most 15 MB")):
        refused = add(page, "plan.pdf", data, "Plan")
        assert (refused.status, cause in refused.text("#problem")) == (400, True)
        assert refused.fields("#new-document")["title"] == "Plan"
    refused = add(page, "plan.pdf", bytes(21 * 2**20))
    assert (refused.status, "at most 15 MB" in refused.text("#problem")) == (413, True)


def test_a_document_opens_only_while_its_question_does(database, app, time_machine):
    room = Classroom(database, BRAKE, "exam")
    page = add(add(documents_of(room, app), "a.pdf", pdf("Dossier")), "b.svg", drawing("Chart"))
    student, nobody = room.enter("student"), app.test_client()
    client = student.client(app)
    teachers = page.html.select_one("h2 a")["href"].partition("?")[0]
    assert client.get(teachers).status_code == 403

    exams.start_exam(database, student.signed_in, room.key)
    dossier, chart = tabs(student, app).values()
    sent = client.get(dossier["data-source"])
    assert (words_of(sent.data), b"alert" in sent.data) == ("Dossier", False)
    assert sent.headers["Cache-Control"] == "private, no-cache"
    kept = {"If-None-Match": sent.headers["ETag"]}
    again = client.get(dossier["data-source"], headers=kept)
    assert (again.status_code, again.data) == (304, b"")
    picture = client.get(chart["data-source"])
    assert (picture.mimetype, b"alert" in picture.data) == ("image/svg+xml", False)
    assert "sandbox" in picture.headers.getlist("Content-Security-Policy")

    # A window of its own has no session. Its pass is for one document, and for some hours.
    assert nobody.get(dossier["data-source"]).status_code == 403
    assert nobody.get(dossier["href"]).data == sent.data
    own_pass = dossier["href"].partition("pass=")[2]
    assert nobody.get(f"{chart['data-source']}&pass={own_pass}").status_code == 403
    room.set(opens_at=now() + timedelta(days=1))
    assert nobody.get(dossier["href"]).status_code == 409
    assert client.get(dossier["data-source"], headers=kept).status_code == 409
    room.set(opens_at=None)
    time_machine.move_to(now() + timedelta(hours=13))
    assert nobody.get(dossier["href"]).status_code == 403
