"""The two texts of a wrench: what its form stores, and `{resultant ; moment}_A` for a reader."""

import re
from typing import NamedTuple

from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.vector.splitting import LONGEST_VECTOR, split_at

PARTS = ("at", "resultant", "moment")
_BETWEEN_BRACES = re.compile(r"\{(.*)\}\s*(?:_|at\s|en\s)?\s*(\w*)", re.DOTALL)
#: JSON may write a character as six.
_LONGEST = 12 * LONGEST_VECTOR + 100


class WrenchText(NamedTuple):
    at: str
    resultant: str
    moment: str

    @classmethod
    def of(cls, text: str) -> "WrenchText | None":
        """Read either text, or return None if it is neither."""
        if len(text) > _LONGEST:
            return None
        values = FormValues.from_text(text)
        if named := values.parts.keys() - {""}:
            is_known = named <= set(PARTS)
            return cls(*(values.text(part).strip() for part in PARTS)) if is_known else None
        found = _BETWEEN_BRACES.fullmatch(text.strip())
        vectors = split_at(";", found[1]) if found else []
        return cls(found[2], *vectors) if found and len(vectors) == 2 else None

    def __str__(self) -> str:
        return f"{{{self.resultant} ; {self.moment}}}" + (f"_{self.at}" if self.at else "")
