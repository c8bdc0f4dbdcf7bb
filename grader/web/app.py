"""Puts the web application together."""

from collections.abc import Callable
from typing import Any

from flask import Flask
from werkzeug.middleware.proxy_fix import ProxyFix

from grader.quantities.registry import registry
from grader.services.admin.setup import cookie_secret
from grader.settings import Front
from grader.store.database import Database
from grader.web import (
    api,
    assignment,
    demo,
    exporting,
    failures,
    figures,
    gradebook,
    headers,
    importing,
    languages,
    late_answers,
    lti,
    monitoring,
    paper,
    picker,
    progress,
    registration,
    rendering,
    review,
    saving,
    sessions,
    settings,
    student,
    teacher,
    throttle,
    tokens,
)
from grader.web.current import attach
from grader.web.editor import drafting, files

LARGEST_REQUEST = 256 * 1024

_PAGES = (
    *(lti, registration, api, figures),
    *(assignment, student, saving, progress),
    *(teacher, review, late_answers, settings, gradebook, paper, tokens),
    *(picker, drafting, files, importing, exporting),
)


class _Application(Flask):
    def ensure_sync(self, func: Callable[..., Any]) -> Callable[..., Any]:
        """No view or hook is a coroutine. Flask would inspect each, on every request."""
        return func


def create_app(
    store: Database,
    *,
    public_url: str | None = None,
    front: Front | None = None,
    with_demo: bool = False,
) -> Flask:
    """Make the application for a database that has been set up."""
    app, front = _Application(__name__), front or Front()
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    rendering.install(app)
    if count := front.trusted_proxies:
        app.wsgi_app = ProxyFix(app.wsgi_app, x_for=count, x_proto=count)  # type: ignore[method-assign]
    attach(app, store, public_url)
    monitoring.install(app, front.metrics_token)
    if front.rate_limit:
        throttle.install(app, front.rate_limit)
    headers.install(app, front.frame_origins)
    languages.install(app)
    sessions.install(app, cookie_secret(store))
    failures.install(app)
    for module in (*_PAGES, demo) if with_demo else _PAGES:
        app.register_blueprint(module.pages)
    return app


def warm_up(app: Flask) -> None:
    """Load once, before processes fork, what a class's first requests would all wait for."""
    registry()
    for name in ["base.html", *app.jinja_env.list_templates(filter_func=_is_for_students)]:
        app.jinja_env.get_template(name)


def _is_for_students(template: str) -> bool:
    return template.startswith("student/")
