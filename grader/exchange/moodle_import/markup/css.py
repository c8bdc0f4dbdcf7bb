"""Finds the CSS that applies to an element: from its tag, its classes, style sheets and itself."""

import re
from typing import NamedTuple

from grader.exchange.moodle_import.markup.tree import HEADINGS, HtmlElement
from grader.exchange.moodle_import.report import CannotConvert
from grader.language import Message

Declarations = dict[str, str]

_MOST_RULES = 200
_MOST_WORK = 300_000
_SHEET = re.compile(r"(?is)<style\b[^<>]*+>((?:(?!</?style\b).)*+)</style>")
_COMMENT = re.compile(r"(?s)/\*(?:(?!/\*|\*/).)*+\*/|<!--|-->")
_COMPOUND = re.compile(r"(\*|[a-zA-Z][a-zA-Z0-9]*+)?((?:[.#][\w-]++)*+)")
#: The elements of Moodle's page around a text.
_AROUND = re.compile(r"\A(?:(?:html|body|\.que|\.qtext|\.formulation|\.content)(?:\s++|\Z))++")

_BY_TAG = {
    **dict.fromkeys(("b", "strong", "dt", "summary", *HEADINGS), "font-weight:bold"),
    **dict.fromkeys(("i", "em", "var", "cite", "dfn"), "font-style:italic"),
    **dict.fromkeys(("s", "strike", "del"), "text-decoration:line-through"),
    **dict.fromkeys(("u", "ins"), "text-decoration:underline"),
    "sup": "vertical-align:super",
    "sub": "vertical-align:sub",
    "mark": "background:yellow",
    "pre": "white-space:pre",
}
_BY_ATTRIBUTE = {"color": "color", "bgcolor": "background", "face": "font-family"}
_THEME_COLOURS = {
    "danger": "#ca3120",
    "success": "#357a32",
    "warning": "#f0ad4e",
    "primary": "#0f6cbf",
    "info": "#008196",
}
_HIDING = "d-none hidden hide invisible sr-only visually-hidden accesshide MJX_Assistive_MathML"
#: What the classes of Moodle's own theme do.
_BY_CLASS = {
    **dict.fromkeys(_HIDING.split(), "display:none"),
    **dict.fromkeys(("font-weight-bold", "fw-bold", "bold"), "font-weight:bold"),
    **dict.fromkeys(("font-italic", "fst-italic"), "font-style:italic"),
    **{f"text-{name}": f"color:{colour}" for name, colour in _THEME_COLOURS.items()},
    **{f"bg-{name}": f"background:{colour}" for name, colour in _THEME_COLOURS.items()},
    "text-white": "color:white",
    "text-decoration-underline": "text-decoration:underline",
    "text-decoration-line-through": "text-decoration:line-through",
    "text-uppercase": "text-transform:uppercase",
    "text-lowercase": "text-transform:lowercase",
    "list-unstyled": "list-style:none",
    "mark": "background:yellow",
}
#: Classes that only place or space things, or that editors leave behind.
_HARMLESS_CLASS = re.compile(
    r"""(?:editor-indent|img-|atto_|Mso|mce|Apple-|ql-align|ql-indent|table|col\b|row\b|container
         |text-(?:left|right|center|start|end|justify|nowrap|muted|body|dark)|align|float-|[wh]-\d
         |[mp][tblrxyse]?-(?:\d|auto)|d-(?:block|inline|flex)|justify-|card|alert|lead|small|border
         |rounded|clearfix|no-overflow|nolink|multilang|text_to_html|generaltable|filter_|qtext
         |MathJax|mwe-math|mw-|skin-|language-|highlight-|docutils|prettyprint|western|cjk|ctl).*
      | [ps]\d+ | math | latex | tex | pre | literal | highlight | reference | external""",
    re.VERBOSE,
)


class _CssRule(NamedTuple):
    #: For each element from the outermost: its tag, its classes and ids, and whether it must be a
    #: child of the one before.
    path: list[tuple[str, set[str], bool]]
    declarations: Declarations

    @property
    def weight(self) -> tuple[int, int, int]:
        signs = [name[0] for _, names, _ in self.path for name in names]
        return signs.count("#"), signs.count("."), sum(bool(tag) for tag, _, _ in self.path)

    def matches(self, element: HtmlElement) -> bool:
        candidates = [element]
        for tag, names, is_child in reversed(self.path):
            found = [
                each
                for each in candidates
                if tag in ("", each.tag) and (not names or names <= _names_of(each))
            ]
            if not found:
                return False
            parents = [each.parent for each in found if each.parent]
            candidates = parents if is_child else list(found[0].ancestors())
        return True


class HtmlStyles:
    """The <style> blocks of a question, which Moodle shows on one page with all its texts."""

    def __init__(self, html: str) -> None:
        self.rules: list[_CssRule] = []
        #: The rules that are not applied, by their selectors.
        self.unread: list[tuple[str, Declarations]] = []
        css = _COMMENT.sub("", "\n".join(_SHEET.findall(html)))
        outer: list[str] = []
        pieces = re.split(r"([{}])", css)
        for text, brace in zip(pieces[::2], pieces[1::2], strict=False):
            if brace == "{":
                outer.append(text.rpartition(";")[2].strip())
            elif outer:
                self._add(outer.pop(), declarations_in(text), is_nested=bool(outer))
        if "@import" in css:
            self.unread.append(("@import", {"@import": "url"}))
        self.rules.sort(key=lambda rule: rule.weight)
        #: What it takes to try every rule on an element, for each level above that element.
        self.size = sum(len(rule.path) + len(rule.declarations) // 10 for rule in self.rules)
        self.work = 0
        self.classes = {name for rule in self.rules for _, names, _ in rule.path for name in names}

    def _add(self, selectors: str, declarations: Declarations, is_nested: bool) -> None:
        if selectors.startswith("@"):  # a font or a page size
            return
        for selector in map(str.strip, selectors.split(",")):
            path = _path(_AROUND.sub("", selector) or "*")
            if path and not is_nested and len(self.rules) < _MOST_RULES:
                self.rules.append(_CssRule(path, declarations))
            else:
                self.unread.append((selector, declarations))

    def of(self, element: HtmlElement) -> Declarations:
        depth = sum(1 for _ in element.ancestors())
        self.work += self.size * depth
        if self.work > _MOST_WORK:
            raise CannotConvert(Message("Its texts are too long."))
        found = declarations_in(_BY_TAG.get(element.tag, ""))
        found |= {to: element.get(n).lower() for n, to in _BY_ATTRIBUTE.items() if element.get(n)}
        if "hidden" in element.attributes:
            found["display"] = "none"
        for name in element.get("class").split():
            found |= declarations_in(_BY_CLASS.get(name, ""))
        own = declarations_in(element.get("style"))
        for declarations in [*(r.declarations for r in self.rules if r.matches(element)), own]:
            found |= {
                name: value
                for name, value in declarations.items()
                if "!" in value or "!" not in found.get(name, "")
            }
        return {name: value.partition("!")[0].strip() for name, value in found.items()}

    def unknown_classes(self, element: HtmlElement) -> list[str]:
        """List the classes to which the site's own theme may give a meaning."""
        return [
            name
            for name in element.get("class").split()
            if not (name in _BY_CLASS or f".{name}" in self.classes)
            and not _HARMLESS_CLASS.fullmatch(name)
        ]


def declarations_in(css: str) -> Declarations:
    pairs = (each.partition(":") for each in _COMMENT.sub("", css).lower().split(";"))
    same = {"background-color": "background", "text-decoration-line": "text-decoration"}
    same["list-style-type"] = "list-style"
    return {
        same.get(name.strip(), name.strip()): value.strip()[:200]
        for name, _, value in pairs
        if value.strip()
    }


def _path(selector: str) -> list[tuple[str, set[str], bool]] | None:
    path, is_child = [], False
    for word in selector.replace(">", " > ").split():
        if word != ">":
            if not (found := _COMPOUND.fullmatch(word)):
                return None
            tag = (found[1] or "").lower().strip("*")
            path.append((tag, set(re.findall(r"[.#][\w-]+", found[2])), is_child))
        is_child = word == ">"
    return path if len(path) <= 6 else None


def _names_of(element: HtmlElement) -> set[str]:
    return {f"#{element.get('id')}", *(f".{name}" for name in element.get("class")[:300].split())}
