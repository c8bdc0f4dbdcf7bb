"""Converts the questions of a file one by one, and checks each as `grader check` would."""

import logging
import re
import time
import unicodedata
from collections.abc import Callable, Collection, Iterator
from xml.etree.ElementTree import Element

import numpy as np

from grader.exchange.moodle_import.cloze import read_cloze
from grader.exchange.moodle_import.formulas import read_formulas
from grader.exchange.moodle_import.languages import by_language, is_french
from grader.exchange.moodle_import.layout import joined
from grader.exchange.moodle_import.markdown import escaped
from grader.exchange.moodle_import.numerical import (
    read_calculated,
    read_calculated_choice,
    read_numerical,
)
from grader.exchange.moodle_import.php_parser import too_complex
from grader.exchange.moodle_import.question_draft import QuestionDraft, Texts
from grader.exchange.moodle_import.question_types.essays import read_description, read_essay
from grader.exchange.moodle_import.question_types.lists import read_matching, read_ordering
from grader.exchange.moodle_import.question_types.missing_words import read_missing_words
from grader.exchange.moodle_import.question_types.options import read_multichoice, read_true_false
from grader.exchange.moodle_import.question_types.short_answers import read_short_answer
from grader.exchange.moodle_import.report import CannotConvert, Outcome, Report
from grader.exchange.moodle_import.texts import TextConverter
from grader.exchange.moodle_import.xml_reader import field, read_questions
from grader.formulas.evaluation import quietly
from grader.language import Message
from grader.progress import ProgressReport, Stage, report
from grader.questions.check.run import check_question
from grader.questions.display.summary import summary_of
from grader.questions.loading.load import bank, load_version
from grader.questions.model.findings import QuestionError
from grader.questions.model.schema import ANY_LANGUAGE
from grader.questions.model.source import LARGEST_FILE
from grader.questions.question import Question
from grader.questions.variants.requirements import draw

_log = logging.getLogger(__name__)

_READERS: dict[str, Callable[[Element, QuestionDraft, TextConverter], None]] = {
    "numerical": read_numerical,
    "calculated": read_calculated,
    "calculatedsimple": read_calculated,
    "calculatedmulti": read_calculated_choice,
    "cloze": read_cloze,
    "multianswer": read_cloze,
    "formulas": read_formulas,
    "multichoice": read_multichoice,
    "truefalse": read_true_false,
    "shortanswer": read_short_answer,
    "matching": read_matching,
    "match": read_matching,
    "ordering": read_ordering,
    "gapselect": read_missing_words,
    "ddwtos": read_missing_words,
    "essay": read_essay,
    "description": read_description,
}
_MOST_LEVELS = 6
#: The category that Moodle makes for each course, and that holds all its others.
_DEFAULT = re.compile("Default for |Défaut pour ")
_VARIANTS_COMPARED = 1_000
_MOST_PARTS_TRIED = 50


def read_moodle_xml(
    data: bytes, *, taken: Collection[str] = (), seconds: float = float("inf")
) -> Report:
    """Convert a Moodle XML file, or raise `BadFile`.

    No question gets an id that is `taken`, or one of the bank's. Those that are not begun within
    `seconds` are left out.
    """
    deadline = time.monotonic() + seconds
    ids = {*taken, *bank()}
    outcomes: list[Outcome] = []
    category: list[str] = []
    elements = [(each.get("type", "").strip().lower()[:40], each) for each in read_questions(data)]
    total = sum(kind != "category" for kind, _ in elements)
    statements = " ".join(field(each, "questiontext")[:2000] for _, each in elements)
    is_all_french = is_french(re.sub(r"<[^<>]*+>", " ", statements))
    for kind, element in elements:
        report(ProgressReport(Stage.IMPORT, len(outcomes), total))
        if kind == "category":
            category = _topics(field(element, "category"))
            continue
        name = _words(field(element, "name")) or f"Question {len(outcomes) + 1}"
        if kind not in _READERS:
            reason = Message("Questions of type {kind} are not imported.", kind=kind)
            outcomes.append(Outcome(name, kind, [reason]))
            continue
        ids.add(slug := _free_id(name, ids))
        if time.monotonic() > deadline:
            reason = Message("The import ran out of time. Import this question in a smaller file.")
            outcomes.append(Outcome(name, kind, [reason]))
        else:
            draft = QuestionDraft(slug, topics=[*category], is_among_french=is_all_french)
            outcomes.append(_outcome(element, kind, name, draft))
    return Report(outcomes)


def _outcome(element: Element, kind: str, name: str, draft: QuestionDraft) -> Outcome:
    try:
        question, draft = _without_faulty_parts(element, kind, name, draft)
        summary = summary_of(question)
    except CannotConvert as reason:
        return Outcome(name, kind, [reason.message])
    except Exception:  # noqa: BLE001 - whatever one question does, the others must come
        _log.exception("The Moodle question %r could not be converted", name)
        return Outcome(name, kind, [Message("It could not be converted.")])
    return Outcome(name, kind, draft.losses, draft.id, question.source, summary)


def _without_faulty_parts(
    element: Element, kind: str, name: str, blank: QuestionDraft
) -> tuple[Question, QuestionDraft]:
    """If a Formulas question fails as a whole, try each part alone to find those at fault."""

    def attempt(left_out: dict[int, Message | None]) -> tuple[Question, QuestionDraft]:
        draft = QuestionDraft(blank.id, topics=[*blank.topics], left_out=left_out)
        draft.is_among_french = blank.is_among_french
        return _converted(element, kind, name, draft), draft

    numbers = range(1, len(element.findall("answers")) + 1)
    try:
        return attempt({})
    except CannotConvert:
        if not 1 < len(numbers) <= _MOST_PARTS_TRIED:
            raise
    faulty: dict[int, Message | None] = {}
    for number in numbers:
        try:
            attempt({other: None for other in numbers if other != number})
        except CannotConvert as reason:
            faulty[number] = reason.message
    return attempt(faulty)


def _words(text: str) -> str:
    return " ".join(next(iter(by_language(text[:2000]).values())).split())[:200]


def _topics(path: str) -> list[str]:
    """Name a category, then those that hold it. Two slashes stand for one in a name."""
    levels = re.split(r"(?<!/)/(?!/)", path[:20_000])
    names = [_words(each.replace("//", "/")) for each in reversed(levels[-_MOST_LEVELS:])]
    own = [each for each in names if each not in ("", "top") and not re.fullmatch(r"\$\w+\$", each)]
    return list(dict.fromkeys(own[:1] + [each for each in own if not _DEFAULT.match(each)]))


def _free_id(name: str, taken: Collection[str]) -> str:
    letters = unicodedata.normalize("NFKD", name.lower()).encode("ascii", "ignore").decode()
    base = slug = re.sub(r"[^a-z0-9]+", "-", letters)[:60].strip("-") or "question"
    count = 1
    while slug in taken:
        count += 1
        slug = f"{base}-{count}"
    return slug


def _converted(element: Element, kind: str, name: str, draft: QuestionDraft) -> Question:
    prose = TextConverter(element, draft)
    titles = by_language(field(element, "name")[:2000] or name)
    draft.names_languages = ANY_LANGUAGE not in titles
    draft.title = {
        language: escaped(" ".join(title.split())).replace("{", "{ ") or name
        for language, title in titles.items()
    }
    draft.topics += [tag for each in element.findall("tags/tag") if (tag := _words(field(each)))]
    try:
        _READERS[kind](element, draft, prose)
    except RecursionError:
        raise too_complex() from None
    draft.solution = _if_possible(prose, element.find("generalfeedback"))
    hints = [_if_possible(prose, each) for each in element.findall("hint")[:20]]
    draft.hint = joined([each for n, each in enumerate(hints) if each not in hints[:n]], "\n\n")
    if old_image := field(element, "image"):  # before Moodle 2, beside the text
        address = prose.pictures.embed_data(f"base64,{field(element, 'image_base64')}")
        shown = f'<img src="{address if field(element, "image_base64") else old_image}">'
        draft.text = joined([draft.text, prose.convert(shown)], "\n\n")
    question = _checked(draft)
    if any(_overlaps(question, draft)):
        draft.lose(
            Message(
                "A value that matches both the correct answer and one worth fewer points now "
                "counts as correct."
            )
        )
    return question


def _if_possible(prose: TextConverter, element: Element | None) -> Texts:
    try:
        return prose.of(element)
    except CannotConvert as reason:
        prose.lose(Message("A hint or the general feedback is left out. {why}", why=reason.message))
        return {}


def _checked(draft: QuestionDraft) -> Question:
    source = draft.source()
    if len(source.text.encode()) > LARGEST_FILE:
        raise CannotConvert(Message("Its texts are too long."))
    try:
        question = load_version(source, draft.id)
        faults = [each for each in check_question(question).findings if each.is_fault]
    except QuestionError as error:
        faults = list(error.findings)
    if faults and "its own `accept`" in faults[0].problem:
        raise CannotConvert(Message("Its model answer does not meet its own grading criterion."))
    if faults:
        raise CannotConvert(Message("It fails the check: {problem}", problem=faults[0].words[0]))
    return question


def _overlaps(question: Question, draft: QuestionDraft) -> Iterator[bool]:
    """Moodle takes the first answer that matches, and we the right one wherever it stands."""
    for step_id, index in draft.tried_first:
        if step_id not in question.model.asked:
            continue
        step = question.model.asked[step_id].step
        mistake = step.mistakes[index]
        assert step.tolerance
        assert mistake.tolerance
        values = draw(question.model, np.arange(_VARIANTS_COMPARED, dtype=np.uint64))[0].values
        with quietly():
            right, other = values[step_id], mistake.formula.follow(values)
            reach = step.tolerance.margin(right, step.unit)
            reach = reach + mistake.tolerance.margin(other, step.unit)
            yield bool(np.any(abs(right - other) <= reach))
