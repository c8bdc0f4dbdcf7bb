"""The form that archives, tags, shares or deletes an author's questions."""

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.services.author import tidying
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import Invalid
from grader.services.library import catalogue
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.library import bank_page, question_filters

pages = Blueprint("tidy", __name__)

_PLAIN = {
    "archive": tidying.archive,
    "unarchive": tidying.unarchive,
    "share": tidying.share,
    "unshare": tidying.unshare,
}
_WITH_TAGS = {"tag": tidying.add_tags, "untag": tidying.remove_tags}


@pages.post("/courses/<course_key>/questions")
def act(course_key: str) -> ResponseReturnValue:
    """The address has the search. A question's own page sends `back`, to be shown again."""
    context, form = AuthorContext(database(), signed_in(), course_key), request.form
    found = bank_page.search(course_key)
    is_for_all = form.get("scope") == "matching"
    names = [each.name for each in found.own] if is_for_all else form.getlist("question")
    try:
        if is_for_all and form.get("matching", type=int) != len(names):
            message = Message(
                "The questions that match have changed since you opened the page, so nothing was "
                "done. Check the list, and try again."
            )
            raise Invalid(message)
        if form.get("action") == "delete":
            return _delete(context, names)
        count = tidying.apply(context, names, _tidying())
    except Invalid as refusal:
        return bank_page.render(course_key, refusal.message), 400
    if "back" in form:
        return redirect(url_for("picker.preview", course_key=course_key, slug=names[0]), 303)
    return redirect(_list_address(course_key, changed=count), 303)


def _tidying() -> tidying.Tidying:
    action = request.form.get("action", "")
    if action in _WITH_TAGS:
        return _WITH_TAGS[action](request.form.get("tags", ""))
    if action not in _PLAIN:
        raise Invalid(Message("Choose what to do with the questions."))
    return _PLAIN[action]


def _delete(context: AuthorContext, names: list[str]) -> ResponseReturnValue:
    deletion = tidying.delete(context, names, request.form.get("confirmed"))
    if deletion.is_done:
        return redirect(_list_address(context.course_key, deleted=len(deletion.unused)), 303)
    questions = catalogue.browse(database(), signed_in(), context.course_key)
    return render_template(
        "library/delete.html",
        course_key=context.course_key,
        deletion=deletion,
        titles={each.name: each.summary.title(language()) for each in questions},
        list_address=_list_address(context.course_key),
    )


def _list_address(course_key: str, **news: int) -> str:
    place = {**question_filters.asked_in(request.args), "page": request.args.get("page"), **news}
    return url_for("picker.bank", course_key=course_key, **place)  # type: ignore[arg-type]
