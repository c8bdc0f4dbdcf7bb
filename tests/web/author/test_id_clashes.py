"""No way in replaces a question unasked, and any version can be seen and restored."""

from io import BytesIO

import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.lti.launch import Role
from grader.services.library.quiz_export import site_question
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD, Author, as_file, file_of, press
from tests.support.moodle_xml import answer, question, quiz
from tests.support.pages import Page

STRUT = ROD.replace("Tie rod", "Strut")
BEAM = ROD.replace("Tie rod", "Beam")


@pytest.fixture
def room(database):
    return Classroom(database)


@pytest.fixture
def author(room, app):
    author = Author(room.teacher, app)
    author.upload({"rod.yaml": ROD})
    return author


def text_of(author, name, query=""):
    return author.client.get(f"{author.root}/questions/{name}/download{query}").text


def versions_of(author, name):
    return len(author.get(f"/questions/{name}/versions").html.select(".receipts li"))


def choose(page, words):
    """Answer for the one file that waits."""
    [label] = (each for each in page.html.select(".clashes label") if words in each.text)
    return page.send({label.input["name"]: label.input["value"]}, form=".clashes")


def test_an_upload_shows_what_it_would_replace_and_saves_only_what_is_new(author):
    page = author.upload({"theirs.yaml": STRUT, "new.yaml": BEAM.replace("id: rod", "id: beam")})
    assert (page.status, text_of(author, "rod")) == (409, ROD)
    assert "Tie rod rod · Version 1" in page.text(".rival")
    assert page.text(".comparison :is(.goes, .comes)") == "-title: Tie rod +title: Strut"
    assert author.get("/questions/beam").status == 200


@pytest.mark.parametrize(
    ("words", "held"),
    [
        ("Keep both", {"rod": ROD, "rod-2": STRUT.replace("id: rod", "id: rod-2")}),
        ("Replace", {"rod": STRUT}),
        ("Skip", {"rod": ROD}),
    ],
)
def test_each_answer_does_what_it_says_and_no_more_the_second_time(author, words, held):
    asked = author.upload({"theirs.yaml": STRUT})
    assert [choose(asked, words).status for _ in range(2)] == [200, 200]
    assert {name: text_of(author, name) for name in held} == held
    assert author.get(f"/questions/rod-{len(held) + 1}").status == 404
    assert versions_of(author, "rod") == 1 + (words == "Replace")
    assert author.upload({"theirs.yaml": STRUT}).status == (409 if words == "Skip" else 200)


def test_an_answer_does_not_replace_a_version_that_came_after_it_was_asked(author):
    asked = author.upload({"theirs.yaml": STRUT})
    press(author.post("/drafts", edit="rod"), "save", {"title@en": "Beam"})
    again = choose(asked, "Replace")
    assert (again.status, text_of(author, "rod")) == (409, BEAM)
    assert "Beam rod · Version 2" in again.text(".rival")


def test_a_changed_file_may_replace_the_question_that_it_was_once_kept_as(author):
    choose(author.upload({"theirs.yaml": STRUT}), "Keep both")
    asked = author.upload({"theirs.yaml": BEAM})
    assert asked.send(form=".clashes", all="replace").status == 409
    choose(asked, "Replace your question rod-2")
    assert text_of(author, "rod") == ROD
    assert text_of(author, "rod-2") == BEAM.replace("id: rod", "id: rod-2")


def test_waiting_files_are_their_senders_alone(author, room, app):
    address = author.upload({"theirs.yaml": STRUT}).html.select_one(".clashes")["action"]
    assert "Strut" in Page.get(author.client, address).text(".clashes")
    assert Page.get(room.enter("other", role=Role.TEACHER).client(app), address).status == 404


def moodle(author, *texts):
    data = quiz(*(question("numerical", each, answer(1), name="Question 1") for each in texts))
    return author.post("/import", file=as_file("quiz.xml", data))


def test_moodle_questions_with_one_name_stay_apart_and_importing_again_keeps_edits(author):
    moodle(author, "Stress?", "Strain?")
    asked = moodle(author, "Torque?", "Power?")
    assert (asked.status, "Stress?" in text_of(author, "question-1")) == (409, True)
    assert "imported" not in asked.text(".outcomes")
    asked.send(form=".clashes")
    assert "Torque?" in text_of(author, "question-1-3")
    assert "Power?" in text_of(author, "question-1-2-2")
    for name in ("question-1", "question-1-3"):
        press(author.post("/drafts", edit=name), "save", {"title@en": "Edited"})
    for texts in (("Stress?", "Strain?"), ("Torque?", "Power?")):
        page = moodle(author, *texts)
        assert (page.status, page.html.select(".clashes")) == (200, [])
        assert "your later changes are kept" in page.text(".outcomes")
    assert all("Edited" in text_of(author, name) for name in ("question-1", "question-1-3"))
    assert moodle(author, "Speed?", "Mass?").send(form=".clashes", all="skip").status == 200


def test_the_editor_shows_what_it_would_replace_and_can_keep_both(author):
    asked = press(author.draft(STRUT), "save")
    assert "+title: Strut" in asked.text(".comparison")
    assert [press(asked, "save both").text("h1") for _ in range(2)] == ["Strut", "Strut"]
    assert (text_of(author, "rod"), author.get("/questions/rod-3").status) == (ROD, 404)


def test_the_editor_replaces_only_the_version_that_it_showed(author):
    asked = press(author.draft(STRUT), "save")
    choose(author.upload({"rod.yaml": BEAM}), "Replace")
    again = press(asked, asked.html.select(".clashes button")[1]["value"])
    assert (again.status, text_of(author, "rod")) == (409, BEAM)
    assert press(again, again.html.select(".clashes button")[1]["value"]).text("h1") == "Strut"


def test_two_copies_are_two_questions(author):
    for draft in [author.post("/drafts", copy="rod") for _ in range(2)]:
        assert "Saved as version 1" in press(draft, "save").text()


def test_an_earlier_version_is_seen_copied_and_restored_as_a_new_one(author, room, app):
    choose(author.upload({"rod.yaml": STRUT}), "Replace")
    first = author.get("/questions/rod").follow("Versions").follow("Version 1")
    assert (first.text("h1"), text_of(author, "rod", "?version=1")) == ("Tie rod", ROD)
    assert "+title: Tie rod" in first.text(".comparison")
    assert "Tie rod (copy)" in file_of(first.send(form="form:has([name=copy])", copy="rod"))
    colleague = Author(room.enter("colleague", role=Role.TEACHER), app)
    assert colleague.get("/questions/rod?version=1").text("h1") == "Tie rod"
    assert colleague.post("/questions/rod/restore", version="1").status == 403
    for _ in range(2):
        restored = first.send(form="form:has([name=version])", version="1")
        assert "Saved as version 3" in restored.text()
    assert [text_of(author, "rod", f"?version={n}") for n in (1, 2, 3)] == [ROD, STRUT, ROD]
    assert author.get("/questions/rod?version=4").status == 404


class Terminal(BytesIO):
    def isatty(self):
        return True


@pytest.fixture
def command(database, database_url, tmp_path):
    def run(texts, *options, typed=None):
        paths = [tmp_path / f"{n}.yaml" for n in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_text(text)
        arguments = ["import", *map(str, paths), *options]
        typed = typed and Terminal(typed.encode())
        return CliRunner().invoke(main, arguments, typed, {"GRADER_DATABASE_URL": database_url})

    assert run([ROD]).exit_code == 0
    return run


def test_the_command_stores_nothing_if_it_cannot_ask(command, database):
    result = command([STRUT, BEAM.replace("id: rod", "id: beam")])
    assert (result.exit_code, site_question(database, "beam")) == (1, None)
    assert all(each in result.output for each in ("“Tie rod”", "+title: Strut", "--existing"))
    assert "Two files have the id rod" in command([STRUT, BEAM], "--existing", "replace").output
    assert site_question(database, "rod").source.text == ROD


def test_the_command_asks_at_a_terminal_or_does_as_its_flag_says(command, database):
    assert "Skipped: rod" in command([STRUT], "--existing", "skip").output
    assert "Imported: rod-2" in command([STRUT], typed="keep-both\n").output
    assert "unchanged: rod-2" in command([STRUT]).output
    assert "Imported: rod\n" in command([BEAM], typed="replace\n").output
    again = command([ROD])
    assert (again.exit_code, site_question(database, "rod").source.text) == (0, BEAM)
    command([ROD], "--existing", "replace")
    assert site_question(database, "rod").source.text == ROD


def test_the_command_asks_before_it_takes_the_name_of_a_teachers_question(command, room, app):
    author, mine, sites = (
        Author(room.teacher, app),
        *(text.replace("id: rod", "id: question-1") for text in (STRUT, BEAM)),
    )
    author.upload({"1.yaml": mine, "2.yaml": mine.replace("question-1", "question-1-2")})
    assert "A teacher has a question with the id question-1" in command([sites]).output
    assert "Imported: question-1-3" in command([sites], "--existing", "keep-both").output
    assert text_of(author, "question-1") == mine
    command([sites.replace("question-1", "question-1-2")], "--existing", "replace")
    assert "Beam" in text_of(author, "question-1-2")
    assert len(author.get("/questions?source=own").html.select(".yours")) == 2
