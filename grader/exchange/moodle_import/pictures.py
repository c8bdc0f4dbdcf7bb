"""Finds the images and documents of a question's texts, among the files that come with them."""

import base64
import binascii
import re
from pathlib import PurePosixPath
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.markdown import escaped
from grader.exchange.moodle_import.question_draft import DraftDocument, QuestionDraft
from grader.exchange.moodle_import.xml_reader import field
from grader.language import Message
from grader.questions.loading.document_files import (
    LARGEST_DOCUMENT,
    TOO_LARGE,
    BadDocument,
    clean_document,
)
from grader.questions.model.images import LARGEST_IMAGE, inert_svg, raster_address
from grader.questions.model.schema import MOST_DOCUMENTS, MOST_IMAGES
from grader.questions.model.source import LARGEST_FILE, decode

ATTACHED = "@@PLUGINFILE@@"


class Pictures:
    def __init__(self, question: Element, draft: QuestionDraft) -> None:
        self.draft = draft
        self.files: dict[str, Element] = {}
        self.attach(question)
        #: The images that were written out in a text, by the address that replaced them.
        self.embedded: dict[str, bytes] = {}
        self.kept: dict[Element | str, str | None] = {}
        self.linked: dict[Element | str, str | None] = {}

    def attach(self, element: Element) -> None:
        """Prefer this element's files: two texts may each have their own `image.png`."""
        for file in element.iter("file"):
            self.files[file.get("path", "/") + file.get("name", "")] = file

    def embed(self, content: bytes) -> str:
        address = f"embedded-{len(self.embedded) + 1}"
        self.embedded[address] = content
        return address

    def embed_data(self, address: str) -> str:
        head, _, payload = address.partition(",")
        payload = unquote(payload)
        return self.embed(_from_base64(payload) if "base64" in head else payload.encode())

    def file_for(self, address: str) -> str | None:
        """Add an image to the question and return its file's name, or else note the loss."""
        path, file = self._find(address)
        key = address if file is None else file
        if key not in self.kept:
            content = self.embedded.get(address) if file is None else _from_base64(field(file))
            self.kept[key] = self._keep(path.removeprefix("/")[:120], content)
        return self.kept[key]

    def document_for(self, address: str) -> str | None:
        """Add a linked file to the question's documents and return its id, or note the loss."""
        path, file = self._find(address)
        key = address if file is None else file
        if key not in self.linked:
            self.linked[key] = self._keep_document(PurePosixPath(path).name[:80], file)
        return self.linked[key]

    def _find(self, address: str) -> tuple[str, Element | None]:
        path = unquote(re.split("[?#]", address.removeprefix(ATTACHED))[0])
        return path, self.files.get(path if path.startswith("/") else f"/{path}")

    def _keep_document(self, name: str, file: Element | None) -> str | None:
        documents = self.draft.documents
        if file is None or len(self.linked) >= MOST_DOCUMENTS:
            self.draft.lose(Message("The attached file {name} was removed.", name=name))
            return None
        try:
            document = clean_document(_from_base64(field(file)))
            if document.size + sum(each.file.size for each in documents) > LARGEST_DOCUMENT:
                raise BadDocument(TOO_LARGE)
        except BadDocument as refusal:
            why = refusal.message
            self.draft.lose(
                Message("The attached file {name} was removed. {why}", name=name, why=why)
            )
            return None
        key, suffix = f"file{len(documents) + 1}", re.split("[/+]", document.media_type)[1]
        title = escaped(name).replace("{", "{ ") or key
        documents.append(DraftDocument(key, f"{self.draft.id}-{key}.{suffix}", title, document))
        return key

    def _keep(self, name: str, content: bytes | None) -> str | None:
        images = self.draft.images
        if content is None:
            loss = Message("The image {name} is not in the file, and is not shown.", name=name)
        elif len(content) > LARGEST_IMAGE or len(images) >= MOST_IMAGES:
            loss = Message(
                "The image {name} is too large, or the question has too many images.", name=name
            )
        elif (asset := raster_address(content) or _drawing(content)) is None:
            loss = Message(
                "The image {name} is not a PNG, JPEG, GIF, WebP or small SVG file.", name=name
            )
        else:
            kind = re.match(r"data:image/(\w+)", asset)
            stem = re.sub(r"[^a-z0-9]+", "-", PurePosixPath(name).stem.lower())[:30].strip("-")
            file = f"{self.draft.id}-{len(images) + 1}-{stem}.{kind[1] if kind else 'svg'}"
            images[file] = asset
            return file
        self.draft.lose(loss)
        return None


def _from_base64(text: str) -> bytes:
    try:
        return base64.b64decode(text.encode() + b"==")
    except binascii.Error:
        return b""


def _drawing(content: bytes) -> str | None:
    try:
        svg = inert_svg(decode(content).lstrip("\ufeff"))
    except UnicodeError:
        return None
    return svg if svg and len(svg.encode()) <= LARGEST_FILE else None
