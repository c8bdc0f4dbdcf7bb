"""Texts, maths and placeholders; and files however they were saved."""

import re

import pytest

from grader import QuestionError, load_question
from grader.questions.display.solution import value_shower
from tests.questions.writing import WINCH, file_with, load, load_whole

FIGURE = '<?xml version="1.0"?>\n<svg viewBox="0 0 9 9">\n<text>Côté {{ D }}</text></svg>'


def statement(text, locale="en", given="L: 1.5 mm"):
    question = load(f"given: {{{given}}}\ntext: {text}")
    return question.model.statement.html(locale, value_shower(question.variant(), locale))


@pytest.mark.parametrize(
    ("locale", "shown"), [("en", "Is 1.5"), ("fr_CA", "Vaut 1,5"), ("de", "Is 1,5")]
)
def test_a_value_is_shown_in_the_readers_locale(locale, shown):
    text = "{fr: 'Vaut {{L}}', en: 'Is {{ L }}'}"
    assert statement(text, locale) == f"<p>{shown}\N{NO-BREAK SPACE}mm</p>\n"


def test_markdown_and_maths():
    html = statement(r"'**Bold** $\frac{{{ L }}}{x_{1}}$ and \$5'")
    assert re.search(r"<strong>Bold</strong> <math>.*<mfrac>.*1\.5.*</math> and \$5", html)


def test_a_title_may_show_a_given():
    assert load("title: Rod of {{ L }}").model.title.plain("en", lambda _: "2 m") == "Rod of 2 m"


@pytest.mark.parametrize("text", ["Is {{ x }}", "Is ${{ x }}$", "Is `{{ x }}`"])
def test_a_value_stays_text(text):
    assert "&lt;b&gt;*a*{{ x }}" in statement(text, given="x: '<b>*a*{{ x }}'")


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "![a](https://example.org/a.png)",
        "[b](javascript:alert(1)) <javascript:alert(1)> [c](data:text/html,a) [d](ftp://a.org)",
        "[a](/logout) [b](//example.org) [c](#top) [d]() [e](https:///a) [f](a.pdf)",
        "[a]\n\n  [a]: https://example.org",
        r"$\text{<script>alert(1)</script>}$",
        r"$\operatorname{<img src=x>}$",
        r"$\href{https://example.org}{a}$",
        r'$\color{red" onclick="alert(1)}{a}$',
        r"$$\begin{align}a\tag{<img src=x>}\label{<img src=x>}\end{align}$$",
        '```"><script>\n  a\n  ```',
    ],
)
def test_no_script_or_address_comes_through(text):
    try:
        html = statement(f"|\n  {text}")
    except QuestionError:
        return
    assert not re.search(r"<(script|img|a)\b|<[^>]*\b(href|src|on\w+)=", html)


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_a_file_loads_however_it_was_saved(encoding, newline):
    text = WINCH.read_text(encoding="utf-8") + "figure: drum.svg\n"
    question, figure = (each.replace("\n", newline).encode(encoding) for each in (text, FIGURE))
    loaded = load_whole(question, {"drum.svg": figure})
    assert (loaded.source.text, loaded.source.assets) == (text, {"drum.svg": FIGURE})
    assert loaded.variant(7).given == load_question(WINCH).variant(7).given


@pytest.mark.parametrize(
    "title",
    ["Côté « usé\xa0»".encode("cp1252"), "Côté « usé\xa0".encode() + "»".encode("cp1252")],
    ids=["Windows-1252 that is partly valid UTF-8", "UTF-8 with a stray byte"],
)
def test_accents_survive_in_a_doubtful_encoding(title):
    content = file_with("title: ?").encode().replace(b"?", title)
    assert load_whole(content).model.title.plain("fr") == "Côté « usé\xa0»"
