"""The text of a question and of the files that it names, however an editor saved them."""

import codecs
import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grader.phrases import Phrase
from grader.questions.model.documents import DocumentFile
from grader.questions.model.findings import FileLine
from grader.questions.model.images import LARGEST_IMAGE, RASTER_SUFFIXES, raster_address

LARGEST_FILE = 256 * 1024

#: What `surrogateescape` makes of a byte that is not UTF-8.
_STRAY_BYTE = re.compile(r"[\udc80-\udcff]")
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]


@dataclass(frozen=True)
class Source:
    """All that a version of a question is made from."""

    text: str
    #: The figure files, by the names that the text gives them.
    assets: Mapping[str, str]
    #: The files of its documents, likewise.
    documents: Mapping[str, DocumentFile] = field(default_factory=dict)

    @classmethod
    def from_stored(
        cls, text: str, assets: Mapping[str, str], documents: Mapping[str, Any] | None = None
    ) -> "Source":
        files = {name: DocumentFile.from_stored(each) for name, each in (documents or {}).items()}
        return cls(text, assets, files)

    def to_stored(self) -> dict[str, Any]:
        """Return the columns of a version or a draft. The documents' bytes are stored apart."""
        documents = {name: file.to_stored() for name, file in self.documents.items()}
        return {"text": self.text, "assets": dict(self.assets), "documents": documents}

    @property
    def digest(self) -> str:
        documents = sorted((name, file.digest) for name, file in self.documents.items())
        parts = [self.text, sorted(self.assets.items()), *documents]
        return hashlib.sha256(json.dumps(parts).encode()).hexdigest()


def read_text(path: Path, place: FileLine) -> str:
    """Read a file, and blame `place` if that fails. An image gives its `data:` address."""
    try:
        if path.exists() and not path.is_file():
            raise place.fault(
                Phrase("{path} is not a file.", path=path.name), Phrase("Name a file.")
            )
        with path.open("rb") as file:
            data = file.read(LARGEST_IMAGE + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise place.fault(
            Phrase("{path} cannot be read: {cause}.", path=path.name, cause=cause),
            Phrase("Check its path."),
        ) from None
    return decode_text(data, path.name, place)


def decode_text(data: bytes, name: str, place: FileLine) -> str:
    image = raster_address(data) if name.lower().endswith(RASTER_SUFFIXES) else None
    if len(data) > (largest := LARGEST_IMAGE if image else LARGEST_FILE):
        problem = Phrase("{name} is larger than {largest} KB.", name=name, largest=largest // 1024)
        raise place.fault(problem, Phrase("Split the question, or simplify its figure."))
    if image:
        return image
    try:
        return decode(data).lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    except UnicodeError:
        raise place.fault(
            Phrase("{name} is not a text file.", name=name), Phrase("Save it as UTF-8.")
        ) from None


def decode(data: bytes) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252, or raise `UnicodeError`."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if 0 in data[:2]:  # UTF-16 without a mark: the first character is ASCII
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY_BYTE.findall(text))
    if 2 * strays >= sum(not char.isascii() for char in text):
        return data.removeprefix(codecs.BOM_UTF8).decode("cp1252")
    # UTF-8, perhaps with a few characters pasted in from Windows-1252.
    return _STRAY_BYTE.sub(lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252"), text)
