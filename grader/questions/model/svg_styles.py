"""Reads the style sheet of an SVG. The sheet never reaches a page: it only becomes attributes."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from grader.phrases import Phrase
from grader.questions.model.findings import FileLine

#: How many times, in one figure, a part of a selector may be compared or a property be copied.
_MOST_WORK = 500_000
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_SIMPLE = re.compile(r"(?:\*|[A-Za-z][\w-]*+)?(?:[.#][\w-]++)*+")
_FONT = re.compile(
    r"((?:[\w-]+ ){0,4}?)([\d.]+(?:px|pt|em|mm|%))(?: ?/ ?[\w.%]+)? (.+)", re.IGNORECASE
)
#: A style cannot change what an element is, or what it points to.
_NOT_STYLES = ("id", "href", "xlink:href", "viewBox", "data-repeat", "data-if")


@dataclass(frozen=True)
class _StyleRule:
    #: From the element outwards: the tag, `.class` and `#id` names of each part, or `>`.
    parts: Sequence[frozenset[str]]
    #: Its specificity, and then its place in the sheet.
    rank: tuple[int, ...]
    declared: Mapping[str, str]


_CHILD = frozenset(">")


def names_of(tag: str, written: Mapping[str, str]) -> frozenset[str]:
    """Return all the names by which a selector can call an element."""
    classes = (f".{name}" for name in written.get("class", "").split())
    return frozenset(("*", tag, f"#{written.get('id', '')}", *classes))


def declarations(text: str) -> dict[str, str]:
    """Read `fill: red; …`. The name of a property that is `!important` starts with `!`."""
    found = {}
    for declaration in text.split(";"):
        name, _, value = (" ".join(each.split()) for each in declaration.partition(":"))
        value, is_important, _ = value.partition("!")
        for longhand, each in _longhands(name, value.strip()).items():
            if each and longhand not in _NOT_STYLES:
                found[is_important + longhand] = each
    return found


def _longhands(name: str, value: str) -> dict[str, str]:
    if name == "marker":
        return dict.fromkeys(("marker-start", "marker-mid", "marker-end"), value)
    if name == "font" and (found := _FONT.fullmatch(value[:300])):
        words = found[1].split()
        style = next((w for w in words if w in ("italic", "oblique")), "normal")
        weight = next((w for w in words if w.isdigit() or w.startswith("bold")), "normal")
        return {
            "font-style": style,
            "font-weight": weight,
            "font-size": found[2],
            "font-family": found[3],
        }
    return {name: value}


class StyleSheet:
    def __init__(self, text: str, place: FileLine) -> None:
        self._place, self._work = place, 0
        #: Each rule stands under one of the names that its element must have.
        self._rules: dict[str, list[_StyleRule]] = defaultdict(list)
        for order, (selectors, body) in enumerate(_blocks(_COMMENT.sub(" ", text))):
            declared = declarations(body)
            for selector in selectors.split(","):
                if parts := self._parts(selector.strip()):
                    names = [name for part in parts for name in part]
                    ids, classes = (sum(name[0] == mark for name in names) for mark in "#.")
                    rank = (ids, classes, sum(name[0].isalpha() for name in names), order)
                    key = min(parts[0], key=lambda name: (name[0] not in "#.", name))
                    self._rules[key].append(_StyleRule(parts, rank, declared))

    def __bool__(self) -> bool:
        return bool(self._rules)

    def defines(self, class_name: str) -> bool:
        return f".{class_name}" in self._rules

    def declared_for(self, line: Sequence[frozenset[str]]) -> dict[str, str]:
        """`line` has the names of an element, and then those of each element around it."""
        rules = (rule for name in line[0] for rule in self._rules.get(name, ()))
        declared: dict[str, str] = {}
        for rule in sorted((r for r in rules if self._fits(r.parts, line)), key=lambda r: r.rank):
            self._charge(len(rule.declared))
            declared |= rule.declared
        return declared

    def _parts(self, selector: str) -> list[frozenset[str]]:
        if re.search(r":(?:hover|focus|active)", selector):  # a figure is only ever at rest
            return []
        words = selector.replace(":root", "svg").replace(">", " > ").split()
        is_known = all(word == ">" or _SIMPLE.fullmatch(word) for word in words)
        if not is_known or len(words) > 20 or ">" in words[:1] + words[-1:]:
            raise self._place.fault(
                Phrase("The style sheet has the selector {selector}.", selector=selector[:60]),
                Phrase("Use tags, classes and ids, or save the drawing with inline styles."),
            )
        return [frozenset(re.findall(r"[.#]?[\w-]+|[*>]", word)) for word in reversed(words)]

    def _fits(self, parts: Sequence[frozenset[str]], line: Sequence[frozenset[str]]) -> bool:
        self._charge(1)
        if not line or not parts[0] <= line[0]:
            return False
        if len(parts) == 1:
            return True
        if parts[1] == _CHILD:
            return self._fits(parts[2:], line[1:])
        return any(self._fits(parts[1:], line[n:]) for n in range(1, len(line)))

    def _charge(self, work: int) -> None:
        self._work += work
        if self._work > _MOST_WORK:
            raise self._place.fault(
                Phrase("The style sheet is too complex."),
                Phrase("Save the drawing with inline styles."),
            )


def _blocks(text: str) -> Iterator[tuple[str, str]]:
    """Yield the selectors and the body of each rule. `@font-face` and its like are left out."""
    depth, start, selectors = 0, 0, ""
    for mark in re.finditer("[{}]", text):
        depth = max(0, depth + (1 if mark[0] == "{" else -1))
        if (mark[0], depth) == ("{", 1):
            selectors = text[start : mark.start()].rpartition(";")[2].strip()
            start = mark.end()
        elif (mark[0], depth) == ("}", 0):
            if not selectors.startswith("@"):
                yield selectors, text[start : mark.start()]
            selectors, start = "", mark.end()
