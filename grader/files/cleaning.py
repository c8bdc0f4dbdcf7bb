"""Turns a file that a user sent into one that is safe to store and to show, or refuses it.

The file is only opened in a process of its own (`child.py`), with a cap on memory and on time. So
this process never loads Pillow or pypdf.
"""

import json
import logging
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryFile
from threading import BoundedSemaphore
from typing import IO

from grader.errors import GraderError
from grader.language import DEFAULT_LANGUAGE, Message

_log = logging.getLogger(__name__)

JPEG, PNG, WEBP, PDF = "image/jpeg", "image/png", "image/webp", "application/pdf"
EXTENSIONS = {JPEG: "jpg", PNG: "png", WEBP: "webp", PDF: "pdf"}

MEGABYTE = 2**20
LARGEST_PICTURE, LARGEST_PDF = 80 * MEGABYTE, 20 * MEGABYTE
#: In pixels. An A4 page that fills the picture keeps 250 dots per inch.
LONGEST_SIDE = 3000
MOST_PAGES = 200
MOST_MEMORY = 768 * MEGABYTE
#: Of the processor's time, so that a busy machine does not refuse a sound file.
MOST_SECONDS = 15
_PATIENCE = 6
_CHILDREN = BoundedSemaphore(2)
_HEIC_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")

_TOO_LARGE = Message(
    "This file is too large. A picture can have at most {picture} MB, and a PDF {pdf} MB.",
    picture=LARGEST_PICTURE // MEGABYTE,
    pdf=LARGEST_PDF // MEGABYTE,
)
_REASONS = {
    "too large": _TOO_LARGE,
    "empty": Message("This file is empty. Choose it again, or take a new photo."),
    "other type": Message("This type of file is not accepted. Send a JPEG, PNG, WebP or PDF file."),
    "heic": Message(
        "This photo is in the HEIC format, which is not accepted. Export it as a JPEG file, or "
        "send a screenshot of it."
    ),
    "damaged": Message("This file is damaged or incomplete. Save it again, or take a new photo."),
    "encrypted": Message("This PDF is protected by a password. Send a copy without a password."),
    "too many pages": Message("A PDF can have at most {limit} pages.", limit=MOST_PAGES),
    "unpacks too far": Message(
        "This file needs too much memory or time to open. Send it with a lower resolution."
    ),
}


class UnusableFile(GraderError):
    def __init__(self, reason: str) -> None:
        self.reason, self.message = reason, _REASONS[reason]
        super().__init__(self.message.text(DEFAULT_LANGUAGE))

    def __reduce__(self) -> tuple[type["UnusableFile"], tuple[str]]:
        return UnusableFile, (self.reason,)


@dataclass(frozen=True)
class CleanFile:
    data: bytes
    #: `JPEG`, `PNG` or `PDF`.
    media_type: str
    #: A small JPEG. A PDF has none.
    thumbnail: bytes | None
    pages: int

    @property
    def extension(self) -> str:
        return EXTENSIONS[self.media_type]


def media_type_of(start: bytes) -> str | None:
    """Tell what a file claims to be by its first kilobyte. Its name is never believed."""
    if start.startswith(b"\xff\xd8\xff"):
        return JPEG
    if start.startswith(b"\x89PNG"):
        return PNG
    if start.startswith(b"RIFF") and start[8:12] == b"WEBP":
        return WEBP
    return PDF if b"%PDF-" in start[:1024] and not start.startswith(b"PK") else None


def clean_file(source: bytes | IO[bytes], *, longest_side: int = LONGEST_SIDE) -> CleanFile:
    """Write a picture or a PDF anew, with only what it shows. Raises `UnusableFile`."""
    stream = BytesIO(source) if isinstance(source, bytes) else source
    job = "pdfs" if _checked_type(stream) == PDF else "pictures"
    limits = {"longest_side": longest_side, "most_pages": MOST_PAGES, "largest": LARGEST_PDF}
    with TemporaryFile() as sent, TemporaryFile() as reply:
        shutil.copyfileobj(stream, sent)
        sent.seek(0)
        _run_child(job, limits, sent, reply)
        reply.seek(0)
        about = json.loads(reply.readline())
        if "refusal" in about:
            raise UnusableFile(about["refusal"])
        thumbnail = reply.read(about["thumbnail"]) or None
        return CleanFile(reply.read(), about["media_type"], thumbnail, about["pages"])


def _checked_type(stream: IO[bytes]) -> str:
    size = stream.seek(0, os.SEEK_END)
    stream.seek(0)
    start = stream.read(1024)
    stream.seek(0)
    if not size:
        raise UnusableFile("empty")
    if not (media_type := media_type_of(start)):
        is_heic = start[4:8] == b"ftyp" and start[8:12] in _HEIC_BRANDS
        raise UnusableFile("heic" if is_heic else "other type")
    if size > (LARGEST_PDF if media_type == PDF else LARGEST_PICTURE):
        raise UnusableFile("too large")
    return media_type


def _run_child(job: str, limits: dict[str, int], sent: IO[bytes], reply: IO[bytes]) -> None:
    task = {"job": job, "memory": MOST_MEMORY, "seconds": MOST_SECONDS, "limits": limits}
    command = [sys.executable, "-P", str(Path(__file__).with_name("child.py")), json.dumps(task)]
    public = {name: value for name, value in os.environ.items() if not name.startswith("GRADER_")}
    with _CHILDREN:
        try:
            ended = subprocess.run(
                command,
                stdin=sent,
                stdout=reply,
                stderr=subprocess.PIPE,
                env=public,
                timeout=MOST_SECONDS * _PATIENCE,
            )
        except subprocess.TimeoutExpired:
            raise UnusableFile("unpacks too far") from None
    if ended.returncode == 1:  # not the file's fault: a library is missing, or the disk is full
        raise RuntimeError(ended.stderr.decode(errors="replace")[-2000:])
    if ended.returncode:
        _log.warning("The check of a file was stopped with status %d", ended.returncode)
        raise UnusableFile("unpacks too far")
