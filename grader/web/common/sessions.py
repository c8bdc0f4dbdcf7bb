"""Who is at the browser, and whether a form came from one of our own pages."""

import hashlib
import hmac
import time
from collections.abc import Callable
from datetime import timedelta
from functools import lru_cache
from typing import NamedTuple, TypeVar

from flask import Flask, Request, Response, current_app, g, request, session
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface, SessionMixin
from itsdangerous import BadData, URLSafeSerializer

from grader.language import Message
from grader.services import signed_in_user
from grader.services.errors import Forbidden
from grader.web.common import cookies, frame_sessions
from grader.web.common.current import database

View = TypeVar("View", bound=Callable[..., object])

#: How long a launch keeps its user signed in.
LAUNCH_LIFE = timedelta(hours=24)
#: The same, where the session is in the address and not in a cookie.
FRAME_LIFE = timedelta(hours=12)
LONGEST_LIFE = timedelta(days=180)
_MOST_USERS = 10
_MOST_VERIFIED = 2048


class SignedOut(Forbidden):
    """The browser has no session, or another one than the page was made for."""

    def __init__(self) -> None:
        message = Message(
            "Your session has ended, or this browser is blocking the session cookie. Open the "
            "activity again from your course."
        )
        super().__init__(message)


class _SignIn(NamedTuple):
    """What a cookie says of one user. It holds only while the database agrees."""

    platform_id: int
    user_id: int
    expiry: int
    #: See `signed_in_user.stamp_of`. The cookies of release 0.1 have none.
    stamp: str | None = None

    @property
    def name(self) -> str:
        return f"{self.user_id}/{self.stamp}" if self.stamp else str(self.user_id)

    def holds(self) -> bool:
        if self.stamp:
            return self.stamp == signed_in_user.stamp_of(database(), self.user_id)
        starts = (self.expiry - life.total_seconds() for life in (LAUNCH_LIFE, LONGEST_LIFE))
        return signed_in_user.arrived_at_any(database(), self.user_id, starts)


def install(app: Flask, secret: str) -> None:
    app.secret_key = secret
    app.session_interface = _FramedSessions(app)
    frame_sessions.install(app)
    app.before_request(_check_form_token)
    app.jinja_env.globals["form_token"] = form_token


def sign_in(platform_id: int, user_id: int, life: timedelta = LAUNCH_LIFE) -> None:
    """Add a user to the browser's session, in place of any other from the same platform."""
    others = [each for each in _sign_ins() if each.platform_id != platform_id]
    expiry = int(time.time() + life.total_seconds())
    new = _SignIn(platform_id, user_id, expiry, signed_in_user.stamp_of(database(), user_id))
    session["users"] = [list(each) for each in (*others[-_MOST_USERS:], new)]
    session.permanent = session.permanent or life > LAUNCH_LIFE
    g.pop("signed_in", None)


def without_cookie(path: str) -> str:
    """Return an address of ours that carries the user who has just signed in, and nobody else."""
    user = _sign_ins()[-1]._replace(expiry=int(time.time() + FRAME_LIFE.total_seconds()))
    token = _frame_signer(str(current_app.secret_key)).dumps(dict(session, users=[list(user)]))
    return frame_sessions.address(token, path)


def signed_in_if_any() -> list[int]:
    if "signed_in" not in g:
        g.signed_in = [each.user_id for each in _sign_ins() if each.holds()]
    return list(g.signed_in)


def sender() -> str | None:
    """Name the user who signed in last at this browser, without asking the database.

    This tells people apart, and gives no access: they may have been erased since.
    """
    sign_ins = _sign_ins()
    return sign_ins[-1].name if sign_ins else None


def signed_in() -> list[int]:
    if not (users := signed_in_if_any()):
        raise SignedOut
    return users


def form_token() -> str:
    """The token depends on the user alone, so a launch in another tab leaves open pages working."""
    name = sender()
    return _token(name) if name else request.form.get("csrf_token", "")


def from_other_sites(view: View) -> View:
    """Mark a view that other sites post to, and that checks for itself who did."""
    view.is_from_other_sites = True  # type: ignore[attr-defined]
    return view


def _sign_ins() -> list[_SignIn]:
    stored = (_SignIn(*entry) for entry in session.get("users", ()))
    return [each for each in stored if each.expiry > time.time()]


def _token(name: str) -> str:
    return _signed(str(current_app.secret_key), f"form/{name}")


@lru_cache(maxsize=_MOST_VERIFIED)
def _signed(secret: str, text: str) -> str:
    return hmac.new(secret.encode(), text.encode(), hashlib.sha256).hexdigest()[:32]


def _frame_signer(secret: str) -> URLSafeSerializer:
    """Its own salt keeps a session that was in an address from being used as a cookie."""
    return URLSafeSerializer(secret, salt="frame")


def _check_form_token() -> None:
    if request.method in ("GET", "HEAD", "OPTIONS"):
        return
    view = current_app.view_functions.get(request.endpoint or "")
    if not view or hasattr(view, "is_from_other_sites"):
        return
    sent = request.form.get("csrf_token", "").encode()
    is_ours = any(hmac.compare_digest(sent, _token(each.name).encode()) for each in _sign_ins())
    if not (is_ours and signed_in_if_any()):
        raise SignedOut


class _FramedSessions(SecureCookieSessionInterface):
    """Flask's signed session, in a partitioned cookie or else in the frame's address."""

    def __init__(self, app: Flask) -> None:
        signer = self.get_signing_serializer(app)
        assert signer
        self._sign = signer.dumps
        # A cookie's signature is checked when it is first seen. Its users' expiries always are.
        self._verify = lru_cache(maxsize=_MOST_VERIFIED)(signer.loads)
        self._frames = _frame_signer(str(app.secret_key))
        self._verify_frame = lru_cache(maxsize=_MOST_VERIFIED)(self._frames.loads)
        # Cookies ignore the port, so two installations on one host need two names.
        self._name = f"stepgrader-{hashlib.sha256(str(app.secret_key).encode()).hexdigest()[:8]}"

    def get_cookie_name(self, app: Flask) -> str:
        return self._name

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession:
        try:
            if token := frame_sessions.token_of(request):
                is_inside = frame_sessions.is_inside_frame(request)
                return self.session_class(self._verify_frame(token) if is_inside else {})
            return self.session_class(self._verify(cookies.read(request, self._name)))
        except BadData:
            return self.session_class()

    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        if not session.modified:
            return
        if token := frame_sessions.token_of(request):
            frame_sessions.renew(response, token, self._frames.dumps(dict(session)))
        else:
            life = LONGEST_LIFE if session.permanent else None
            cookies.write(response, self._name, self._sign(dict(session)), life)
