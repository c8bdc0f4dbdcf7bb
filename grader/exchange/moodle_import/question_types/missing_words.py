"""Select and drag missing words: a text whose gaps, such as `[[2]]`, name their right options."""

import re
from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.answers import new_step
from grader.exchange.moodle_import.layout import lay_out
from grader.exchange.moodle_import.question_draft import QuestionDraft, Spec
from grader.exchange.moodle_import.question_types.common import (
    MoodleOption,
    few,
    is_on,
    mark_of,
    overall_feedback,
)
from grader.exchange.moodle_import.question_types.options import choice_keys
from grader.exchange.moodle_import.report import CannotConvert
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field
from grader.language import Message
from grader.questions.model.schema import MOST_STEPS

_GAP = re.compile(r"\[\[([0-9]{1,6})\]\]")
_MOST_WORDS = 500


def read_missing_words(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    """Each gap is a choice among the words of its group, and has an equal share of the mark."""
    element = question.find("questiontext")
    text = prose.raw(element)
    count = len(few(_GAP.findall(text), MOST_STEPS))
    if not count:
        raise CannotConvert(Message("It has no gap."))
    listed = [each for each in question if each.tag in ("selectoption", "dragbox", "answer")]
    words = {
        n: (
            field(each, "group") or field(each, "feedback") or "1",
            prose.convert(word, inline=True),
        )
        for n, each in enumerate(few(listed, _MOST_WORDS), start=1)
        if (word := field(each))
    }
    overall = overall_feedback(question, prose)
    if count > 1 and any(overall.values()):
        draft.lose(Message("The feedback on the whole answer is left out: each gap is a step."))
    steps: dict[str, Spec | None] = {}

    def gap(found: re.Match[str]) -> str:
        if (right := int(found[1])) not in words:
            raise CannotConvert(Message("The gap {gap} names no option.", gap=found[0]))
        options: list[MoodleOption] = []
        for group, word in words.values():
            option = MoodleOption(word, word == words[right][1], {})
            if group == words[right][0] and option not in options:
                options.append(option)
        step = new_step(draft, f"x{len(steps) + 1}", mark_of(question) / count)
        shuffle = is_on(question, "shuffleanswers", True)
        step |= choice_keys(draft, options, shuffle, overall if count == 1 else None)
        steps[mark := prose.gap()] = step
        return mark

    draft.text = lay_out(prose.convert(_GAP.sub(gap, text), prose.form), steps)
