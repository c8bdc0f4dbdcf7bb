"""A teacher adds, renames, replaces and removes the documents of an assignment."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PureWindowsPath

from grader.language import Message
from grader.questions.model.documents import DocumentFile
from grader.questions.model.schema import LONGEST_VALUE, MOST_DOCUMENTS
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.errors import Invalid, NotFound
from grader.services.library import assignment_documents, stored_documents
from grader.services.library.question_versions import question_of
from grader.services.library.stored_documents import ListedDocument
from grader.services.teacher.teacher_context import TeacherContext
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Item, new_key

#: A file's name and its bytes.
SentFile = tuple[str, bytes]
LONGEST_TITLE = LONGEST_VALUE


def get_documents(
    database: Database, signed_in: SignedInUsers, key: str
) -> tuple[AssignmentHeading, Sequence[ListedDocument]]:
    with database.reading() as session:
        assignment = TeacherContext.open(session, signed_in, key).assignment
        documents = assignment_documents.from_stored(assignment.documents)
        return AssignmentHeading.of(assignment), documents


def get_documents_of_item(
    database: Database, signed_in: SignedInUsers, key: str, item_id: int, locale: str
) -> Sequence[ListedDocument]:
    """List a question's documents, in the version that the assignment has."""
    with database.reading() as session:
        assignment = TeacherContext.open(session, signed_in, key).assignment
        item = queries.find(session, Item, id=item_id, assignment_id=assignment.id)
        if item is None:
            raise NotFound(Message("There is no such question."))
        return stored_documents.of_question(question_of(item.version), locale)


def add(
    database: Database, signed_in: SignedInUsers, key: str, title: str, sent: SentFile | None
) -> None:
    """Without a title, the file's name serves. A form that comes twice adds one document."""
    file = _taken_in(database, signed_in, key, sent)
    if not (file and sent):
        raise Invalid(Message("Choose a file."))
    title = _title(title) or _title(PureWindowsPath(sent[0]).stem) or "?"
    with _changing(database, signed_in, key) as (context, documents):
        if any((each.title, each.file) == (title, file) for each in documents):
            return
        _require_new(title, documents)
        if len(documents) >= MOST_DOCUMENTS:
            raise Invalid(
                Message("An assignment can have at most {count} documents.", count=MOST_DOCUMENTS)
            )
        documents.append(ListedDocument(new_key(), title, file))
        context.log("add-document", title=title)


def change(
    database: Database,
    signed_in: SignedInUsers,
    key: str,
    document_id: str,
    title: str | None,
    sent: SentFile | None,
) -> None:
    """Give a document another title, another file, or both. None leaves either as it is."""
    file = _taken_in(database, signed_in, key, sent)
    with _changing(database, signed_in, key) as (context, documents):
        if not (old := next((each for each in documents if each.id == document_id), None)):
            raise Invalid(Message("This document has been removed. You can add it again."))
        new = replace(old, title=old.title if title is None else _title(title))
        if not new.title:
            raise Invalid(Message("Give the document a title."))
        if new.title != old.title:
            _require_new(new.title, documents)
            context.log("rename-document", old=old.title, title=new.title)
        if file and file != old.file:
            new = replace(new, file=file)
            context.log("replace-document", title=new.title)
        documents[documents.index(old)] = new


def remove(database: Database, signed_in: SignedInUsers, key: str, document_id: str) -> None:
    with _changing(database, signed_in, key) as (context, documents):
        if old := next((each for each in documents if each.id == document_id), None):
            documents.remove(old)
            context.log("remove-document", title=old.title)


@contextmanager
def _changing(
    database: Database, signed_in: SignedInUsers, key: str
) -> Iterator[tuple[TeacherContext, list[ListedDocument]]]:
    with database.writing() as session:
        context = TeacherContext.open_to_edit(session, signed_in, key).locked()
        documents = assignment_documents.from_stored(context.assignment.documents)
        yield context, documents
        context.assignment.documents = assignment_documents.to_stored(documents)


def _taken_in(
    database: Database, signed_in: SignedInUsers, key: str, sent: SentFile | None
) -> DocumentFile | None:
    """Checking a file is slow, so it comes before the lock."""
    with database.reading() as session:
        context = TeacherContext.open_to_edit(session, signed_in, key)
        context.require_unarchived()
        user_id = context.teacher.user_id
    return stored_documents.take_in(database, user_id, *sent) if sent else None


def _title(typed: str) -> str:
    return " ".join(typed.replace("\0", "").split())[:LONGEST_TITLE]


def _require_new(title: str, documents: Sequence[ListedDocument]) -> None:
    if any(each.title == title for each in documents):
        message = Message(
            "A document is already called “{title}”. Choose another title, or replace its file.",
            title=title,
        )
        raise Invalid(message)
