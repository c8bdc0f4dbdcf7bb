"""Who is at the browser, and whether a form came from one of our own pages."""

import hashlib
import hmac
import time
from collections.abc import Callable
from datetime import timedelta
from functools import lru_cache
from typing import TypeVar

from flask import Flask, Request, Response, current_app, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface, SessionMixin
from itsdangerous import BadData

from grader.courses.errors import Forbidden
from grader.language import Message
from grader.web import cookies

View = TypeVar("View", bound=Callable[..., object])

#: How long a launch keeps its user signed in.
LAUNCH_LIFE = timedelta(hours=24)
LONGEST_LIFE = timedelta(days=180)
_MOST_USERS = 10
_MOST_VERIFIED = 2048


class SignedOut(Forbidden):
    """The browser has no session, or another one than the page was made for."""

    def __init__(self) -> None:
        message = Message(
            "Your session has ended, or this browser refuses its cookie. "
            "Open the activity again from your course."
        )
        super().__init__(message)


def install(app: Flask, secret: str) -> None:
    app.secret_key = secret
    app.session_interface = _FramedSessions(app)
    app.before_request(_check_form_token)
    app.jinja_env.globals["form_token"] = form_token


def sign_in(platform_id: int, user_id: int, life: timedelta = LAUNCH_LIFE) -> None:
    """Add a user to the browser's session, in place of any other from the same platform."""
    others = [entry for entry in _signed_in() if entry[0] != platform_id]
    expiry = int(time.time() + life.total_seconds())
    session["users"] = [*others[-_MOST_USERS:], [platform_id, user_id, expiry]]
    session.permanent = session.permanent or life > LAUNCH_LIFE


def viewer_if_any() -> list[int]:
    return [user_id for _, user_id, _ in _signed_in()]


def viewer() -> list[int]:
    if not (users := viewer_if_any()):
        raise SignedOut
    return users


def form_token() -> str:
    """The token depends on the user alone, so a launch in another tab leaves open pages working."""
    users = viewer_if_any()
    return _token(users[-1]) if users else request.form.get("csrf_token", "")


def from_other_sites(view: View) -> View:
    """Mark a view that other sites post to, and that checks for itself who did."""
    view.is_from_other_sites = True  # type: ignore[attr-defined]
    return view


def _signed_in() -> list[list[int]]:
    return [entry for entry in session.get("users", ()) if entry[2] > time.time()]


def _token(user_id: int) -> str:
    return _signed(str(current_app.secret_key), f"form/{user_id}")


@lru_cache(maxsize=_MOST_VERIFIED)
def _signed(secret: str, text: str) -> str:
    return hmac.new(secret.encode(), text.encode(), hashlib.sha256).hexdigest()[:32]


def _check_form_token() -> None:
    if request.method in ("GET", "HEAD", "OPTIONS"):
        return
    view = current_app.view_functions.get(request.endpoint or "")
    if not view or hasattr(view, "is_from_other_sites"):
        return
    sent = request.form.get("csrf_token", "").encode()
    if not any(hmac.compare_digest(sent, _token(each).encode()) for each in viewer()):
        raise SignedOut


class _FramedSessions(SecureCookieSessionInterface):
    """Flask's signed session, in cookies that also come back inside an LMS's frame."""

    def __init__(self, app: Flask) -> None:
        signer = self.get_signing_serializer(app)
        assert signer
        self._sign = signer.dumps
        # A cookie's signature is checked when it is first seen. Its users' expiries always are.
        self._verify = lru_cache(maxsize=_MOST_VERIFIED)(signer.loads)
        # Cookies ignore the port, so two installations on one host need two names.
        self._name = f"stepgrader-{hashlib.sha256(str(app.secret_key).encode()).hexdigest()[:8]}"

    def get_cookie_name(self, app: Flask) -> str:
        return self._name

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        try:
            return self.session_class(self._verify(cookies.read(request, self._name)))
        except BadData:
            return self.session_class()

    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        if session.modified:
            life = LONGEST_LIFE if session.permanent else None
            cookies.write(response, self._name, self._sign(dict(session)), life)
