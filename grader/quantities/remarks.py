"""Tells a remark after a value from its unit: the (C) of 25 kN (C), the min of 25 mm min."""

import re
from typing import NamedTuple

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.surrounding_words import ABOUT

_REMARK_OR_UNIT = RefusalText(
    "remark-or-unit",
    Refusal.AMBIGUOUS,
    Message(
        "“{remark}” could be a comment or part of the unit. Type only the value and its unit. Put "
        "a dot between multiplied units, as in N.m."
    ),
)
_UNREADABLE_REMARK = RefusalText(
    "unreadable-remark",
    Refusal.UNKNOWN_UNIT,
    Message(
        "“{remark}” after the unit could not be read. Type only the value and its unit. Use the "
        "sign to show a direction."
    ),
)


_FIGURES = (
    r"(?:(?:to|[àa]|avec) )?\d ?(?:s\.? ?f\.?|d\.? ?p\.?|c\.? ?s\.?|sig\.? ?fig(?:ure)?s?\.?"
    r"|significant (?:figures|digits)|decimal places|chiffres significatifs)"
)
_NEUTRAL = (
    rf"{ABOUT}|{_FIGURES}|arrondie?|rounded(?: up| down| off)?|gerundet|ungef[äa]hr|etwa"
    r"|sans (?:unit[ée]|dimension)s?|s\.u\.?|no units?|unitless|dimensionless"
    r"|adimensionnel(?:le)?|de fonctionnement|of operation|of (?:service )?life"
    r"|(?:au |in )?total|(?:au )?m(?:in|ax)(?:i|imum|imale?)?\.?|ans\.?|answer|r[ée]ponse"
)
#: These say which way a force acts, in place of its sign.
_SENSE = r"(?:in |en |de )?(?:tension|traction|compression)|tensile|compressive|comp\.?|zug|druck"
_REMARK = rf"(?P<sense>(?i:{_SENSE})|(?<![°g] )[CT]|(?<=[(\[])[ct])|(?i:{_NEUTRAL})|(?<=\d [(\[])-"
_LAST_REMARK = re.compile(
    rf"(?:,? *(?P<open>[(\[]) ?|(?: -|,)? +|(?<=[^\W\d]),|(?<=[\d°%])(?=m|M))(?:{_REMARK})"
    r"(?(open) ?[)\]])$"
)
_DIGIT = re.compile(r"[\dπ]|pi")


class Remarked(NamedTuple):
    #: The text before the remark.
    value: str
    remark: str
    gives_sense: bool


def last_remark(text: str) -> Remarked | None:
    """Find a closing remark that leaves the value as it is. Some also spell a unit."""
    found = _LAST_REMARK.search(text)
    if not found or not _DIGIT.search(text, 0, found.start()):
        return None
    return Remarked(text[: found.start()], found[0].strip(" ,-"), bool(found["sense"]))


def unclear_remark(remark: str) -> UnreadableAnswer:
    return _REMARK_OR_UNIT.error(remark=remark)


def unknown_remark(remark: str) -> UnreadableAnswer:
    return _UNREADABLE_REMARK.error(remark=remark)
