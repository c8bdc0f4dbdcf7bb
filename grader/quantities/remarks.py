"""Tells a remark after a value from its unit: the (C) of 25 kN (C), the min of 25 mm min."""

import re
from typing import NamedTuple

from grader.language import Message
from grader.quantities.harmless_words import are_harmless
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer
from grader.quantities.surrounding_words import ABOUT
from grader.quantities.unit_parser import candidates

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
    r"|ok|safe|q\.?e\.?d\.?|cqfd|[✓✔]|required|needed|requise?|n[ée]cessaires?|nominale?|exactly"
    r"|abs\.?|absolute|absolus?|gau?ge|relatifs?|effectifs?|at (?:least|most)|au (?:moins|plus)"
    r"|(?:in |de )?(?:diam(?:eter|[èe]tre)|dia\.?|radius|rayon|long(?:ueur)?|larg(?:e|eur))"
    r"|thick|wide|deep|d'[ée]paisseur|(?:gear |speed |reduction )?ratio|(?:de )?r[ée]duction"
    r"|par (?:exc[èe]s|d[ée]faut)|(?:in |en |de )(?:shear|bending|torsion|flexion|cisaillement)"
    r"|(?:radial|axial|tangenti[ae]l|vertical|horizontal)(?:l?e|ly)?|en (?:norme|valeur absolue)"
    r"|(?:per|par) (?:bolt|screw|rivet|bearing|belt|spring|vis|boulon|roulement|courroie|ressort)"
    r"|(?:arrondie? )?(?:au (?:dixi|centi|milli)[èe]me(?: pr[èe]s)?"
    r"|[àa] (?:0,0*1|l'unit[ée]) pr[èe]s)"
    r"|(?:rounded )?(?:to )?(?:the )?nearest (?:[a-z]{1,3}|integer|whole number|degree)"
    r"|(?<=\()(?:at|au point|en) (?-i:[A-HO])(?=\))|cas le plus d[ée]favorable"
)
#: These say which way a force acts, in place of its sign.
_SENSE = r"(?:in |en |de )?(?:tension|traction|compression)|tensile|compressive|comp\.?|zug|druck"
#: And these give a direction.
_DIRECTION = (
    r"(?:acting |directed |vertically )?(?:(?:up|down|left|right|in|out)wards?|up|down"
    r"|(?:to the )?(?:left|right))|(?:anti|counter)?[- ]?clockwise|[ac]?cw"
    r"|(?:dirig[ée]e? )?vers (?:le (?:haut|bas)|la (?:droite|gauche))|[àa] (?:droite|gauche)"
    r"|(?:(?:dans le |en )?sens )?(?:anti-?)?(?:horaire|trigo(?:nom[ée]trique)?)"
    r"|sagging|hogging|[←↑↓↗↘↙↖↺↻⟲⟳≈]"
)
_REMARK = (
    rf"(?P<sense>(?i:{_SENSE}|{_DIRECTION})|(?<![°g] )[CT]|(?<=[(\[])[ct])"
    rf"|(?i:(?:{_NEUTRAL})(?:,? (?:{_FIGURES}))?)|(?<=\d [(\[])-"
)
_LAST_REMARK = re.compile(
    rf"(?:,? *(?P<open>[(\[]) ?|(?: -|,)? +|(?<=[^\W\d]),|(?<=[\d°%])(?=m|M)|(?=[←↑↓↺↻✓✔]))"
    rf"(?:{_REMARK})(?(open) ?[)\]])$"
)
_ASIDE = re.compile(r" +[(\[](?P<words>[^\W\d_]+(?:[-' ,.]{1,2}[^\W\d_]+){0,7})\.?[)\]]$")
_UNIT_THEN_ASIDE = re.compile(r"[^\W\d]\^?-?\d +[(\[][^()]*[)\]]$")
#: Words that would change the number before them, or hedge it.
NUMBER_WORDS = re.compile(
    r"""(?<![a-z])(?:
        zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|\w+teen
        |twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety|hundred|thousand|\w*illion|dozen
        |la(?:kh|c)|crore|gross|score|couple|set|row|lot|jeux?|rangee
        |half|halves|third|quarter|tenth|hundredth|thousandth|squared?|cubed?|factorial|point
        |un|une|deux|trois|quatre|cinq|sept|huit|neuf|dix|onze|douze|treize|quatorze|quinze|seize
        |vingt|trente|quarante|cinquante|soixante|cent|mille|millier|\w*illiard|\w+aine|\w+ieme
        |demie?|tiers|quart|carre|virgule|pair|paire|negati\w+|minus|moins|plus|less|more
        |or|ou|and|et|to|not|non
    )s?(?![a-z])""",
    re.VERBOSE,
)
_SAYS_SENSE = re.compile(rf"(?<![^\W\d])(?i:{_DIRECTION}|compressi(?:on|ve))(?![^\W\d])")
_DIGIT = re.compile(r"[\dπ]|pi")


class Remarked(NamedTuple):
    #: The text before the remark.
    value: str
    remark: str
    gives_sense: bool


def last_remark(text: str, needs_unit: bool) -> Remarked | None:
    """Find a closing remark that leaves the value as it is. Some also spell a unit."""
    found = _LAST_REMARK.search(text) or _aside(text, needs_unit)
    if not found or not _DIGIT.search(text, 0, found.start()):
        return None
    gives_sense = found.re is _ASIDE or bool(found["sense"])  # such as (strut)
    return Remarked(text[: found.start()], found[0].strip(" ,-"), gives_sense)


def _aside(text: str, needs_unit: bool) -> re.Match[str] | None:
    """Find words in brackets that can change neither the number nor its unit: (von Mises)."""
    found = _ASIDE.search(text) if text.endswith((")", "]")) else None
    if not found or (needs_unit and text[found.start() - 1].isdigit() and not _has_unit(text)):
        return None
    words = found["words"]
    is_short = max(map(len, re.findall(r"[^\W\d_]+", words))) < 3
    return found if are_harmless(words) and not (is_short or candidates(words)) else None


def _has_unit(text: str) -> bool:
    return bool(_UNIT_THEN_ASIDE.search(text))


def is_remark(words: str) -> bool:
    """Whether some words in brackets are a known remark, or name a unit: (max), (in mm)."""
    is_unit = candidates(re.sub("^[ie]n ", "", words))
    return bool(is_unit or re.fullmatch(_REMARK, words)) or are_harmless(words)


def names_a_sense(name: str) -> bool:
    """Whether a name stands in for the sign, as in "downward force = 450 N"."""
    return "_" not in name and bool(_SAYS_SENSE.search(name))


def unclear_remark(remark: str) -> UnreadableAnswer:
    return _REMARK_OR_UNIT.error(remark=remark)


def unknown_remark(remark: str) -> UnreadableAnswer:
    return _UNREADABLE_REMARK.error(remark=remark)
