"""Parses the spelling of a unit into all that it can mean."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from grader.errors import GraderError
from grader.phrases import Phrase
from grader.quantities.cleaning import clean
from grader.quantities.notations.unit_roots import with_roots_named
from grader.quantities.unit_words import (
    PHRASE,
    PREFIX_NAMES,
    Likelihood,
    Meaning,
    fold,
    is_name,
    meanings,
)
from grader.quantities.units import NO_UNIT, Term, Unit

_MOST_WORDS = 8
_MOST_MEANINGS = 200
#: Keeps every factor to SI far inside what a float can hold.
_MOST_POWERS = 20

_LETTERS = r"(?:[^\W\d_]|(?<=[^\W\d])_(?:0|(?=[^\W\d]))|(?<=_d)'(?=arc|angle))+"
WORD = re.compile(
    rf"""°(?: ?(?i:[CFKR]|celsius|centigrade|fahrenheit|kelvin)(?![^\W\d]))?|[%‰'"]|{_LETTERS}"""
)
#: A raised exponent, one whose raising was lost (mm2, s-1), or one cut off by a space (mm 4).
_EXPONENT = re.compile(
    r""" [ ]?\^[ ]? (?: \([ ]?(?P<bracketed>[-+]?\d)[ ]?\) | (?P<raised>[-+]?\d) ) (?![.,]?\d)
       | (?P<lowered>-[1-4]|[2-46]) (?![.,]?\d)
       | [ ](?P<spaced>-[1-4]|[2-4]) (?=$|[ ]?[/)]|\.\D)
       | [ ](?i:(?:au[ ])?(?:(?P<two>squared|sq|carr[eé]e?s?)|(?P<three>cubed|cubes?)))\b""",
    re.VERBOSE,
)
_POWER_WORD = re.compile(r"(?i:(square[._ ]|sq[._ ]?)|(?:cubic|cu)[._ ]) ?")
_DIVIDE = re.compile(r" */ *| +(?:(?i:per|par) +|[àa] la |[àa] l'|an? )")
_MULTIPLY = re.compile(r" *[*·.] *| ?- ?(?=[^\W\d])| +[xX] +| +")
_RECIPROCAL = re.compile(r"(?:1 *)?/ *|(?i:per|par) +")
_OPEN = re.compile(r"[(\[] *")
_CLOSE = re.compile(r" *[)\]]")
_SPLIT_PREFIX = re.compile(
    r"\b(?:((?i:{}))[- ](?=[^\W\d]{{4}})(?!(?i:force))"
    r"|([kMG]|da) (?=(?:N|Pa|W|J)\b|tr|tour|r[eé]v|cycle)|(µ) )".format(
        "|".join(PREFIX_NAMES).replace("e", "[eé]")
    )
)

#: What is counted has no unit of its own, as in teeth/in and mm/tooth.
_COUNTED = r"(?i:teeth|tooth|threads?|dents?|filets?|coils?|spires?)"
#: Habits of writing that the grammar below need not know: lb.-ft., in.2, Nxm, tr\min, C°, lb(f).
_HABITS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"(?<=[^\W\d])\.(?=[-/^)]| /|$)|(?<=in|ft)\.(?=\d)|(?<=[^\W\d]\.) (?!per |par )", ""),
        (r"(?<=[^\W\d])x(?=[^\W\d])", "*"),
        (r"(?<=[^\W\d])\\(?=(?:s|min|mn|h)\b)", "/"),
        (r"\b([CF])°", r"°\1"),
        (r"(?<=[^\W\d]{4})\(s\)|(?<=\()en ", ""),
        (r"(?<=lb|kg)\(f\)", "f"),
        (rf"^{_COUNTED}(?= ?/| p[ae]r )", ""),
        (rf"(?<=\S)(?: ?/ ?| p[ae]r ){_COUNTED}$", ""),
        (r"^ |^t(?=/in)|(?<=^\()in (?=[^\W\d]{4})", ""),
        (r"^k(?=[-·./](?:in|ft)\b)|(?<=^in[-·.]|^ft[-·.])k$", "kip"),
        (r"(?:(?<=bar)|(?<=psi)|(?<=Pa)) ?\([ag]\)$", ""),
    ]
]


class UnitError(GraderError, ValueError):
    """The text is not a unit that stepgrader knows."""


class UnitCandidate(NamedTuple):
    unit: Unit
    likelihood: Likelihood


class _Factor(NamedTuple):
    word: str
    #: The exponent written on the word, and the one that it gets from slashes and brackets.
    own: int
    outer: int


def candidates(text: str) -> list[UnitCandidate]:
    """List the units that cleaned text can mean, likeliest first. Empty if it is no unit."""
    text = _SPLIT_PREFIX.sub(lambda split: split[split.lastindex or 0], with_roots_named(text))
    for pattern, replacement in _HABITS:
        text = pattern.sub(replacement, text)
    joined = _join_phrases(text)
    found = _spelt(WORD.sub(_split_at_per, joined))
    if joined != text:  # the "lb F" of Btu/lb F is no pound-force
        apart = Likelihood.SECOND_MEANING
        found += [UnitCandidate(unit, max(likelihood, apart)) for unit, likelihood in _spelt(text)]
    return sorted(found, key=lambda candidate: candidate.likelihood)


def _split_at_per(word: re.Match[str]) -> str:
    """Take pint's mile_per_hour apart, unless the whole is the name of one unit."""
    return word[0] if is_name(word[0]) else word[0].replace("_per_", " per ")


def _spelt(text: str) -> list[UnitCandidate]:
    try:
        # In W/m.K the slash may or may not reach over the product.
        parses = [_UnitParser(text, reach).parse() for reach in (True, False)]
    except UnitError:
        return []
    return [candidate for parse in dict.fromkeys(parses) for candidate in _interpret(parse)]


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read a unit as an author writes it. No step settles its meaning, so it must have just one."""
    spelling, deltas = re.subn("delta_|Δ", "", clean(text))
    if spelling in ("", "1", "dimensionless"):
        return NO_UNIT
    found = candidates(spelling)
    if not found:
        raise UnitError(Phrase("{text!r} is not a known unit", text=text))
    best = [candidate.unit for candidate in found if candidate.likelihood == found[0].likelihood]
    if found[0].likelihood > Likelihood.JOINED or not all(best[0].same_as(unit) for unit in best):
        options, *others = dict.fromkeys(map(str, best))
        for other in others:
            options = Phrase("{first} or {second}", first=options, second=other)
        raise UnitError(
            Phrase("the unit {text!r} is unclear (is it {options}?)", text=text, options=options)
        )
    return best[0].as_difference() if deltas else best[0]


def _join_phrases(text: str) -> str:
    """Turn a name of several words, such as "degrés Celsius", into one word."""
    folded = "".join(char if char == " " else fold(char)[:1] or "?" for char in text)
    for phrase in PHRASE.finditer(folded):
        if phrase[0].startswith("mpa") and not text.startswith("mP", phrase.start()):
            continue  # MPa.s keeps its capital
        text = text[: phrase.start()] + re.sub("[- .*·]", "_", phrase[0]) + text[phrase.end() :]
    return text


def _interpret(factors: tuple[_Factor, ...]) -> Iterator[UnitCandidate]:
    choices = [meanings(factor.word) for factor in factors]
    if math.prod(map(len, choices)) > _MOST_MEANINGS:
        return
    for choice in product(*choices):
        terms = [term for pair in zip(factors, choice, strict=True) for term in _terms(*pair)]
        if _is_plausible(terms):
            yield UnitCandidate(Unit(tuple(terms)), max(meaning.likelihood for meaning in choice))


def _is_plausible(terms: list[Term]) -> bool:
    """Rule out absurd exponents, and a percentage of a percentage."""
    powers = [abs(power) for _, power in terms]
    shares = sum(abs(power) for named, power in terms if named.symbol in ("%", "‰", "ppm"))
    return min(powers) > 0 and max(powers) < 10 and sum(powers) <= _MOST_POWERS and shares < 2


def _terms(factor: _Factor, meaning: Meaning) -> Iterator[Term]:
    for index, (named, power) in enumerate(meaning.terms, start=1):
        is_raised = index == len(meaning.terms) or not meaning.joined
        yield named, power * factor.outer * (factor.own if is_raised else 1)


class _UnitParser:
    def __init__(self, text: str, slash_reaches: bool) -> None:
        self.text = text
        self.slash_reaches = slash_reaches
        self.position = 0
        self.budget = _MOST_WORDS

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def parse(self) -> tuple[_Factor, ...]:
        factors = self.product()
        if self.position < len(self.text):
            raise UnitError(self.text)
        return tuple(factors)

    def product(self) -> list[_Factor]:
        sign = -1 if self.take(_RECIPROCAL) else 1
        factors = _raised(self.power(), sign)
        while self.position < len(self.text) and not _CLOSE.match(self.text, self.position):
            if self.take(_DIVIDE):
                sign = -1
            else:
                self.take(_MULTIPLY)
                sign = sign if self.slash_reaches else 1
            factors += _raised(self.power(), sign)
        return factors

    def power(self) -> list[_Factor]:
        self.budget -= 1
        if self.budget < 0:
            raise UnitError(self.text)
        if self.take(_OPEN):
            inner = self.product()
            if not self.take(_CLOSE):
                raise UnitError(self.text)
            return _raised(inner, self.exponent())
        before = self.take(_POWER_WORD)
        word = self.take(WORD)
        if not word:
            raise UnitError(self.text)
        own = (2 if before[1] else 3) if before else self.exponent()
        return [_Factor(word[0].replace(" ", ""), own, 1)]

    def exponent(self) -> int:
        match = self.take(_EXPONENT)
        if not match or not match.lastgroup:
            return 1
        return {"two": 2, "three": 3}.get(match.lastgroup) or int(match[match.lastgroup])


def _raised(factors: list[_Factor], power: int) -> list[_Factor]:
    return [factor._replace(outer=factor.outer * power) for factor in factors]
