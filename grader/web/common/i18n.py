"""The language of a request, and what templates need to speak it."""

from contextvars import ContextVar
from datetime import datetime
from functools import lru_cache

from flask import Flask, request, session
from werkzeug.datastructures import LanguageAccept
from werkzeug.http import parse_accept_header

from grader.language import (
    DEFAULT_LANGUAGE,
    LANGUAGES,
    Message,
    PluralMessage,
    Translatable,
    catalogue,
    language_of,
)
from grader.quantities.formatting import show_number, show_percent
from grader.questions.display.step_names import StepName, step_name, symbol_shower
from grader.questions.model.definition import QuestionDefinition
from grader.services.time_zones import ShownTime

_shown_points = lru_cache(maxsize=1024)(show_number)
_shown_percent = lru_cache(maxsize=1024)(show_percent)
#: A page asks for its language dozens of times, and Flask's `g` is slow to reach.
_language: ContextVar[str | None] = ContextVar("language", default=None)


def install(app: Flask) -> None:
    app.teardown_request(_forget)
    app.before_request(_note_choice)
    app.jinja_env.globals.update(
        _=translate,
        ngettext=translate_plural,
        language=language,
        LANGUAGES=LANGUAGES,
        step_name=_step_name,
        symbol_shower=symbol_shower,
    )
    app.jinja_env.filters.update(
        points=_points, pts=_pts, percent=_percent, moment=_moment, instant=_instant, said=_said
    )


def language() -> str:
    """Return the language that the user chose, or else the one that their browser asks for."""
    if (known := _language.get()) is None:
        _language.set(known := _chosen_or_asked())
    return known


def choose_language(chosen: str | None) -> None:
    if chosen in LANGUAGES:
        session["language"] = chosen
        speak(chosen)


def speak(code: str) -> None:
    """Answer this one request in a language."""
    _language.set(code)


def follow_launch(launched_in: str) -> None:
    """Take the LMS's language, or English for one that we lack."""
    if launched_in:
        choose_language(launched_in if launched_in in LANGUAGES else DEFAULT_LANGUAGE)


def translate(template: str, /, **fields: object) -> str:
    if fields:
        return Message(template, **fields).text(language())
    return catalogue(language()).get(template, template).format()


def translate_plural(singular: str, plural: str, count: float, /, **fields: object) -> str:
    return PluralMessage(singular, plural, count, **fields).text(language())


def _chosen_or_asked() -> str:
    chosen = session.get("language")
    if chosen in LANGUAGES:
        return str(chosen)
    return _first_known(request.headers.get("Accept-Language", ""))


@lru_cache(maxsize=256)
def _first_known(header: str) -> str:
    asked = (language_of(tag) for tag, _ in parse_accept_header(header, LanguageAccept))
    return next((each for each in asked if each in LANGUAGES), DEFAULT_LANGUAGE)


def _forget(_: BaseException | None) -> None:
    _language.set(None)


def _note_choice() -> None:
    if b"lang" in request.query_string:
        choose_language(request.args.get("lang"))


def _said(message: Translatable) -> str:
    return message.text(language())


def _moment(at: datetime, time_zone: str | None, clock: str = "%H:%M") -> str:
    return ShownTime(at, time_zone, clock).text(language())


def _instant(at: datetime, time_zone: str | None) -> str:
    return _moment(at, time_zone, "%H:%M:%S")


def _step_name(model: QuestionDefinition, step_id: str) -> StepName:
    return step_name(model, step_id, language())


def _points(points: float) -> str:
    return _shown_points(round(points, 2), language())


def _pts(points: float) -> str:
    """Write what a step is worth, as in "2 pts"."""
    return _shown_pts(round(points, 2), language())


@lru_cache(maxsize=1024)
def _shown_pts(points: float, code: str) -> str:
    count = show_number(points, code)
    return PluralMessage("{count} pt", "{count} pts", points, count=count).text(code)


def _percent(score: float) -> str:
    """Write a score as a whole percentage. Only a full score shows as 100."""
    return _shown_percent(round(score if score > 1 - 1e-9 else min(score, 0.99), 2), language())
