"""Turns Moodle's texts, in any of its four formats, into ours.

Maths, values, images and gaps must pass through the HTML conversion untouched. Each is replaced
by one private character, its mark, and put back at the end.
"""

import html
import re
from collections.abc import Callable
from urllib.parse import quote
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.languages import by_language
from grader.exchange.moodle_import.markdown import escaped, to_markdown
from grader.exchange.moodle_import.markup.css import HtmlStyles
from grader.exchange.moodle_import.markup.formats import as_html, our_tex, with_single_backslashes
from grader.exchange.moodle_import.markup.looks import is_harmless
from grader.exchange.moodle_import.markup.mathml import as_latex_text
from grader.exchange.moodle_import.pictures import ATTACHED, Pictures
from grader.exchange.moodle_import.question_draft import QuestionDraft, Texts
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.xml_reader import field, printable
from grader.formulas.tree import FormulaError
from grader.language import Message
from grader.questions.model.markdown import DOCUMENT_LINK, mathml, slot
from grader.questions.model.schema import ANY_LANGUAGE

#: Replaces the variables in a text by marks.
Fill = Callable[[str], str]

LONGEST_HTML = 100_000
_MOST_HTML = 500_000
_FIRST_MARK, _MOST_MARKS = 0xF0000, 5_000
_MARK = re.compile("[\U000f0000-\U000ffffd]")
_SVG = re.compile(r"<svg\b(?:(?!</?svg\b).)*+</svg>", re.DOTALL | re.IGNORECASE)
_DATA = re.compile(r"""(?<=")data:[^"]*+|(?<=')data:[^']*+""")
_MATHS = re.compile(
    r"""(?P<code><(?P<tag>pre|script|code|math)\b(?:(?!</?(?P=tag)\b).)*+</(?P=tag)>)
      | (?P<environment>\\begin\{(?P<name>equation|align|eqnarray|gather)\*?\}
          (?:(?!\\(?:begin|end)\{(?P=name)\*?\}).)*+\\end\{(?P=name)\*?\})
      | \\\((?P<inline>(?:(?!\\[()]).)*+)\\\)
      | \\\[(?P<display>(?:\\\\|(?!\\[\[\]]).)*+)\\\]
      | \$\$(?P<dollars>(?:(?!\$\$).)++)\$\$
      | \[tex\](?P<tex>(?:(?!\[/?tex\]).)*+)\[/tex\]""",
    re.DOTALL | re.VERBOSE,
)
_TAG = re.compile(r"</?(?:br|p|span|div|b|i|em|strong)(?:\s[^<>]*)?/?>")
_OTHER_TAG = re.compile(r"</(?:su[bp]|u|s|strike|del|li|t[dh])>|<img\b")
_MATHS_OR_CODE = re.compile(
    rf"(?P<ticks>```(?:(?!```).)*+```|`[^`\n]++`) | {_MATHS.pattern}", re.DOTALL | re.VERBOSE
)
_OUTSIDE = re.compile(r"(?i)https?://[^/?#].*|mailto:.+")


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
        #: Moodle gives it to each text that names no format.
        self.form = next((e.get("format", "html") for e in question.iter("questiontext")), "html")
        self.styles = HtmlStyles("".join(field(each) for each in question.iter("text")))
        for selector, declarations in self.styles.unread:
            if not all(is_harmless(*each) for each in declarations.items()):
                self.lose(Message("The style “{style}” is not kept.", style=selector[:60]))
                break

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
        return self.convert(self.raw(element), element.get("format", self.form), inline=inline)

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
        return self.from_html(self.to_html(text, form), inline=inline)

    def to_html(self, text: str, form: str) -> dict[str, str]:
        """Give each language's HTML, with marks for its values and its maths."""
        versions = {}
        for language, version in by_language(text).items():
            self.draft.names_languages |= language != ANY_LANGUAGE
            filled = self.fill(version)
            self.converted += len(filled)
            if self.converted > _MOST_HTML or len(filled) > LONGEST_HTML:
                raise _too_long()
            if "mlang" in filled and re.search(r"\{mlang\b", filled):
                self.lose(Message("A {tag} tag has no partner, and is shown.", tag="{mlang}"))
            if form == "markdown":
                if re.search(r"(?m)^\[\^\w+\]:|^\*\[\w+\]:", filled):
                    self.lose(Message("Footnotes and abbreviations in Markdown are not kept."))
                marked = _MATHS_OR_CODE.sub(self._maths, with_single_backslashes(filled))
            else:
                marked = _MATHS.sub(self._maths, filled)
            versions[language] = as_html(marked, form)
        return versions

    def from_html(self, versions: dict[str, str], *, inline: bool = False) -> Texts:
        texts = {
            language: self._restored(to_markdown(source, self, inline=inline))
            for language, source in versions.items()
        }
        return {language: text for language, text in texts.items() if text}

    def image(self, address: str, description: str) -> str:
        words = " ".join(re.sub(r"[^\w ,.;:'’()°=/-]|_", " ", description).split())[:400]
        file = self.pictures.file_for(address)
        return self.mark(f"![{words}]({file})") if file else words

    def link(self, address: str) -> str:
        """Return the address to which a link leads here, if it can."""
        if address.startswith(ATTACHED):
            document = self.pictures.document_for(address)
            return DOCUMENT_LINK + document if document else ""
        if _OUTSIDE.fullmatch(address) and not _MARK.search(address):
            return quote(address, safe="/:?#@!&+,;=%~")
        if address and not address.startswith("#"):
            shown = _MARK.sub("…", address)[:80]
            self.lose(Message("The link to {address} was removed.", address=shown))
        return ""

    def script(self, sign: str, text: str) -> str | None:
        """Return None if the text holds more than words and values."""
        if not all(self.marked.get(mark, "").startswith("{{") for mark in _MARK.findall(text)):
            return None
        latex = re.sub(f"(?:(?!{_MARK.pattern}).)+", lambda words: as_latex_text(words[0]), text)
        return self.formula(f"{{}}{sign}{{{latex}}}")

    def code(self, text: str) -> str:
        if not all(self.marked.get(mark, "").startswith("{{") for mark in _MARK.findall(text)):
            return escaped(text)
        ticks = "`" * max([1, *(len(run) + 1 for run in re.findall("`+", text))])
        words = self._expanded(re.sub(r"\{(?=\{)", "{ ", _printable(text)))
        return self.mark(f"{ticks} {words} {ticks}" if "`" in text else f"`{words}`")

    def _svg(self, found: re.Match[str]) -> str:
        if re.search(r">[^<>{]*+\{=?\w[^<>:]*+<", found[0]):
            self.lose(Message("The values in a drawing are not filled in."))
        drawing = re.sub(r"&(?!lt|gt|amp|quot)\w+;", lambda name: html.unescape(name[0]), found[0])
        drawing = re.sub(r"\bxlink:href=", "href=", drawing)
        title = re.search(r"<title>([^<\"]*)", drawing)
        address = self.pictures.embed(drawing.encode())
        return f'<img src="{address}" alt="{title[1] if title else ""}">'

    def _maths(self, found: re.Match[str]) -> str:
        if found.lastgroup in ("code", "ticks"):
            return found[0]
        if self.gaps.intersection(found[0]) or _OTHER_TAG.search(found[0]):
            shown = _MARK.sub("…", re.sub(r"<[^<>]*+>", "", found[0]))[:60]
            self.lose(Message("The formula “{latex}” is shown as LaTeX code.", latex=shown))
            return found[0]
        latex = " ".join(html.unescape(_TAG.sub(" ", found[found.lastgroup or 0])).split())
        mark = self.formula(latex)
        if found.lastgroup in ("display", "dollars", "environment"):
            self.displayed.add(mark)
        return mark

    def formula(self, latex: str) -> str:
        if not (latex := our_tex(_printable(latex))):
            return ""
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
            parts = list(filter(None, parts))
            for n in range(len(parts) - 1):  # two formulas that touch would make a `$$`
                parts[n] += " " * (parts[n].endswith("$") and parts[n + 1].startswith("$"))
            blocks.append("".join(parts))
        return "\n\n".join(blocks)


def _printable(text: str) -> str:
    """Drop the control characters that character references can spell, and keep the marks."""
    return "".join(char if _MARK.match(char) else printable(char) for char in text)


def _too_long() -> CannotConvert:
    return CannotConvert(Message("Its texts are too long."))
