"""Sessions for a frame that gets no cookies. The session is then the start of each address.

`/frame/TOKEN/attempts/KEY` is `/attempts/KEY`, mounted under `/frame/TOKEN`. So every link, form,
image and download carries the session, as long as it is made from the script root.
"""

import re
from collections.abc import Iterable
from urllib.parse import quote
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response, redirect, request
from flask.typing import ResponseReturnValue
from werkzeug.wrappers import Request

from grader.web.common.current import is_from_own_page

_TOKEN = "grader.frame_session"
_PREFIXED = re.compile(r"/frame/([\w.-]+)(/.*)", re.ASCII | re.DOTALL)


def install(app: Flask) -> None:
    inner = app.wsgi_app

    def mounted(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if _TOKEN not in environ and (found := _PREFIXED.fullmatch(environ.get("PATH_INFO", ""))):
            environ[_TOKEN], environ["PATH_INFO"] = found.groups()
            environ["SCRIPT_NAME"] = environ.get("SCRIPT_NAME", "") + _prefix(found[1])
        return inner(environ, start_response)

    app.wsgi_app = mounted  # type: ignore[method-assign]
    app.before_request(_leave_copied_address)
    app.jinja_env.globals["session_prefix"] = _own_prefix


def token_of(asked: Request) -> str | None:
    token: str | None = asked.environ.get(_TOKEN)
    return token


def is_inside_frame(asked: Request) -> bool:
    """Tell whether one of our pages asks this, and not for a new window or from a copied link."""
    return is_from_own_page(asked) and asked.headers.get("Sec-Fetch-Dest") != "document"


def address(token: str, path: str) -> str:
    """Put a session into one of our addresses."""
    return request.script_root + _prefix(token) + path.removeprefix(request.script_root)


def without_session(own_address: str) -> str:
    """Return one of our addresses for a window of its own."""
    return own_address.replace(_own_prefix(), "", 1)


def renew(response: Response, old: str, new: str) -> None:
    """Make a response's addresses carry a session that has changed."""
    if response.location:
        response.location = response.location.replace(_prefix(old), _prefix(new))
    if response.mimetype == "text/html" and not response.is_streamed:
        response.data = response.data.replace(_prefix(old).encode(), _prefix(new).encode())


def _prefix(token: str) -> str:
    return f"/frame/{token}"


def _own_prefix() -> str:
    token = token_of(request)
    return _prefix(token) if token else ""


def _leave_copied_address() -> ResponseReturnValue | None:
    """Keep the session out of the address bar and the history, and from whoever gets the link."""
    if not token_of(request) or is_inside_frame(request):
        return None
    root = request.script_root.removesuffix(_own_prefix())
    query = quote(request.query_string, safe="%&=+")
    return redirect(f"{root}{quote(request.path)}?{query}".removesuffix("?"), 303)
