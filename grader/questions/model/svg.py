"""Reads an author's SVG into a tree that holds only shapes, text and their looks."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import TypeVar
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl

from defusedxml import DefusedXmlException, sax

from grader.phrases import Phrase
from grader.questions.drawing.symbols import SYMBOLS
from grader.questions.model.findings import FileLine
from grader.questions.model.svg_styles import StyleSheet, declarations, names_of

DEEPEST_FIGURE = 30

T = TypeVar("T")

_RULES = tomllib.loads(Path(__file__).with_name("svg.toml").read_text(encoding="utf-8"))
#: The arrowheads and hatching that every figure can use.
DEFINITIONS: str = _RULES["definitions"]
#: What a figure's elements inherit unless they say otherwise.
ROOT_ATTRIBUTES: dict[str, str] = _RULES["root"]

#: The ids of a figure get this prefix, so that they cannot take the place of the page's own.
_ID_PREFIX = "figure-"
_DRAWN_ID = re.compile(rf'(?: id="| href="#|url\(#){_ID_PREFIX}')
PLACEHOLDER = re.compile(r"\{\{([^{}]*)\}\}")
#: What editors write above the <svg>. A DOCTYPE with declarations of its own is not matched.
_PROLOGUE = re.compile(r"\A\s*<\?xml[^>]*\?>|<!DOCTYPE[^<>\[]*>")
_LOCAL_REFERENCE = re.compile(r"""url\(\s*['"]?#([\w.-]+)['"]?\s*\)""")


@dataclass
class Element:
    tag: str
    place: FileLine
    attributes: dict[str, str]
    children: list["Element | str"] = field(default_factory=list)


def read_svg(text: str, place: FileLine) -> Element:
    """Parse a figure whose first line is at `place`."""
    handler = _Handler(place)
    undeclared = _PROLOGUE.sub(lambda found: "\n" * found[0].count("\n"), text)
    try:
        sax.parseString(undeclared.encode(), handler, forbid_dtd=True)
    except SAXParseException as error:
        problem = Phrase("The figure is not valid XML: {error}.", error=error.getMessage())
        remedy = Phrase("Close each element, and write < as &lt; and & as &amp;.")
        raise handler.at(error.getLineNumber()).fault(problem, remedy) from None
    except DefusedXmlException:
        raise place.fault(
            Phrase("The figure declares entities or defaults."), Phrase("Save it as plain SVG.")
        ) from None
    root = handler.root
    if root is None or root.tag != "svg" or "viewBox" not in root.attributes:
        raise place.fault(
            Phrase("The figure is not an <svg> with a viewBox."),
            Phrase('Add viewBox="0 0 480 300".'),
        )
    sheet = StyleSheet("".join(handler.style_text), handler.style_place or place)
    _apply_styles(root, sheet, ())
    if sheet:  # a drawing program counts on SVG's own defaults
        root.attributes = {"fill": "#000", "stroke-linejoin": "miter"} | root.attributes
    return root


def with_own_ids(markup: str, name: str) -> str:
    """Put a name into the ids of drawn figures, so that they can share a page with others."""
    return _DRAWN_ID.sub(rf"\g<0>{name}-", markup)


def joined(parts: Iterable[T | str]) -> list[T | str]:
    """Make one string of each run of strings."""
    result: list[T | str] = []
    for is_text, run in groupby(parts, key=lambda part: isinstance(part, str)):
        alike = list(run)
        result += ["".join(map(str, alike))] if is_text else alike
    return result


class _Handler(ContentHandler):
    def __init__(self, start: FileLine) -> None:
        super().__init__()
        self.start = start
        self.root: Element | None = None
        #: The open elements. None is one that is left out, such as an editor's own notes.
        self.open: list[Element | None] = []
        self.style_text: list[str] = []
        self.style_place: FileLine | None = None
        self.is_in_style = False

    def at(self, line: int | None) -> FileLine:
        return FileLine(self.start.file, (self.start.line or 1) + (line or 1) - 1)

    def startElement(self, name: str, attrs: AttributesImpl) -> None:  # noqa: N802
        place = self.at(self._locator.getLineNumber())  # type: ignore[attr-defined]
        if len(self.open) >= DEEPEST_FIGURE:
            raise place.fault(
                Phrase(
                    "The figure nests more than {deepest_figure} levels.",
                    deepest_figure=DEEPEST_FIGURE,
                ),
                Phrase("Ungroup it."),
            )
        self.is_in_style = name == "style" and None not in self.open
        if self.is_in_style:
            self.style_place = self.style_place or place
        if None in self.open or ":" in name or name in _RULES["left_out"]:
            self.open.append(None)
            return
        if name not in _RULES["elements"] and name not in SYMBOLS:
            remedy = Phrase("Use shapes, paths and text, and style them with attributes.")
            raise place.fault(Phrase("A figure cannot contain <{name}>.", name=name), remedy)
        element = Element(name, place, dict(attrs.items()))
        if self.open and (parent := self.open[-1]):
            parent.children.append(element)
        self.root = self.root or element
        self.open.append(element)

    def endElement(self, name: str) -> None:  # noqa: N802
        self.is_in_style = False
        if element := self.open.pop():
            element.children = joined(element.children)

    def characters(self, content: str) -> None:
        element = self.open[-1]
        if self.is_in_style:
            self.style_text.append(content)
        if element and element.tag in ("text", "tspan", *SYMBOLS):
            element.children.append(content)


def _apply_styles(element: Element, sheet: StyleSheet, around: Sequence[frozenset[str]]) -> None:
    """Turn classes and styles into attributes, in the order in which CSS lets them win."""
    written = element.attributes
    line = (names_of(element.tag, written), *around)
    if element.tag not in SYMBOLS:  # a symbol's attributes never reach the page: they are numbers
        merged: dict[str, str] = {}
        for name in written.get("class", "").split():
            merged |= {} if sheet.defines(name) else _RULES["classes"].get(name, {})
        merged |= written | sheet.declared_for(line) | declarations(written.get("style", ""))
        merged |= {name[1:]: value for name, value in merged.items() if name.startswith("!")}
        if not around:  # or the figure could leave its place on the page
            merged = {k: v for k, v in merged.items() if k not in ("overflow", "transform")}
        element.attributes = _attributes(merged)
    for child in element.children:
        if isinstance(child, Element):
            _apply_styles(child, sheet, line)


def _attributes(merged: dict[str, str]) -> dict[str, str]:
    """Keep the attributes that are on the whitelist."""
    kept = {}
    for name, value in merged.items():
        if name == "id":
            kept[name] = _ID_PREFIX + value
        elif name in ("href", "xlink:href") and re.fullmatch(r"#[\w.-]+", value):
            kept["href"] = f"#{_ID_PREFIX}{value[1:]}"
        elif name in _RULES["attributes"] and _stays_in_the_page(value):
            kept[name] = _LOCAL_REFERENCE.sub(rf"url(#{_ID_PREFIX}\1)", value)
    return kept


def _stays_in_the_page(value: str) -> bool:
    """Whether a value names no address. Its `{{ }}` only ever become numbers."""
    literal = PLACEHOLDER.sub("0", _LOCAL_REFERENCE.sub("", value))
    return not re.search(r"(?i)url|\\|image|src|//", literal)
