"""Numerical questions, and the calculated ones, which are numerical ones with data sets."""

from collections.abc import Callable
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import (
    Margin,
    MoodleAnswer,
    new_step,
    number_keys,
)
from grader.exchange.moodle_import.datasets import Wildcards
from grader.exchange.moodle_import.formula_builder import Term, literal
from grader.exchange.moodle_import.layout import answer_word, in_unit, joined
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec
from grader.exchange.moodle_import.question_types.common import MoodleOption, credit_of
from grader.exchange.moodle_import.question_types.options import multichoice_keys
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.units import BARE, StepUnit, step_unit
from grader.exchange.moodle_import.xml_reader import field, number
from grader.language import Message

#: Values of <showunits> and <unitgradingtype>.
_NO_UNITS, _OPTIONAL, _OFF_THE_WHOLE_MARK = "3", "0", "2"
_MARGINS = {key: each for each in Margin for key in (each.value, each.name.lower())}


def read_numerical(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    _read(question, draft, prose, lambda text: literal(number(text)))


def read_calculated(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    wildcards = Wildcards(question, draft, prose)
    prose.fill = wildcards.fill
    _read(question, draft, prose, wildcards.term)


def read_calculated_choice(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    wildcards = Wildcards(question, draft, prose)
    options = []
    for answer in question.findall("answer"):
        prose.fill = wildcards.filler_for(answer)
        feedback = prose.of(answer.find("feedback"), inline=True)
        options.append(MoodleOption(prose.of(answer, inline=True), credit_of(answer), feedback))
    prose.fill = wildcards.fill
    step = _only_step(question, draft, prose)
    step |= multichoice_keys(question, draft, prose, options)


def _only_step(question: Element, draft: QuestionDraft, prose: TextConverter) -> Spec:
    texts = [prose.of(question.find(tag)) for tag in ("questiontext", "instructions")]
    draft.text = joined(texts, "\n\n")
    step = new_step(draft, "answer", number(field(question, "defaultgrade"), 1) or 1)
    step["ask"] = answer_word()
    return step


def _read(
    question: Element, draft: QuestionDraft, prose: TextConverter, term: Callable[[str], Term]
) -> None:
    step = _only_step(question, draft, prose)
    answers = [
        MoodleAnswer(
            None if field(each) in ("*", "") else term(field(each)),
            credit_of(each),
            number(field(each, "tolerance"), 0),
            _MARGINS.get(field(each, "tolerancetype"), Margin.NOMINAL),
            prose.of(each.find("feedback"), inline=True),
        )
        for each in question.findall("answer")
    ]
    unit = _unit(question, draft)
    is_partial = any(0 < each.credit < 1 for each in answers)
    if is_partial and unit.credit < 1 and field(question, "unitgradingtype") == _OFF_THE_WHOLE_MARK:
        draft.lose(Message("A wrong unit on a partly right answer costs less than in Moodle."))
    step |= number_keys(draft, step["id"], answers, unit)
    step["ask"] = in_unit(step["ask"], unit.label)


def _unit(question: Element, draft: QuestionDraft) -> StepUnit:
    multipliers = {
        name: number(field(each, "multiplier"), 1)
        for each in question.findall("units/unit")[:20]
        if (name := field(each, "unit_name")[:60])
    }
    if field(question, "showunits") == _NO_UNITS:
        return BARE
    is_graded = field(question, "unitgradingtype") not in (_OPTIONAL, "")
    penalty = number(field(question, "unitpenalty"), 0.1) if is_graded else 0
    if multipliers and field(question, "unitsleft") == "1":
        draft.lose(Message("The unit is typed after the number, not before it."))
    return step_unit(draft, multipliers, is_required=is_graded, credit=1 - penalty)
