"""An answer that a teacher marks: prose, the keys of uploaded files, or both."""

import hashlib
import json
from typing import NamedTuple

from pydantic import BaseModel, ConfigDict, ValidationError

#: The most characters of prose, which is about six printed pages, and the most files.
LONGEST_PROSE = 20_000
MOST_FILES = 10
#: A text that is somewhat too long is still saved. Whatever is saved can be marked.
LONGEST_SAVED = 2 * LONGEST_PROSE
#: An edit that takes out fewer characters than this is an ordinary correction.
_SMALL_CUT = 100


class _Parts(BaseModel):
    model_config = ConfigDict(extra="forbid")

    text: str = ""
    #: A form joins the keys with commas.
    files: str | list[str] = []


class OpenAnswer(NamedTuple):
    text: str = ""
    files: tuple[str, ...] = ()

    @classmethod
    def from_data(cls, data: object) -> "OpenAnswer":
        """Read a mapping with `text` and `files`, or raise `ValueError`."""
        return cls._of(_Parts.model_validate(data))

    @classmethod
    def from_text(cls, stored: str) -> "OpenAnswer":
        """Undo `to_text`. Any other text is prose."""
        try:
            return cls._of(_Parts.model_validate_json(stored))
        except ValidationError:
            return cls(_with_plain_breaks(stored))

    @classmethod
    def _of(cls, parts: _Parts) -> "OpenAnswer":
        keys = parts.files.split(",") if isinstance(parts.files, str) else parts.files
        return cls(_with_plain_breaks(parts.text), tuple(dict.fromkeys(filter(None, keys))))

    def to_text(self) -> str:
        """Write it as the page's script does. It is empty if both parts are."""
        parts = {"files": ",".join(self.files), "text": self.text}
        filled = {name: part for name, part in parts.items() if part}
        return json.dumps(filled, ensure_ascii=False, separators=(",", ":")) if filled else ""

    def lives_on_in(self, later: "OpenAnswer") -> bool:
        """Whether a later state of this answer has all but a few of its words.

        Its files do not matter: one that the student removes is deleted.
        """
        start = _shared_start(self.text, later.text)
        end = _shared_start(self.text[start:][::-1], later.text[start:][::-1])
        cut = len(self.text) - start - end
        return cut <= min(_SMALL_CUT, len(self.text) / 2)

    @property
    def fingerprint(self) -> str:
        """The same for the same words and files, however the words are spaced."""
        content = json.dumps([self.text.split(), sorted(self.files)])
        return hashlib.sha256(content.encode()).hexdigest()


def _shared_start(first: str, second: str) -> int:
    pairs = enumerate(zip(first, second, strict=False))
    return next((n for n, (a, b) in pairs if a != b), min(len(first), len(second)))


def _with_plain_breaks(text: str) -> str:
    """A form sends each line break as two characters, and a script as one."""
    return text.replace("\r\n", "\n")
