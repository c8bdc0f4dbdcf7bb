"""The question bank's page: a search over all the questions on offer."""

from flask import render_template, request

from grader.language import Message
from grader.questions.model.texts import translated
from grader.services.author import drafts
from grader.services.author.own_questions import AuthorContext
from grader.services.library import catalogue, question_use
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.library import question_filters
from grader.web.library.question_filters import FoundQuestions

PAGE_SIZE = 25
#: What an author can do with many questions at once.
ACTIONS = {
    "tag": Message("Add tags"),
    "untag": Message("Remove tags"),
    "archive": Message("Move to the archive"),
    "unarchive": Message("Take out of the archive"),
    "share": Message("Share with all teachers on this LMS"),
    "unshare": Message("Stop sharing"),
    "delete": Message("Delete…"),
}


def search(course_key: str) -> FoundQuestions:
    """Find the questions that the address asks for."""
    questions = catalogue.browse(database(), signed_in(), course_key)
    return question_filters.find(questions, request.args, language(), PAGE_SIZE)


def render(course_key: str, problem: Message | None = None) -> str:
    found = search(course_key)
    ids = [each.id for each in found.shown]
    begun = drafts.listed(AuthorContext(database(), signed_in(), course_key))
    return render_template(
        "library/bank.html",
        course_key=course_key,
        found=found,
        uses=question_use.of_questions(database(), signed_in(), course_key, ids),
        topics_of=question_filters.topics_of,
        sources=question_filters.SOURCES,
        actions=ACTIONS,
        drafts=[(translated(each.title or {"": ""}, language()), each) for each in begun],
        changed=request.args.get("changed", type=int),
        deleted=request.args.get("deleted", type=int),
        problem=problem,
    )
