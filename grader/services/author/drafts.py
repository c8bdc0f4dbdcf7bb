"""A draft is a question that its author is writing. It is kept even if it has errors.

Saving or discarding closes a draft, and a change opens it again. So a request that comes twice,
or from a page that was left open, finds its draft and loses nothing.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from itertools import count

from sqlalchemy.orm import Session

from grader.language import DEFAULT_LANGUAGE, Message
from grader.questions.editing.new_file import blank_file, copied_file
from grader.questions.model.documents import DocumentFile
from grader.questions.model.source import LARGEST_FILE, Source
from grader.services import child_process
from grader.services.author import add_or_replace, own_questions, waiting_files
from grader.services.author.add_or_replace import ClashAnswer
from grader.services.author.own_questions import AuthorContext
from grader.services.author.waiting_files import ExistingQuestion
from grader.services.errors import Invalid, NotFound, Refused
from grader.services.library import question_versions
from grader.store import queries
from grader.store.models import Draft, Member, QuestionVersion, now
from grader.store.queries import library_queries

MOST_DRAFTS = 200
_CLOSED_LIFE = timedelta(days=30)


class DraftConflict(Refused):
    """The page that sent a change has not seen the last one."""

    def __init__(self) -> None:
        super().__init__(Message("This draft has been changed in another tab."))


class OutdatedSave(DraftConflict):
    """The page has sent a later change already."""


class WouldReplace(Refused):
    """Saving would supersede a version that the draft did not start from."""

    def __init__(self, slug: str, rivals: Sequence[ExistingQuestion]) -> None:
        message = Message(
            "Not saved yet: your question “{slug}” has content that this draft is not based on.",
            slug=slug,
        )
        super().__init__(message)
        self.rivals = rivals


@dataclass(frozen=True)
class EditorTab:
    """The page that sends a change."""

    #: The last revision that it knows of. None to write over any.
    revision: int | None
    #: Its random name, and how many edits it has counted. These tell a lost reply or a late
    #: request of its own from another page's change.
    page: str | None = None
    edits: int = 0


@dataclass(frozen=True)
class OpenedDraft:
    author_id: int
    source: Source
    revision: int
    title: Mapping[str, str]
    secret: str
    is_closed: bool


@dataclass(frozen=True)
class ListedDraft:
    key: str
    title: Mapping[str, str]
    changed_at: datetime
    time_zone: str | None


def start_blank(context: AuthorContext) -> str:
    with context.database.writing() as session:
        teacher = context.teacher(session)
        text = blank_file(_free_id(session, teacher, "question"))
        return add_draft(session, teacher, Source(text, {}))


def start_copy(context: AuthorContext, name: str, locale: str, number: int | None = None) -> str:
    with context.database.reading() as session:
        teacher = context.teacher(session)
        version = question_versions.offered_version(session, teacher, name, number)
        slug = _free_id(session, teacher, f"{version.question.slug[:80]}-copy")
        author_id, source = teacher.user_id, question_versions.source_of(version)
        original_id = version.question_id
    copy = replace(
        source, text=child_process.run(author_id, copied_file, source.text, slug, locale)
    )
    with context.database.writing() as session:
        return add_draft(session, context.teacher(session), copy, original_id=original_id)


def start_edit(context: AuthorContext, name: str) -> str:
    """Return the key of the draft that goes on from a question, which may exist already."""
    with context.database.writing() as session:
        teacher = context.teacher(session)
        queries.lock(session, teacher.user)
        version = own_questions.own_version(session, teacher, name)
        for draft in reversed(queries.every(session, Draft, base_id=version.id)):
            if not draft.closed_at or question_versions.source_of(draft).digest == version.digest:
                draft.closed_at = None
                return draft.key
        return add_draft(session, teacher, question_versions.source_of(version), version)


def add_draft(
    session: Session,
    teacher: Member,
    source: Source,
    base: QuestionVersion | None = None,
    title: str = "",
    *,
    original_id: int | None = None,
) -> str:
    if len(_open_drafts(session, teacher)) >= MOST_DRAFTS:
        raise Invalid(Message("You have {count} drafts. Discard some first.", count=MOST_DRAFTS))
    draft = Draft(author_id=teacher.user_id, base=base, **source.to_stored())
    draft.original_id = original_id
    draft.title = {DEFAULT_LANGUAGE: title} if title else {}
    return queries.add(session, draft).key


def listed(context: AuthorContext) -> list[ListedDraft]:
    with context.database.reading() as session:
        teacher = context.reader(session)
        drafts = _open_drafts(session, teacher)
        return [
            ListedDraft(draft.key, draft.title, draft.changed_at, teacher.course.time_zone)
            for draft in sorted(drafts, key=lambda each: each.changed_at, reverse=True)
        ]


def get_draft(context: AuthorContext, key: str) -> OpenedDraft:
    with context.database.reading() as session:
        draft = _own(session, context.teacher(session), key)
        source, is_closed = question_versions.source_of(draft), draft.closed_at is not None
        return OpenedDraft(
            draft.author_id, source, draft.revision, draft.title, draft.secret, is_closed
        )


def keep(
    context: AuthorContext,
    key: str,
    sender: EditorTab,
    text: str,
    assets: Mapping[str, str] | None = None,
    documents: Mapping[str, DocumentFile] | None = None,
) -> int:
    """Change the draft, unless another page has done so unseen. Return its revision."""
    if len(text.encode()) > LARGEST_FILE:
        limit = LARGEST_FILE // 1024
        raise Invalid(
            Message("A question cannot be larger than {limit} KB. Shorten it.", limit=limit)
        )
    with context.database.writing() as session:
        draft = _own(session, context.teacher(session), key)
        queries.lock(session, draft)
        is_last_writer = sender.page is not None and sender.page == draft.page
        if is_last_writer and sender.edits < draft.page_edits:
            raise OutdatedSave
        if text != draft.text or assets is not None or documents is not None:
            if not is_last_writer and sender.revision not in (None, draft.revision):
                raise DraftConflict
            draft.text, draft.assets = text, dict(draft.assets if assets is None else assets)
            if documents is not None:
                draft.documents = {name: file.to_stored() for name, file in documents.items()}
            draft.revision, draft.changed_at, draft.closed_at = draft.revision + 1, now(), None
            draft.page, draft.page_edits = sender.page, sender.edits
        elif is_last_writer:
            draft.page_edits = sender.edits
        return draft.revision


def note_title(context: AuthorContext, key: str, title: Mapping[str, str]) -> None:
    with context.database.writing() as session:
        _own(session, context.teacher(session), key).title = dict(title)


def discard(context: AuthorContext, key: str) -> None:
    with context.database.writing() as session:
        _close(session, _own(session, context.teacher(session), key))


def save(
    context: AuthorContext,
    key: str,
    answer: ClashAnswer | None = None,
    *,
    may_replace: bool = False,
) -> str:
    """Make a version of a sound draft, and close the draft. Return the question's name.

    The draft replaces the version that it started from. For any other it needs an answer, or
    `may_replace`, which answers for whatever version has its id.
    """
    with context.database.reading() as session:
        draft = _own(session, context.teacher(session), key)
        source, revision = question_versions.source_of(draft), draft.revision
    file = child_process.run(draft.author_id, own_questions.check_source, source, "").sound
    if file is None:
        raise Invalid(Message("The question is not saved yet. Fix its errors first."))
    if may_replace:
        answer = next(
            iter(add_or_replace.dry_run(context.database, context.teacher, [file])[0].rivals), None
        )
    answer = answer or draft.base_id
    [receipt] = add_or_replace.take(
        context.database, context.teacher, [file], {0: answer} if answer else {}
    )
    if not receipt.is_latest:
        raise WouldReplace(file.slug, waiting_files.rivals_of(context, [receipt])[0])
    with context.database.writing() as session:
        draft = _own(session, context.teacher(session), key)
        queries.lock(session, draft)
        draft.base_id = receipt.version_id
        if draft.original_id:
            question = session.get_one(QuestionVersion, receipt.version_id).question
            if draft.original_id < question.id:  # else the copy has replaced an older question
                question.original_id = question.original_id or draft.original_id
        if draft.revision == revision:
            _close(session, draft)
    return receipt.name


def _close(session: Session, draft: Draft) -> None:
    draft.closed_at = now()
    session.flush()
    library_queries.drop_drafts(session, draft.author_id, closed_before=now() - _CLOSED_LIFE)


def _open_drafts(session: Session, teacher: Member) -> list[Draft]:
    return queries.every(session, Draft, author_id=teacher.user_id, closed_at=None)


def _own(session: Session, teacher: Member, key: str) -> Draft:
    owned = {"key": key, "author_id": teacher.user_id}
    draft = queries.find(session, Draft, **owned) if key.isalnum() else None
    if draft is None:
        raise NotFound(
            Message("This draft has been saved or discarded, or it belongs to someone else.")
        )
    return draft


def _free_id(session: Session, teacher: Member, stem: str) -> str:
    """Find an id that no offered question has, and that no draft was started with."""
    taken = {each.question.slug for each in question_versions.on_offer(session, teacher).values()}
    for draft in _open_drafts(session, teacher):
        taken.update(line[4:] for line in draft.text.split("\n") if line.startswith("id: "))
    return next(slug for n in count(1) if (slug := f"{stem}-{n}") not in taken)
