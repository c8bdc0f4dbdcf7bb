"""The stored summaries, from which every list of questions is made."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import asdict
from typing import TypeVar

from sqlalchemy.orm import Session

from grader.questions.display.summary import RECIPE, QuestionSummary, summary_of
from grader.services.library import question_versions
from grader.store.database import Database, DatabaseUnavailable
from grader.store.models import QuestionVersion
from grader.store.queries import library_queries

K = TypeVar("K")


def of_versions(
    database: Database, versions: Mapping[K, QuestionVersion]
) -> dict[K, QuestionSummary]:
    """Read the versions' summaries, and store any that is missing. Call it with no session open."""
    ids = {version.digest: version.id for version in versions.values()}
    with database.reading() as session:
        stored = library_queries.summaries(session, ids.keys(), RECIPE)
    found = {digest: QuestionSummary(**fields) for digest, fields in stored.items()}
    if made := {digest: _make(database, ids[digest]) for digest in ids.keys() - found.keys()}:
        # A list can be shown although the database takes no writes.
        with suppress(DatabaseUnavailable), database.writing() as session:
            store(session, made.values())
    found |= made
    return {key: found[version.digest] for key, version in versions.items()}


def store(session: Session, summaries: Iterable[QuestionSummary]) -> None:
    library_queries.put_summaries(
        session, {each.digest: asdict(each) for each in summaries}, RECIPE
    )


def _make(database: Database, version_id: int) -> QuestionSummary:
    with database.reading() as session:
        version = library_queries.whole_version(session, version_id)
    return summary_of(question_versions.glance_at(version))
