"""The fields that most types of question have: the text, the mark, the answers and the feedback."""

import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import new_step
from grader.exchange.moodle_import.layout import answer_word
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec, Texts
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field, number
from grader.language import LANGUAGES, Message

T = TypeVar("T")

FULL_MARKS = 0.9999
MOST_OPTIONS = 50
_NONE = Message("None of these")
_FEEDBACK_TAGS = {
    "say_right": "correctfeedback",
    "say_partial": "partiallycorrectfeedback",
    "say_wrong": "incorrectfeedback",
}
#: What Moodle fills in by itself. It only repeats the verdict.
_STOCK_FEEDBACK = re.compile(
    r"(Your answer is (partially |in)?correct|Votre réponse est (partiellement |in)?correcte"
    r"|Die Antwort ist (richtig|teilweise richtig|falsch))\.?"
)


@dataclass(frozen=True)
class MoodleOption:
    text: Texts
    credit: float
    feedback: Texts


def mark_of(question: Element) -> float:
    return number(field(question, "defaultgrade"), 1) or 1


def only_step(question: Element, draft: QuestionDraft, prose: TextConverter) -> Spec:
    draft.text = prose.of(question.find("questiontext"))
    step = new_step(draft, "answer", mark_of(question))
    step["ask"] = answer_word()
    return step


def is_on(question: Element, tag: str, default: bool) -> bool:
    """Read a setting as Moodle does: all but `false`, 0 and nothing mean yes."""
    return default if question.find(tag) is None else field(question, tag) not in ("false", "0", "")


def credit_of(answer: Element) -> float:
    """Old files give a share in an element, and newer ones a percentage in an attribute."""
    return number(field(answer, "fraction"), number(answer.get("fraction", ""), 0) / 100)


def few(entries: Sequence[T], most: int = MOST_OPTIONS) -> Sequence[T]:
    if len(entries) > most:
        raise CannotConvert(Message("It has more than {n} answers.", n=most))
    return entries


def overall_feedback(question: Element, prose: TextConverter) -> dict[str, Texts]:
    """Return what is said of a right, a partly right and a wrong answer, by our keys."""
    found = {key: prose.of(question.find(tag), inline=True) for key, tag in _FEEDBACK_TAGS.items()}
    return {
        key: {} if all(map(_STOCK_FEEDBACK.fullmatch, words.values())) else words
        for key, words in found.items()
    }


def at_least_two(draft: QuestionDraft, options: Sequence[MoodleOption]) -> Sequence[MoodleOption]:
    if len(options) != 1:
        return few(options)
    draft.lose(Message("Where Moodle offers a single option, “None of these” is added."))
    return [*options, MoodleOption(in_each_language(_NONE), 0, {})]


def secret_ids(texts: Sequence[Texts], noun: str = "option") -> list[str]:
    """Name each text after itself. Students can send ids, so one must not tell its position."""
    ids: list[str] = []
    for index, text in enumerate(texts):
        stem = f"{sorted(text.items())}/{texts[:index].count(text)}"
        ids.append(f"{noun}_{hashlib.sha256(stem.encode()).hexdigest()[:8]}")
    return ids


def in_each_language(message: Message) -> Texts:
    return {language: message.text(language) for language in LANGUAGES}
