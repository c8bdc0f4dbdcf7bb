"""A file changes an answer under the same rules as a typed text."""

import json
from base64 import b64decode
from contextlib import closing
from datetime import timedelta

import pytest
from click.testing import CliRunner

from grader.cli import main
from grader.marking.open_answers import OpenAnswer
from grader.services.admin import backups, personal_data
from grader.services.errors import Invalid, NotFound, Refused
from grader.services.grading.saved_answers import stamp_of
from grader.services.student import answer_files, attempts, exams
from grader.services.student.answer_form import AnswerEdit, AnswerForm
from grader.store import queries
from grader.store.database import Database
from grader.store.models import AnswerFile, EarlierText, Submission, now
from grader.web.app import create_app
from tests.support.answer_files import QUESTION, cleaned, photo, upload
from tests.support.classroom import Classroom
from tests.support.editor_pages import Author


@pytest.fixture
def room(database):
    teacher = Classroom(database, link="0").teacher
    Author(teacher, create_app(database)).upload({"sketch.yaml": QUESTION})
    return lambda mode="homework": Classroom(database, "sketch", mode)


def type_in(student, answer, typed_at):
    form = AnswerForm(
        student.attempt(), {}, "en", edits=[AnswerEdit("why", answer.to_text(), "en", typed_at)]
    )
    attempts.keep_draft(student.database, student.signed_in, form)


def remove(student, key):
    form = AnswerForm(student.attempt(), {}, "en")
    answer_files.remove_file(student.database, student.signed_in, form, "why", key)


def held(student):
    return OpenAnswer.from_text(student.work().saved["why"].text)


def rows(database, table):
    with database.reading() as session:
        return queries.every(session, table)


def submitted(database):
    return [OpenAnswer.from_text(each.answers["why"]) for each in rows(database, Submission)]


def test_a_laptops_text_and_a_phones_photo_never_undo_each_other(room, database):
    student, start = room().enter("student"), stamp_of(now()) - 60_000
    type_in(student, OpenAnswer("Back"), start)
    first = upload(student, "why")
    assert upload(student, "why") == first  # its reply was lost
    type_in(student, OpenAnswer("Back to back"), start + 1000)  # typed earlier, and slow to come
    assert held(student) == ("Back to back", first)
    both = upload(student, "why", photo(200))
    remove(student, first[0])
    student.submit({"why": OpenAnswer("Back to back", first).to_text()})  # from a stale page
    assert submitted(database) == [("Back to back", both[1:])]
    assert [each.key for each in rows(database, AnswerFile)] == [both[1]]
    assert rows(database, EarlierText) == []

    remove(student, both[1])
    assert held(student) == ("Back to back", ())
    assert answer_files.get_file(database, student.signed_in, both[1]).data  # it was submitted


def test_a_classmates_key_neither_counts_nor_opens_nor_removes(room, database):
    course = room()
    owner, other = course.enter("owner"), course.enter("other")
    keys = upload(owner, "why")
    other.submit({"why": OpenAnswer("Mine", keys).to_text()})
    assert submitted(database) == [("Mine", ())]
    remove(other, keys[0])
    with pytest.raises(NotFound):
        answer_files.get_file(database, other.signed_in, keys[0])
    assert answer_files.get_file(database, course.teacher.signed_in, keys[0]).data


def test_the_time_of_arrival_decides_whether_a_file_counts_in_an_exam(room, database):
    student = room("exam").enter("student")
    exams.start_exam(database, student.signed_in, student.key)
    type_in(student, OpenAnswer("See the photo"), 1)
    in_time = now() - timedelta(milliseconds=5)
    exams.hand_in(database, student.signed_in, student.key)
    after = now() + timedelta(minutes=5)
    with pytest.raises(Refused, match="too late"):
        upload(student, "why", photo(200), arrived_at=after)
    keys = upload(student, "why", arrived_at=in_time)  # it was still being cleaned
    assert submitted(database)[-1] == ("See the photo", keys)
    late = OpenAnswer.from_text(student.work().late["why"].text)
    assert (late.text, set(late.files)) == (
        "See the photo",
        {e.key for e in rows(database, AnswerFile)},
    )
    assert len(late.files) == 2
    teacher = student.classroom.teacher.client(create_app(database))
    page = teacher.get(f"/assignments/{student.key}/late").text
    assert all(f"/files/{key}" in page for key in late.files)


def test_a_file_beyond_a_limit_is_refused_and_not_stored(room, database, monkeypatch):
    student = room().enter("student")
    keys = upload(student, "why")
    with pytest.raises(Refused, match="does not take files"):
        upload(student, "double")
    for limit, value, words in (("MOST_FILES", 1, "Remove one"), ("QUOTA", 1500, "more than")):
        with monkeypatch.context() as patch:
            patch.setattr(answer_files, limit, value)
            with pytest.raises(Invalid, match=words):
                upload(student, "why", photo(200))
            assert upload(student, "why") == keys
    assert len(rows(database, AnswerFile)) == 1


def test_backup_export_and_erasure_cover_files(room, database, tmp_path):
    student = room().enter("student")
    [key], content = upload(student, "why"), cleaned(photo()).data
    student.submit({})
    backups.back_up(database, tmp_path / "backup")
    with closing(Database(url := f"sqlite:///{tmp_path}/restored")) as restored:
        backups.restore(restored, tmp_path / "backup", replaces=False)
        assert answer_files.get_file(restored, student.signed_in, key).data == content
    command = ["person", "export", str(student.signed_in[0])]
    exported = CliRunner().invoke(main, command, env={"GRADER_DATABASE_URL": url}).stdout
    assert b64decode(json.loads(exported)["answer_files"][0]["content"]) == content
    personal_data.erase_person(database, student.signed_in[0])
    assert rows(database, AnswerFile) == []
