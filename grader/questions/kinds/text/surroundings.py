"""Finds the name in "it is a pivot" and in "liaison pivot d'axe (A, z)"."""

import re
from collections.abc import Iterable

from grader.questions.kinds.text.wording import Wording, wording_of

#: These patterns are for the words of a `Wording`, so without accents, articles or punctuation.
_OPENING = re.compile(r"^(?:it is|it s|this is|c est|il s agit) ", re.IGNORECASE)
_POINT_OR_AXIS = r"[a-z][xyz]?\d?"
_LEADS_TO_ONE = (
    "axe|axis|centre|center|normale?|direction|point|about|along|around|at|of|with|and"
    "|autour|selon|suivant|en|et"
)
_PLACING = re.compile(
    rf"(?:(?: (?:{_LEADS_TO_ONE})){{1,3}}(?: {_POINT_OR_AXIS}){{1,2}}| [a-w] [xyz]\d?){{1,3}}$",
    re.IGNORECASE,
)
_ENDS_IN_A_LETTER = re.compile(rf".+ {_POINT_OR_AXIS}", re.IGNORECASE)


def bare_name(typed: Wording, spellings: Iterable[Wording], keeps_case: bool) -> Wording:
    """Leave out an opening, and the axis or the point unless a spelling has one."""
    text = _OPENING.sub("", " ".join(typed.words))
    if not any(_ENDS_IN_A_LETTER.fullmatch(" ".join(each.words)) for each in spellings):
        text = _PLACING.sub("", text)
    return wording_of(text, keeps_case)
