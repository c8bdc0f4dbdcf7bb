"""The letters or numbers that Moodle puts before options, kept where a text needs them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.layout import joined
from grader.exchange.moodle_import.markup.lists import label_of
from grader.exchange.moodle_import.question_draft import plain
from grader.exchange.moodle_import.question_types.common import MoodleOption
from grader.exchange.moodle_import.xml_reader import field

_STYLES = {
    "abc": "lower-alpha",
    "ABCD": "upper-alpha",
    "123": "decimal",
    "iii": "lower-roman",
    "IIII": "upper-roman",
}
_BETWEEN = "(?:, | (?:&amp;|&|and|n?or|et|ou|ni|und|oder|y|e|en) )"
_NOUNS = "answer|option|choice|statement|réponse|choix|proposition|affirmation"


def labelled(question: Element, options: Sequence[MoodleOption]) -> Sequence[MoodleOption]:
    """Start each option with its label if a text says, for example, “a and b” or “answer c”."""
    style = _STYLES.get(field(question, "answernumbering") or "abc")
    if not style or not options:
        return options
    labels = [(label_of(n + 1, style) or "").rstrip(".") for n in range(len(options))]
    label = rf"\(?\b(?:{'|'.join(labels)})\b(?!['’])[.)]?"
    mention = rf"{label}{_BETWEEN}{label}|(?:{_NOUNS})s? {label}"
    words = re.sub(r"<[^<>]*+>|&nbsp;", " ", " ".join(map(field, question.iter("text"))))
    if not re.search(mention, " ".join(words.split()), re.IGNORECASE):
        return options
    return [
        replace(option, text=joined([plain(f"**{each}.**"), option.text], " "))
        for each, option in zip(labels, options, strict=True)
    ]
