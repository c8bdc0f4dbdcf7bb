"""What the fields of one step hold, and the usual way to store that as one text.

A step's fields are named `answer.ID`, or `answer.ID:PART` if its answer has several parts.
`USUAL_KIND` in static/student/attempt.js does in the browser what is done here.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from pydantic import TypeAdapter, ValidationError

_PARTS = TypeAdapter(dict[str, str])


@dataclass(frozen=True)
class FormValues:
    #: The values of each part. That of a field without a part is "". Boxes and menus that share a
    #: name give several values.
    parts: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def text(self, part: str = "") -> str:
        """Return what a text field holds."""
        return ",".join(filter(None, self.parts.get(part, ())))

    def has(self, value: str, part: str = "") -> bool:
        """Whether a box, a button or a menu's entry is chosen."""
        return f",{value}," in f",{self.text(part)},"

    def to_text(self) -> str:
        """Join one field's values with commas. Write the named parts that are filled as JSON."""
        named = {part: text for part in self.parts if part and (text := self.text(part))}
        if not named:
            return self.text()
        return json.dumps(named, ensure_ascii=False, separators=(",", ":"), sort_keys=True)

    @classmethod
    def from_text(cls, text: str) -> "FormValues":
        """Undo `to_text`. The field without a part gets the whole text, whatever it looks like."""
        try:
            named = _PARTS.validate_json(text) if text.startswith("{") else {}
        except ValidationError:
            named = {}
        return cls({part: [each] for part, each in (named | {"": text}).items()})
