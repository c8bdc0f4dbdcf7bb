"""The list in which a teacher ticks questions for an assignment."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from flask import request

from grader.language import Message
from grader.services.library.catalogue import OfferedQuestion, Provenance
from grader.web.common.i18n import language
from grader.web.library import question_filters
from grader.web.library.question_filters import SOURCES, FoundQuestions

PAGE_SIZE = 100


@dataclass(frozen=True)
class TickList:
    found: FoundQuestions
    #: The page's questions, under their headings.
    shelves: Mapping[str, Sequence[OfferedQuestion]]
    ticked: Sequence[str]
    #: The ticked questions that the search or the page leaves out. They stay in the form.
    ticked_elsewhere: Sequence[OfferedQuestion]


def tick_list(questions: Sequence[OfferedQuestion]) -> TickList:
    """List what the form that was sent searches for."""
    locale, ticked = language(), request.form.getlist("question")
    found = question_filters.find(questions, request.form, locale, PAGE_SIZE, offers_archived=False)
    shelves = defaultdict(list)
    for question in found.shown:
        heading = question_filters.topics_of(question, locale)[:1]
        if question.provenance is not Provenance.BANK:
            heading.insert(0, SOURCES[question.provenance].text(locale))
        shelves[" · ".join(heading) or Message("Other").text(locale)].append(question)
    hidden = set(ticked) - {each.name for each in found.shown}
    return TickList(found, shelves, ticked, [each for each in questions if each.name in hidden])
