"""Short-answer questions, and the steps that any list of typed answers becomes."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import best_of, written_credit
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec, Texts
from grader.exchange.moodle_import.question_types.common import credit_of, few, is_on, only_step
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field
from grader.language import Message
from grader.questions.model.schema import LONGEST_VALUE

_MOST_ANSWERS = 500
_MOST_SPELLINGS = 30


class MoodleSpelling(NamedTuple):
    #: `*` stands for any characters.
    spelling: str
    credit: float
    feedback: Texts


def read_short_answer(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    step = only_step(question, draft, prose)
    answers = [
        MoodleSpelling(field(each), credit_of(each), prose.of(each.find("feedback"), inline=True))
        for each in few(question.findall("answer"), _MOST_ANSWERS)
    ]
    step |= text_keys(draft, answers, is_on(question, "usecase", False))


def text_keys(draft: QuestionDraft, answers: Sequence[MoodleSpelling], keeps_case: bool) -> Spec:
    """Neighbours with the same credit and feedback become the spellings of one option."""
    listed = [each for each in answers if each.spelling]
    if any(len(each.spelling) > LONGEST_VALUE for each in listed):
        problem = Message("One of its answers has more than {n} characters.", n=LONGEST_VALUE)
        raise CannotConvert(problem)
    is_last_for_all = listed and listed[-1].spelling == "*" and not listed[-1].credit
    say_wrong = listed.pop().feedback if is_last_for_all else None
    groups: list[list[MoodleSpelling]] = []
    for _, alike in groupby(listed, lambda each: (each.credit, each.feedback)):
        run = list(alike)
        groups += [run[n : n + _MOST_SPELLINGS] for n in range(0, len(run), _MOST_SPELLINGS)]
    named = {f"answer{n}": group for n, group in enumerate(few(groups), start=1)}
    right = list(named)[best_of(draft, [group[0].credit for group in groups])]
    return {
        "kind": "text",
        "exact": True,
        "case": keeps_case or None,
        "options": {name: [each.spelling for each in group] for name, group in named.items()},
        "formula": f'"{right}"',
        "mistakes": [
            {"formula": f'"{name}"', "credit": written_credit(first.credit), "say": first.feedback}
            for name, (first, *_) in named.items()
            if name != right
        ],
        "say_right": named[right][0].feedback,
        "say_wrong": say_wrong,
    }
