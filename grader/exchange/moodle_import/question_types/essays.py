"""Essays and descriptions: the questions that Moodle does not mark."""

from xml.etree.ElementTree import Element

from grader.exchange.moodle_import.layout import joined
from grader.exchange.moodle_import.question_draft import QuestionDraft
from grader.exchange.moodle_import.question_types.common import in_each_language, is_on, only_step
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field, number, numeral
from grader.language import Message

#: Lines that each earn a quarter, so that a teacher can give part of the mark.
_RUBRIC = {
    "started": Message("Part of the answer is right"),
    "half": Message("At least half is right"),
    "most": Message("Most of it is right"),
    "all": Message("The answer is right and complete"),
}


def read_essay(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    step = only_step(question, draft, prose)
    share = numeral(number(step.pop("points")) / len(_RUBRIC))
    form = field(question, "responseformat")
    takes_files = is_on(question, "attachments", False) or form in ("editorfilepicker", "noinline")
    step |= {
        "kind": "open",
        "takes": ["text"] * (form != "noinline") + ["file"] * takes_files,
        "rubric": {
            name: {"points": share, "say": in_each_language(say)} for name, say in _RUBRIC.items()
        },
    }
    if takes_files:
        draft.lose(Message("Students can hand in photos and PDFs, but no other files."))
    if any(is_on(question, tag, False) for tag in ("minwordlimit", "maxwordlimit")):
        draft.lose(Message("The number of words is not checked."))
    if template := prose.of(question.find("responsetemplate")):
        draft.lose(Message("The response template is shown in the statement, not in the field."))
        draft.text = joined([draft.text, template], "\n\n")
    if notes := prose.of(question.find("graderinfo")):
        # Students get to see a rubric and a solution.
        draft.lose(Message("The information for graders is a comment at the top of the file."))
        draft.comments += [line for each in notes.values() for line in each.splitlines() if line]


def read_description(question: Element, draft: QuestionDraft, prose: TextConverter) -> None:
    step = only_step(question, draft, prose)
    step |= {
        "points": None,
        "ask": in_each_language(Message("Have you read this?")),
        "kind": "yes-no",
        "formula": "True",
    }
    draft.lose(
        Message(
            "A question needs a step, so students confirm that they have read it. That earns the "
            "question’s points."
        )
    )
