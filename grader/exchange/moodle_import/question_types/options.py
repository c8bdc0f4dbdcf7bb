"""Multiple-choice and true/false questions, and the steps that any list of options becomes."""

from collections.abc import Mapping, Sequence
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import best_of, option_ids, written_credit
from grader.exchange.moodle_import.layout import joined
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec, Texts
from grader.exchange.moodle_import.question_types.common import (
    FULL_MARKS,
    MoodleOption,
    at_least_two,
    credit_of,
    few,
    in_each_language,
    is_on,
    only_step,
    overall_feedback,
    secret_ids,
)
from grader.exchange.moodle_import.question_types.option_labels import labelled
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field, numeral
from grader.language import Message
from grader.questions.model.markdown import as_seen

#: Three credits of 33.3 % are meant to make full marks.
_NEARLY_ALL = 0.9985
_BY_POSITION = Message(
    "Check the correct answer. Like Moodle, the import takes the first answer as “True”."
)
_TRUTHS = {"true": Message("True"), "false": Message("False")}


def read_multichoice(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    step = only_step(question, draft, prose)
    options = [
        MoodleOption(
            prose.of(each, inline=True),
            credit_of(each),
            prose.of(each.find("feedback"), inline=True),
        )
        for each in few([each for each in question.findall("answer") if field(each)])
    ]
    step |= multichoice_keys(question, draft, prose, options)


def multichoice_keys(
    question: Element, draft: QuestionDraft, prose: TextConverter, options: Sequence[MoodleOption]
) -> Spec:
    keys = choice_keys if is_on(question, "single", True) else boxes_keys
    shuffle = is_on(question, "shuffleanswers", False)
    if not shuffle:
        options = labelled(question, options)
    return keys(draft, options, shuffle, overall_feedback(question, prose))


def read_true_false(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    """Old files name the answers in the teacher's language. The first is then the true one."""
    step = only_step(question, draft, prose)
    feedback: dict[str, Texts] = {}
    right = None
    for index, answer in enumerate(few(question.findall("answer"))):
        name = field(answer) if field(answer) in _TRUTHS else "false" if index else "true"
        if name != field(answer) and field(answer).lower() in _TRUTHS.keys() - {name}:
            draft.lose(_BY_POSITION)
        feedback[name] = prose.of(answer.find("feedback"), inline=True)
        right = name if credit_of(answer) == 1 else _opposite(name)
    if right is None:
        raise CannotConvert(Message("None of its answers earns credit."))
    step |= {
        "kind": "choice",
        "options": {name: in_each_language(word) for name, word in _TRUTHS.items()},
        "formula": f'"{right}"',
        "say_right": feedback.get(right),
        "say_wrong": feedback.get(_opposite(right)),
    }


def _opposite(truth: str) -> str:
    return "false" if truth == "true" else "true"


def choice_keys(
    draft: QuestionDraft,
    options: Sequence[MoodleOption],
    shuffle: bool = False,
    overall: Mapping[str, Texts] | None = None,
) -> Spec:
    options, said = at_least_two(draft, options), overall or {}
    best = best_of(draft, [each.credit for each in options])
    ids = _ids(options, shuffle)
    named = dict(zip(ids, options, strict=True))
    seen = [([*map(as_seen, each.text.values())], each.credit) for each in options]
    if any(a == b and more > max(less, 0) for a, more in seen for b, less in seen):
        draft.lose(Message("Options with the same text count as one, with the better mark."))

    def say(option: MoodleOption, is_best: bool = False) -> Texts:
        key = "say_partial" if option.credit > 0 else "say_wrong"
        key = "say_right" if is_best or option.credit >= FULL_MARKS else key
        return joined([option.feedback, said.get(key, {})], " ")

    return {
        "kind": "choice",
        "options": {name: each.text or "…" for name, each in named.items()},
        "shuffle": shuffle or None,
        "formula": f'"{ids[best]}"',
        "mistakes": [
            {"formula": f'"{name}"', "credit": written_credit(each.credit), "say": say(each)}
            for name, each in named.items()
            if name != ids[best] and (each.credit > 0 or each.feedback)
        ],
        "say_right": say(options[best], is_best=True),
        "say_wrong": said.get("say_wrong"),
    }


def boxes_keys(
    draft: QuestionDraft,
    options: Sequence[MoodleOption],
    shuffle: bool = False,
    overall: Mapping[str, Texts] | None = None,
) -> Spec:
    options = at_least_two(draft, options)
    named = dict(zip(_ids(options, shuffle), options, strict=True))
    total = sum(each.credit for each in options if each.credit > 0)
    if not total:
        raise CannotConvert(Message("None of its answers earns credit."))
    if total < _NEARLY_ALL:
        draft.lose(Message("In Moodle no answer earns full marks. Here the best answer does."))
    scale = total if total < _NEARLY_ALL else 1
    return {
        "kind": "choices",
        "options": {name: each.text or "…" for name, each in named.items()},
        "keep_order": not shuffle or None,
        "right": [name for name, each in named.items() if each.credit > 0],
        "credits": {
            name: numeral(round(min(max(each.credit / scale, -1), 1), 7))
            for name, each in named.items()
            if each.credit
        },
        "feedback": {name: each.feedback for name, each in named.items() if each.feedback},
        **(overall or {}),
    }


def _ids(options: Sequence[MoodleOption], shuffle: bool) -> list[str]:
    return secret_ids([each.text for each in options]) if shuffle else option_ids(len(options))
