"""A question's documents, from its author to its readers."""

from base64 import b64decode
from contextlib import closing
from datetime import timedelta
from io import BytesIO
from random import Random

import pytest
from click.testing import CliRunner
from PIL import Image

from grader.cli import main
from grader.services.admin import backups
from grader.services.author.zip_files import unpacked
from grader.services.library import question_versions, stored_documents
from grader.store.database import Database
from grader.store.models import now
from grader.web.app import create_app
from tests.support.api_client import Caller, course_key, token_for
from tests.support.classroom import Classroom
from tests.support.documents import DOSSIER, dossier, drawing, pdf, stored, words_of
from tests.support.editor_pages import Author, as_file, fields_of, file_of, press
from tests.support.pages import Page


@pytest.fixture
def room(database):
    return Classroom(database, link="0")


@pytest.fixture
def author(room, app):
    return Author(room.teacher, app)


def opened(page, document_id):
    return page.client.get(page.html.select_one(f"#document-{document_id}")["href"]).data


def test_a_dossier_is_stored_once_and_reaches_every_reader(database, app, room, author):
    assert author.upload(dossier()).status == 200
    clash = author.upload(dossier() | {"chart.svg": drawing("Corrected")})
    assert "The file chart.svg differs." in clash.text()
    answers = (each["value"] for each in clash.html.select(".clashes [name=answer-0]"))
    replace = next(filter(str.isdecimal, answers))
    assert clash.send({"answer-0": replace}, form=".clashes").status == 200
    assert stored(database) == 4
    assert b"Corrected" in opened(author.get("/questions/rod"), "chart")
    assert b"Chart" in opened(author.get("/questions/rod?version=1"), "chart")
    assert words_of(opened(author.post("/drafts", copy="rod"), "assembly")) == "Assembly"

    question = question_versions.get_question(
        database, room.teacher.signed_in, course_key(room), "rod"
    )
    assert [file.content for file in question.source.documents.values()] == [None] * 3

    caller = Caller(app.test_client(), token_for(room))
    listed = caller.post("/questions/rod/variant", locale="fr")["documents"]
    assert [each["title"] for each in listed] == ["Dessin d'ensemble", "Abaque"]
    sent = caller.get("/questions/rod/documents/chart?locale=fr")
    assert b"Abaque" in b64decode(sent["base64"])
    assert "no such document" in caller.get("/questions/rod/documents/other", 404)

    sheets = author.get("/questions/rod/paper/sheets?copies=1")
    assert sheets.text(".documents") == "Documents Assembly drawing · Chart"
    export = author.get("/questions/rod").follow("Export")
    assert export.text().count("not exported: Assembly drawing, Chart.") == 2


def test_a_download_comes_back_unchanged_with_a_photo_too_large_for_a_figure(database, author):
    photo = BytesIO()
    Image.frombytes("L", (1500, 1500), Random(1).randbytes(1500**2)).save(photo, "PNG")
    assert photo.tell() > 2 * 2**20
    text = DOSSIER.replace("assembly.pdf", "Scan.png") + "figure: chart.svg\n"
    files = dossier() | {"rod.yaml": text, "scan.PNG": photo.getvalue()}
    files["chart.svg"] = b'<svg viewBox="0 0 9 9"><circle r="4"/></svg>'
    assert author.upload(files).status == 200
    archive = author.client.get(f"{author.root}/questions/rod/download").data
    names = sorted(unpacked([("rod.zip", archive)]))
    assert names == ["Scan.png", "abaque.svg", "chart.svg", "rod.yaml"]
    assert author.upload({"rod.zip": archive}).status == 200  # a changed one would clash
    assert stored(database) == 3


def test_an_upload_names_the_document_that_is_missing_or_bad(author):
    files = {"rod.yaml": DOSSIER, "chart.svg": drawing("A")}
    assert "line 6: The document assembly.pdf is missing." in author.upload(files).text()
    page = author.upload(files | {"assembly.pdf": b"MZ"})
    assert "assembly.pdf cannot be used. A document must be a PDF" in page.text()


def test_the_editor_adds_replaces_and_removes_documents(database, author, time_machine):
    def send(page, field, name, data, **typed):
        return press(page, "refresh", {field: as_file(name, data), **typed})

    page = send(author.draft(), "document-file", "notes.docx", b"PK", **{"title@en": "Strut"})
    assert (page.status, "notes.docx cannot be used" in page.text()) == (400, True)
    assert fields_of(page)["title@en"] == "Strut"
    page = send(page, "document-file", "Vue éclatée.svg", drawing("First"))
    page = send(page, "document-file", "chart.svg", drawing("Chart"))
    assert page.text(".statement .documents") == "Documents Vue éclatée · chart"
    page = send(page, "document-file.0", "chart.svg", drawing("Second"))
    assert b"Second" in opened(page, "vue-éclatée")
    assert b"Chart" in opened(page, "chart")

    time_machine.move_to(now() + timedelta(days=4))
    stored_documents.delete_unused(database)
    assert stored(database) == 2
    time_machine.move_to(now() - timedelta(days=4))
    page = press(page, "remove documents.1", {"documents.0.title@en": "Exploded view"})
    assert "chart.svg" not in file_of(page)
    saved = press(page, "save")
    assert saved.text(".documents") == "Documents Exploded view"
    assert b"Second" in opened(saved, "vue-éclatée")


def test_the_command_imports_a_dossier_and_a_backup_holds_it(database, tmp_path):
    for name, data in (dossier() | {"assembly.pdf": pdf("Site")}).items():
        (tmp_path / name).write_bytes(data)
    environment = {"GRADER_DATABASE_URL": database.url}
    done = CliRunner().invoke(main, ["import", str(tmp_path / "rod.yaml")], env=environment)
    assert done.exit_code == 0, done.output
    student = Classroom(database, "rod").enter("student")
    path = f"/attempts/{student.attempt()}"
    backups.back_up(database, tmp_path / "backup")
    with closing(Database(f"sqlite:///{tmp_path}/restored")) as restored:
        backups.restore(restored, tmp_path / "backup", replaces=False)
        page = Page.get(student.client(create_app(restored)), path)
        assert words_of(opened(page, "assembly")) == "Site"
