"""One row of an answer key: what a teacher needs to mark a step on paper."""

from dataclasses import replace

from grader.language import Message
from grader.marking.rules import Rules
from grader.questions.display.solution import step_context
from grader.questions.kinds.page_data import KeyRow
from grader.questions.kinds.registry import kind_of
from grader.questions.model.definition import StepDefinition
from grader.questions.model.variant import Variant


def key_row(variant: Variant, asked: StepDefinition, locale: str, rules: Rules) -> KeyRow:
    at = step_context(variant, asked, locale, rules)
    kind = kind_of(at.step)
    if at.step.accept:
        note = Message("One of several possible choices.").text(locale)
        return KeyRow([kind.reference_html(at)], [note])
    row = replace(kind.key_row(at), picture=kind.reference_picture(at))
    if at.step.pool:
        rule = Message("If it is wrong, it takes points off the table’s other yes-no answers.")
        return replace(row, notes=[*row.notes, rule.text(locale)])
    return row
