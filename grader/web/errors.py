"""The page for a request that failed. It gives back whatever the student had typed."""

from flask import Flask, current_app, render_template
from werkzeug.exceptions import HTTPException

from grader.language import Message
from grader.services.child_process import Busy
from grader.services.errors import Forbidden, Invalid, NotFound, Refused
from grader.store.database import DatabaseUnavailable
from grader.web.common.answer_form import served_answers, typed_answers, typed_locale
from grader.web.common.i18n import language, speak

_BY_STATUS = {
    404: Message("There is no page at this address."),
    413: Message("This form is too large. Go back, and shorten what you typed."),
    429: Message("You are sending requests too fast. Wait a few seconds, and try again."),
    500: Message("Something went wrong on the server. Try again in a moment."),
    503: Message("The database is not responding. Try again in a moment."),
}
_STATUSES = {Invalid: 400, Forbidden: 403, NotFound: 404, Busy: 429}
_OTHERWISE = Message("This request could not be understood.")


def install(app: Flask) -> None:
    app.register_error_handler(Refused, refused_page)
    app.register_error_handler(DatabaseUnavailable, _unavailable)
    app.register_error_handler(HTTPException, _http_error)


def status_of(error: Refused) -> int:
    return next((code for kind, code in _STATUSES.items() if isinstance(error, kind)), 409)


def refused_page(error: Refused) -> tuple[str, int]:
    return _page(error.message, status_of(error))


def _unavailable(error: DatabaseUnavailable) -> tuple[str, int]:
    current_app.logger.error("%s", error)
    return _page(_BY_STATUS[503], 503)


def _http_error(error: HTTPException) -> tuple[str, int, list[tuple[str, str]]]:
    status = error.code or 500
    headers = [header for header in error.get_headers() if header[0] in ("Retry-After", "Allow")]
    return *_page(_BY_STATUS.get(status, _OTHERWISE), status), headers


def _page(message: Message, status: int) -> tuple[str, int]:
    try:
        typed, served = typed_answers(), served_answers()
        speak(typed_locale())  # the session that held the language may be what was lost
    except HTTPException:  # the form is too large to read
        typed, served = {}, {}
    page = render_template(
        "common/error.html",
        message=message.text(language()),
        typed={name: text for name, text in typed.items() if text},
        served=served,
        can_resend=status in (403, 429, 500, 503),
    )
    return page, status
