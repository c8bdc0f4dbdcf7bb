"""Markdown's `[words]{.underline color=#c00}`: lines and colours, written as in Pandoc."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline

#: Breaks a line where Markdown cannot, as in the cell of a table.
LINE_BREAK = "[]{.break}"

_LINES = {".underline": "underline", ".overline": "overline", ".strike": "line-through"}
_COLOUR = r"#(?:[0-9a-fA-F]{3}){1,2}|[a-z]{3,20}"
_SETTING = rf"(?:\.(?:underline|overline|strike)|(?:color|background)=(?:{_COLOUR}))"
#: What closes a span.
SPAN_END = re.compile(rf"\]\{{({_SETTING}(?: {_SETTING}){{0,4}})\}}")


def span_plugin(markdown: MarkdownIt) -> None:
    markdown.inline.ruler.before("link", "span", _span)


def _span(state: StateInline, silent: bool) -> bool:
    if state.src.startswith(LINE_BREAK, state.pos, state.posMax):
        if not silent:
            state.push("hardbreak", "br", 0)
        state.pos += len(LINE_BREAK)
        return True
    if state.src[state.pos] != "[" or "]{" not in state.src:
        return False
    end, limit = state.md.helpers.parseLinkLabel(state, state.pos), state.posMax
    if end < 0 or not (found := SPAN_END.match(state.src, end, limit)):
        return False
    if not silent:
        settings = found[1].split()
        tag = "s" if ".strike" in settings else "span"
        state.push("span_open", tag, 1).attrSet("style", _css(settings))
        state.pos, state.posMax = state.pos + 1, end
        state.md.inline.tokenize(state)
        state.push("span_close", tag, -1)
    state.pos, state.posMax = found.end(), limit
    return True


def _css(settings: list[str]) -> str:
    """The style is written out, so that it also holds in an exported quiz."""
    lines = " ".join(_LINES[each] for each in settings if each in _LINES)
    colours = [each.replace("=", ":") for each in settings if "=" in each]
    return ";".join([f"text-decoration:{lines}"] * bool(lines) + colours)
