"""The stored versions of questions."""

from collections.abc import Collection, Iterable, Sequence

from sqlalchemy.orm import Session

from grader.language import Message
from grader.questions.loading.load import bank, bank_source
from grader.questions.model.source import Source
from grader.questions.question import Question
from grader.services.access import SignedInUsers, teacher_of
from grader.services.errors import Invalid, NotFound
from grader.services.library import stored_documents
from grader.services.library.version_cache import VersionCache
from grader.store import models, queries
from grader.store.database import Database
from grader.store.light_row_base import WritingSession
from grader.store.light_rows import AnyVersion
from grader.store.migrate import take_set_up_lock
from grader.store.queries import library_queries, locks
from grader.store.queries.locks import Lock

#: Kept apart, so that no browsing pushes out the questions that students are working on.
_loaded, _browsed = VersionCache(300), VersionCache(100)
#: The weakest claim to an id: that of a colleague's question from another course.
_MERELY_SHARED = 3
GONE = Message(
    "One of these questions has been deleted, or is no longer shared. Check your choice."
)


def store_version(
    session: Session,
    slug: str,
    source: Source,
    *,
    author: models.Member | None = None,
    is_from_bank: bool = False,
) -> models.QuestionVersion:
    """Make this the latest version of the author's question, or the site's, unless it is."""
    latest = library_queries.latest_version(session, slug, author.user_id if author else None)
    row = latest.question if latest else new_question(slug, author)
    row.is_from_bank = is_from_bank
    if latest and latest.digest == source.digest:
        return latest
    return queries.add(session, add_version(session, row, source))


def new_question(slug: str, author: models.Member | None) -> models.StoredQuestion:
    author_id, course_id = (author.user_id, author.course_id) if author else (None, None)
    return models.StoredQuestion(slug=slug, author_id=author_id, course_id=course_id)


def add_version(
    session: Session, row: models.StoredQuestion, source: Source
) -> models.QuestionVersion:
    """Add a version without inserting it yet, so that many can be inserted at once."""
    stored_documents.store(session, source.documents)
    version = models.QuestionVersion(question=row, digest=source.digest, **source.to_stored())
    session.add(version)
    return version


def source_of(row: models.QuestionVersion | models.Draft) -> Source:
    return Source.from_stored(row.text, row.assets, row.documents)


def store_bank(session: Session) -> None:
    """Store the bank's new versions, but for questions that an import has replaced."""
    stored = {
        version.question.slug: version for version in library_queries.latest_versions(session)
    }
    for slug, path in bank().items():
        source = bank_source(path)
        latest = stored.get(slug)
        if not latest or (latest.question.is_from_bank and latest.digest != source.digest):
            store_version(session, slug, source, is_from_bank=True)


def import_questions(database: Database, questions: Iterable[Question]) -> None:
    """Make these the latest versions of the site's questions. Users go through `author.adding`."""
    with database.writing() as session:
        take_set_up_lock(session)
        for question in questions:
            store_version(session, question.id, question.source)


def on_offer(session: Session, member: models.Member) -> dict[str, models.QuestionVersion]:
    """Return the latest version of each question that a member's course may use, by its name.

    The name is the question's id. Ids can meet, so it goes first to the site's question, then to
    the course's oldest, then to the member's own. Any other is named `id~number`.
    Archived questions are among them, so that no name changes.
    """

    def claim(version: models.QuestionVersion) -> int:
        row = version.question
        ties = [row.author_id is None, row.course_id == member.course_id]
        return [*ties, row.author_id == member.user_id, True].index(True)

    offered: dict[str, models.QuestionVersion] = {}
    for version in sorted(library_queries.latest_versions_for(session, member), key=claim):
        slug = version.question.slug
        is_plain = slug not in offered and claim(version) < _MERELY_SHARED
        offered[slug if is_plain else f"{slug}~{version.question_id}"] = version
    return offered


def get_question(
    database: Database,
    signed_in: SignedInUsers,
    course_key: str,
    slug: str,
    number: int | None = None,
) -> Question:
    with database.reading() as session:
        teacher = teacher_of(session, signed_in, course_key)
        return glance_at(offered_version(session, teacher, slug, number))


def offered_version(
    session: Session, member: models.Member, name: str, number: int | None = None
) -> models.QuestionVersion:
    """Return the version with this number of an offered question, or its latest."""
    return numbered(offered_versions(session, member, name), number)


def latest_on_offer(session: Session, member: models.Member, name: str) -> models.QuestionVersion:
    if (latest := on_offer(session, member).get(name)) is None:
        raise NotFound(Message("There is no such question."))
    return latest


def hold(session: Session, version_ids: Collection[int]) -> None:
    """Keep versions from being deleted while a transaction puts them to use.

    A preview uses nothing, so it takes no lock.
    """
    if isinstance(session, WritingSession):
        wanted = models.QuestionVersion.id.in_(version_ids)
        if set(version_ids) - {*locks.take(session, models.QuestionVersion, wanted, Lock.SHARED)}:
            raise Invalid(GONE)


def offered_versions(
    session: Session, member: models.Member, name: str
) -> list[models.QuestionVersion]:
    """List the versions of an offered question, from the first."""
    latest = latest_on_offer(session, member, name)
    return queries.every(session, models.QuestionVersion, question_id=latest.question_id)


def numbered(
    versions: Sequence[models.QuestionVersion], number: int | None
) -> models.QuestionVersion:
    if number is not None and not 1 <= number <= len(versions):
        raise NotFound(Message("This question has no such version."))
    return versions[-1 if number is None else number - 1]


def with_digest(database: Database, digest: str) -> Question:
    with database.reading() as session:
        versions = digest.isalnum() and queries.every(
            session, models.QuestionVersion, digest=digest
        )
        if not versions:
            raise NotFound(Message("There is no such question."))
        return glance_at(versions[0])


def with_id(database: Database, version_id: int) -> Question:
    with database.reading() as session:
        return glance_at(session.get_one(models.QuestionVersion, version_id))


def question_of(version: AnyVersion) -> Question:
    """Load a version that is in use, as by an assignment."""
    return _loaded.get(version, lender=_browsed)


def glance_at(version: models.QuestionVersion) -> Question:
    """Load a version that a teacher only looks at, prints or exports."""
    return _browsed.get(version, lender=_loaded)
