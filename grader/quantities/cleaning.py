"""Brings typed and pasted text to one spelling, without changing what it says.

Afterwards digits are ASCII, `*` multiplies, `^` raises, `-` is every dash, one space may group
digits and two spaces never do.
"""

import re
import unicodedata
from functools import lru_cache

from grader.quantities.notations.pasted_markup import fraction_text, without_markup

_RAISED_DIGIT = "[⁰¹²³⁴⁵⁶⁷⁸⁹]"
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻¯−–", "0123456789+----", "⁽⁾^ ")
#: A keyboard has ² but no ⁻, so the sign may be left on the line, as in m.s-².
_SUPERSCRIPT_RUN = re.compile(rf"\^?(?:⁽[⁺⁻]?{_RAISED_DIGIT}+⁾|(?:[⁺⁻¯] ?|[-−–])?{_RAISED_DIGIT}+)")
_TIMES_TEN = re.compile(r"[×*xX·⋅.] ?10$")
_SMALL_FRACTION = re.compile(rf"[¼-¾⅐-⅞]|{_RAISED_DIGIT}{{1,2}}[⁄/][₀-₉]{{1,2}}")
_NEEDS_CONTEXT = re.compile(rf"{_RAISED_DIGIT}|[¼-¾⅐-⅞₁\xad]")
#: The private-use characters are Word's Symbol font; the letters are Greek and Cyrillic.
_LOOKALIKES = {
    "-": "−‐‑‒–—―﹣˗➖\uf02d",
    "+": "➕",
    "*": "×✕✖⨯∗\u2062\uf0b4",
    "·": "⋅∙•・\uf0d7",
    "/": "÷∕⁄⌟",
    ":": "∶",
    "^": "ˆ",
    "'": "’‘′ʼ´`٬",
    '"': "″”“«»",
    "°": "º˚∘ᵒ\uf0b0",
    "µ": "μ\uf06d",
    "Δ": "∆",
    "π": "Π\uf070",
    "≈": "≃≅≒⇒→⟹∴",
    "~": "∼",
    ".": "٫",
    ",": "‚",
    "E": "ᴇ⏨",
    "K": "ΚК",
    "M": "ΜМ",
    "N": "Ν",
    "P": "Р",
    "a": "а",
    "x": "х",
}
_REPLACEMENTS = {char: plain for plain, chars in _LOOKALIKES.items() for char in chars}
_MARKUP = re.compile(r"[\\{$<〖]")
_DIGRAPHS = {"**": "^", "^^": "^", "''": '"', "=>": "≈", "->": "≈", "~=": "≈", "^o": "°"}
_DIGRAPH = re.compile("|".join(map(re.escape, _DIGRAPHS)))
_GAP = re.compile(r"\s{2,}|[^\S ]")


def clean(text: str) -> str:
    if not text.isascii():
        if _NEEDS_CONTEXT.search(text):
            text = _without_small_figures(text)
        text = "".join(map(_plain, unicodedata.normalize("NFC", text)))
    if _MARKUP.search(text):
        text = without_markup(text)
    if _DIGRAPH.search(text):
        text = _DIGRAPH.sub(lambda pair: _DIGRAPHS[pair[0]], text)
    if "  " in text or not text.isprintable():
        text = _GAP.sub("  ", text)
    text = text.strip()
    return text[:-1].rstrip() if text.endswith(".") and not text.endswith("..") else text


def _without_small_figures(text: str) -> str:
    text = text.replace("¹ᐟ²", "^0.5")
    text = text.replace("×₁₀", "×10^")  # a calculator's display
    if "\xad" in text:  # a PDF may give its minus signs as soft hyphens: let them be refused
        text = re.sub(r"\xad(?=\s*[.,]?\d)", "_", text)
    if "³√" in text:
        text = re.sub(r"(?<!\d)³√", "∛", text).replace("³√", "^3√")
    return _SUPERSCRIPT_RUN.sub(_exponent, _SMALL_FRACTION.sub(_small_fraction, text))


def _small_fraction(match: re.Match[str]) -> str:
    above, below = re.split("[⁄/]", unicodedata.normalize("NFKC", match[0]))
    return fraction_text(match.string[: match.start()], above, below)


def _exponent(run: re.Match[str]) -> str:
    if run[0] == "⁰" and not _TIMES_TEN.search(run.string, 0, run.start()):
        return "°"  # a long press on a phone's 0 gives it, as in 80⁰C
    return f"^({run[0].translate(_RAISED)})"


@lru_cache(maxsize=1024)
def _plain(char: str) -> str:
    if char.isascii():
        return char
    if char in _REPLACEMENTS:
        return _REPLACEMENTS[char]
    category = unicodedata.category(char)
    if category == "Cf" or char == "\ufe0f":  # byte-order, direction and emoji marks
        return ""
    if category == "Nd":
        return str(unicodedata.decimal(char))
    if category in ("No", "Lm") or char == "ª":  # ₂ and ① are no digits, and 2ᵉ3 is not 2e3
        return char
    return "".join(_REPLACEMENTS.get(part, part) for part in unicodedata.normalize("NFKC", char))
