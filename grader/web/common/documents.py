"""The addresses of documents, and the response that holds one.

A phone shows a PDF only in a window of its own, which gets neither a frame's cookie nor the session
in its address. So a link to such a window has a signed pass. The pass names the user for that one
address, and the user's access is checked as for any request.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote, urlencode

from flask import Response, current_app, request, url_for
from itsdangerous import BadData, URLSafeTimedSerializer

from grader.files.cleaning import EXTENSIONS
from grader.services.library import stored_documents
from grader.services.library.stored_documents import ListedDocument
from grader.web.common import frame_sessions
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import FRAME_LIFE, signed_in
from grader.web.common.stored_files import send_stored


@dataclass(frozen=True)
class DocumentLink:
    id: str
    title: str
    is_pdf: bool
    size: int
    #: For a frame or an image in our page, and for a window of its own.
    url: str
    window_url: str


def document_links(
    documents: Iterable[ListedDocument], endpoint: str, **arguments: Any
) -> list[DocumentLink]:
    """`endpoint` takes a `document_id`, and sends the document."""
    links = []
    for each in documents:
        url = url_for(endpoint, document_id=each.id, locale=language(), **arguments)
        path = url.removeprefix(request.script_root).partition("?")[0]
        signed = urlencode({"pass": _signer(path).dumps(signed_in())})
        window_url = f"{frame_sessions.without_session(url)}&{signed}"
        links.append(
            DocumentLink(each.id, each.title, each.file.is_pdf, each.file.size, url, window_url)
        )
    return links


def asked_locale() -> str:
    """A window of its own does not know the user's language."""
    return request.args.get("locale") or language()


def readers() -> list[int]:
    """Return the users whom the pass names, or else those who are signed in."""
    try:
        users: list[int] = _signer(quote(request.path)).loads(
            request.args.get("pass", ""), max_age=int(FRAME_LIFE.total_seconds())
        )
    except BadData:
        return signed_in()
    return users


def send_document(document: ListedDocument) -> Response:
    """A browser keeps the file, and asks each time whether it may still show it."""
    file = document.file
    is_kept = request.if_none_match.contains_weak(file.digest)
    content = b"" if is_kept else stored_documents.content(database(), file)
    name = f"{document.title}.{EXTENSIONS.get(file.media_type, 'svg')}"
    response = send_stored(content, file.media_type, name)
    response.status_code = 304 if is_kept else response.status_code
    response.set_etag(file.digest)
    return response


def _signer(path: str) -> URLSafeTimedSerializer:
    return URLSafeTimedSerializer(str(current_app.secret_key), salt=f"document {path}")
