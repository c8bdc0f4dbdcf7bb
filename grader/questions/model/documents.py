"""The documents that open beside the work: PDFs and images, such as a paper's technical dossier."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from grader.questions.model.findings import FileLine
from grader.questions.model.texts import Text, translated


@dataclass(frozen=True)
class DocumentFile:
    """A file that has been checked. Its bytes are stored once, however many versions name it."""

    digest: str
    media_type: str
    size: int
    #: Only a file on its way in has its bytes with it. A stored question is loaded without them.
    content: bytes | None = field(default=None, compare=False, repr=False)

    @property
    def is_pdf(self) -> bool:
        return self.media_type == "application/pdf"

    def to_stored(self) -> dict[str, Any]:
        return {"digest": self.digest, "media_type": self.media_type, "size": self.size}

    @classmethod
    def from_stored(cls, stored: Mapping[str, Any]) -> "DocumentFile":
        return cls(stored["digest"], stored["media_type"], stored["size"])


@dataclass(frozen=True)
class QuestionDocument:
    id: str
    title: Text
    #: The name of its file, for each language.
    files: Mapping[str, str]
    place: FileLine

    def file(self, locale: str) -> str:
        return translated(self.files, locale)
