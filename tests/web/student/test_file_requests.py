"""What is said to a browser that sends or fetches a file."""

from io import BytesIO

import pytest
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from grader.files.cleaning import LARGEST_PICTURE, MEGABYTE
from grader.services.library import question_versions
from tests.support.answer_files import QUESTION, photo, upload
from tests.support.classroom import Classroom
from tests.support.question_from_text import question_from
from tests.web.school import Browser


@pytest.fixture
def student(database):
    question_versions.import_questions(database, [question_from(QUESTION)])
    return Classroom(database, "sketch").enter("student")


def test_a_file_is_served_by_its_content_whatever_its_sender_calls_it(app, student):
    browser = Browser(app, student)
    page = b"<script>alert(1)</script>"
    file = FileStorage(
        BytesIO(photo() + page + bytes(MEGABYTE)), "a.html", content_type="text/html"
    )
    boundary, body = encode_multipart(
        {"csrf_token": browser.token, "step": "why", "file.why": file}
    )
    sending = {
        "path": f"/attempts/{student.attempt()}/files",
        "data": body,
        "content_type": f"multipart/form-data; boundary={boundary}",
        "headers": {"Accept": "application/json"},
    }
    [key] = browser.client.post(**sending).json["keys"]
    served = browser.client.get(f"/files/{key}")
    assert (served.mimetype, served.headers["X-Content-Type-Options"]) == ("image/jpeg", "nosniff")
    assert "sandbox" in served.headers.getlist("Content-Security-Policy")
    assert page not in served.data

    assert app.test_client().post(**sending).status_code == 400  # strangers get no larger limit
    too_large = {"CONTENT_LENGTH": str(LARGEST_PICTURE + 2 * MEGABYTE)}
    refused = browser.client.post(**sending, environ_overrides=too_large)
    assert "at most 80 MB" in refused.json["message"]


def test_a_browser_that_has_kept_a_file_must_still_be_signed_in(app, student):
    [key], client = upload(student, "why", photo(kind="PDF")), student.client(app)
    served = client.get(f"/files/{key}?download")
    assert served.headers["Content-Disposition"] == f"attachment; filename=answer-{key[:6]}.pdf"
    assert served.headers["Cache-Control"] == "private, no-cache"
    kept = {"If-None-Match": served.headers["ETag"]}
    assert client.get(f"/files/{key}", headers=kept).status_code == 304
    assert app.test_client().get(f"/files/{key}", headers=kept).status_code == 403
