"""Checks that what stands before an equals sign is the result asked for, and not -N, 2N or T/2.

Students choose their own names, so any name will do that is not a like quantity's.
"""

import re
from collections.abc import Sequence
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.remarks import is_remark
from grader.quantities.surrounding_words import FUNCTION_NAMES
from grader.quantities.symbol_names import GREEK, Naming, key_of, unstyled
from grader.quantities.unit_words import fold

_OTHER_QUANTITY_NAMED = RefusalText(
    "other-quantity-named",
    Refusal.AMBIGUOUS,
    Message("“{name}” is another quantity in this question. Type your answer without “{name} =”."),
)
_LEFT_SIDE_NOT_RESULT = RefusalText(
    "left-side-not-result",
    Refusal.AMBIGUOUS,
    Message(
        "“{left}” is not the name of the result. Solve for the quantity asked for, "
        "and type only what it equals."
    ),
)


_LETTER = r"[^\W\d_]"
_SYMBOL = re.compile(rf"{_LETTER}[\w']*")
_NOT_AN_INDEX = re.compile(r"[-+*^√·]")
#: A name's word, with the indices of Rp0.2, σ_max,adm, F1/2, F_A/B and L99%.
_WORD = re.compile(
    rf"""(?:[Ø⌀∅]|{_LETTER})
        (?: [\w'"°\u0300-\u036f] | (?<=0)[.,]\d | ,(?=\w) | (?<=\d)(?:%|/R?\d(?![\w.,])) )*
        (?: (?:(?<=_[A-Z])|(?<=_))/[A-Z] )? [.,]?""",
    re.VERBOSE,
)
_BRACKET = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]](_?\w*)")
_BARS = re.compile(r"(\|\|?|‖|∥) ?([^|‖∥]+?) ?\1(?:_? ?(?:max|min)i?)?|(?:abs|norme?) ?\((.+)\)")
_HYPHEN = re.compile(r"-(?=(?:[a-zé]{4,}|Mises)\b)(?!\w(?:min|max)\b)")
#: A motion is relative to part 0, which is no divisor: N7/0, T_5/R0.
_FRAME = re.compile(r"(?<=\w)/R?0(?![.,]?\d)")
_EXPONENTIAL = re.compile(r"(?<!\w)e ?(?=\^)")
_DIFFERENTIAL = re.compile(r"^[dΔ](?=.)")
_INITIALS = re.compile(r"\b[A-Z]\.[A-Z]\.(?!\w)")
_FUNCTION = re.compile(rf"(?<!{_LETTER})(?i:{FUNCTION_NAMES})")
_TRIGONOMETRY = re.compile(rf"(?:sin|cos|tan)(?:\d+|{_LETTER}\d?|{'|'.join(GREEK)})?$")
_CONSTANT = re.compile(
    rf"π|(?<![\w\\])(?i:pi)(?!{_LETTER})|(?<=[\d)]) ?[xX](?= ?[\d(])|(?<=\d)[eE]"
)
#: Words that make a phrase a calculation on the result, in folded text.
_OPERATION = re.compile(
    r"""\b(?: ^(?:two|three|deux|trois)
        |hundreds|thousands?|\w*illions?|lakhs?|crores?|milliers?|not|isn.t|reversed
        |half|twice|thrice|double|triple|third|quarter|minus|negative|opposite|inverse|reciprocal
        |squared|cubed|(?:square|cube)(?=_of|$)|root_of|times|over|divided|plus|sine|cosine
        |moitie|demi|tiers|quart|moins|oppose|racine|(?:carre|cube)(?=_d[eu]|$)|fois|divise|sur_(?:deux|trois)
        |halfte|halbe?|doppelte?|mal|durch|wurzel|quadrat )(?![a-z])""".replace("_", "[ ]"),
    re.VERBOSE,
)
#: After these a letter is a place, as in "reaction at A".
_PREPOSITIONS = frozenset(["at", "in", "on", "of", "en", "de", "à", "sur", "dans", "point"])
_UNIT_IN_WORDS = re.compile(r".+ (?:in|en) (\S+)")
_RATIO = re.compile(rf"({_SYMBOL.pattern}) ?/ ?({_SYMBOL.pattern})")
#: A strength over a safety factor is the usual formula for an allowed stress.
_ALLOWED_STRESS = re.compile(r"(?:R_?(?:eg?|m)|S_?(?:y|ut)) ?/ ?[\d.,]+")
#: No moment is named after a force, so FL/4 and wL²/8 are formulas whatever the question's names.
_FORCE_TIMES_ARM = re.compile(r"-?\d* ?[FPWQwqp][LlDdRrabhxe]{1,2}(?:\^\(?2\)?)? ?/ ?(?:\d+|[Ll])")


class _Role(Enum):
    OWN_NAME = auto()
    #: A name or a phrase that the question does not use.
    FREE_NAME = auto()
    OTHER_NAME = auto()
    #: A way to get the result: m g, or 900 cos 60°.
    FORMULA = auto()
    #: Something made of the result: 2N, or N + T.
    ALTERED_RESULT = auto()
    UNKNOWN_EXPRESSION = auto()


class LeftSide(NamedTuple):
    #: Whether the result is given without its sign, as in |F| = 450 N.
    is_size: bool = False
    #: What follows the name and may be a unit, as in F [kN] = 0.45.
    unit: str = ""


class RightSide(Enum):
    """What stands on the other side."""

    FORMULA = auto()
    QUANTITY = auto()
    PURE_NUMBER = auto()
    MOMENT = auto()


def read_left_side(sides: Sequence[str], naming: Naming, result: RightSide) -> LeftSide:
    """Check the sides before the result that are no plain calculation, or refuse the answer."""
    if not naming.is_checked and not (result is RightSide.FORMULA and re.search("[+*^]", sides[0])):
        return LeftSide()
    bare = [_without_bars(side) for side in sides]
    roles = [_role(side, naming, result) for side in bare]
    if _Role.ALTERED_RESULT in roles:
        raise not_the_result(sides[roles.index(_Role.ALTERED_RESULT)])
    subject = roles.index(_Role.OWN_NAME) if _Role.OWN_NAME in roles else 0
    if roles[subject] is _Role.OTHER_NAME:
        raise _OTHER_QUANTITY_NAMED.error(name=sides[subject])
    is_working = roles[subject] is _Role.FORMULA and result is not RightSide.FORMULA
    if not is_working and roles[subject] not in (_Role.OWN_NAME, _Role.FREE_NAME):
        raise not_the_result(sides[subject])
    bracket, in_words = _BRACKET.fullmatch(bare[subject]), _UNIT_IN_WORDS.fullmatch(bare[subject])
    unit = bracket[2] if bracket else in_words[1] if in_words else ""
    return LeftSide(bare[subject] != sides[subject], unit)


def not_the_result(side: str) -> UnreadableAnswer:
    return _LEFT_SIDE_NOT_RESULT.error(left=side)


def _without_bars(side: str) -> str:
    bars = _BARS.fullmatch(side)
    return (bars[2] or bars[3]) if bars else side


@lru_cache(maxsize=1024)
def _role(side: str, naming: Naming, result: RightSide) -> _Role:
    if (key := key_of(side.lstrip("Ø⌀∅"))) in naming.own:
        return _Role.OWN_NAME
    if key in naming.others:
        return _Role.OTHER_NAME if key in naming.rivals else _Role.FREE_NAME
    text = _FRAME.sub("", re.sub(r"[\\{}]", "", unstyled(side))).lstrip("+ ")
    if key_of(text.removeprefix("(").removesuffix(")")) in naming.own:
        return _Role.OWN_NAME
    if _OPERATION.search(fold(text).replace("_", " ")) and (" " in text or text.isalpha()):
        return _Role.UNKNOWN_EXPRESSION
    return _role_as_name(text, naming, result) or _role_as_expression(text, naming, result)


def _role_as_name(text: str, naming: Naming, result: RightSide) -> _Role | None:
    """Return None for what is no name."""
    if bracket := _BRACKET.fullmatch(text):  # F(A), F [N]
        text, inner = bracket[1], bracket[2]
        is_own_inside = key_of(inner) in naming.own and key_of(text) not in naming.own
        if is_own_inside or _NOT_AN_INDEX.search(inner):
            return None
        if not _is_index(inner, naming):
            return _Role.UNKNOWN_EXPRESSION
        role = _role_as_name(text, naming, result)
        is_indexed = key_of(text + inner) in naming.own | naming.others
        return role and (_role(text + inner, naming, result) if is_indexed else role)
    words = _HYPHEN.sub(_joined, _INITIALS.sub("it", text)).split()
    if not words or not all(map(_WORD.fullmatch, words)) or any(map(_is_operator, words)):
        return None
    keys = [key_of(word) for word in words]
    if "".join(keys) in naming.own:
        return _Role.OWN_NAME
    if _is_product(words, naming, result):
        return None
    is_place = len(words) > 1 and words[-2] in _PREPOSITIONS
    return _Role.OTHER_NAME if keys[-1] in naming.rivals and not is_place else _Role.FREE_NAME


def _is_index(text: str, naming: Naming) -> bool:
    """Whether a bracket after a name is known to leave it as it is, unlike that of F (x1000)."""
    if re.fullmatch(r"[xX] ?\d{2,}|0{3}s?", text):
        return False
    words = [w for w in re.findall(r"[a-zé]{4,}", text) if w not in GREEK and not naming.split(w)]
    return not words or is_remark(text)


def _joined(hyphen: re.Match[str]) -> str:
    """Join x-component and sous-total, but not T-alpha."""
    return "-" if hyphen.string[hyphen.end() :].startswith(tuple(GREEK)) else " "


def _is_operator(word: str) -> bool:
    function = _FUNCTION.match(word)
    is_function = function and len(key_of(word[function.end() :]).rstrip("0123456789")) < 2
    return bool(is_function or _TRIGONOMETRY.search(word) or _CONSTANT.match(word))


def _is_product(words: list[str], naming: Naming, result: RightSide) -> bool:
    """Spot a product without signs, as in `a N`, `µN`, `m g`, and the half of F1 in `F1/2`."""
    whole = "".join(map(key_of, words))
    if "/" in whole:
        is_own_index = whole.replace("/", "") in naming.own or "_/" in words[0]
        return not is_own_index and whole.split("/")[0] in naming.own
    if re.sub(r"x\d+$", "", whole) in naming.own:  # Tx2
        return True
    has_factor = not (whole[:1].isascii() and whole[:1].isupper()) or len(words) > 1
    if has_factor and whole[1:] in naming.own and not words[0].startswith(whole[:1] + "_"):
        return True
    names = naming.split(whole)
    if len(names) < 2 or re.search("[a-z]{3}", whole):  # a word
        return False
    if len(words) > 1 or names[0] not in naming.own:
        return not words[0].startswith(names[0] + "_")
    # Fa is F with an index, although before a formula in a it may as well be F times a.
    return result is RightSide.FORMULA and "_" not in words[0] and names[1] not in ("x", "y", "z")


def _role_as_expression(text: str, naming: Naming, result: RightSide) -> _Role:
    words = _SYMBOL.findall(_CONSTANT.sub(" ", _FUNCTION.sub(" ", _EXPONENTIAL.sub("", text))))
    keys = [key_of(word) for word in words if word != "x" or "x" in naming.own | naming.others]
    if (keys and naming.own.issuperset(keys)) or _alters_ratio(key_of(text), naming):
        return _Role.ALTERED_RESULT
    splits = [naming.split(key) for key in keys]
    names = {name for split in splits for name in split}
    if not naming.own.isdisjoint(names):
        return _Role.UNKNOWN_EXPRESSION
    is_ratio = result is RightSide.PURE_NUMBER and _RATIO.fullmatch(text)
    is_moment = result is RightSide.MOMENT and _FORCE_TIMES_ARM.fullmatch(text)
    if is_moment and not any(own[:1] == keys[0][:1] for own in naming.own):
        return _Role.FORMULA
    if is_ratio or _ALLOWED_STRESS.fullmatch(text) or _is_law(text, keys, naming):
        return _Role.FORMULA
    # With one name, as in F/2, the student may well have called the result F.
    is_formula = all(splits) and len(names) != 1
    return _Role.FORMULA if is_formula else _Role.UNKNOWN_EXPRESSION


def _alters_ratio(key: str, naming: Naming) -> bool:
    """Spot Fr/Fa and 2 Fa/Fr, where the result is Fa/Fr."""
    ratios = (each.split("/") for each in naming.own if "/" in each)
    return any("/".join(way) in key for parts in ratios for way in (parts, parts[::-1]))


def _is_law(text: str, keys: Sequence[str], naming: Naming) -> bool:
    """Spot a product or quotient in the student's own letters, such as P/ω or dV/dt.

    Unlike a sum or a multiple, it seldom measures the same thing as one of its names.
    """
    if not naming.own or len(keys) < 2 or re.search("[-+]", text) or _FUNCTION.search(text):
        return False
    stems = (stem for key in keys for stem in (key, _DIFFERENTIAL.sub("", key)))
    return not any(stem.startswith(tuple(naming.own)) for stem in stems)
