"""Spellings that have one reading beside a US customary unit: 1-1/2 in, 15,235 psi, 450#."""

import re

from grader.language import thousands_mark
from grader.quantities.dimension import LENGTH
from grader.quantities.notations.mixed_numbers import INCH_DENOMINATORS
from grader.quantities.refusals import two_readings
from grader.quantities.units import Unit

_INCH = r"""(?:"|(?i:in|ins|inch|inches|po|pouces?)\b)"""
_OTHERS = r"""(?:'|°F|(?i:in[234]|ft|feet|foot|lb[fsm]?|pounds?|k?psi[ag]?|p\.s\.i|ksi|[pk]sf
    |kips?|hp|horsepower|btu|gal(?:lon)?s?
    |[gf]pm|cfm|slugs?|oz|miles?|mph|ftlbs?|lbf?(?:ft|in)|inlbs?)\b)"""
_UNIT = rf"(?<![^\W\d])(?:{_INCH}|{_OTHERS})"
_HAS_UNIT = re.compile(_UNIT, re.VERBOSE)
_ONLY_INCHES = re.compile(rf" ?{_INCH}\.?")
_DASHED_FRACTION = re.compile(
    r"(?P<whole>(?:-|\d+ ?(?:'|ft\.?) ?-? ?)?\d+)(?P<dash> ?- ?)"
    r"(?P<stacked>\(\()?(?P<above>\d\d?)(?(stacked)\)/\(|/)(?P<below>\d\d?)(?(stacked)\)\))"
    r"(?P<rest>\D*)"
)
#: Pipe and bolt sizes are printed so: 1.1/2".
_DOTTED_FRACTION = re.compile(r"(\d+)[.,]([1-9]\d?)/(\d\d?)(\D*)")
_ONE_GROUP = re.compile(
    r"([-+]? ?[1-9]\d{0,2}),(\d{3})('|(?:(?:[^\d.,'*/+(-]|-(?=[a-z]))\D*(?:\d\)?)?)?)"
)
#: Nobody gives these to three decimals, or to three decimal zeros.
_COUNTED = re.compile(r" ?(?i:rpm|rev/min|cycles|revs?|revolutions)")
_HOURS = re.compile(r" ?(?i:hrs?|hours)")
_POUND_SIGN = re.compile(r"(?:(?<=\d)|(?<=in|ft)-?) ?#$")


def in_plain_spelling(text: str, expected: Unit, counts: bool, language: str) -> str:
    if text.endswith("#"):
        text = _POUND_SIGN.sub(" lb", text)
    mixed = _DASHED_FRACTION.fullmatch(text) if "/" in text else None
    if mixed and _HAS_UNIT.search(mixed["rest"] or f" {expected}"):
        return _without_dash(mixed)
    if "/" in text and (dotted := _DOTTED_FRACTION.fullmatch(text)):
        _refuse_dotted(dotted, expected)
    if "," in text and thousands_mark(language) == "," and (group := _ONE_GROUP.fullmatch(text)):
        unit = group[3] or f" {expected}"
        is_count = (counts and not expected.terms) or _COUNTED.fullmatch(unit)
        # Inches are often given to three decimals, so 1,250 in stays unclear.
        is_customary = bool(_HAS_UNIT.search(unit)) and not _ONLY_INCHES.fullmatch(unit)
        if unit == "'":  # or else minutes
            is_customary = expected.dimension == LENGTH
        if is_count or is_customary or (group[2] == "000" and _HOURS.fullmatch(unit)):
            return group.expand(r"\1\2\3")
    return text


def _refuse_dotted(dotted: re.Match[str], expected: Unit) -> None:
    whole, above, below, unit = dotted.groups()
    is_fraction = int(above) < int(below) and int(below) in INCH_DENOMINATORS
    if is_fraction and _ONLY_INCHES.fullmatch(unit or f" {expected}"):
        typed = f"{whole}.{above}/{below}"
        raise two_readings(typed, f"{whole} {above}/{below}", f"({whole}.{above})/{below}")


def _without_dash(mixed: re.Match[str]) -> str:
    whole, above, below = mixed["whole"], int(mixed["above"]), int(mixed["below"])
    if mixed["dash"] == "-" and above < below and below in INCH_DENOMINATORS:
        return f"{whole} {above}/{below}{mixed['rest']}"
    typed = f"{whole}{mixed['dash']}{above}/{below}"
    raise two_readings(typed, f"{whole}+{above}/{below}", f"({whole})-{above}/{below}")
