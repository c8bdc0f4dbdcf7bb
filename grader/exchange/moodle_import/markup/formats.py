"""Turns Moodle's other three formats into HTML, and MathJax's TeX into ours."""

import html
import re

from markdown_it import MarkdownIt

_markdown = MarkdownIt("commonmark").enable("table")
_FENCED = r"^```(?:(?!^```).)*+^```"
#: Moodle's Markdown needs no space after the # of a heading, and starts no list with `1)`.
_DIALECT = re.compile(rf"(?ms){_FENCED}|^(#{{1,6}})(?=[^#\s])|^(\d{{1,9}})(?=\) )")
_DOUBLED = re.compile(r"(?s)\\\\[(\[](?:(?!\\\\[()\[\]]).)*+\\\\[)\]]")
_SAME_TEX = {
    r"\\[mh]box(?![a-zA-Z])": r"\\text",
    r"\\(?:tiny|small|normalsize|[lL]arge|LARGE|[hH]uge)(?![a-zA-Z])|\\require\{\w+\}": "",
    r"\\begin\{eqnarray\*?\}": r"\\begin{array}{rcl}",
    r"\\end\{eqnarray\*?\}": r"\\end{array}",
    r"\\(begin|end)\{(align|gather)\*?\}": r"\\\1{\2ed}",
    r"\\(?:begin|end)\{equation\*?\}": "",
    r"(?<!\\)\\ ?\Z": "",
    r"(?<!\\)%": r"\\%",
    r"\{(?=\{)": "{ ",
}


def as_html(text: str, form: str) -> str:
    if form == "markdown":
        return str(_markdown.render(_DIALECT.sub(_as_commonmark, text)))
    if form == "plain_text":
        spaced = re.sub(" {2,}", lambda spaces: "\xa0" * len(spaces[0]), html.escape(text))
        return spaced.replace("\n", "<br>")
    if form == "moodle_auto_format":
        return re.sub(r"(?<!>)\n(?!<)", "<br>", text)
    return text


def with_single_backslashes(markdown: str) -> str:
    r"""In Markdown, a teacher must write `\\(x\\)` for MathJax to get `\(x\)`."""
    return _DOUBLED.sub(lambda found: re.sub(r"\\([\\_*])", r"\1", found[0]), markdown)


def our_tex(latex: str) -> str:
    for theirs, ours in _SAME_TEX.items():
        latex = re.sub(theirs, ours, latex)
    has_lines = "\\\\" in latex and not re.search(r"\\begin|\\substack", latex)
    return rf"\begin{{gathered}}{latex}\end{{gathered}}" if has_lines else latex.strip()


def _as_commonmark(found: re.Match[str]) -> str:
    if found[1] or found[2]:
        return f"{found[1]} " if found[1] else f"{found[2]}\\"
    return found[0]
