import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import func, select, text

from grader.questions.loading.load import bank
from grader.services import demo_course
from grader.services.admin.setup import cookie_secret, set_up
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.store.database import Conflict, Database, DatabaseUnavailable
from grader.store.migrate import migrate
from grader.store.models import Base, QuestionVersion


def test_the_migrations_give_the_models(database):
    with database.reading() as session:
        context = MigrationContext.configure(session.connection())
        assert compare_metadata(context, Base.metadata) == []


@pytest.mark.parametrize(
    "statement",
    [
        "UPDATE submissions SET score = 1",
        "DELETE FROM submissions",
        "UPDATE question_versions SET text = ''",
    ],
)
def test_the_database_refuses_to_rewrite_history(database, statement):
    _, user = demo_course.admit_visitor(database, [])
    key = demo_course.open_question(database, [user], "hoist-disc-brake")
    attempts.submit(database, [user], AnswerForm(key, {"N": "1 N"}, "en"))
    with pytest.raises(Conflict, match="append-only"), database.writing() as session:
        session.execute(text(statement))


def test_setting_up_again_changes_nothing(database):
    secret = cookie_secret(database)
    with ThreadPoolExecutor() as pool:
        list(pool.map(set_up, [database] * 2))
    with database.reading() as session:
        assert session.scalar(select(func.count(QuestionVersion.id))) == len(bank())
    assert cookie_secret(database) == secret


def test_a_database_of_a_later_release_is_left_alone(database):
    with database.writing() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(DatabaseUnavailable, match="later release"):
        migrate(database)


def test_sqlite_commits_are_durable(tmp_path):
    database = Database(f"sqlite:///{tmp_path}/new/folder/grader.sqlite3")
    with database.reading() as session:
        assert session.scalar(text("PRAGMA journal_mode")) == "wal"
        assert session.scalar(text("PRAGMA synchronous")) == 2  # FULL
    database.close()


@pytest.mark.parametrize("url", ["", "nonsense", "mysql://user:hunter2@host/name", "sqlite://"])
def test_an_unusable_address_is_explained_without_being_repeated(url):
    with pytest.raises(DatabaseUnavailable, match="GRADER_DATABASE_URL must be") as raised:
        Database(url)
    assert "hunter2" not in str(raised.value)


def test_a_file_that_is_no_database_is_named(tmp_path):
    path = tmp_path / "notes.txt"
    path.write_text("Some notes. " * 50)
    with pytest.raises(DatabaseUnavailable, match=r"notes\.txt.*not a database"):
        migrate(Database(f"sqlite:///{path}"))
    assert path.read_text().startswith("Some notes.")


def test_a_server_whose_database_is_up_to_date_does_not_load_alembic(database):
    code = (
        "import sys, grader.cli.serve; from grader.store import database, migrate; "
        "migrate.migrate(database.Database(sys.argv[1])); sys.exit('alembic' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code, database.url], check=False).returncode == 0
