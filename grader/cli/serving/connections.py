"""One client's connection, and the requests that come over it."""

import logging
import re
import time
from contextlib import AbstractContextManager
from typing import Any
from wsgiref.types import WSGIEnvironment

from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.task import WSGITask

from grader.exchange.moodle_import import LARGEST_XML
from grader.files.cleaning import LARGEST_PICTURE
from grader.services.author.zip_files import LARGEST_UPLOAD, MEGABYTE

_log = logging.getLogger(__name__)

#: More than any page takes.
LARGEST_BODY = max(LARGEST_XML, LARGEST_UPLOAD) + MEGABYTE
#: A POST to a path that ends thus brings a student's file. It may be larger, and waits on disk.
_FILES = re.compile(r"/attempts/\w+/files$")
#: So may the editor's form be, when it brings a photo.
_DRAFT = re.compile(r"/drafts/\w+$")
LARGEST_FILE_BODY = LARGEST_PICTURE + 2 * MEGABYTE
_FILE_IN_MEMORY = 32 * 1024
#: A student's PDF is as large as a document, and is sent in the same way.
_DOCUMENT = re.compile(r"(/attempts/\w+/documents/[^/]+|/files/\w+-pdf)$")


class _Body(OverflowableBuffer):  # type: ignore[misc]
    """Counts all of a body, and keeps no more than a page could take.

    The page then refuses it for its length, in the user's language, to a browser that has
    finished sending and so listens.
    """

    def __init__(self, in_memory: int, largest: int) -> None:
        super().__init__(in_memory)
        self.length, self.largest = 0, largest

    @property
    def bytes_kept(self) -> int:
        return self.length if self.length <= self.largest else 0

    def __len__(self) -> int:
        return self.length

    def append(self, data: bytes) -> None:
        self.length += len(data)
        if self.length <= self.largest:
            super().append(data)
        else:
            self.close()
            self.buf = None


class _Request(HTTPRequestParser):  # type: ignore[misc]
    path = ""  # of one that cannot be parsed
    arrived_at = 0.0
    is_upload = False

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is None:
            return
        is_photo = self.content_length > LARGEST_BODY and _DRAFT.search(self.path)
        self.is_upload = self.command == "POST" and bool(is_photo or _FILES.search(self.path))
        if self.is_upload:
            self.body_rcv.buf = _Body(_FILE_IN_MEMORY, LARGEST_FILE_BODY)
        else:
            self.body_rcv.buf = _Body(self.adj.inbuf_overflow, LARGEST_BODY)

    @property
    def asks_for_document(self) -> bool:
        return _DOCUMENT.search(self.path) is not None

    def received(self, data: bytes) -> int:
        self.arrived_at = time.time()  # the last part's time stays
        return int(super().received(data))

    @property
    def bytes_held(self) -> int:
        length = 0 if self.body_rcv is None else len(self.body_rcv)
        if self.is_upload:
            elsewhere = max(0, length - _FILE_IN_MEMORY)
        else:
            elsewhere = length if length > LARGEST_BODY else 0
        return int(self.header_bytes_received + self.body_bytes_received - elsewhere)

    @property
    def upload_bytes(self) -> int:
        return int(self.body_rcv.buf.bytes_kept) if self.is_upload else 0


class _Task(WSGITask):  # type: ignore[misc]
    def get_environment(self) -> WSGIEnvironment:
        environ: WSGIEnvironment = super().get_environment()
        environ["grader.arrived_at"] = self.request.arrived_at
        environ.pop("wsgi.input_terminated", None)  # a dropped body must not pass for an empty one
        environ.pop("wsgi.file_wrapper", None)  # it keeps a file open for each slow reader
        return environ

    def start(self) -> None:
        super().start()
        if not self.channel.server.accepting:
            self.request.headers["CONNECTION"] = "close"


class Connection(HTTPChannel):  # type: ignore[misc]
    parser_class = _Request
    task_class = _Task
    #: What its next request waits for. The loop sets it.
    turn: AbstractContextManager[None]
    #: Whether its last request asked for a document. The loop sets it too.
    gets_document = False

    @property
    def bytes_held(self) -> int:
        """What is kept for it, in memory or on disk, apart from files and documents."""
        unread = int(self.total_outbufs_len) - self.document_bytes
        return unread + sum(each.bytes_held for each in self._unanswered())

    @property
    def document_bytes(self) -> int:
        """What is kept on disk of a document that it has not read yet."""
        on_disk = self.total_outbufs_len - self.adj.outbuf_overflow
        return max(0, int(on_disk)) if self.gets_document else 0

    @property
    def upload_bytes(self) -> int:
        """What is kept on disk of a student's file."""
        return sum(each.upload_bytes for each in self._unanswered())

    def service(self) -> None:
        try:
            with self.turn:
                super().service()
        finally:
            self.server.take_back(self)

    def add_channel(self, map: Any = None) -> None:  # noqa: A002
        super().add_channel(map)
        self.server.welcome(self)

    def del_channel(self, map: Any = None) -> None:  # noqa: A002
        self.server.forget(self)
        super().del_channel(map)

    def handle_close(self) -> None:
        super().handle_close()
        for request in self._unanswered():
            request.close()

    def handle_error(self) -> None:
        """waitress would log the exception's text, which may quote the request."""
        _log.exception("A connection failed")
        self.handle_close()

    def _unanswered(self) -> list[_Request]:
        return [each for each in (*self.requests, self.request) if each]
