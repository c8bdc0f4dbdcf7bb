"""Markdown with maths, as HTML. Raw HTML, images and unsafe links stay text."""

import html
import re
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from typing import Any
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.common.utils import escapeHtml
from markdown_it.rules_inline import StateInline
from math_core import LatexError, LatexToMathML
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.formulas.tree import FormulaError
from grader.phrases import Phrase
from grader.questions.model.spans import span_plugin

#: Stands for the n-th placeholder while a text is converted. These code points are private.
SLOT = re.compile("\ue000(\\d+)\ue001")
LONGEST_TEXT = 20_000
_LONGEST_LATEX = 50_000
_DEEPEST_LATEX = 150
#: Each bracket that is left open doubles the converter's time, and nothing can interrupt it.
_MOST_UNCLOSED = 10
_LATEX_TOKEN = re.compile(r"\\[a-zA-Z]+|\\.|\S")
_BRACKET = re.compile(
    r"\\([lr])\1?(?i:angle|paren|brac(?:e|k|ket)|vert|floor|ceil|group|moustache|bag)"
)
#: After these, a bracket is not paired with another.
_SIZE = re.compile(r"\\(?:left|middle|right|[bB]igg?[lmr]?)")
#: Each `$$` that is left open makes the converter read the rest of the text.
_MOST_DISPLAYS = 100
#: Commands that define commands could multiply a short text without bound.
_DEFINITION = re.compile(r"\\(?:(?:re)?newcommand|providecommand|[gex]?def|let)(?![a-zA-Z])")
#: A text that is no run of prose between spaces.
_TEXT = re.compile(r"<mtext>(?!\s)([^<]+)(?<!\s)</mtext>")
_VALUE = re.compile("[-−+]?[0-9\ue000]")
#: Chromium draws the combining arrow of `\vec` beside its letter, so an ordinary one replaces it.
_ARROWS = ('stretchy="false">\u20d7<', 'stretchy="false" mathsize="65%">→<')
#: Opens the figure that follows the words of an option or an item.
OPTION_FIGURE = '<span class="option-figure">'
#: Starts the address of a link to one of the question's documents.
DOCUMENT_LINK = "#document-"
_LINK = re.compile(rf"(?i:https?://[^/?#]|mailto:).+|{DOCUMENT_LINK}.+")
_NO_LINK = re.compile(r"!\[|\[(?=[^\[\]]*\]\(\s*\))")
_OUTSIDE = 'target="_blank" rel="noopener noreferrer"'

_converter = LatexToMathML(fancy_error=False)


def slot(index: int) -> str:
    return f"\ue000{index}\ue001"


@lru_cache(maxsize=4096)
def mathml(latex: str, *, block: bool = False) -> str:
    """Convert LaTeX, or raise `FormulaError`."""
    if len(latex) > _LONGEST_LATEX or _depth(latex) > _DEEPEST_LATEX:
        raise FormulaError(
            Phrase("This maths is too long or too deeply nested."), Phrase("Split it.")
        )
    if _unclosed(latex) > _MOST_UNCLOSED:
        raise FormulaError(
            Phrase("This maths leaves too many brackets open."), Phrase("Close them.")
        )
    if _DEFINITION.search(latex):
        raise FormulaError(
            Phrase("Maths cannot define commands."), Phrase("Write the command out.")
        )
    source = SLOT.sub(lambda found: rf"{{\text{{{found[0]}}}}}", latex)
    try:
        converted = _converter.convert_with_local_state(source, displaystyle=block)
        return _TEXT.sub(_token, converted).replace(*_ARROWS)
    except LatexError as error:
        problem = Phrase(
            "The maths ${slot}$ cannot be read ({error}).",
            slot=SLOT.sub("…", latex)[:80],
            error=error,
        )
        raise FormulaError(
            problem, Phrase("Correct its LaTeX. Write \\$ for a dollar sign.")
        ) from None


def _token(text: re.Match[str]) -> str:
    """Make a value a number, and a word a name: MathML does not space an operator beside a text."""
    if _VALUE.match(text[1]):
        return f"<mn>{text[1]}</mn>"
    return f'<mi mathvariant="normal">{text[1]}</mi>'


def _depth(latex: str) -> int:
    """Bound the converter's recursion, which a command without braces deepens too."""
    depth = deepest = run = 0
    for token in _LATEX_TOKEN.findall(latex):
        depth += token in ("{", r"\left", r"\begin")
        depth = max(depth - (token in ("}", r"\right", r"\end")), 0)
        run = run + 1 if token[0] in "\\^_" else 0
        deepest = max(deepest, depth + run)
    return deepest


def _unclosed(latex: str) -> int:
    """Count the brackets that are not closed within their own group or cell."""
    groups, abandoned, previous = [0], 0, ""
    for token in _LATEX_TOKEN.findall(latex):
        if token in ("{", r"\left", r"\begin"):
            groups.append(0)
        elif token in ("}", r"\right", r"\end") and len(groups) > 1:
            abandoned += groups.pop()
        elif token in ("&", r"\\"):
            abandoned, groups[-1] = abandoned + groups[-1], 0
        elif not _SIZE.fullmatch(previous):
            groups[-1] = max(groups[-1] + _opening(token), 0)
        previous = token
    return abandoned + sum(groups)


def _opening(token: str) -> int:
    """Return 1 for a bracket that opens, -1 for one that closes, and otherwise 0."""
    if named := _BRACKET.fullmatch(token):
        return 1 if named[1] == "l" else -1
    return {"Ps": 1, "Pe": -1}.get(unicodedata.category(token[-1]), 0)


def _maths_rule(template: str, block: bool) -> Callable[..., str]:
    def render(_: Any, tokens: Any, index: int, *__: Any) -> str:
        return template.format(mathml(tokens[index].content.strip(), block=block))

    return render


def _text_rule(_: Any, tokens: Any, index: int, *__: Any) -> str:
    """French sets a space before some marks, at which a line must not break."""
    return escapeHtml(re.sub(r" (?=[?!:;](?: |$))", "\N{NO-BREAK SPACE}", tokens[index].content))


def _is_allowed_link(url: str) -> bool:
    return bool(_LINK.fullmatch(url)) and not SLOT.search(unquote(url))


def _bracket_as_text(state: StateInline, silent: bool) -> bool:
    """Keep the brackets of `![description](file)` and of `[words]()` from starting a link."""
    if not (found := _NO_LINK.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        state.pending += found[0]
    state.pos = found.end()
    return True


def _link_rule(_: Any, tokens: Any, index: int, *__: Any) -> str:
    """Another site must open outside the LMS's frame, or the student would lose their page."""
    address = tokens[index].attrs["href"]
    if address.startswith(DOCUMENT_LINK):
        return f'<a href="{escapeHtml(address)}">'
    is_spelt_out = ' class="address"' * (tokens[index].markup == "autolink")
    return f'<a href="{escapeHtml(address)}"{is_spelt_out} {_OUTSIDE}>'


_markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
_markdown.disable(["image", "reference"])
_markdown.validateLink = _is_allowed_link  # type: ignore[method-assign]
_markdown.inline.ruler.before("link", "bracket_as_text", _bracket_as_text)
_markdown.add_render_rule("link_open", _link_rule)
_markdown.use(span_plugin)
_markdown.use(dollarmath_plugin, allow_labels=False, double_inline=True)
_markdown.add_render_rule("text", _text_rule)
_markdown.add_render_rule("math_inline", _maths_rule("{}", block=False))
_markdown.add_render_rule("math_inline_double", _maths_rule("{}", block=True))
_markdown.add_render_rule("math_block", _maths_rule('<div tabindex="0">{}</div>\n', block=True))


def to_html(markdown: str, *, inline: bool) -> str:
    """Convert Markdown, or raise `FormulaError`."""
    if len(markdown) > LONGEST_TEXT:
        raise FormulaError(
            Phrase("This text has more than {longest_text} characters.", longest_text=LONGEST_TEXT),
            Phrase("Shorten it."),
        )
    if markdown.count("$$") > 2 * _MOST_DISPLAYS:
        raise FormulaError(
            Phrase(
                "This text displays more than {most_displays} formulas.",
                most_displays=_MOST_DISPLAYS,
            ),
            Phrase("Split it."),
        )
    if _table_cells(markdown) > 2 * len(markdown):
        raise FormulaError(
            Phrase("The rows of this table lack most of their cells."), Phrase("Fill them in.")
        )
    return str(_markdown.renderInline(markdown.strip()) if inline else _markdown.render(markdown))


def _table_cells(markdown: str) -> int:
    """Bound the cells that the converter would make, since it pads each row to the widest."""
    blocks = (block.split("\n") for block in markdown.split("\n\n"))
    return sum(len(rows) * max(row.count("|") for row in rows) for rows in blocks)


def to_plain(markup: str) -> str:
    """Reduce our own HTML to its words, for a title or an attribute."""
    return html.unescape(re.sub(rf"(?s){OPTION_FIGURE}.*?</span>|<[^>]*>", "", markup)).strip()


def as_seen(markup: str) -> str:
    """Case counts, as between mN and MN. The kind of a space, dash or apostrophe does not.

    A page shows each no-break space, so options can differ by their indents.
    """
    text = unicodedata.normalize("NFC", markup).replace("−", "-").replace("&#x27;", "'")
    return re.sub(r"\s", " ", re.sub(r"[ \t\r\n]+", " ", text.replace("’", "'"))).strip()
