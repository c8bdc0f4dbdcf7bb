"""Puts the web application together."""

from functools import partial
from typing import Any

from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix

from grader.quantities.pint_registry import registry
from grader.services.admin.setup import cookie_secret
from grader.settings import WebSettings
from grader.store.database import Database
from grader.web import api, demo_index, errors
from grader.web.admin import monitoring
from grader.web.author import moodle_import, question_files
from grader.web.author.editor import documents as draft_documents
from grader.web.author.editor import editor_page, hidden_fields_css
from grader.web.common import (
    i18n,
    jinja,
    long_work,
    rate_limit,
    security_headers,
    sessions,
    step_kinds,
)
from grader.web.common.current import attach
from grader.web.dashboard import course_page, dashboard_pages
from grader.web.hand_marking import routes as hand_marking
from grader.web.library import browse, quiz_export, thumbnails, tidy
from grader.web.library import documents as question_documents
from grader.web.lms import launch, registration
from grader.web.printing import print_pages
from grader.web.student import answer_files, assignment, attempt, earlier_attempts, progress, saving
from grader.web.student import documents as student_documents
from grader.web.teacher import (
    api_tokens,
    assistants,
    documents,
    gradebook,
    late_answers,
    live_exam,
    settings,
    student_work,
    wrong_texts,
)

LARGEST_REQUEST = 256 * 1024

_PAGES = (
    *(launch, registration, api, thumbnails),
    *(assignment, attempt, earlier_attempts, saving, progress),
    *(dashboard_pages, student_work, late_answers, settings, gradebook, print_pages, api_tokens),
    *(course_page, assistants, live_exam),
    wrong_texts,
    *(documents, student_documents, question_documents, draft_documents),
    answer_files,
    hand_marking,
    tidy,
    *(browse, editor_page, hidden_fields_css, question_files, moodle_import, quiz_export),
)


def create_app(
    store: Database,
    *,
    public_url: str | None = None,
    web_settings: WebSettings | None = None,
    with_demo: bool = False,
) -> Flask:
    """Make the application for a database that has been set up."""
    app, web_settings = Flask(__name__), web_settings or WebSettings()
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    jinja.install(app)
    step_kinds.install(app)
    if count := web_settings.trusted_proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=count, x_proto=count)  # type: ignore[method-assign]
    attach(app, store, public_url)
    monitoring.install(app, web_settings.metrics_token)
    if web_settings.rate_limit:
        rate_limit.install(app, web_settings.rate_limit)
    security_headers.install(app, web_settings.frame_origins)
    i18n.install(app)
    sessions.install(app, cookie_secret(store))
    errors.install(app)
    options = {"public_url": public_url, "web_settings": web_settings, "with_demo": with_demo}
    long_work.install(app, partial(_app_for, store.url, options))
    for module in (*_PAGES, demo_index) if with_demo else _PAGES:
        app.register_blueprint(module.pages)
    return app


def warm_up(app: Flask) -> None:
    """Load once, before processes fork, what a class's first requests would all wait for."""
    registry()
    for name in ["common/base.html", *app.jinja_env.list_templates(filter_func=_is_for_students)]:
        app.jinja_env.get_template(name)


def _app_for(database_url: str, options: dict[str, Any]) -> Flask:
    return create_app(Database(database_url), **options)


def _is_for_students(template: str) -> bool:
    return template.startswith(("student/", "kinds/")) and template.endswith(".html")
