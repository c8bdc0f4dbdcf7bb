"""Queries on questions: their versions, summaries, drafts and uses."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime

from sqlalchemy import ColumnElement, delete, func, select, update
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session, contains_eager, joinedload, undefer_group

from grader.store.models import (
    Assignment,
    Attempt,
    Course,
    Draft,
    Event,
    Item,
    Member,
    Participant,
    PrintRun,
    QuestionVersion,
    RenamedFile,
    StoredQuestion,
    StoredSummary,
    User,
)
from grader.store.models.base import Json
from grader.store.queries import locks


def versions_by(session: Session, author_id: int | None) -> list[QuestionVersion]:
    """List every version of an author's questions, or of the site's, oldest first."""
    query = (
        select(QuestionVersion).join(StoredQuestion).where(StoredQuestion.author_id == author_id)
    )
    query = query.options(contains_eager(QuestionVersion.question))
    return list(session.scalars(query.order_by(QuestionVersion.id)))


def renamed_files_of(session: Session, author_id: int | None) -> list[RenamedFile]:
    query = select(RenamedFile).join(QuestionVersion).join(StoredQuestion)
    return list(session.scalars(query.where(StoredQuestion.author_id == author_id)))


def teachers_ids(session: Session) -> set[str]:
    return set(
        session.scalars(select(StoredQuestion.slug).where(StoredQuestion.author_id.is_not(None)))
    )


def whole_version(session: Session, version_id: int) -> QuestionVersion:
    """Read a version with its files and its question, for use after the session has closed."""
    whole = [undefer_group("source"), joinedload(QuestionVersion.question)]
    return session.get_one(QuestionVersion, version_id, options=whole)


def drop_drafts(session: Session, author_id: int, closed_before: datetime) -> None:
    session.execute(
        delete(Draft).filter_by(author_id=author_id).where(Draft.closed_at < closed_before)
    )


def summaries(session: Session, digests: Collection[str], recipe: str) -> dict[str, Json]:
    query = select(StoredSummary.digest, StoredSummary.fields).filter_by(recipe=recipe)
    return dict(session.execute(query.where(StoredSummary.digest.in_(digests))).all())


def put_summaries(session: Session, fields: Mapping[str, Json], recipe: str) -> None:
    """Store summaries by their digests. Writers take them in one order, and so cannot deadlock."""
    dialect = sqlite if session.get_bind().dialect.name == "sqlite" else postgresql
    insert = dialect.insert(StoredSummary)
    changes = {"recipe": insert.excluded.recipe, "fields": insert.excluded.fields}
    if rows := [
        {"digest": each, "recipe": recipe, "fields": fields[each]} for each in sorted(fields)
    ]:
        session.execute(insert.on_conflict_do_update(index_elements=["digest"], set_=changes), rows)


def latest_version(
    session: Session, slug: str, author_id: int | None = None
) -> QuestionVersion | None:
    """Find an author's question or, without an author, a site-wide one."""
    found = _latest(
        session, (StoredQuestion.slug == slug) & (StoredQuestion.author_id == author_id)
    )
    return found[0] if found else None


def latest_versions(session: Session) -> list[QuestionVersion]:
    """List the site-wide questions."""
    return _latest(session, StoredQuestion.author_id.is_(None))


def latest_versions_for(session: Session, member: Member) -> list[QuestionVersion]:
    """List the questions of the site, of a member, of their course, and those shared with it."""
    of_platform = StoredQuestion.author.has(platform_id=member.course.platform_id)
    return _latest(
        session,
        StoredQuestion.author_id.is_(None)
        | (StoredQuestion.author_id == member.user_id)
        | (StoredQuestion.course_id == member.course_id)
        | (StoredQuestion.is_shared & of_platform),
    )


def _latest(session: Session, condition: ColumnElement[bool]) -> list[QuestionVersion]:
    latest = select(func.max(QuestionVersion.id)).join(StoredQuestion).where(condition)
    query = select(QuestionVersion).where(
        QuestionVersion.id.in_(latest.group_by(StoredQuestion.id))
    )
    with_question = query.options(joinedload(QuestionVersion.question))
    return list(session.scalars(with_question.order_by(QuestionVersion.question_id)))


def version_counts(session: Session, question_ids: Collection[int]) -> dict[int, int]:
    owner = QuestionVersion.question_id
    query = select(owner, func.count()).where(owner.in_(question_ids)).group_by(owner)
    return dict(session.execute(query).all())


def originals(session: Session) -> dict[int, int]:
    """Give the question that each copy was made from."""
    rows = select(StoredQuestion.id, StoredQuestion.original_id)
    copies = session.execute(rows.where(StoredQuestion.original_id.is_not(None)))
    return {copy: original for copy, original in copies if original}


def items_with(
    session: Session, question_ids: Collection[int], course_ids: Collection[int]
) -> list[Item]:
    """List the places of some questions in some courses' assignments, the newest first."""
    query = select(Item).join(Item.version).join(Item.assignment)
    query = query.where(
        QuestionVersion.question_id.in_(question_ids), Assignment.course_id.in_(course_ids)
    )
    loaded = contains_eager(Item.version), contains_eager(Item.assignment)
    return list(session.scalars(query.options(*loaded).order_by(Item.id.desc())))


def mean_scores(
    session: Session, item_ids: Collection[int], role: str
) -> dict[int, tuple[int, float]]:
    """Give for each item how many members have a score, and the mean of their best scores."""
    best = (
        select(Attempt.item_id, func.max(Attempt.score).label("score"))
        .join(Attempt.participant)
        .join(Participant.member)
        .where(Attempt.item_id.in_(item_ids), Attempt.score.is_not(None))
        .where((Member.role == role) | Participant.archived_as.is_not(None))
        .group_by(Attempt.item_id, Attempt.participant_id)
        .subquery()
    )
    query = select(best.c.item_id, func.count(), func.avg(best.c.score)).group_by(best.c.item_id)
    return {item: (count, mean) for item, count, mean in session.execute(query)}


def uses_outside(
    session: Session, question_ids: Collection[int], author_id: int, course_ids: Collection[int]
) -> dict[int, int]:
    """Count the assignments that have each of an author's questions, in all other courses."""
    query = select(StoredQuestion.id, func.count()).select_from(Item).join(Item.assignment)
    query = query.join(Item.version).join(QuestionVersion.question)
    query = query.where(StoredQuestion.id.in_(question_ids), StoredQuestion.author_id == author_id)
    query = query.where(Assignment.course_id.not_in(course_ids)).group_by(StoredQuestion.id)
    return dict(session.execute(query).all())


def ever_assigned(session: Session, question_ids: Collection[int]) -> set[int]:
    """Find those that an item has, or had before an update. Logs and print runs need those too."""
    versions = select(QuestionVersion.id, QuestionVersion.question_id)
    owners = dict(
        session.execute(versions.where(QuestionVersion.question_id.in_(question_ids))).all()
    )
    used = set(session.scalars(select(Item.version_id).distinct()))
    for details in session.scalars(select(Event.details).filter_by(action="version")):
        used.update(details.get("versions", ()))
    return {owners[each] for each in used & owners.keys()}


def printed(session: Session, question_ids: Collection[int]) -> set[int | None]:
    query = select(PrintRun.question_id).where(PrintRun.question_id.in_(question_ids))
    return set(session.scalars(query))


def activity_parameters(session: Session, user_id: int) -> list[tuple[int, str, Json | None]]:
    """List the course, `origin` and `lms_change` of the activities on a user's platform."""
    query = select(Assignment.course_id, Assignment.origin, Assignment.lms_change).join(Course)
    query = query.join(User, User.platform_id == Course.platform_id).where(User.id == user_id)
    names_some = Assignment.origin.startswith("questions=") | Assignment.lms_change.is_not(None)
    return list(session.execute(query.where(names_some)))


def lock_for_deleting(session: Session, question_ids: Collection[int]) -> None:
    versions = QuestionVersion.question_id.in_(question_ids)
    based = Draft.base_id.in_(select(QuestionVersion.id).where(versions))
    locks.take(session, Draft, based)
    locks.take(session, QuestionVersion, versions, locks.Lock.DELETE)


def delete_questions(session: Session, questions: Sequence[StoredQuestion]) -> None:
    """Delete questions with their versions. A draft of one stays, as that of a new question."""
    parents = {each.id: each.original_id for each in questions}
    for table in (StoredQuestion, Draft):
        copied = select(table.original_id).where(table.original_id.in_(parents)).distinct()
        for gone in session.scalars(copied).all():
            heir = gone
            for _ in parents:
                heir = parents.get(heir, heir) if heir else None
            session.execute(update(table).filter_by(original_id=gone).values(original_id=heir))
    theirs = QuestionVersion.question_id.in_(parents)
    versions = select(QuestionVersion.id).where(theirs)
    session.execute(update(Draft).where(Draft.base_id.in_(versions)).values(base_id=None))
    session.execute(delete(RenamedFile).where(RenamedFile.version_id.in_(versions)))
    digests = select(QuestionVersion.digest)
    session.execute(
        delete(StoredSummary)
        .where(StoredSummary.digest.in_(digests.where(theirs)))
        .where(StoredSummary.digest.not_in(digests.where(~theirs)))
    )
    session.execute(delete(QuestionVersion).where(theirs))
    session.execute(delete(StoredQuestion).where(StoredQuestion.id.in_(parents)))
