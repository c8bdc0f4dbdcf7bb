"""Reads the limit out of a bound: d ≥ 21.6 mm, 21.6 mm ≤ d, at least 21.6 mm."""

import re
from typing import NamedTuple

from grader.quantities.refusals import a_bound

_ANY_SIGN = re.compile(r"[<>≤≥≠⩽⩾≦≧]|[!/]=")
_WORDS = (
    r"(?:(?:must|should) be |is |(?:doit [êe]tre|est)(?: de| d')? ?|il faut |we need )?"
    r"(?:at (?:least|most)|au (?:moins|plus|m(?:in|ax)imum)|not? (?:less|more) than)"
    r"|(?:^(?:an? |un )?|(?<=^[^\W\d] ))m(?:in|ax)(?:imum|i)?\.?(?: of| de)?"
)
_BOUND = re.compile(rf"[<>] ?=|=[<>]|(?P<strict>[<>])|[≤≥⩽⩾≦≧]|\b(?i:{_WORDS})(?= [-+]?[.,]?\d)")
#: A quick test, since few answers are bounds.
_MAY_BE_BOUND = re.compile(rf"{_ANY_SIGN.pattern}|[a-zA-Z.] [-+]?[.,]?\d")
_STARTS_WITH_VALUE = re.compile(r"[-+(~≈ ]*[.,]?\d")
_LONE_NAME = re.compile(r"[^\W\d][^\s=≈]*")
_EQUALS = re.compile("[=≈]")


class Bound(NamedTuple):
    #: The answer with an equals sign in place of the bound.
    equation: str
    is_strict: bool


def refuse_bound(text: str) -> None:
    if _ANY_SIGN.search(text):
        raise a_bound()


def find_bound(text: str) -> Bound | None:
    """Refuse what compares two values, as in 20 ≤ d ≤ 25 or σ = 199 MPa < 200 MPa."""
    if not _MAY_BE_BOUND.search(text):
        return None
    found = _BOUND.search(text)
    if not found:
        refuse_bound(text)
        return None
    before, after = text[: found.start()].strip(), text[found.end() :].strip()
    if found[0][-1].isalpha() or found[0].endswith("."):
        before = before.removesuffix("=")  # d = at least 20 mm
    refuse_bound(before + " " + after)
    if _STARTS_WITH_VALUE.match(before) and _LONE_NAME.fullmatch(after):
        before, after = after, before
    if _STARTS_WITH_VALUE.match(before) or _EQUALS.search(before.lstrip("≈")):
        raise a_bound()
    return Bound(f"{before} = {after}".lstrip(), bool(found["strict"]))
