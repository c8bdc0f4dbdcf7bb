"""The headers that tell a browser what a page may load, and who may frame it."""

import re
from collections.abc import Iterable, Sequence

from flask import Flask, Response, request, session

from grader.services.lms.platforms import all_origins
from grader.store.database import DatabaseUnavailable
from grader.web.common.current import database, is_https

#: Pages load nothing from other hosts. MathML sets a few styles inline.
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; "
    "img-src 'self' data:; connect-src 'self'; frame-src 'self'; base-uri 'none'"
)
#: A drawing that is opened on its own may have a <style>. It runs and loads nothing.
_POLICY_FOR_SVG = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
#: These speak to a platform that may not be registered yet. They show nobody's data, and have no
#: button that acts for a user.
_FOR_ANY_SITE = ("lti", "registration")
_ORIGIN = re.compile(r"https?://[a-z0-9_.-]+(:\d+)?")
_MOST_ORIGINS = 12


def install(app: Flask, more_origins: Sequence[str]) -> None:
    @app.after_request
    def add(response: Response) -> Response:
        headers = response.headers
        policy = _POLICY_FOR_SVG if response.mimetype == "image/svg+xml" else _POLICY
        if request.blueprint not in _FOR_ANY_SITE:
            origins = ["'self'", *more_origins, *_framing_origins(response)]
            policy += f"; frame-ancestors {' '.join(origins)}"
        headers.add("Content-Security-Policy", policy)
        headers.add("X-Content-Type-Options", "nosniff")
        headers.add("Referrer-Policy", "strict-origin-when-cross-origin")
        if is_https():
            headers.add("Strict-Transport-Security", "max-age=31536000")
        headers.setdefault("Cache-Control", "private, no-cache")
        return response


def allow_framing(sites: Iterable[str]) -> None:
    """Let these sites frame this browser's pages."""
    origins = [*sites, *session.get("frames", ())]
    session["frames"] = list(dict.fromkeys(filter(_ORIGIN.fullmatch, origins)))[:_MOST_ORIGINS]


def _framing_origins(response: Response) -> Sequence[str]:
    if response.mimetype not in ("text/html", "application/pdf"):
        return ()
    if origins := session.get("frames"):
        return list(origins)
    try:  # a browser that has lost its session must still be told so, inside its frame
        known = all_origins(database()) if response.status_code >= 400 else ()
    except DatabaseUnavailable:
        return ()
    return list(filter(_ORIGIN.fullmatch, known))[:100]
