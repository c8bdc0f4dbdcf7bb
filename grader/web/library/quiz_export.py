"""The page on which a teacher downloads a question for Moodle's own Quiz, or for Canvas."""

from io import BytesIO

from flask import Blueprint, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.exchange.export.formats import FORMATS, USUAL_VARIANTS
from grader.exchange.export.report import LIMITS
from grader.language import LANGUAGES, Message
from grader.questions.display.statement import title_of
from grader.services.errors import Invalid
from grader.services.library import question_versions
from grader.services.library.quiz_export import MOST_VARIANTS, export_question
from grader.services.long_work import Job
from grader.web.common import long_work
from grader.web.common.current import database
from grader.web.common.i18n import language
from grader.web.common.sessions import signed_in
from grader.web.common.url_numbers import asked_count

pages = Blueprint("exporting", __name__, url_prefix="/courses/<course_key>/questions/<slug>/export")


@pages.get("")
def choose(course_key: str, slug: str, problem: Message | None = None) -> str:
    question = question_versions.get_question(database(), signed_in(), course_key, slug)
    locale = language()
    return render_template(
        "library/quiz_export.html",
        course_key=course_key,
        slug=slug,
        title=title_of(question, locale),
        reports={
            name: export_question(question, target, 1, locale).reports[0]
            for name, target in FORMATS.items()
        },
        limits=LIMITS,
        usual_variants=USUAL_VARIANTS,
        most_variants=MOST_VARIANTS,
        problem=problem,
    )


@pages.get("/<any(moodle, qti):name>")
def download(course_key: str, slug: str, name: str) -> ResponseReturnValue:
    question = question_versions.get_question(database(), signed_in(), course_key, slug)
    target = FORMATS[name]
    locale = request.args.get("locale", language())
    try:
        count = asked_count("variants", Message("Variants"), USUAL_VARIANTS, MOST_VARIANTS)
        if locale not in LANGUAGES:
            raise Invalid(Message("Choose one of the languages offered."))
        if count > USUAL_VARIANTS and long_work.can_hand_over():
            back = url_for(".choose", course_key=course_key, slug=slug)
            return long_work.hand_over(Job.EXPORT, back)
        content, [report] = export_question(question, target, count, locale)
        if not report.variants:
            raise Invalid(Message("No step of this question can be marked in that format."))
    except Invalid as refusal:
        return choose(course_key, slug, refusal.message), 400
    file_name = f"{question.id}-{name}.{target.suffix}"
    return send_file(BytesIO(content), target.media_type, True, file_name)
