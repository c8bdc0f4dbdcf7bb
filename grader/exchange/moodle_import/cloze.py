"""Cloze questions: a text whose gaps, such as `{2:NUMERICAL:=5:0.1#Right}`, hold their answers."""

import html
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import (
    MoodleAnswer,
    MoodleOption,
    boxes_keys,
    choice_keys,
    new_step,
    number_keys,
)
from grader.exchange.moodle_import.formula_builder import literal
from grader.exchange.moodle_import.layout import lay_out
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import number
from grader.language import Message
from grader.questions.model.schema import MOST_STEPS

_GAP = re.compile(
    r"""\{(?P<points>[0-9]{0,6}):
        (?: (?P<number>NUMERICAL|NM) | (?P<words>SHORTANSWER(?:_C)?|SAC?|MWC?)
          | (?P<choice>MULTICHOICE(?:_[VH]?S?)?|MC[VH]?S?) | MULTIRESPONSE(?:_H?S?)?|MRH?S? )
        :(?P<answers>(?:\\\}|(?!\{[0-9]*:[A-Z])[^}])++)\}""",
    re.VERBOSE,
)
_CREDIT = re.compile(r"=|%(-?[0-9]+(?:[.,][0-9]*)?)%")
_NUMBER = re.compile(r"\s*[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?\s*")


class _Alternative(NamedTuple):
    text: str
    credit: float
    feedback: str


def read_cloze(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    steps: dict[str, Spec | None] = {}

    def gap(found: re.Match[str]) -> str:
        if len(steps) >= MOST_STEPS:
            raise CannotConvert(Message("It has more than {n} answers.", n=MOST_STEPS))
        mark = prose.gap()
        steps[mark] = _step(found, len(steps) + 1, draft, prose)
        return mark

    element = question.find("questiontext")
    text = _GAP.sub(gap, prose.raw(element))
    if element is None or not draft.steps:
        raise CannotConvert(Message("It has no gap for a number or a choice."))
    if re.search(r"\{[0-9]*:[A-Za-z_]+:", text):
        raise CannotConvert(
            Message("One of its gaps cannot be read, so students would see its answer.")
        )
    draft.text = lay_out(prose.convert(text, element.get("format", "html")), steps)


def _step(
    gap: re.Match[str], position: int, draft: QuestionDraft, prose: TextConverter
) -> Spec | None:
    written = re.split(r"(?<!\\)(?<!&)(?<!&amp;)~", gap["answers"])
    alternatives = [_alternative(each) for each in written if each.strip()]
    if gap["words"]:
        if not all(each.text == "*" or _NUMBER.fullmatch(each.text) for each in alternatives):
            draft.lose(Message("Gap {n} asks for text, so it is not marked.", n=position))
            return None
        draft.lose(Message("Gap {n} accepts its number however it is written.", n=position))
    step = new_step(draft, f"x{len(draft.steps) + 1}", number(gap["points"], 1))
    if gap["number"] or gap["words"]:
        step |= number_keys(draft, step["id"], [_answer(each, prose) for each in alternatives])
        return step
    options = [
        MoodleOption(prose.convert(text, inline=True), credit, prose.convert(feedback, inline=True))
        for text, credit, feedback in alternatives
    ]
    step |= (choice_keys if gap["choice"] else boxes_keys)(draft, options)
    return step


def _alternative(written: str) -> _Alternative:
    credit = 0.0
    if found := _CREDIT.match(written):
        credit, written = number(found[1] or "100") / 100, written[found.end() :]
    text, *feedback = re.split(r"(?<!\\)(?<!&)(?<!&amp;)#", written, maxsplit=1)
    return _Alternative(_unescaped(text), credit, _unescaped("".join(feedback)))


def _unescaped(text: str) -> str:
    return re.sub(r"\\([}#~])", r"\1", text).strip()


def _answer(alternative: _Alternative, prose: TextConverter) -> MoodleAnswer:
    value, _, tolerance = html.unescape(alternative.text).partition(":")
    return MoodleAnswer(
        None if value.strip() == "*" else literal(number(value)),
        alternative.credit,
        number(tolerance, 0),
        feedback=prose.convert(alternative.feedback, inline=True),
    )
