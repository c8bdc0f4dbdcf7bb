"""Parses HTML into a tree of bounded depth."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from html.parser import HTMLParser

from grader.exchange.moodle_import.report import CannotConvert
from grader.language import Message

HEADINGS = {f"h{level}" for level in range(1, 7)}
BLOCKS = {"p", "div", "ul", "ol", "li", "table", "pre", "blockquote", "hr", "center", *HEADINGS}
BLOCKS |= {"section", "article", "figure", "figcaption", "dl", "dt", "dd", "caption", "details"}
BLOCKS |= {"summary", "header", "footer", "main", "aside", "address", "fieldset", "legend", "nav"}

_DEEPEST, _MOST_ELEMENTS = 50, 5_000
_VOID = {"br", "hr", "img", "input", "meta", "link", "col", "source", "embed", "wbr", "param"}
_VOID |= {"area", "base", "track"}
_ROW_GROUPS = ("thead", "tbody", "tfoot")
#: For a tag, the open elements that it closes without saying so, and those that shield them.
_CLOSES = {
    "li": (("li",), ("ul", "ol", "table")),
    **dict.fromkeys(("dt", "dd"), (("dt", "dd"), ("dl", "table"))),
    **dict.fromkeys(("td", "th"), (("td", "th"), ("table",))),
    "tr": (("tr", "td", "th", "caption"), ("table",)),
    **dict.fromkeys(_ROW_GROUPS, ((*_ROW_GROUPS, "tr", "caption", "colgroup"), ("table",))),
}
#: A comment or one of Word's declarations, a tag, or a `<` that opens nothing. The parser would
#: read the rest of the text again for each of the last.
_MARKUP = re.compile(
    r"""<!--(?:(?!<!--|-->).)*+--> | <[!?][^<>]*+>
      | (?P<tag></?[a-zA-Z](?:[^<>"']++|"[^"]*+"|'[^'<>]*+'|'){0,99}+>) | <""",
    re.DOTALL | re.VERBOSE,
)
#: A browser carries these on into the next paragraph or item if they are left open.
_CARRIED = {"b", "strong", "i", "em", "u", "s", "strike", "font"}


@dataclass(eq=False)
class HtmlElement:
    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    children: list["HtmlElement | str"] = field(default_factory=list)
    parent: "HtmlElement | None" = None
    #: Whether it is a block, or holds one.
    is_block: bool = False

    def get(self, name: str) -> str:
        return self.attributes.get(name, "").strip()

    def whole_number(self, name: str, default: int) -> int:
        found = re.match(r"-?[0-9]{1,6}", self.get(name))
        return int(found[0]) if found else default

    @property
    def elements(self) -> list["HtmlElement"]:
        return [each for each in self.children if isinstance(each, HtmlElement)]

    @property
    def first(self) -> "HtmlElement | None":
        return next((each for each in self.children if isinstance(each, HtmlElement)), None)

    def descendants(self) -> Iterator["HtmlElement"]:
        for child in self.elements:
            yield child
            yield from child.descendants()

    def ancestors(self) -> Iterator["HtmlElement"]:
        node = self
        while node.parent:
            yield (node := node.parent)

    @cached_property
    def text(self) -> str:
        return "".join(each if isinstance(each, str) else each.text for each in self.children)


class _HtmlTreeBuilder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [HtmlElement("")]
        self.is_too_deep = False
        self.count = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        left_open: list[HtmlElement] = []
        closed, shields = _CLOSES.get(tag, (("p",) * (tag in BLOCKS), ("table",)))
        for depth in range(len(self.open) - 1, 0, -1):
            if self.open[depth].tag in shields:
                break
            if self.open[depth].tag in closed:
                left_open = self.open[depth:] if "p" in closed or tag == "li" else []
                del self.open[depth:]
        attributes = {name: value or "" for name, value in reversed(attrs)}
        self.add(HtmlElement(tag.removeprefix("mml:"), attributes))
        self.carry_on(left_open)

    def carry_on(self, left_open: list[HtmlElement]) -> None:
        for each in [each for each in left_open if each.tag in _CARRIED][:3]:
            self.add(HtmlElement(each.tag, each.attributes))

    def add(self, node: HtmlElement) -> None:
        self.count += 1
        if self.count > _MOST_ELEMENTS:
            raise CannotConvert(Message("Its texts are too long."))
        node.parent = self.open[-1]
        node.parent.children.append(node)
        if node.tag in BLOCKS:
            for each in [*self.open, node]:
                each.is_block = True
        if node.tag not in _VOID:
            self.is_too_deep |= len(self.open) >= _DEEPEST
            self.open += [node] * (len(self.open) < _DEEPEST)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.handle_starttag(tag, attrs)
        if tag not in _VOID:
            self.handle_endtag(tag)

    def handle_endtag(self, tag: str) -> None:
        tag = tag.removeprefix("mml:")
        if depths := [depth for depth, node in enumerate(self.open) if node.tag == tag]:
            left_open = self.open[depths[-1] + 1 :]
            del self.open[depths[-1] :]
            if tag in ("p", "span", *_CARRIED):
                self.carry_on(left_open)
        elif tag in ("p", "br"):
            self.add(HtmlElement("br"))

    def handle_data(self, data: str) -> None:
        self.open[-1].children.append(data)


def parse_html(html: str) -> tuple[HtmlElement, bool]:
    """Return the root, and whether some elements were too deep to hold their content."""
    builder = _HtmlTreeBuilder()
    builder.feed(_MARKUP.sub(lambda found: found["tag"] or "&lt;" * (found[0] == "<"), html))
    builder.close()
    return builder.open[0], builder.is_too_deep
