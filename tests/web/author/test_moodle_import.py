"""A teacher uploads a Moodle file, and an administrator imports one."""

import html
import io
import re
from base64 import b64encode

import pytest
from bs4 import BeautifulSoup
from click.testing import CliRunner
from pypdf import PdfWriter

from grader.cli import main
from grader.exchange.moodle_import import LARGEST_XML
from grader.services.access import teacher_of
from grader.services.library import question_versions
from grader.store.database import Database
from grader.store.models import Course
from grader.web.app import create_app
from tests.support.classroom import Classroom
from tests.support.moodle_xml import EXPORTS, answer, question, quiz, text

STRESS = question(
    "numerical",
    "Stress?",
    answer(150, feedback="Well done"),
    answer("*", 0, feedback="Force over area"),
    name="<b>Stress</b>",
)


@pytest.fixture
def database_url(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_DATABASE_URL", url := f"sqlite:///{tmp_path}/grader.sqlite3")
    return url


class Site:
    def __init__(self, database: Database):
        self.database, self.app, self.room = database, create_app(database), Classroom(database)
        with database.reading() as session:
            self.course = session.query(Course).order_by(Course.id.desc()).first().key
        self.address = f"/courses/{self.course}/import"
        self.client = self.room.teacher.client(self.app)

    def upload(self, data):
        token = BeautifulSoup(self.client.get(self.address).text, "html.parser").find(
            "input", {"name": "csrf_token"}
        )
        form = {"csrf_token": token["value"], "file": (io.BytesIO(data), "quiz.xml")}
        with self.client.post(self.address, data=form) as reply:
            reply.request.input_stream.close()
            return reply.status_code, BeautifulSoup(reply.text, "html.parser")

    @property
    def offered(self):
        with self.database.reading() as session:
            teacher = teacher_of(session, self.room.teacher.signed_in, self.course)
            return set(question_versions.on_offer(session, teacher))


@pytest.fixture
def site(database):
    return Site(database)


def test_an_upload_larger_than_other_forms_is_stored_and_reported(site):
    status, page = site.upload(quiz(STRESS, question("stack", "Integrate")) + b" " * 1_000_000)
    assert status == 200
    assert [each.text for each in page.select(".fate")] == ["not imported", "fully imported"]
    assert "Students see the question’s name" in page.text
    link = page.select_one(".outcomes a")
    assert link.text == "<b>Stress</b>"
    assert "Stress?" in site.client.get(link["href"]).text


@pytest.mark.parametrize(
    ("size", "status", "cause"), [(0, 400, "incomplete"), (LARGEST_XML + 99_999, 413, "20 MB")]
)
def test_a_bad_upload_stores_nothing_and_gives_the_form_back(site, size, status, cause):
    before = site.offered
    found, page = site.upload(quiz(STRESS)[:-4].ljust(size))
    assert (found, site.offered) == (status, before)
    assert cause in page.select_one("[role=alert]").text
    assert page.select_one("input[type=file]")


def test_a_linked_file_is_stored_as_a_document(site):
    pdf, writer = io.BytesIO(), PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(pdf)
    file = f'<file name="a.pdf" encoding="base64">{b64encode(pdf.getvalue()).decode()}</file>'
    words = '<a href="@@PLUGINFILE@@/a.pdf">The drawing</a>'
    _, report = site.upload(quiz(question("numerical", words, answer(1), file)))
    assert report.select_one(".fate").text == "fully imported"
    page = site.client.get(report.select_one(".outcomes a")["href"]).text
    [address, *_] = re.findall(r'href="([^"#]*/documents/[^"]*)"', page)
    assert site.client.get(html.unescape(address)).data.startswith(b"%PDF")


def test_students_cannot_import(site):
    assert site.room.enter("student").client(site.app).get(site.address).status_code == 403


def test_an_imported_question_gives_its_feedback(site, tmp_path):
    (file := tmp_path / "no-suffix").write_bytes(quiz(STRESS))
    assert "fully imported" in CliRunner().invoke(main, ["import", str(file)]).output
    student = Classroom(site.database, "b-stress-b", link="2").enter("student")
    for typed, said in [("7", "Force over area"), ("150", "Well done")]:
        student.submit({"answer": typed})
        assert said in student.client(site.app).get(f"/attempts/{student.attempt()}").text


def test_each_ticked_option_gives_its_feedback(site, tmp_path):
    boxes = question(
        "multichoice",
        "Which seal?",
        "<single>false</single>",
        answer("Lip", 50, feedback="It rubs"),
        answer("Labyrinth", 50, feedback="It never touches"),
        answer("Key", -25, feedback="It &lt;drives&gt;"),
        text("partiallycorrectfeedback", "Nearly there"),
    )
    (file := tmp_path / "boxes.xml").write_bytes(quiz(boxes))
    assert CliRunner().invoke(main, ["import", str(file)]).exit_code == 0
    student = Classroom(site.database, "sample", link="2").enter("student")
    student.submit({"answer": "option1,option3"})
    page = student.client(site.app).get(f"/attempts/{student.attempt()}").text
    assert "Nearly there This earns 25" in page
    assert "<br><b>Lip</b> – It rubs<br><b>Key</b> – It &lt;drives&gt;" in page
    assert "never touches" not in page


def test_one_bad_file_stops_the_command_before_anything_is_stored(site, tmp_path):
    before = site.offered
    (bad := tmp_path / "bad.xml").write_text("Dear colleague")
    result = CliRunner().invoke(main, ["import", str(EXPORTS / "export-numerical.xml"), str(bad)])
    assert (result.exit_code, site.offered) == (1, before)
    assert "bad.xml: This is not XML" in result.output


def test_written_files_pass_the_check_and_keep_their_edits(tmp_path):
    command = ["import", str(EXPORTS / "export-multianswer.xml"), "--to", str(tmp_path)]
    assert CliRunner().invoke(main, command).exit_code == 0
    assert (tmp_path / "rod-000-1-rod.png").read_bytes().startswith(b"\x89PNG")
    assert CliRunner().invoke(main, ["check", "--strict", str(tmp_path)]).exit_code == 0
    (tmp_path / "rod-000.yaml").write_text("edited")
    assert "exists with different content" in CliRunner().invoke(main, command).output
