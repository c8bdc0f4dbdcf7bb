"""The documents beside a student's work."""

from flask import Blueprint, Response

from grader.services.library import stored_documents
from grader.services.student.documents import get_document
from grader.services.student.page_data import AttemptPage
from grader.web.common.current import database
from grader.web.common.documents import (
    DocumentLink,
    asked_locale,
    document_links,
    readers,
    send_document,
)
from grader.web.common.i18n import language

pages = Blueprint("student_documents", __name__)


@pages.get("/attempts/<key>/documents/<document_id>")
def document(key: str, document_id: str) -> Response:
    return send_document(get_document(database(), readers(), key, document_id, asked_locale()))


@pages.app_template_global()
def documents_beside(work: AttemptPage) -> list[DocumentLink]:
    documents = [*stored_documents.of_question(work.question, language()), *work.documents]
    return document_links(documents, "student_documents.document", key=work.key)
