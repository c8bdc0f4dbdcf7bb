"""The documents of a draft: putting an uploaded file into its text, and opening one."""

import re
from collections.abc import Mapping
from itertools import count
from pathlib import PurePosixPath

from flask import Blueprint, Response, request

from grader.language import DEFAULT_LANGUAGE, Message
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.questions.loading.document_files import document_names
from grader.questions.loading.load import load_source
from grader.questions.model.documents import DocumentFile
from grader.questions.model.findings import QuestionError
from grader.questions.model.source import Source
from grader.services import child_process
from grader.services.author import drafts, question_files
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import Invalid
from grader.services.library import stored_documents
from grader.services.library.stored_documents import ListedDocument
from grader.web.author.editor.file_to_form import form_of
from grader.web.author.uploads import uploads
from grader.web.common.current import database
from grader.web.common.documents import asked_locale, document_links, readers, send_document

pages = Blueprint("draft_documents", __name__)
pages.add_app_template_global(document_links)

#: The name of the field that adds a document. One that replaces a file has `.INDEX` after it.
_FIELD = "document-file"
_Files = Mapping[str, DocumentFile]


@pages.get("/courses/<course_key>/drafts/<key>/documents/<document_id>")
def document(course_key: str, key: str, document_id: str) -> Response:
    opened = drafts.get_draft(AuthorContext(database(), readers(), course_key), key)
    listed = child_process.run(opened.author_id, _listed, opened.source, asked_locale())
    return send_document(stored_documents.named(listed, document_id))


def with_uploads(
    context: AuthorContext, author_id: int, text: str, files: _Files
) -> tuple[str, _Files] | None:
    """Return a draft's text and documents with the files that the form sent, if it sent any."""
    fields = [name for name in request.files if name.startswith(_FIELD) and request.files[name]]
    for field in fields:
        name, file = question_files.read_document(context, author_id, *uploads(field)[0])
        index = field.removeprefix(_FIELD).lstrip(".")
        changed = child_process.run(author_id, _with_document, text, files, index, name, file)
        if changed is None:
            raise Invalid(Message("The document cannot be added. Correct the file text first."))
        text, files = changed
    return (text, files) if fields else None


def _listed(source: Source, locale: str) -> list[ListedDocument]:
    try:
        return stored_documents.of_question(load_source(source, ""), locale)
    except QuestionError:
        return []


def _with_document(
    text: str, files: _Files, index: str, name: str, file: DocumentFile
) -> tuple[str, _Files] | None:
    """Replace the file of the document with this index, or else add a document.

    A file that the text names already only takes its place, as for one of several languages.
    """
    form, used = form_of(text, DEFAULT_LANGUAGE), document_names(text)
    entries = form and (form.document.data.get("documents") or {})
    if not isinstance(entries, dict):
        return None
    replaced = {str(number): key for number, key in enumerate(entries)}.get(index)
    rewriter = Rewriter(text)
    if replaced is None and name not in used:
        stem = PurePosixPath(name).stem
        key = re.sub(r"[\W_]+", "-", stem).strip("-").lower()[:60] or "document"
        free = next(each for n in count(1) if (each := _numbered(key, n)) not in entries)
        if not entries:
            rewriter.put(("documents",), {})
        rewriter.put(("documents", free), {"file": name, "title": re.sub("[-_]+", " ", stem)})
    elif replaced is not None:
        entry = entries[replaced]
        is_long = isinstance(entry, dict)
        if name != (entry.get("file") if is_long else entry) or used[name] > 1:
            name = next(each for n in count(1) if (each := _numbered(name, n)) not in used)
        rewriter.put(("documents", replaced, "file") if is_long else ("documents", replaced), name)
    text = str(rewriter)
    return text, {old: each for old, each in files.items() if old in text} | {name: file}


def _numbered(name: str, number: int) -> str:
    path = PurePosixPath(name)
    return name if number == 1 else f"{path.stem}-{number}{path.suffix}"
