"""Makes a step of Moodle's list of answers, each with its share of the mark and its feedback."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum

from grader.exchange.moodle_import.formula_builder import Term
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec, Texts
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.units import BARE, StepUnit
from grader.exchange.moodle_import.xml_reader import numeral
from grader.language import Message


class Margin(Enum):
    """Moodle's types of tolerance, by their numbers in a file."""

    RELATIVE = "1"
    NOMINAL = "2"
    GEOMETRIC = "3"


@dataclass(frozen=True)
class MoodleAnswer:
    #: None stands for `*`, which any number matches.
    formula: Term | None
    credit: float
    tolerance: float = 0.0
    margin: Margin = Margin.NOMINAL
    feedback: Texts = field(default_factory=dict)
    is_strict: bool = False


def new_step(draft: QuestionDraft, name: str, points: float) -> Spec:
    step = {"id": draft.new_name(name), "ask": {}, "points": numeral(points)}
    draft.steps.append(step)
    return step


def number_keys(
    draft: QuestionDraft, step_id: str, answers: Sequence[MoodleAnswer], unit: StepUnit = BARE
) -> Spec:
    """Moodle takes the first answer that matches, so none after `*` counts."""
    end = next((n for n, each in enumerate(answers) if each.formula is None), len(answers))
    listed, rest = answers[:end], answers[end : end + 1]
    if rest and rest[0].credit >= 1 and all(each.credit >= 1 for each in listed):
        example = unit.quantity(listed[0].formula if listed and listed[0].formula else Term("1"))
        accept = f"{step_id} == {step_id}"
        return {"formula": example, **unit.keys, "accept": accept, "say_right": rest[0].feedback}
    best = best_of(draft, [each.credit for each in listed])
    if rest and rest[0].credit:
        draft.lose(Message("Moodle gives credit to any other number; here it earns none."))
    others = [each for n, each in enumerate(listed) if n != best]
    draft.tried_first += [(step_id, index) for index in range(best)]
    right = _target(listed[best], unit)
    # Moodle shows no tolerance. An amount is often 1 % of the answer, and would give it away.
    is_amount = listed[best].margin is Margin.NOMINAL and listed[best].tolerance
    return {
        "formula": right["formula"],
        **unit.keys,
        "tolerance": right["tolerance"],
        "show_tolerance": False if is_amount else None,
        "mistakes": [
            {**_target(each, unit), "credit": written_credit(each.credit), "say": each.feedback}
            for each in others
        ],
        "say_right": listed[best].feedback,
        "say_wrong": rest[0].feedback if rest else None,
    }


def option_ids(count: int) -> list[str]:
    return [f"option{n + 1}" for n in range(count)]


def best_of(draft: QuestionDraft, credits: Sequence[float]) -> int:  # noqa: A002
    if max(credits, default=0) <= 0:
        raise CannotConvert(Message("None of its answers earns credit."))
    if max(credits) < 0.9999:
        draft.lose(Message("In Moodle no answer earns full marks. Here the best answer does."))
    if min(credits) < 0:
        draft.lose(Message("An answer with negative marks in Moodle earns zero here."))
    return credits.index(max(credits))


def written_credit(share: float) -> str | None:
    return numeral(min(share, 1)) if share > 0 else None


def _target(answer: MoodleAnswer, unit: StepUnit) -> Spec:
    assert answer.formula
    return {"formula": unit.quantity(answer.formula), "tolerance": _tolerance(answer, unit)}


def _tolerance(answer: MoodleAnswer, unit: StepUnit) -> str:
    size, edge = abs(answer.tolerance), "< " * answer.is_strict
    if not size:
        return "0"
    if answer.margin is Margin.NOMINAL:
        return edge + unit.amount(size)
    is_relative = answer.margin is Margin.RELATIVE
    share = f"{numeral(size * 100)} %" if is_relative else f"factor {numeral(1 + size)}"
    # In Moodle, a reference of zero is met by zero alone.
    return edge + share + ("" if answer.formula and answer.formula.constant else " or 0")
