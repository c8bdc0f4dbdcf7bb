"""The pages on which a teacher browses and previews questions, and picks some for the LMS."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from grader.questions.display.solution import work_step
from grader.questions.display.statement import present
from grader.services.author import own_questions, version_history
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import Invalid
from grader.services.grading.policy import Mode
from grader.services.library import catalogue, question_copies, question_use, stored_documents
from grader.services.lms import deep_linking, window_choices
from grader.web.common.current import database, tool
from grader.web.common.documents import document_links
from grader.web.common.form_fields import asked_version
from grader.web.common.i18n import language
from grader.web.common.mode_names import MODES
from grader.web.common.sessions import signed_in
from grader.web.library import bank_page
from grader.web.library.tick_list import tick_list

pages = Blueprint("picker", __name__)


@pages.get("/courses/<course_key>/questions")
def bank(course_key: str) -> ResponseReturnValue:
    return bank_page.render(course_key)


@pages.get("/courses/<course_key>/questions/<slug>")
def preview(course_key: str, slug: str) -> ResponseReturnValue:
    version = version_history.show(
        AuthorContext(database(), signed_in(), course_key), slug, asked_version()
    )
    seed, locale = request.args.get("seed", 1, type=int), language()
    variant = version.question.variant(seed)
    shown = present(variant, locale)
    worked = [work_step(variant, variant.model.asked[step.id], locale) for step in shown.steps]
    return render_template(
        "library/preview.html",
        course_key=course_key,
        slug=slug,
        seed=seed,
        version=version,
        question=shown,
        documents=document_links(
            stored_documents.of_question(version.question, locale),
            "question_documents.document",
            course_key=course_key,
            slug=slug,
            version=version.number,
        ),
        worked=worked,
        ownership=own_questions.ownerships(database(), signed_in(), course_key).get(slug),
        use=question_use.of_question(database(), signed_in(), course_key, slug),
        places=question_copies.places_for(database(), signed_in(), course_key, slug),
    )


@pages.get("/pick/<key>")
def pick(key: str, problem: str | None = None) -> str:
    asked = deep_linking.get_request(database(), signed_in(), key)
    questions = catalogue.browse(database(), signed_in(), asked.course_key)
    return render_template(
        "library/pick.html",
        asked=asked,
        addable=tick_list(questions),
        modes=MODES,
        problem=problem,
    )


@pages.post("/pick/<key>")
def save(key: str) -> ResponseReturnValue:
    form = request.form
    if "edit" in form:
        return pick(key)
    mode = next((each for each in Mode if each == form.get("mode")), Mode.HOMEWORK)
    choice = deep_linking.DeepLinkChoice(
        form.getlist("question"),
        form.get("title", ""),
        mode,
        "one_each" in form,
        language(),
        form.get("due_at", ""),
    )
    try:
        url, message = deep_linking.answer_request(
            database(), signed_in(), key, choice, tool().launch
        )
    except Invalid as refusal:
        return pick(key, refusal.message.text(language())), 400
    if window_choices.leave_for_frame(database(), key, url, message):
        return render_template("lms/choice_left.html")
    return render_template("lms/return_to_lms.html", url=url, fields={"JWT": message})
