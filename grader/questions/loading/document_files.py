"""Checks the file of a document, and writes it anew with only what it shows."""

import hashlib
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from grader.errors import GraderError
from grader.files.cleaning import MEGABYTE, UnusableFile, clean_file, media_type_of
from grader.language import Message
from grader.phrases import Phrase, joined
from grader.questions.model.definition import QuestionDefinition
from grader.questions.model.documents import DocumentFile
from grader.questions.model.findings import FileLine, QuestionError
from grader.questions.model.images import LARGEST_IMAGE, inert_svg
from grader.questions.model.source import decode
from grader.questions.model.yaml_reader import read_document

SVG = "image/svg+xml"
#: Also of all the documents of a question together, so that its download can be uploaded again.
LARGEST_DOCUMENT = 15 * MEGABYTE
#: In pixels. An A3 drawing keeps 300 dots per inch.
_LONGEST_SIDE = 5000

TOO_LARGE = Message(
    "A document can have at most {limit} MB. Compress it, or split it.",
    limit=LARGEST_DOCUMENT // MEGABYTE,
)
_SVG_TOO_LARGE = Message(
    "An SVG file can have at most {limit} MB. Save it as a PDF.", limit=LARGEST_IMAGE // MEGABYTE
)
_OTHER_TYPE = Message("A document must be a PDF, PNG, JPEG, WebP or plain SVG file.")
_DAMAGED = Message("This file is damaged or incomplete. Save it again.")
#: In place of the words that are meant for a student with a camera.
_REASONS = {"empty": _DAMAGED, "damaged": _DAMAGED, "other type": _OTHER_TYPE}


class BadDocument(GraderError):
    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def clean_document(data: bytes) -> DocumentFile:
    """A file is known by its content, whatever its name. Raises `BadDocument`."""
    if len(data) > LARGEST_DOCUMENT:
        raise BadDocument(TOO_LARGE)
    if not media_type_of(data[:1024]) and b"<svg" in data[:8192].replace(b"\0", b""):
        return described(_clean_svg(data))
    try:
        clean = clean_file(data, longest_side=_LONGEST_SIDE).data
    except UnusableFile as refusal:
        raise BadDocument(_REASONS.get(refusal.reason, refusal.message)) from None
    if len(clean) > LARGEST_DOCUMENT:
        raise BadDocument(TOO_LARGE)
    return described(clean)


def described(clean: bytes) -> DocumentFile:
    """Describe what `clean_document` once wrote."""
    media_type = SVG if clean.startswith(b"<svg") else media_type_of(clean[:1024])
    assert media_type
    return DocumentFile(hashlib.sha256(clean).hexdigest(), media_type, len(clean), clean)


def _clean_svg(data: bytes) -> bytes:
    if len(data) > LARGEST_IMAGE:
        raise BadDocument(_SVG_TOO_LARGE)
    try:
        svg = inert_svg(decode(data).lstrip("\ufeff"))
    except UnicodeError:
        svg = None
    if svg is None:
        raise BadDocument(_OTHER_TYPE)
    return svg.encode()


def read_document_file(path: Path, place: FileLine) -> DocumentFile:
    try:
        if path.exists() and not path.is_file():
            raise place.fault(
                Phrase("{path} is not a file.", path=path.name), Phrase("Name a file.")
            )
        with path.open("rb") as file:
            return clean_document(file.read(LARGEST_DOCUMENT + 1))
    except OSError as error:
        problem = Phrase(
            "{path} cannot be read: {strerror}.", path=path.name, strerror=error.strerror
        )
        raise place.fault(problem, Phrase("Check its path.")) from None
    except BadDocument as refusal:
        remedy = joined("", [refusal.message])
        raise place.fault(Phrase("{path} cannot be used.", path=path.name), remedy) from None


def files_of(
    model: QuestionDefinition, find: Callable[[str, FileLine], DocumentFile]
) -> dict[str, DocumentFile]:
    """Find the file of each of a question's documents, in each language."""
    files: dict[str, DocumentFile] = {}
    for document in model.documents.values():
        for name in document.files.values():
            files[name] = files.get(name) or find(name, document.place)
            if sum(each.size for each in files.values()) > LARGEST_DOCUMENT:
                problem = Phrase(
                    "The documents have more than {largest_document} MB in all.",
                    largest_document=LARGEST_DOCUMENT // MEGABYTE,
                )
                raise document.place.fault(
                    problem, Phrase("Compress them, or add some to the assignment.")
                )
    return files


def document_names(text: str) -> Counter[str]:
    """Count the names of files under `documents`, however faulty the rest of the question is."""
    try:
        data = read_document(text, "").data
    except QuestionError:
        return Counter()
    documents = data.get("documents") if isinstance(data, dict) else None
    names: list[object] = []
    for entry in documents.values() if isinstance(documents, dict) else ():
        file = entry.get("file") if isinstance(entry, dict) else entry
        names += file.values() if isinstance(file, dict) else [file]
    return Counter(name for name in names if isinstance(name, str) and name)
