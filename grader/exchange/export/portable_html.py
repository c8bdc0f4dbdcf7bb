"""HTML that works in the pages of an LMS, which remove inline drawings and lack our documents."""

import re
from base64 import b64encode
from dataclasses import replace

from grader.questions.kinds.quiz_data import Blank, PickBlank, QuizStep
from grader.questions.model.markdown import DOCUMENT_LINK, OPTION_FIGURE

#: What an author's text may hold and XML may not.
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
FIGURE_STYLE = "max-width:100%;height:auto;background:#fff"

_FIGURE = re.compile(
    rf"(?s)(?:(<figure>)|{OPTION_FIGURE})"
    r'(<svg role="img" aria-label="([^"]*)".*?</svg>)</(?:figure|span)>'
)
#: In a Cloze option, a backslash stands before the #.
_TO_DOCUMENT = re.compile(rf'(?s)<a href="\\?{DOCUMENT_LINK}[^"]*">(.*?)</a>')


def figure_as_image(svg: str | None) -> str:
    return with_images(f"<figure>{svg}</figure>") if svg else ""


def with_images(html: str) -> str:
    """Turn each drawn figure into an image with a `data:` address."""

    def image(found: re.Match[str]) -> str:
        is_alone, svg, alt = found.groups()
        address = f"data:image/svg+xml;base64,{b64encode(NOT_XML.sub('', svg).encode()).decode()}"
        width = 480 if is_alone else 240
        tag = f'<img src="{address}" alt="{alt}" width="{width}" style="{FIGURE_STYLE}">'
        return f"<p>{tag}</p>" if is_alone else f"<br>{tag}"

    return _FIGURE.sub(image, html)


def options_with_images(quiz: QuizStep) -> QuizStep:
    lettered = list(map(with_images, quiz.lettered_html))
    return replace(quiz, blanks=list(map(_blank, quiz.blanks)), lettered_html=lettered)


def _blank(blank: Blank) -> Blank:
    if not isinstance(blank, PickBlank):
        return blank
    entries = [each._replace(html=with_images(each.html)) for each in blank.entries]
    return replace(blank, entries=entries, label_html=with_images(blank.label_html))


def without_document_links(html: str) -> str:
    return _TO_DOCUMENT.sub(r"\1", html)
