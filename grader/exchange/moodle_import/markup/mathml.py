"""Turns MathML into LaTeX."""

import re

from grader.exchange.moodle_import.markup.tree import HtmlElement

_LAYOUTS = {
    "mfrac": r"\frac{{{0}}}{{{1}}}",
    "mroot": r"\sqrt[{{{1}}}]{{{0}}}",
    "msub": "{{{0}}}_{{{1}}}",
    "msup": "{{{0}}}^{{{1}}}",
    "msubsup": "{{{0}}}_{{{1}}}^{{{2}}}",
    "mover": r"\overset{{{1}}}{{{0}}}",
    "munder": r"\underset{{{1}}}{{{0}}}",
    "munderover": r"\overset{{{2}}}{{\underset{{{1}}}{{{0}}}}}",
}
_ACCENTS = {"→": "vec", "\u20d7": "vec", "¯": "overline", "‾": "overline", "_": "overline"}
_ACCENTS |= {"˙": "dot", ".": "dot", "¨": "ddot", "^": "hat", "~": "tilde"}
_VARIANTS = {"normal": "mathrm", "bold": "mathbf", "bold-italic": "boldsymbol"}
_VARIANTS |= {"double-struck": "mathbb", "script": "mathcal", "fraktur": "mathfrak"}
_ROWS = {"math", "mrow", "mstyle", "mpadded", "mtd"}
_MEANINGFUL = {"mathcolor", "mathbackground", "linethickness", "columnspan", "rowspan", "style"}
_IN_TEXT = {"\\": r"\textbackslash ", "^": "ˆ", "~": "∼"} | {c: f"\\{c}" for c in "{}%#&_$"}
_IN_MATHS = _IN_TEXT | {"\\": r"\backslash "} | dict.fromkeys("\u2061\u2062\u2063\xa0", " ")


class UnknownMathml(Exception):
    """The formula uses an element or an attribute that has no LaTeX here."""


def as_latex_text(words: str) -> str:
    return rf"\text{{{words.translate(str.maketrans(_IN_TEXT))}}}"


def latex_of(element: HtmlElement) -> str:
    """Raises `UnknownMathml`."""
    tag, children = element.tag, element.elements
    if tag != "math" and not _MEANINGFUL.isdisjoint(element.attributes):
        raise UnknownMathml
    if tag == "semantics" and children:
        written = [each.text for each in children if each.get("encoding") == "application/x-tex"]
        return written[0] if written else latex_of(children[0])
    if tag in ("mi", "mn", "mo", "mtext"):
        return _token(element)
    if any(isinstance(each, str) and each.strip() for each in element.children):
        raise UnknownMathml
    parts = [latex_of(each) for each in children]
    if tag == "mover" and len(parts) == 2 and (accent := _ACCENTS.get(children[1].text.strip())):
        return rf"\{accent}{{{parts[0]}}}"
    if tag in _LAYOUTS and len(parts) == 2 + (tag in ("msubsup", "munderover")):
        return _LAYOUTS[tag].format(*parts)
    if tag in _ROWS:
        return _in_variant(element, " ".join(parts))
    if tag == "mfenced":
        left, right = (element.attributes.get(*pair) for pair in (("open", "("), ("close", ")")))
        between = _signs(element.attributes.get("separators", ",").strip()[:1])
        return rf"\left{_signs(left) or '.'} {between.join(parts)} \right{_signs(right) or '.'}"
    others = {
        "msqrt": rf"\sqrt{{{' '.join(parts)}}}",
        "mphantom": rf"\phantom{{{' '.join(parts)}}}",
        "mtable": r"\begin{matrix}" + r" \\ ".join(parts) + r"\end{matrix}",
        "mtr": " & ".join(parts),
        "mspace": r"\;",
    }
    if tag not in others or element.get("linebreak") == "newline":
        raise UnknownMathml
    return others[tag]


def _token(element: HtmlElement) -> str:
    words = " ".join(element.text.split())
    if element.tag == "mtext":
        return as_latex_text(re.sub(r"\s+", " ", element.text))
    if element.tag != "mn" and len(words) > 1 and words.isalpha():
        return rf"\operatorname{{{words}}}"
    return _in_variant(element, _signs(words).replace(",", "{,}" if element.tag == "mn" else ","))


def _signs(text: str) -> str:
    return text.translate(str.maketrans(_IN_MATHS))


def _in_variant(element: HtmlElement, latex: str) -> str:
    command = _VARIANTS.get(element.get("mathvariant"))
    return rf"\{command}{{{latex}}}" if command else latex
