"""What an earlier release stored opens whole."""

from contextlib import closing

import pytest

from grader import load_question
from grader.questions.display.solution import shown_reference
from grader.services import assignments
from grader.services.admin import backups
from grader.services.admin.setup import set_up
from grader.services.grading.policy import Policy
from grader.services.library import question_versions
from grader.services.student import page_data
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Attempt, Grade, QuestionVersion, Submission
from tests.releases.samples import RELEASES, as_left, expected, unpacked, with_each


def read_database(database):
    """Return what each student sees of each attempt, and all that they submitted."""
    with database.reading() as session:
        owners = {
            each.key: each.participant.member.user_id for each in queries.every(session, Attempt)
        }
        submitted = [
            [each.answers, each.locale, each.score] for each in queries.every(session, Submission)
        ]
    seen = {key: page_data.get_work(database, [user_id], key) for key, user_id in owners.items()}
    attempts = {
        key: {
            "givens": dict(each.variant.numbers),
            "typed": dict(each.typed),
            "verdicts": each.submission
            and [step.verdict for step in each.submission.result.steps.values()],
            "comments": [state.comment for state in each.steps.values()],
            "scores": [each.best_score, each.overview.score],
        }
        for key, each in seen.items()
    }
    return {"attempts": attempts, "submitted": submitted}


def read_questions(folder):
    variants = {
        path.name: load_question(path).variant(seed=7) for path in sorted(folder.glob("*.yaml"))
    }
    return {
        name: [
            dict(variant.numbers),
            [shown_reference(variant, asked, "en") for asked in variant.model.asked.values()],
        ]
        for name, variant in variants.items()
    }


@with_each("database.gz")
def test_its_database_opens_and_regrades_to_the_same_marks(release, database_url, tmp_path):
    with closing(as_left(release, "database", database_url, tmp_path)) as database:
        set_up(database)
        assert read_database(database) == expected(release, "database")
        with database.writing() as session:
            assert all(
                question_versions.question_of(each).variant()
                for each in queries.every(session, QuestionVersion)
            )
            for assignment in queries.every(session, Assignment):
                assignments.regrade_assignment(session, assignment)
        assert read_database(database) == expected(release, "database")


def test_a_grade_that_it_delivered_is_known_as_ours(database_url, tmp_path):
    with closing(as_left(RELEASES / "0.1", "database", database_url, tmp_path)) as database:
        with database.engine.begin() as connection:
            connection.exec_driver_sql("UPDATE grades SET state = 'delivered'")
        set_up(database)
        with database.reading() as session:
            grades = queries.every(session, Grade)
            assert grades
            assert [each.lms_scores for each in grades] == [[each.score] for each in grades]


@with_each("backup.gz")
def test_its_backup_restores(release, database_url, tmp_path):
    with closing(Database(database_url)) as database:
        backups.restore(database, unpacked(release, "backup", tmp_path), replaces=False)
        assert read_database(database) == expected(release, "database")


@with_each("questions")
def test_its_question_files_give_the_same_variants(release):
    assert read_questions(release / "questions") == expected(release, "questions")


@pytest.mark.parametrize("database_kind", ["sqlite"])
def test_an_upgrade_takes_no_right_from_assistants_and_no_date_from_the_lms(database_url, tmp_path):
    with closing(as_left(RELEASES / "0.2-0006", "database", database_url, tmp_path)) as database:
        set_up(database)
        with database.reading() as session:
            kept = {
                (each.course.assistants_may_edit, Policy.from_stored(each.policy).follows_lms_dates)
                for each in queries.every(session, Assignment)
            }
    assert kept == {(True, False)}
