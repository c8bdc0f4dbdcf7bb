"""Maths on one line, for the feedback bubbles from which Moodle removes MathML."""

import re
from html import escape, unescape
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

_MATHS = re.compile(r"<math\b.*?</math>", re.DOTALL)
_NAMED_ENTITY = re.compile(r"&\w+;")
#: How each element joins its children. Any other puts them side by side.
_LAYOUTS = {
    "msub": "{}<sub>{}</sub>",
    "munder": "{}<sub>{}</sub>",
    "msup": "{}<sup>{}</sup>",
    "mover": "{}<sup>{}</sup>",
    "msubsup": "{}<sub>{}</sub><sup>{}</sup>",
    "munderover": "{}<sub>{}</sub><sup>{}</sup>",
    "mspace": "\N{THIN SPACE}",
    "mroot": "<sup>{1}</sup>√({0})",
}


def without_mathml(html: str) -> str:
    return _MATHS.sub(lambda found: _flat(_parsed(found[0])), html)


def _parsed(mathml: str) -> Element:
    """XML lacks most of HTML's names for characters."""
    return fromstring(_NAMED_ENTITY.sub(lambda found: escape(unescape(found[0])), mathml))


def _flat(element: Element) -> str:
    parts = [_flat(each) for each in element]
    if (layout := _LAYOUTS.get(element.tag)) and not element.get("accent"):
        return layout.format(*parts)
    if element.tag == "mfrac":
        above, below = (
            f"({part})" if each.tag in ("mrow", "mfrac") else part
            for each, part in zip(element, parts, strict=True)
        )
        return f"({above}/{below})"
    text = escape(element.text or "", quote=False) + "".join(parts)
    return f"√({text})" if element.tag == "msqrt" else text
