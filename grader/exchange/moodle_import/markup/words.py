"""Reads HTML as runs of words. An element that is not known here is named as a loss."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import Protocol

from grader.exchange.moodle_import.markup.css import HtmlStyles
from grader.exchange.moodle_import.markup.lists import label_of, style_of
from grader.exchange.moodle_import.markup.looks import Look, is_hidden, lost_styles, script_sign
from grader.exchange.moodle_import.markup.mathml import UnknownMathml, latex_of
from grader.exchange.moodle_import.markup.runs import TextRun
from grader.exchange.moodle_import.markup.tree import BLOCKS, HtmlElement
from grader.language import Message

_UNSEEN = {"style", "head", "title", "template", "noscript", "annotation", "meta", "xml"}
_PLAYERS = {"iframe", "object", "embed", "video", "audio"}
_REMOVED = {"script", "applet", "canvas", "input", "select", "textarea", "button", "link", "svg"}
_KNOWN = BLOCKS | set(
    """a abbr acronym b bdi big body br cite code col colgroup del dfn em font form html i img ins
    kbd label lang mark math nobr nolink picture q s samp small source span strike strong sub sup
    tbody td tfoot th thead time tr tt u var wbr o:p""".split()  # noqa: SIM905
)
_DIGITS = {
    "^": str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"),
    "_": str.maketrans("0123456789+-−", "₀₁₂₃₄₅₆₇₈₉₊₋₋"),
}
_PRIVATE = re.compile("[\ue002-\uf8ff]")
_NEW_LINE = TextRun("\n")


class Surroundings(Protocol):
    """What the conversion needs from the question. Most methods give a mark to put in."""

    styles: HtmlStyles
    gaps: set[str]

    def image(self, address: str, description: str) -> str: ...
    def link(self, address: str) -> str: ...
    def script(self, sign: str, text: str) -> str | None: ...
    def formula(self, latex: str) -> str: ...
    def code(self, text: str) -> str: ...
    def lose(self, loss: Message) -> None: ...


class WordReader:
    def __init__(self, surroundings: Surroundings) -> None:
        self.surroundings, self.lose = surroundings, surroundings.lose
        self.css = cache(surroundings.styles.of)
        self.look = cache(self._look)

    def is_shown(self, element: HtmlElement) -> bool:
        if element.tag in _UNSEEN:
            return False
        if is_hidden(self.css(element)):
            if self.has_gap(element.text):
                self.lose(Message("An answer field that Moodle hides is shown."))
            return False
        return True

    def has_gap(self, text: str) -> bool:
        return not self.surroundings.gaps.isdisjoint(text)

    def _look(self, element: HtmlElement) -> Look:
        """Also name what the element loses."""
        if element.parent is None:
            return Look()
        css, around = self.css(element), self.look(element.parent)
        for style in lost_styles(element, css):
            self.lose(Message("The style “{style}” is not kept.", style=style))
        is_in_code = around.is_code or any(each.tag == "pre" for each in element.ancestors())
        if not is_in_code and element.tag not in ("pre", "code", "a"):  # those colour the syntax
            for name in self.surroundings.styles.unknown_classes(element)[:1]:
                self.lose(Message("The style “{style}” is not kept.", style="." + name[:60]))
        if element.tag == "details":
            self.lose(Message("A text that opens on a click is always shown."))
        elif element.tag not in _KNOWN | _PLAYERS:
            self.lose(Message("A <{tag}> element is shown as plain text.", tag=element.tag[:40]))
        if element.get("dir").lower() == "rtl":
            self.lose(Message("The style “{style}” is not kept.", style="direction: rtl"))
        if element.get("title") and element.tag not in ("a", "img", *_PLAYERS):
            self.lose(Message("The tooltip “{text}” is not shown.", text=element.get("title")[:60]))
        look = around.within(element, css)
        if element.tag == "a":
            return look._replace(link=self.surroundings.link(element.get("href")))
        return look

    def runs(self, node: HtmlElement | str, parent: HtmlElement) -> Iterator[TextRun]:
        """Read a node in which blocks can only become lines."""
        if isinstance(node, str):
            yield from self._words(node, self.look(parent))
        elif node.tag in _REMOVED:
            self.lose(Message("A <{tag}> element was removed.", tag=node.tag))
        elif self.is_shown(node):
            is_line = node.tag in BLOCKS or node.tag == "tr"
            is_line |= self.css(node).get("display") == "block" and node.tag != "img"
            yield from [_NEW_LINE] * is_line
            yield from self._element(node, self.look(node))
            yield from [_NEW_LINE] * is_line

    def content(self, element: HtmlElement) -> list[TextRun]:
        return [run for child in element.children for run in self.runs(child, element)]

    def items(self, listing: HtmlElement) -> Iterator[tuple[str | None, HtmlElement | str]]:
        """Yield a list's children, each with its label if it is an item."""
        shown = [each for each in listing.children if isinstance(each, str) or self.is_shown(each)]
        count = sum(not isinstance(each, str) and each.tag == "li" for each in shown)
        stride = -1 if "reversed" in listing.attributes else 1
        number = listing.whole_number("start", count if stride < 0 else 1)
        usual = "decimal" if listing.tag == "ol" else "disc"
        usual = style_of(listing, self.css(listing).get("list-style", ""), usual)
        for child in shown:
            if isinstance(child, str) or child.tag != "li":
                yield None, child
                continue
            number = child.whole_number("value", number)
            style = style_of(child, self.css(child).get("list-style", ""), usual)
            if (label := label_of(number, style)) is None:
                self.lose(Message("The style “{style}” is not kept.", style=style[:60]))
            yield f"{number}." if label is None else label, child
            number += stride

    def _words(self, text: str, look: Look) -> Iterator[TextRun]:
        text = unicodedata.normalize("NFC", text)
        if look.keeps_spaces:
            text = re.sub(r" {2,}|(?<=\n) ", lambda s: "\xa0" * len(s[0]), text.expandtabs(4))
        text = look.spelt(re.sub(r"[ \t\r\u2028\u2029]+", " ", text))
        if look.is_invisible and text.strip() and not self.has_gap(text):
            self.lose(Message("Words that have the colour of their background are left out."))
            return
        if _PRIVATE.search(text):
            self.lose(Message("A character from a special font may not be shown."))
        text = text if look.keeps_spaces else text.replace("\n", " ")
        yield TextRun(text, Look() if text.strip() in self.surroundings.gaps else _seen(look))

    def _element(self, node: HtmlElement, look: Look) -> Iterator[TextRun]:
        if node.tag == "br":
            yield _NEW_LINE
        elif node.tag == "img":
            yield TextRun(self.surroundings.image(node.get("src"), node.get("alt")))
            if look.link:
                yield TextRun("↗", Look(link=look.link))
        elif node.tag == "math":
            yield TextRun(self._maths(node), _seen(look))
        elif node.tag in _PLAYERS:
            yield from self._player(node)
        elif node.tag in ("ul", "ol"):
            for label, child in self.items(node):
                inside = list(self.runs(child, node))
                start = next((n for n, run in enumerate(inside) if run.text.strip()), len(inside))
                head = [_NEW_LINE, TextRun(f"{label} ")] if label else inside[:start]
                yield from [*head, *inside[start:]]
        elif sign := script_sign(node, self.css(node)):
            yield from self._script(sign, self.content(node))
        else:
            if node.tag == "table" and sum(e.tag in ("td", "th") for e in node.descendants()) > 1:
                self.lose(Message("A table in a cell, an option or feedback is shown as lines."))
            before, after = ("“", "”") if node.tag == "q" else ("", "")
            if node.tag in ("td", "th") and node.parent and node.parent.first is not node:
                before = " | "
            yield from [TextRun(before), *self.content(node), TextRun(after)]

    def _script(self, sign: str, inside: list[TextRun]) -> Iterator[TextRun]:
        text = "".join(run.text for run in inside)
        looks = {
            run.look._replace(is_bold=False, is_italic=False) for run in inside if run.text.strip()
        }
        words = " ".join(text.split())
        is_digits = all(ord(char) in _DIGITS[sign] for char in words)
        written = (
            words.translate(_DIGITS[sign]) if is_digits else self.surroundings.script(sign, words)
        )
        if written is None or len(looks) > 1:
            yield from [TextRun(f"{sign}("), *inside, TextRun(")")]
            return
        before, after = text[: len(text) - len(text.lstrip())], text[len(text.rstrip()) :]
        yield TextRun(before + written + after, next(iter(looks), Look()))

    def _maths(self, node: HtmlElement) -> str:
        try:
            return self.surroundings.formula(" ".join(latex_of(node).split()))
        except UnknownMathml:
            self.lose(Message("A formula in MathML is shown as plain text."))
            return " ".join(node.text.split())

    def _player(self, node: HtmlElement) -> Iterator[TextRun]:
        sources = (each.get("src") or each.get("data") for each in (node, *node.elements))
        address = next(filter(None, sources), "")
        is_reachable = address.startswith(("http://", "https://", "@@PLUGINFILE@@"))
        link = self.surroundings.link(address) if is_reachable else ""
        if not link:
            self.lose(Message("A <{tag}> element was removed.", tag=node.tag))
            return
        self.lose(Message("A <{tag}> element is replaced by a link.", tag=node.tag))
        yield TextRun(address.removeprefix("@@PLUGINFILE@@/"), Look(link=link))


def _seen(look: Look) -> Look:
    """Leave out what has been applied to the letters, so that runs which look alike are joined."""
    return look._replace(is_symbol=False, keeps_spaces=False, case="")
