import re
from pathlib import Path
from string import Formatter

import pytest
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po

import grader
from grader.calc import LAWS
from grader.language import PluralMessage
from grader.web.author.editor.completions import library_words

PACKAGE = Path(grader.__file__).parent
KEYWORDS = {"Message": None, "Phrase": None, "_": None}
KEYWORDS |= {"PluralMessage": (1, 2), "ngettext": (1, 2)}


def entries(file):
    """Each message and its translation, both as tuples of their forms."""
    with file.open("rb") as opened:
        return {forms(each.id): forms(each.string) for each in read_po(opened) if each.id}


def forms(text):
    return (text,) if isinstance(text, str) else tuple(text)


def fields(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def test_the_french_catalogue_holds_every_message_and_no_other():
    methods = [("**.py", "python"), ("**.html", "jinja2")]
    found = extract_from_dir(PACKAGE, methods, keywords=KEYWORDS)
    french = entries(PACKAGE / "locales" / "fr.po")
    assert {english for english, texts in french.items() if all(texts)} == {
        forms(message) for _, _, message, *_ in found
    }


def test_every_law_is_summed_up_in_french_with_the_same_arguments():
    french = entries(PACKAGE / "locales" / "laws" / "fr.po")
    assert french.keys() == {(law.summary,) for law in LAWS.values()}
    for (english,), (text,) in french.items():
        assert set(re.findall("`.*?`", text)) == set(re.findall("`.*?`", english)), text
    offered = {
        language: {word.name: word.summary for word in library_words(language)}["gears.pitch"]
        for language in ("en", "fr")
    }
    assert offered["fr"] == "Pas au primitif d’une denture de module m."
    assert offered["en"].startswith("Distance from one tooth")


@pytest.mark.parametrize("file", sorted(PACKAGE.glob("locales/*.po")), ids=lambda file: file.name)
def test_a_translation_has_the_fields_of_its_message(file):
    assert [
        text
        for english, texts in entries(file).items()
        for text in texts
        if text and fields(text) != fields(english[-1])
    ] == []


@pytest.mark.parametrize(
    ("count", "english", "french"),
    [(0, "0 pts", "0 pt"), (1, "1 pt", "1 pt"), (1.5, "1.5 pts", "1.5 pt"), (2, "2 pts", "2 pts")],
)
def test_each_language_has_its_own_rule_for_plurals(count, english, french):
    message = PluralMessage("{count} pt", "{count} pts", count)
    assert [message.text(each) for each in ("en", "fr_CA", "zz")] == [english, french, english]
