"""The documents of a question that a teacher looks at."""

from flask import Blueprint, Response

from grader.services.library import question_versions, stored_documents
from grader.web.common.current import database
from grader.web.common.documents import asked_locale, readers, send_document
from grader.web.common.form_fields import asked_version

pages = Blueprint("question_documents", __name__)


@pages.get("/courses/<course_key>/questions/<slug>/documents/<document_id>")
def document(course_key: str, slug: str, document_id: str) -> Response:
    question = question_versions.get_question(
        database(), readers(), course_key, slug, asked_version()
    )
    listed = stored_documents.of_question(question, asked_locale())
    return send_document(stored_documents.named(listed, document_id))
