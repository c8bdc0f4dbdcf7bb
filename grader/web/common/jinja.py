"""How templates are set up."""

from collections.abc import MutableMapping
from typing import Any

from flask import Flask, request
from flask.templating import Environment
from jinja2 import StrictUndefined
from markupsafe import Markup, escape

from grader.questions.loading.document_files import LARGEST_DOCUMENT, TOO_LARGE
from grader.questions.model.svg import with_own_ids


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Jinja's own `ChainMap` is slow to copy, and every page and every import copies it."""
        return super().make_globals(d) if d else self.globals


def install(app: Flask) -> None:
    """Call this before anything else reaches for the application's Jinja environment."""
    app.jinja_environment = _Environment
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(blueprints=app.blueprints, static=_static)
    app.jinja_env.filters["with_own_ids"] = _with_own_ids
    app.jinja_env.globals.update(LARGEST_DOCUMENT=LARGEST_DOCUMENT, DOCUMENT_TOO_LARGE=TOO_LARGE)


def _with_own_ids(html: str, name: object) -> Markup:
    """Let a page show the figures of several variants, whose clips and markers may differ."""
    return Markup(with_own_ids(str(escape(html)), str(name)))


def _static(name: str) -> str:
    return f"{request.script_root}/static/{name}"
