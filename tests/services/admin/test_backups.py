from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import select

from grader.services import long_work
from grader.services.admin import backups
from grader.services.admin.backups import BackupError
from grader.services.library import stored_documents
from grader.services.student import answer_files
from grader.services.teacher import documents
from grader.store.database import Database
from grader.store.models import Base, Ticket, now
from grader.store.queries.work_queries import PROGRESS, RESULT
from tests.services.grading.open_classroom import OpenClassroom
from tests.support.answer_files import cleaned, photo, upload
from tests.support.classroom import Classroom
from tests.support.documents import drawing


def contents(database):
    with database.reading() as session:
        return {
            t.name: session.execute(select(t).order_by(t.c.id)).all()
            for t in Base.metadata.sorted_tables
        }


@pytest.fixture
def student(database):
    student = Classroom(database, mode="practice").enter("student")
    student.submit({"N": "12,5 kN", "p": "\x00é😀"}, locale="fr")
    return student


@pytest.fixture(params=["sqlite", "postgresql"])
def other(request, tmp_path):
    """A second, empty database."""
    url = f"sqlite:///{tmp_path}/other.sqlite3"
    with closing(
        Database(
            url if request.param == "sqlite" else request.getfixturevalue("cluster").new_database()
        )
    ) as other:
        yield other


def test_a_restored_backup_matches_and_takes_new_work(database, student, other, tmp_path):
    backups.back_up(database, path := tmp_path / "backup")
    saved = path.read_bytes()
    backups.restore(other, path, replaces=False)
    assert contents(other) == contents(database)
    assert (path.read_bytes(), path.stat().st_mode & 0o077) == (saved, 0)
    newcomer = Classroom(other, mode="practice").enter("newcomer")
    newcomer.submit(newcomer.right_answers())
    assert newcomer.queued_grade == 1


def test_files_documents_and_hand_marks_are_restored_whole(database, other, tmp_path):
    room = OpenClassroom(database)
    documents.add(database, room.teacher.signed_in, room.key, "", ("chart.svg", drawing("Chart")))
    [key] = upload(student := room.enter("student"), "why")
    student.submit({"why": "Heat"})
    room.mark(student, key, "preload", comment="Bien vu")
    backups.back_up(database, path := tmp_path / "backup")
    backups.restore(other, path, replaces=False)
    assert contents(other) == contents(database)
    room.database = student.database = other
    room.set(tries=5)  # which works out the score anew
    assert (student.overview.score, student.overview.waiting) == (0.4, 0)
    assert answer_files.get_file(other, student.signed_in, key).data == cleaned(photo()).data
    [chart] = student.work().documents
    assert b"Chart" in stored_documents.content(other, chart.file)
    assert len(upload(student, "why", photo(60))) == 2


def test_a_backup_holds_no_long_work(database, tmp_path):
    """Its result names students, and after a restore no process would be doing it."""
    with database.writing() as session:
        for kind in (PROGRESS, RESULT, "registration"):
            session.add(Ticket(kind=kind, expires_at=now() + long_work.LIFE))
    backups.back_up(database, tmp_path / "backup")
    with closing(Database(f"sqlite:///{tmp_path}/backup")) as copy:
        assert [each.kind for each in contents(copy)["tickets"]] == ["registration"]


def test_a_backup_made_while_students_work_is_of_one_instant(database, student, tmp_path):
    with ThreadPoolExecutor() as pool:
        working = pool.submit(lambda: [student.submit({"N": f"{n} N"}) for n in range(40)])
        backups.back_up(database, tmp_path / "backup")
        working.result()
    with closing(Database(f"sqlite:///{tmp_path}/backup")) as copy:
        rows = contents(copy)
    assert rows["attempts"][0].standing["number"] == len(rows["submissions"])


def test_a_database_in_use_is_replaced_only_on_request(database, student, tmp_path):
    backups.back_up(database, path := tmp_path / "backup")
    before = contents(database)
    student.submit({"N": "1 N"})
    with pytest.raises(BackupError, match="--replace"):
        backups.restore(database, path, replaces=False)
    backups.restore(database, path, replaces=True)
    assert contents(database) == before


def test_a_damaged_backup_changes_nothing(database, student, tmp_path):
    backups.back_up(database, path := tmp_path / "backup")
    before, whole = contents(database), path.read_bytes()
    for damaged in (whole[: len(whole) // 2], b"", b"notes"):
        path.write_bytes(damaged)
        with pytest.raises(BackupError, match="not a backup of stepgrader, or is damaged"):
            backups.restore(database, path, replaces=True)
    assert contents(database) == before
    with pytest.raises(BackupError, match="already exists"):
        backups.back_up(database, path)
