"""Hands a teacher's long request to another process, and shows its progress meanwhile.

That process calls the same view with the same request. The browser waits at the request's own
address, with `?work=KEY`, and gets the view's response there once it is ready.
"""

import hashlib
import logging
from collections.abc import Callable
from dataclasses import dataclass
from io import BytesIO
from typing import Any
from urllib.parse import quote, urlencode

from flask import Flask, Response, current_app, make_response, redirect, render_template, request
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage, ImmutableMultiDict

from grader.language import Message
from grader.logs import log_to_stderr
from grader.progress import Stage
from grader.services import child_process, long_work
from grader.services.long_work import Job, Work, WorkResult
from grader.web.common.current import database
from grader.web.common.sessions import signed_in, signed_in_if_any

_log = logging.getLogger(__name__)

_IS_HANDED_OVER = "grader.is_handed_over"
_KEPT_HEADERS = ("Content-Type", "Content-Disposition", "Location")


JOBS = {
    Job.CHANGE: Message("Changing the assignment"),
    Job.RELEASE: Message("Releasing the marks"),
    Job.ARCHIVE: Message("Archiving the assignment"),
    Job.TEXTS: Message("Grouping the wrong answers"),
    Job.PRINT: Message("Preparing the pages to print"),
    Job.EXPORT: Message("Preparing your file"),
    Job.IMPORT: Message("Importing your questions"),
}
STAGES = {
    Stage.WAITING: Message("Waiting for other work to finish…"),
    Stage.STARTING: Message("Starting…"),
    Stage.PREVIEW: Message("Working out the effect on each student: {done} of {total}"),
    Stage.REGRADE: Message("Students updated: {done} of {total}"),
    Stage.SEEDS: Message("Questions prepared: {done} of {total}"),
    Stage.DRAWING: Message("Choosing the numbers for each sheet: {done} of {total}"),
    Stage.SHEETS: Message("Sheets prepared: {done} of {total}"),
    Stage.MARKS: Message("Students exported: {done} of {total}"),
    Stage.ANSWERS: Message("Students whose answers are read: {done} of {total}"),
    Stage.VARIANTS: Message("Variants exported: {done} of {total}"),
    Stage.STEPS: Message("Steps exported: {done} of {total}"),
    Stage.IMPORT: Message("Questions checked: {done} of {total}"),
}


def install(app: Flask, make_again: Callable[[], Flask]) -> None:
    """`make_again` is pickled, and makes the application in the other process."""
    app.extensions["make_again"] = make_again
    app.before_request(_show_progress)
    app.jinja_env.globals.update(unseen_work=_unseen, JOBS=JOBS, STAGES=STAGES)


def can_hand_over() -> bool:
    """Only a browser is shown a page. A program waits for the response that it asked for."""
    is_browser = "text/html" in request.headers.get("Accept", "") and request.method != "HEAD"
    return is_browser and _IS_HANDED_OVER not in request.environ


def is_for_large_class(key: str) -> bool:
    """Whether to hand over a request that goes through an assignment's whole class."""
    return can_hand_over() and long_work.is_large_class(database(), signed_in(), key)


def hand_over(job: Job, back: str) -> ResponseReturnValue:
    """Call this once the teacher's access is checked, and before anything is changed."""
    sent = _SentRequest(
        current_app.extensions["make_again"],
        {name: each for name, each in request.environ.items() if isinstance(each, str | float)},
        list(request.form.items(multi=True)),
        [(name, file.filename, file.read()) for name, file in request.files.items(multi=True)],
    )
    user_id = signed_in()[-1]
    digests = [hashlib.sha256(data).hexdigest() for *_, data in sent.files]
    key = long_work.key_for(user_id, repr((_address(), sent.form, digests)).encode())
    work = Work(user_id, key, job, _address(work=key), back.removeprefix(request.script_root))
    long_work.start(database(), work, sent.answer)
    return redirect(request.script_root + work.address, 303)


@dataclass(frozen=True)
class _SentRequest:
    make_app: Callable[[], Flask]
    environ: dict[str, Any]
    form: list[tuple[str, str]]
    files: list[tuple[str, str | None, bytes]]

    def answer(self) -> WorkResult:
        """Run the view. The web process adds the usual headers when it sends the result."""
        log_to_stderr()
        app, body = self.make_app(), {"wsgi.input": BytesIO(), "CONTENT_LENGTH": "0"}
        with app.request_context(self.environ | body | {_IS_HANDED_OVER: True}):
            request.form = ImmutableMultiDict(self.form)
            request.files = ImmutableMultiDict(
                [(name, FileStorage(BytesIO(data), called)) for name, called, data in self.files]
            )
            try:
                response = _dispatch(app)
            except Exception:  # noqa: BLE001
                _log.exception("Long work failed")
                raise child_process.Unfinished from None
            headers = {name: each for name, each in response.headers if name in _KEPT_HEADERS}
            return WorkResult(response.status_code, headers, b"".join(response.iter_encoded()))


def _dispatch(app: Flask) -> Response:
    try:
        return app.make_response(app.preprocess_request() or app.dispatch_request())
    except Exception as error:  # noqa: BLE001
        return app.make_response(app.handle_user_exception(error))


def _show_progress() -> ResponseReturnValue | None:
    if b"work=" not in request.query_string or request.method == "POST":
        return None
    if "work" not in request.args or _IS_HANDED_OVER in request.environ:
        return None
    work, result = long_work.look_at(database(), signed_in(), request.args["work"])
    if work is None:  # it has expired
        return redirect(request.script_root + _address(), 303)
    is_file = result is not None and "Content-Disposition" in result.headers
    if result and (not is_file or "download" in request.args):
        response = Response(result.body, result.status, result.headers)
    else:
        response = make_response(render_template("common/long_work.html", work=work))
    response.headers["Cache-Control"] = "no-store"
    return response


def _address(**last: str) -> str:
    """Return this request's address, without the key of any earlier work."""
    query = [each for each in request.args.items(multi=True) if each[0] not in ("work", "download")]
    return f"{quote(request.path)}?{urlencode([*query, *last.items()])}".removesuffix("?")


def _unseen() -> list[Work]:
    if _IS_HANDED_OVER in request.environ:  # this page is shown only once its work has ended
        return []
    return long_work.unseen(database(), signed_in_if_any())
