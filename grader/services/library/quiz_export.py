"""Questions on their way to the quiz of an LMS."""

from collections.abc import Iterator
from contextlib import contextmanager

from grader.exchange.export.formats import Format
from grader.exchange.export.report import Export
from grader.language import Message
from grader.phrases import joined
from grader.questions.model.findings import QuestionError
from grader.questions.question import Question
from grader.services.errors import Invalid
from grader.services.library import question_versions
from grader.store.database import Database
from grader.store.queries import library_queries

#: The most variants that a page exports, since a web process waits for them.
MOST_VARIANTS = 100


def site_question(database: Database, slug: str) -> Question | None:
    with database.reading() as session:
        version = library_queries.latest_version(session, slug)
        return question_versions.glance_at(version) if version else None


def export_question(question: Question, target: Format, variants: int, locale: str) -> Export:
    with variants_refused():
        return target.write([question], variants, locale)


@contextmanager
def variants_refused() -> Iterator[None]:
    """Turn a variant that cannot be computed into a refusal that says why."""
    try:
        yield
    except QuestionError as error:
        cause = joined(" ", (each.sentences for each in error.findings))
        raise Invalid(Message("A variant cannot be computed: {cause}", cause=cause)) from None
