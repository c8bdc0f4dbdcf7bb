"""Cloze questions: a text whose gaps, such as `{2:NUMERICAL:=5:0.1#Right}`, hold their answers."""

import html
import re
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import (
    MoodleAnswer,
    new_step,
    number_keys,
)
from grader.exchange.moodle_import.formula_builder import literal
from grader.exchange.moodle_import.layout import lay_out
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec
from grader.exchange.moodle_import.question_types.common import MoodleOption, few
from grader.exchange.moodle_import.question_types.options import boxes_keys, choice_keys
from grader.exchange.moodle_import.question_types.short_answers import MoodleSpelling, text_keys
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import number, printable
from grader.language import Message
from grader.questions.model.schema import MOST_STEPS

_GAP = re.compile(
    r"""\{(?P<points>[0-9]{0,6}):
        (?P<type>(?P<number>NUMERICAL|NM) | (?P<words>SHORTANSWER(?:_C)?|SAC?|MWC?)
          | (?P<choice>MULTICHOICE(?:_[VH]?S?)?|MC[VH]?S?) | MULTIRESPONSE(?:_H?S?)?|MRH?S? )
        :(?P<answers>(?:\\\}|(?!\{[0-9]*:[A-Z])[^}])++)\}""",
    re.VERBOSE,
)
_CREDIT = re.compile(r"=|%(-?[0-9]+(?:[.,][0-9]*)?)%")
_MOST_ALTERNATIVES = 500


class _Alternative(NamedTuple):
    text: str
    credit: float
    feedback: str
    #: Whether its credit is written as a percentage other than 0.
    has_percentage: bool


def read_cloze(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    steps: dict[str, Spec | None] = {}

    def gap(found: re.Match[str]) -> str:
        if len(steps) >= MOST_STEPS:
            raise CannotConvert(Message("It has more than {n} answers.", n=MOST_STEPS))
        mark = prose.gap()
        steps[mark] = _step(found, draft, prose)
        return mark

    element = question.find("questiontext")
    text = _GAP.sub(gap, prose.raw(element))
    if element is None or not draft.steps:
        raise CannotConvert(Message("It has no gap."))
    if re.search(r"\{[0-9]*:[A-Za-z_]+:", text):
        raise CannotConvert(
            Message("One of its gaps cannot be read, so students would see its answer.")
        )
    draft.text = lay_out(prose.convert(text, prose.form), steps)


def _step(gap: re.Match[str], draft: QuestionDraft, prose: TextConverter) -> Spec:
    written = few(re.split(r"(?<!\\)(?<!&)(?<!&amp;)~", gap["answers"]), _MOST_ALTERNATIVES)
    alternatives = [_alternative(each) for each in written if each.strip()]
    step = new_step(draft, f"x{len(draft.steps) + 1}", number(gap["points"], 1))
    if gap["number"]:
        step |= number_keys(draft, step["id"], [_answer(each, prose) for each in alternatives])
        return step
    if gap["words"]:
        typed = [
            MoodleSpelling(
                printable(html.unescape(text)).strip(), credit, prose.convert(feedback, inline=True)
            )
            for text, credit, feedback, _ in alternatives
        ]
        step |= text_keys(draft, typed, gap["type"].endswith("C"))
        return step
    options = [
        MoodleOption(prose.convert(text, inline=True), credit, prose.convert(feedback, inline=True))
        for text, credit, feedback, _ in (alternatives if gap["choice"] else _shared(alternatives))
    ]
    step |= (choice_keys if gap["choice"] else boxes_keys)(draft, options, gap["type"][-1] == "S")
    return step


def _shared(alternatives: list[_Alternative]) -> list[_Alternative]:
    """The right ticks share the mark. Without percentages, a wrong one costs as much as one."""
    total = sum(each.credit for each in alternatives if each.credit > 0)
    if not total:
        return alternatives
    has_percentages = any(each.has_percentage for each in alternatives)

    def share(credit: float) -> float:
        return credit / total if credit > 0 else credit if has_percentages else -1 / total

    return [each._replace(credit=share(each.credit)) for each in alternatives]


def _alternative(written: str) -> _Alternative:
    credit, has_percentage = 0.0, False
    if found := _CREDIT.match(written):
        credit, written = number(found[1] or "100") / 100, written[found.end() :]
        has_percentage = found[1] not in (None, "0")
    text, *feedback = re.split(r"(?<!\\)(?<!&)(?<!&amp;)#", written, maxsplit=1)
    return _Alternative(_unescaped(text), credit, _unescaped("".join(feedback)), has_percentage)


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
