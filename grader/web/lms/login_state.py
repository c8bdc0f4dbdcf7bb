"""Ties a launch to the browser that began its login.

The browser keeps a random proof, in a cookie or else in the platform's storage. The signed state
that goes through the platform holds only the proof's digest, which is also the launch's nonce.
"""

import hashlib
import secrets
from collections.abc import Mapping
from datetime import timedelta
from typing import Any

from flask import Response, current_app, request
from itsdangerous import BadData, SignatureExpired, URLSafeTimedSerializer

from grader.lti import login as protocol
from grader.lti.platforms import Registration
from grader.services.lms import verify_launch
from grader.web.common import cookies
from grader.web.common.current import is_from_own_page, tool

#: It has `hints`, `client_id` and `nonce`. It may have `storage`, the origin that keeps the proof,
#: or `frame`, which names the frame that opened this window.
State = dict[str, Any]

_COOKIE_PATH = "/lti"


def begin(platform: Registration, hints: Mapping[str, str], **more: str) -> tuple[State, str]:
    """Return a new login's state and its proof."""
    proof = secrets.token_urlsafe(24)
    return {"hints": hints, "client_id": platform.client_id, "nonce": digest(proof), **more}, proof


def signed(state: State) -> str:
    return _states().dumps(state)


def opened(text: str) -> State:
    try:
        state: State = _states().loads(text, max_age=verify_launch.LOGIN_SECONDS)
    except SignatureExpired:
        raise protocol.out_of_time() from None
    except BadData:
        raise protocol.malformed("state") from None
    return state


def authentication_url(platform: Registration, state: State) -> str:
    return protocol.authentication_url(
        platform, state["hints"], tool().launch, signed(state), state["nonce"]
    )


def proof_name(state: State) -> str:
    """Each login has its own, so that two tabs can launch at once."""
    return f"login-{state['nonce'][:12]}"


def set_cookie(response: Response, state: State, proof: str) -> None:
    life = timedelta(seconds=verify_launch.LOGIN_SECONDS)
    cookies.write(response, proof_name(state), proof, life, _COOKIE_PATH)


def forget_cookie(response: Response, state: State) -> None:
    cookies.forget(response, proof_name(state), _COOKIE_PATH)


def has_cookie(state: State) -> bool:
    return bool(digest(cookies.read(request, proof_name(state))) == state["nonce"])


def has_stored_proof(state: State) -> bool:
    """Only our own page may bring the proof. Another site would bring one of its own login."""
    return is_from_own_page(request) and digest(request.form.get("proof", "")) == state["nonce"]


def digest(secret: str) -> str:
    return hashlib.sha256(secret.encode()).hexdigest()[:40]


def _states() -> URLSafeTimedSerializer:
    return URLSafeTimedSerializer(str(current_app.secret_key), salt="login")
