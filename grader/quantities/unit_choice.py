"""Chooses, among the meanings of a typed unit, the one that the step's dimension calls for."""

import re
from functools import lru_cache

from grader.language import Message
from grader.quantities.dimension import (
    FORCE,
    FREQUENCY,
    LENGTH,
    PURE,
    ROTATION_SPEED,
    TEMPERATURE,
    TORQUE,
)
from grader.quantities.harmless_words import are_harmless
from grader.quantities.language_habits import habits
from grader.quantities.refusals import (
    Refusal,
    RefusalText,
    UnreadableAnswer,
    several_values,
    two_readings,
)
from grader.quantities.remarks import NUMBER_WORDS, unclear_remark, unknown_remark
from grader.quantities.unit_parser import WORD, UnitCandidate, candidates, parse_unit
from grader.quantities.unit_words import (
    COMMON_UNITS,
    DOUBTFUL,
    Likelihood,
    fold,
    is_counted_noun,
    terms_of,
)
from grader.quantities.units import NO_UNIT, Unit

_UNKNOWN_UNIT = RefusalText(
    "unknown-unit", Refusal.UNKNOWN_UNIT, Message("“{unit}” is not a recognised unit here.")
)
_UNCLEAR_UNIT = RefusalText(
    "unclear-unit",
    Refusal.AMBIGUOUS,
    Message("“{unit}” is unclear here. If you mean {suggestion}, type that."),
)


#: Words, among which a screw's size may stand: vis M8, dent(s).
_NOUN_PHRASE = re.compile(
    r"(?:M\d\d? |[A-Z]-)?[^\W\d_]{3,}(?:\(s\))?(?:[-' ](?:M\d\d?|[^\W\d_]+)){0,5}"
)
_SIZE_OR_SHAPE = re.compile(r"\bM\d\d?\b|^[A-Z]-")
#: What is often typed for a unit of force: kg/cm², and the ft/lb of a torque wrench.
_MASS_ON_AREA = re.compile(r"(?i:kgs?)(?= ?/ ?(?:sq\.? ?)?[cm]m)")
_SLASHED_TORQUE = re.compile(r"(?i:(?:ft|in)\.?/(?:lb[fs]?|kips?|oz)|lbs?/(?:ft|in))")
#: What may belong to the number, though it spells a unit: 2.5D3 N, 2×30° N.
_END_OF_A_NUMBER = re.compile(r"[^\W\d](?:-?\d)?|°|(?i:kilos?)")
_DELTA = re.compile(r"Δ ?(?=°|K|deg)|delta[_ ](?=°|K|deg)")
_CUSTOMARY_TURNS = {PURE: "rev", LENGTH: "/rev", FREQUENCY: "rev"}
_SPACED_EXPONENT = re.compile(r"[^\W\d] -?\d")
#: German's degree is the others' grad, of which a right angle has 100.
_GRAD = re.compile(r"\b(?:(?i:grads?)|Gr|GR)\b")
_GRADE = re.compile(r"\bgrade\b", re.IGNORECASE)
#: Where a remark may start after a unit.
_GAP = re.compile(r"(?<=[^-*·/^(\[ ])(?:,? *(?=[(\[])|,? +(?![*·./^])|[-,](?=[^\W\d]))")
_MOST_GAPS = 4
#: What shows that a word after a space is meant as a unit: kg m², N per mm, and the m of N m.
_SURELY_A_UNIT = re.compile(r"[^(\[]*(?:[\d/]|\bp[ae]r ).*|[cm]?m|ft|met(?:er|re)s?|mètres?")


@lru_cache(maxsize=4096)
def fit_unit(text: str, expected: Unit, counts: bool, language: str) -> Unit:
    """Read the unit typed for a step in `expected`. The result may have another dimension.

    With `counts`, the step is an integer, and a noun in the unit's place is ignored.
    """
    if not expected.terms and is_counted_noun(text) and (counts or not _is_pressure(text)):
        return NO_UNIT
    for word in WORD.findall(text):
        if word in DOUBTFUL and not re.search(r"mPa[-.*· ]s", text):
            raise _did_you_mean(text, text.replace(word, DOUBTFUL[word]))
    if text == "d°":  # French for degree, and no product with a day
        raise _did_you_mean(text, "°")
    _refuse_grad(text, expected, language)
    found = candidates(text if expected.is_temperature else _DELTA.sub("", text))
    fitting = [each for each in found if each.unit.dimension == expected.dimension]
    if expected.dimension == TORQUE and _is_torque(expected):
        _refuse_false_torques(text, fitting)
    if fitting:
        unit = _likeliest(fitting, text, language)
        return unit.as_difference() if expected.is_difference else unit
    if found and (unit_in_turns := _with_turns_implied(found[0].unit, expected, text, language)):
        return unit_in_turns
    is_surely_a_unit = found and (found[0].likelihood <= Likelihood.JOINED or len(text) < 4)
    if counts and not expected.terms and not is_surely_a_unit and _is_noun_phrase(text):
        return NO_UNIT
    _refuse_remark(text, expected, found)
    if found:
        _refuse_misspelling(text, expected, found[0])
    if found and not _is_stray_letter(text, found[0]) and not _SPACED_EXPONENT.search(text):
        return found[0].unit
    if re.search(r"(?<![^\W\d])(?<![-^(\d])\d|\d\d", text):
        raise several_values()
    raise _UNKNOWN_UNIT.error(unit=text)


@lru_cache(maxsize=256)
def common_units(unit: Unit) -> tuple[Unit, ...]:
    """List `unit` and the others in common use for the same quantity."""
    if unit.dimension == PURE:
        return (unit, NO_UNIT) if unit.terms else (unit,)
    for family in COMMON_UNITS:
        members = [parse_unit(text) for text in family]
        if members[0].dimension == unit.dimension:
            return (unit, *(m.as_difference() if unit.is_difference else m for m in members))
    return (unit,)


def _likeliest(fitting: list[UnitCandidate], text: str, language: str) -> Unit:
    best = fitting[0]
    for other in fitting:
        if other.likelihood == best.likelihood and not other.unit.same_as(best.unit):
            raise two_readings(text, best.unit.symbol(language), other.unit.symbol(language))
    return best.unit


def _refuse_grad(text: str, expected: Unit, language: str) -> None:
    word = _GRAD.search(text) or (
        "grade" not in habits(language).unit_words and _GRADE.search(text)
    )
    if not word or any(named.symbol == "gon" for named, _ in expected.terms):
        return
    if expected.dimension.angle or expected.dimension == PURE:
        raise two_readings(word[0], "deg", "gon")
    if expected.dimension == TEMPERATURE:
        raise _did_you_mean(text, "°C")


def _refuse_remark(text: str, expected: Unit, found: list[UnitCandidate]) -> None:
    """Refuse a unit that fits and is followed by more, unless the whole is a usual unit."""
    for gap in reversed(list(_GAP.finditer(text))[:_MOST_GAPS]):
        head, rest = text[: gap.start()], text[gap.end() :]
        if not any(each.unit.dimension == expected.dimension for each in candidates(head)):
            continue
        if not found and not re.search(r"\d", rest):
            raise unknown_remark(rest)
        is_unit = _SURELY_A_UNIT.fullmatch(rest) or text.endswith("W h")
        if found and not (is_unit and len(common_units(found[0].unit)) > 1):
            raise unclear_remark(rest)
        return


def _refuse_misspelling(text: str, expected: Unit, meaning: UnitCandidate) -> None:
    """Refuse a unit of another dimension that is more likely a fitting one, badly typed."""

    def fits(spelling: str) -> bool:
        return any(each.unit.dimension == expected.dimension for each in candidates(spelling))

    respelt = [_MASS_ON_AREA.sub("kgf", text)]
    if _SLASHED_TORQUE.fullmatch(text):
        respelt.append(text.replace("/", "-"))
    if re.match(r"[^\W\d] ", text):  # a prefix apart from its unit: m m, K N
        respelt.append(text.replace(" ", "", 1))
    if suggestion := next(filter(fits, respelt), None):
        raise _did_you_mean(text, suggestion)
    head, _, last = text.partition(" ")
    is_usual = len(common_units(meaning.unit)) > 1
    if last and fits(last) and not is_usual and _END_OF_A_NUMBER.fullmatch(head):
        raise _UNKNOWN_UNIT.error(unit=head)
    has_decimal = re.fullmatch(r"[^\W\d]+\d", text) and fits(text[:-1]) and not is_usual  # 8kN4
    has_thousand = re.match(r"K\b", text) and expected.dimension != TEMPERATURE  # or a kip
    counts_many = not expected.terms and re.search("cycle|rev", text)  # 6 kcycles
    is_guessed = meaning.likelihood > Likelihood.JOINED
    is_far_fetched = last and is_guessed and (fits(last) or not is_usual)  # MM psi
    if has_decimal or has_thousand or counts_many or is_far_fetched:
        raise _UNKNOWN_UNIT.error(unit=text)


def _is_stray_letter(text: str, meaning: UnitCandidate) -> bool:
    """Spot what spells a unit by chance: the k of 25 k, the point (A), the fit h6."""
    if "k" in text and "K" not in text and any(n.symbol == "K" for n, _ in meaning.unit.terms):
        return meaning.likelihood is Likelihood.OTHER_CASE  # rather a thousand than a kelvin
    if len(text) == 1:
        return meaning.likelihood > Likelihood.JOINED
    return bool(re.fullmatch(r"[(\[][A-Z][)\]]|[a-zA-Z]6", text))


def _is_pressure(noun: str) -> bool:
    return fold(noun).removesuffix("s") == "bar"


def _is_torque(unit: Unit) -> bool:
    return any(named.dimension == FORCE for named, _ in unit.terms)


def _refuse_false_torques(text: str, fitting: list[UnitCandidate]) -> None:
    """A joule has a torque's dimension but is no torque, and mN is a force."""
    if fold(text) == "mn" or (fitting and not any(_is_torque(each.unit) for each in fitting)):
        raise _did_you_mean(text, "N.m")


def _did_you_mean(text: str, suggestion: str) -> UnreadableAnswer:
    return _UNCLEAR_UNIT.error(unit=text, suggestion=suggestion)


def _with_turns_implied(typed: Unit, expected: Unit, text: str, language: str) -> Unit | None:
    """Settle a unit that differs from the step's by the angle alone.

    Custom leaves the turn out of min⁻¹, of a lead in mm and of a count. Nothing tells whether
    s⁻¹ counts turns or radians.
    """
    plain = expected.dimension.without_angle
    if typed.dimension.without_angle != plain:
        return None
    if typed.dimension.angle:
        rest = tuple(term for term in typed.terms if not term[0].dimension.angle)
        turns = tuple(term for term in typed.terms if term[0].dimension.angle)
        custom = _CUSTOMARY_TURNS.get(expected.dimension)
        return Unit(rest) if custom and turns == terms_of(custom) else None
    if plain == PURE:
        return None
    is_per_minute = typed.terms in (terms_of("/min"), terms_of("/h"))
    if expected.dimension == ROTATION_SPEED and is_per_minute:
        return Unit(terms_of("rev") + typed.terms)
    if expected.in_turns and expected.dimension.angle == -1:
        return Unit(typed.terms + terms_of("/rev"))
    power = int(expected.dimension.angle)
    other = "rev" if plain.exponents[2] and power > 0 else "°"
    options = [Unit(((terms_of(angle)[0][0], power), *typed.terms)) for angle in ("rad", other)]
    raise two_readings(text, *(option.symbol(language) for option in options))


def _is_noun_phrase(text: str) -> bool:
    """Whether the text names what is counted. Only its noun may be an unknown word."""
    if not _NOUN_PHRASE.fullmatch(text) or NUMBER_WORDS.search(fold(text).replace("_", " ")):
        return False
    noun, _, rest = _SIZE_OR_SHAPE.sub("", text).replace("(s)", "s").strip().partition(" ")
    is_plural = noun.lower().endswith(("s", "x")) and not rest.startswith("of ")
    return (not rest or is_plural or are_harmless(noun)) and are_harmless(rest)
