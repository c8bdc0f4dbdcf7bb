"""Cuts a formula that a student typed into numbers, symbols, functions and signs."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from grader.formulas.student_symbols import FUNCTIONS, WORD, Meaning, StudentSymbols
from grader.language import Message
from grader.quantities.language_habits import habits
from grader.quantities.numerals import scan_numeral
from grader.quantities.refusals import Refusal, RefusalText, UnreadableAnswer, two_readings
from grader.quantities.units import NO_UNIT, Unit

_NOT_A_FORMULA = RefusalText(
    "not-a-formula",
    Refusal.NOT_A_FORMULA,
    Message("This could not be read as a formula. Check its brackets and signs."),
)
_UNKNOWN_SYMBOL = RefusalText(
    "unknown-symbol",
    Refusal.UNKNOWN_SYMBOL,
    Message("“{typed}” contains a symbol that this step does not use. Use {symbols}."),
)


_DIGITS = r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]+)(?:[.,][0-9]+)?|[.,][0-9]+"
_NUMBER = re.compile(_DIGITS)
_NUMBER_WITH_EXPONENT = re.compile(rf"(?:{_DIGITS})(?:[eE][-+]?[0-9]+)?")
_DOTTED_POWER = re.compile(r"([0-9]+)\.10 ?\^")
#: The French 2.10⁻³, with its raising lost.
_LOWERED_POWER = re.compile(r"([1-9][0-9]*(?:,[0-9]+)?)\.10-([0-9]{1,2})(?![0-9]|,[0-9])")
_SIGNS = {
    **{sign: sign for sign in "+-*/^|°"},
    **dict.fromkeys("([{", "("),
    **dict.fromkeys(")]}", ")"),
    **dict.fromkeys(".·", "·"),
}
_ROOTS = {"√": "sqrt", "∛": "cbrt"}


class Token(NamedTuple):
    #: `number`, `symbol`, `function`, `pi`, `euler`, `end`, or the sign itself.
    kind: str
    start: int
    end: int
    name: str = ""
    value: float = 0.0
    #: Only a number in an equation has one.
    unit: Unit = NO_UNIT


def not_a_formula() -> UnreadableAnswer:
    return _NOT_A_FORMULA.error()


def scan(text: str, alphabet: StudentSymbols, language: str) -> list[Token]:
    tokens: list[Token] = []
    at = 0
    while at < len(text):
        if text[at] == " ":
            at += 1
            continue
        follows_value = bool(tokens) and tokens[-1].kind in ("number", "symbol", "pi", ")")
        may_be_number = text[at] in "0123456789," or (text[at] == "." and not follows_value)
        if may_be_number and (number := _number(text, at, alphabet, language)):
            tokens.append(number)
        elif word := WORD.match(text, at):
            tokens += _word(text, word, alphabet)
        else:
            tokens.append(_sign(text, at))
        at = tokens[-1].end
    return [*tokens, Token("end", at, at)]


def _sign(text: str, at: int) -> Token:
    if text[at] in _ROOTS:
        return Token("function", at, at + 1, _ROOTS[text[at]])
    if text[at] not in _SIGNS:
        raise not_a_formula()
    return Token(_SIGNS[text[at]], at, at + 1)


def _number(text: str, at: int, alphabet: StudentSymbols, language: str) -> Token | None:
    has_e = "e" in alphabet.parts or "E" in alphabet.parts  # then 2e-1 is twice e, less one
    if not (written := (_NUMBER if has_e else _NUMBER_WITH_EXPONENT).match(text, at)):
        return None
    dot_multiplies = habits(language).dot_multiplies
    if dot_multiplies and (power := _LOWERED_POWER.match(text, at)):
        raise two_readings(power[0], f"{power[1]}*10^-{power[2]}", f"{power[1]}.10 - {power[2]}")
    if power := _DOTTED_POWER.match(text, at):
        if dot_multiplies and (factor := float(power[1])):
            return Token("number", at, power.end(1), value=factor)
        raise two_readings(f"{power[0]}…", f"{power[1]}*10^…", f"({power[1]}.1)^…")
    if re.fullmatch("[1-9][0-9]{0,8}", written[0]):  # a whole number has only one reading
        return Token("number", at, written.end(), value=float(written[0]))
    numeral = scan_numeral(written[0], 0, language)
    if not numeral or numeral.end != len(written[0]):
        raise not_a_formula()
    return Token("number", at, written.end(), value=numeral.value)


def _word(text: str, word: re.Match[str], alphabet: StudentSymbols) -> Iterator[Token]:
    start, end = word.span()
    readings = alphabet.readings(word[0])
    if len(readings) > 1:
        raise two_readings(word[0], *(_spelt(each, alphabet) for each in readings))
    if readings:
        yield from (Token(kind, start, end, name) for kind, name in readings[0])
    elif word[0] == "deg":
        yield Token("°", start, end)
    elif word[0] == "x" and text[start - 1 : end + 1] == " x ":
        yield Token("*", start, end)
    elif head := _before_the_rest(text, word, alphabet):
        yield from head
    else:
        raise _unknown(word[0], alphabet)


def _before_the_rest(text: str, word: re.Match[str], alphabet: StudentSymbols) -> list[Token]:
    """Read a word that ends in the e of `Te^(…)`, or in the function of `sin2α`."""
    start, end = word.span()
    ends_in_e = word[0].endswith("e") and text[end:].lstrip().startswith("^")
    if ends_in_e and len(readings := alphabet.readings(word[0][:-1])) == 1:
        before = [Token(kind, start, end - 1, name) for kind, name in readings[0]]
        return [*before, Token("euler", end - 1, end)]
    for digit in re.finditer(r"(?<![0-9_])[0-9]", word[0]):
        readings = alphabet.readings(word[0][: digit.start()])
        if len(readings) == 1 and readings[0][-1][0] == "function":
            return [Token(kind, start, start + digit.start(), name) for kind, name in readings[0]]
    return []


def _unknown(word: str, alphabet: StudentSymbols) -> UnreadableAnswer:
    stem, last = word[:-1], word[-1]
    is_numbered = any(each[:-1] == stem and each[-1].isdigit() for each in alphabet.parts)
    if last in "234" and not is_numbered and len(alphabet.readings(stem)) == 1:
        return two_readings(word, f"{stem}^{last}", f"{stem}*{last}")
    return _UNKNOWN_SYMBOL.error(typed=word, symbols=", ".join(alphabet.typed.values()))


def _spelt(reading: tuple[Meaning, ...], alphabet: StudentSymbols) -> str:
    def spelt(kind: str, name: str) -> str:
        if kind == "function":
            return next(f"{word} " for word, each in FUNCTIONS.items() if each == name)
        return f"{alphabet.spellings[name or kind]}*"

    return "".join(spelt(*meaning) for meaning in reading)[:-1]
