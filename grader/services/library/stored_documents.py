"""The files of documents: each is stored once, and read only when someone opens it."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import timedelta

from sqlalchemy.orm import Session

from grader.language import Message
from grader.questions.loading.document_files import BadDocument, clean_document, described
from grader.questions.model.documents import DocumentFile
from grader.questions.question import Question
from grader.services import child_process
from grader.services.errors import Invalid, NotFound
from grader.store.database import Database
from grader.store.models import now
from grader.store.queries import document_queries

#: Longer than an upload waits for its teacher's answer.
_KEPT_UNUSED = timedelta(days=3)


@dataclass(frozen=True)
class ListedDocument:
    """A document of a question or of an assignment, in one language."""

    id: str
    title: str
    file: DocumentFile


def of_question(question: Question, locale: str) -> list[ListedDocument]:
    return [
        ListedDocument(name, each.title.plain(locale), question.source.documents[each.file(locale)])
        for name, each in question.model.documents.items()
    ]


def named(documents: Iterable[ListedDocument], document_id: str) -> ListedDocument:
    if found := next((each for each in documents if each.id == document_id), None):
        return found
    raise NotFound(Message("There is no such document. It may have been removed."))


def take_in(database: Database, user_id: int, name: str, data: bytes) -> DocumentFile:
    """Check and store a teacher's file. Call it with no session open."""
    with database.reading() as session:
        # A file that was downloaded from here is clean, and cleaning it again would change it.
        is_ours = document_queries.exists(session, hashlib.sha256(data).hexdigest())
    try:
        file = described(data) if is_ours else child_process.run(user_id, clean_document, data)
    except BadDocument as refusal:
        message = Message("{name} cannot be used. {reason}", name=name, reason=refusal.message)
        raise Invalid(message) from None
    with database.writing() as session:
        store(session, {name: file})
    return replace(file, content=None)


def store(session: Session, files: Mapping[str, DocumentFile]) -> None:
    """Store the files that have their bytes with them. The others are stored already."""
    contents = {file.digest: file.content for file in files.values() if file.content}
    for digest in sorted(contents):  # writers take them in one order, and so cannot deadlock
        document_queries.put(session, digest, contents[digest])


def content(database: Database, file: DocumentFile) -> bytes:
    """Whoever has the `DocumentFile` has passed the check of access that gave it."""
    with database.reading() as session:
        return document_queries.content(session, file.digest)


def delete_unused(database: Database) -> None:
    before = now() - _KEPT_UNUSED
    with database.reading() as session:
        digests = document_queries.unused(session, before)
    for digest in digests:
        with database.writing() as session:
            document_queries.drop(session, digest, before)
