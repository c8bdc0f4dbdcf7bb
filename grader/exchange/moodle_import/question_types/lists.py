"""Matching and ordering questions."""

from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.layout import joined
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec, Texts
from grader.exchange.moodle_import.question_types.common import (
    MoodleOption,
    at_least_two,
    few,
    is_on,
    only_step,
    overall_feedback,
    secret_ids,
)
from grader.exchange.moodle_import.question_types.options import choice_keys
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field, number
from grader.language import Message

_MOST_ITEMS = 30
#: Moodle takes any other name as RELATIVE_NEXT_EXCLUDE_LAST.
_SCORINGS = {
    "ALL_OR_NOTHING": "all-or-nothing",
    **dict.fromkeys(("ABS", "ABSOLUTE", "ABSOLUTE_POSITION"), "position"),
    "RELATIVE_TO_CORRECT": "distance",
    "RELATIVE_NEXT_INCLUDE_LAST": "next-and-last",
    "RELATIVE_ONE_PREVIOUS_AND_NEXT": "neighbours",
    "RELATIVE_ALL_PREVIOUS_AND_NEXT": "pairs",
    "LONGEST_ORDERED_SUBSET": "longest-sequence",
    "LONGEST_CONTIGUOUS_SUBSET": "longest-run",
}


def read_matching(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    """An answer without a question is one more option."""
    step = only_step(question, draft, prose)
    pairs = [
        (prose.of(each, inline=True) if field(each) else None, answer)
        for each in few(question.findall("subquestion"), 200)
        if (answer := field(each, "answer"))
    ]
    asked = few([(item, answer) for item, answer in pairs if item is not None], _MOST_ITEMS)
    if not asked:
        raise CannotConvert(Message("It has nothing to match."))
    answers = list(dict.fromkeys(answer for _, answer in pairs))
    options = [
        MoodleOption(prose.convert(each, inline=True), each == asked[0][1], {})
        for each in few(answers)
    ]
    overall = overall_feedback(question, prose)
    if len(asked) == 1:
        step["ask"] = asked[0][0] or step["ask"]
        step |= choice_keys(draft, options, True, overall)
        return
    texts = [each.text for each in at_least_two(draft, options)]
    ids, items = secret_ids(texts), _items(draft, [item for item, _ in asked])
    step |= {
        "kind": "matching",
        "items": items,
        "options": {name: each or "…" for name, each in zip(ids, texts, strict=True)},
        "right": {name: ids[answers.index(a)] for name, (_, a) in zip(items, asked, strict=True)},
        "shuffle": is_on(question, "shuffleanswers", True) or None,
        "per_item": True,
        **overall,
    }


def read_ordering(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    step = only_step(question, draft, prose)
    answers = few([each for each in question.findall("answer") if field(each)], _MOST_ITEMS)
    items = [prose.of(each, inline=True) for each in answers]
    if len(items) < 2:
        raise CannotConvert(Message("It has nothing to put in order."))
    if (shown := _items_shown(question)) < len(items):
        draft.lose(Message("Students order all the items, not {n} of them.", n=int(shown)))
    overall = overall_feedback(question, prose)
    if len(items) == 2:  # the wrong way round earns nothing by any rule
        orders = [joined(items, " → "), joined(items[::-1], " → ")]
        options = [MoodleOption(each, not n, {}) for n, each in enumerate(orders)]
        step |= choice_keys(draft, options, True, overall)
        return
    scoring = _SCORINGS.get(field(question, "gradingtype").upper(), "next")
    step |= {"kind": "ordering", "items": _items(draft, items), "scoring": scoring, **overall}


def _items_shown(question: Element) -> float:
    is_new = question.find("selecttype") is not None
    way, count = ("selecttype", "selectcount") if is_new else ("logical", "studentsee")
    if field(question, way).upper() in ("ALL", "EXACT"):
        return _MOST_ITEMS
    return max(number(field(question, count), 6), 2)


def _items(draft: QuestionDraft, texts: list[Texts]) -> Spec:
    if len({str(each) for each in texts}) < len(texts):
        draft.lose(Message("Items with the same text can take each other’s place."))
    return {name: each or "…" for name, each in zip(secret_ids(texts, "item"), texts, strict=True)}
