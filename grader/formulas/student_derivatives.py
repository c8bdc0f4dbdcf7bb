"""Brings the ways to write a time derivative to one word: θ̇, dθ/dt and θ'(t) are all θ_dot."""

import re
import unicodedata

from grader.formulas.student_symbols import WORD, StudentSymbols
from grader.language import Message
from grader.quantities.refusals import Refusal, RefusalText, two_readings

_NOT_WORKED_OUT = RefusalText(
    "derivative-not-worked-out",
    Refusal.NOT_A_FORMULA,
    Message("“{typed}” is not one of this step's derivatives. Work it out, and use {symbols}."),
)

_DOT, _TWO_DOTS = "\N{COMBINING DOT ABOVE}", "\N{COMBINING DIAERESIS}"
_MARKS = re.compile(f" ?(?:({_TWO_DOTS}|{_DOT} ?{_DOT})|{_DOT})")
_COMMAND = re.compile(
    rf"\\(d?dot) ?(?:\{{ ?({WORD.pattern}) ?\}}|([^\W\d_]))|\b(d?dot)\(({WORD.pattern})\)"
)
_SAID = re.compile(rf"({WORD.pattern}) (d?dot|point)\b")
_OF_TIME = re.compile(rf"({WORD.pattern}) ?\( ?t ?\)('*)")
_SQUARE = r"(?:\^ ?2|\^\(2\)|2)"
_D = rf"d(?P<above>{_SQUARE})? ?"
_DT = rf"d ?t(?P<below>{_SQUARE})?(?![\w'])"
_BRACKETED = rf"(?P<open>\()?(?P<name>{WORD.pattern}) ?(?(open)\))"
_QUOTIENTS = [
    re.compile(pattern)
    for pattern in (
        rf"\({_D}{_BRACKETED} ?\) ?/ ?\({_DT}\)",
        rf"(?<!_){_D}{_BRACKETED} ?/ ?{_DT}",
        rf"\(\({_D}\)/\({_DT}\)\) ?{_BRACKETED}",
        rf"(?<![\w']){_D}/ ?{_DT} ?{_BRACKETED}",
    )
]
_OVER_DT = re.compile(r"/ ?\(?dt(?![^\W\d])")


def with_derivatives_as_words(text: str, alphabet: StudentSymbols) -> str:
    """Rewrite a normalised text. Where no symbol has a derivative, it stays as it is."""
    if not alphabet.derivatives:
        return text
    text = unicodedata.normalize("NFD", text).replace('"', "''")
    text = _MARKS.sub(lambda mark: "_ddot" if mark[1] else "_dot", text)
    text = unicodedata.normalize("NFC", text)
    text = _COMMAND.sub(lambda m: f" {m[2] or m[3] or m[5]}_{m[1] or m[4]}", text)
    text = _SAID.sub(lambda m: m[1] + m[2] if _varies(m[1] + m[2], alphabet) else m[0], text)
    text = _OF_TIME.sub(lambda m: f"{m[1]}{m[2]} " if _varies(m[1], alphabet) else m[0], text)
    for pattern in _QUOTIENTS:
        text = _without_quotients(text, pattern, alphabet)
    if not alphabet.readings("dt") and _OVER_DT.search(text):
        symbols = ", ".join(alphabet.typed[name] for name in alphabet.derivatives.values())
        raise _NOT_WORKED_OUT.error(typed="d…/dt", symbols=symbols)
    return text.strip()


def _varies(word: str, alphabet: StudentSymbols) -> bool:
    """Whether a run of letters ends in a symbol that varies, or in a derivative."""
    varying = {*alphabet.derivatives, *alphabet.derivatives.values()}
    readings = alphabet.readings(word)
    return bool(readings) and all(reading[-1][1] in varying for reading in readings)


def _without_quotients(text: str, pattern: re.Pattern[str], alphabet: StudentSymbols) -> str:
    at = 0
    while found := pattern.search(text, at):
        at = found.start() + 1  # the d may be a symbol, as in `d dθ/dt`
        if word := _derivative(found, alphabet):
            text = f"{text[: found.start()]} {word} {text[found.end() :]}"
            at += len(word)
    return text


def _derivative(quotient: re.Match[str], alphabet: StudentSymbols) -> str | None:
    match alphabet.readings(quotient["name"]):
        case [(("symbol", name),)] if name in alphabet.derivatives:
            first = alphabet.derivatives[name]
        case _:
            return None
    second = alphabet.derivatives.get(first)
    if bool(quotient["above"]) != bool(quotient["below"]):
        squared = f"{alphabet.typed[first]}^2"
        raise two_readings(quotient[0], squared, alphabet.typed[second or first])
    wanted = second if quotient["above"] else first
    return wanted and alphabet.typed[wanted]
