"""Turns Moodle's texts, in any of its four formats, into ours.

Maths, values, images and gaps must pass through the HTML conversion untouched. Each is replaced
by one private character, its mark, and put back at the end.
"""

import html
import re
from collections.abc import Callable
from xml.etree.ElementTree import Element

from markdown_it import MarkdownIt

from grader.exchange.moodle_import.languages import by_language
from grader.exchange.moodle_import.markdown import escaped, to_markdown
from grader.exchange.moodle_import.pictures import Pictures
from grader.exchange.moodle_import.question_draft import QuestionDraft, Texts
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.xml_reader import field, printable
from grader.formulas.tree import FormulaError
from grader.language import Message
from grader.questions.model.markdown import mathml, slot

#: Replaces the variables in a text by marks.
Fill = Callable[[str], str]

LONGEST_HTML = 100_000
_MOST_HTML = 500_000
_FIRST_MARK, _MOST_MARKS = 0xF0000, 5_000
_MARK = re.compile("[\U000f0000-\U000ffffd]")
_SVG = re.compile(r"<svg\b(?:(?!</?svg\b).)*+</svg>", re.DOTALL | re.IGNORECASE)
_DATA = re.compile(r"""(?<=")data:[^"]*+|(?<=')data:[^']*+""")
_MATHS = re.compile(
    r"""(?P<code><pre\b(?:(?!</?pre\b).)*+</pre>|<script\b(?:(?!</?script\b).)*+</script>)
      | \\\((?P<inline>(?:(?!\\[()]).)*+)\\\)
      | \\\[(?P<display>(?:\\\\|(?!\\[\[\]]).)*+)\\\]
      | \$\$(?P<dollars>(?:(?!\$\$).)++)\$\$
      | \[tex\](?P<tex>(?:(?!\[/?tex\]).)*+)\[/tex\]""",
    re.DOTALL | re.VERBOSE,
)
_TAG = re.compile(r"</?(?:br|p|span|div|b|i|em|strong)(?:\s[^<>]*)?/?>")
_markdown = MarkdownIt("commonmark").enable("table")


class TextConverter:
    """The texts of one question."""

    def __init__(self, question: Element, draft: QuestionDraft) -> None:
        self.draft = draft
        self.lose = draft.lose
        self.pictures = Pictures(question, draft)
        self.fill: Fill = str
        self.marked: dict[str, str] = {}
        #: The marks of the gaps, which `layout` puts back, and of maths meant to stand alone.
        self.gaps: set[str] = set()
        self.displayed: set[str] = set()
        self.converted = 0

    def mark(self, markdown: str) -> str:
        if len(self.marked) >= _MOST_MARKS:
            raise _too_long()
        mark = chr(_FIRST_MARK + len(self.marked))
        self.marked[mark] = markdown
        return mark

    def value(self, name: str) -> str:
        return self.mark(f"{{{{ {name} }}}}")

    def gap(self) -> str:
        self.gaps.add(mark := self.mark(""))
        return mark

    def of(self, element: Element | None, *, inline: bool = False) -> Texts:
        """Convert an element with a <text>, a format and files."""
        if element is None:
            return {}
        return self.convert(self.raw(element), element.get("format", "html"), inline=inline)

    def raw(self, element: Element | None) -> str:
        """Return an element's text, with the images that are written out in it set aside."""
        if element is None:
            return ""
        self.pictures.attach(element)
        text = _DATA.sub(
            lambda found: self.pictures.embed_data(found[0]), _SVG.sub(self._svg, field(element))
        )
        if len(text) > LONGEST_HTML:
            raise _too_long()
        return text

    def convert(self, text: str, form: str = "html", *, inline: bool = False) -> Texts:
        versions = {}
        for language, version in by_language(text).items():
            filled = self.fill(version)
            self.converted += len(filled)
            if self.converted > _MOST_HTML or len(filled) > LONGEST_HTML:
                raise _too_long()
            source = _as_html(_MATHS.sub(self._maths, filled), form)
            versions[language] = self._restored(to_markdown(source, self, inline=inline))
        return {language: text for language, text in versions.items() if text}

    def image(self, address: str, description: str) -> str:
        words = " ".join(re.sub(r"[^\w ,.;:'’()°=/-]|_", " ", description).split())[:400]
        file = self.pictures.file_for(address)
        return self.mark(f"![{words}]({file})") if file else words

    def script(self, sign: str, text: str) -> str:
        if self.gaps.intersection(text):
            return f"{sign}({escaped(text)})"
        words = re.sub(r"[%#&_$]", r"\\\g<0>", re.sub(r"[\\{}^~]", "", text))
        latex = re.sub(f"(?:(?!{_MARK.pattern}).)+", r"\\text{\g<0>}", words)
        return self._formula(f"{{}}{sign}{{{latex}}}")

    def _svg(self, found: re.Match[str]) -> str:
        if re.search(r">[^<>{]*+\{=?\w[^<>:]*+<", found[0]):
            self.lose(Message("The values in a drawing are not filled in."))
        drawing = re.sub(r"&(?!lt|gt|amp|quot)\w+;", lambda name: html.unescape(name[0]), found[0])
        drawing = re.sub(r"\bxlink:href=", "href=", drawing)
        title = re.search(r"<title>([^<\"]*)", drawing)
        address = self.pictures.embed(drawing.encode())
        return f'<img src="{address}" alt="{title[1] if title else ""}">'

    def _maths(self, found: re.Match[str]) -> str:
        if found["code"] or self.gaps.intersection(found[0]):
            return found[0]
        latex = " ".join(html.unescape(_TAG.sub(" ", found[found.lastgroup or 0])).split())
        mark = self._formula(_printable(latex)) if latex else ""
        if found.lastgroup in ("display", "dollars"):
            self.displayed.add(mark)
        return mark

    def _formula(self, latex: str) -> str:
        latex = re.sub(r"\{(?=\{)", "{ ", re.sub(r"(?<!\\)%", r"\\%", latex))
        try:
            mathml(_MARK.sub(slot(0), latex))
        except FormulaError:
            shown = _MARK.sub("…", latex)[:60]
            self.lose(Message("The formula “{latex}” is shown as LaTeX code.", latex=shown))
            return self.mark(self._expanded(escaped(latex)))
        return self.mark(f"${self._expanded(latex)}$")

    def _expanded(self, text: str) -> str:
        def content(mark: re.Match[str]) -> str:
            return mark[0] if mark[0] in self.gaps else self.marked.get(mark[0], "")

        return _MARK.sub(content, text)

    def _restored(self, markdown: str) -> str:
        blocks = []
        for block in re.sub(r"\{(?=\{)", "{ ", _printable(markdown)).split("\n\n"):
            if block in self.displayed and self.marked.get(block, "").startswith("$"):
                blocks.append(f"${self.marked[block]}$")
                continue
            bar = r"\|" if block.startswith("|") else "|"
            parts = re.split(f"({_MARK.pattern})", block)
            parts[1::2] = (self._expanded(mark).replace("|", bar) for mark in parts[1::2])
            blocks.append(re.sub(r"(?<!\\)\$\$", "$ $", "".join(parts)))
        return "\n\n".join(blocks)


def _printable(text: str) -> str:
    """Drop the control characters that character references can spell, and keep the marks."""
    return "".join(char if _MARK.match(char) else printable(char) for char in text)


def _too_long() -> CannotConvert:
    return CannotConvert(Message("Its texts are too long."))


def _as_html(text: str, form: str) -> str:
    if form == "markdown":
        return str(_markdown.render(text))
    if form == "plain_text":
        return html.escape(text).replace("\n", "<br>")
    if form == "moodle_auto_format":
        return re.sub(r"(?<!>)\n(?!<)", "<br>", text)
    return text
