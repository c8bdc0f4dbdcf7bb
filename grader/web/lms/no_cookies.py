"""The pages that carry a launch on in a frame that gets no cookies."""

import secrets
from typing import Any

from flask import make_response, render_template, request
from flask.typing import ResponseReturnValue

from grader.lti.http_calls import origin
from grader.lti.platforms import Registration
from grader.web.common import sessions
from grader.web.lms import login_state
from grader.web.lms.login_state import State

STORAGE_HINT = "lti_storage_target"


def may_be_framed() -> bool:
    """Safari before 16.4 does not say where a page goes."""
    if destination := request.headers.get("Sec-Fetch-Dest"):
        return destination in ("iframe", "frame")
    return request.user_agent.string.startswith("Mozilla/")


def store_proof(platform: Registration, hints: dict[str, str]) -> ResponseReturnValue:
    """Begin the login again with the platform's storage. The proof is new: nobody else has it."""
    state, proof = login_state.begin(platform, hints, storage=origin(platform.auth_url))
    then = login_state.authentication_url(platform, state)
    return _page(hints, _storage(state) | {"proof": proof, "then": then})


def fetch_proof(state: State) -> ResponseReturnValue:
    """Have the browser send the launch again, with the proof that the platform has kept."""
    launch = {name: request.form[name] for name in ("id_token", "state")}
    return _page(state["hints"], _storage(state), launch)


def offer_window(hints: dict[str, str]) -> ResponseReturnValue:
    return _page(hints)


def try_cookie(address: str) -> ResponseReturnValue:
    """LTI 1.1 has no login, so only now can the browser find out whether it keeps the session."""
    return render_template(
        "lms/try_cookie.html", address=address, otherwise=sessions.without_cookie(address)
    )


def _storage(state: State) -> dict[str, Any]:
    return {
        "origin": state["storage"],
        "frame": state["hints"].get(STORAGE_HINT),
        "key": login_state.proof_name(state),
    }


def _page(
    hints: dict[str, str],
    storage: dict[str, Any] | None = None,
    launch: dict[str, str] | None = None,
) -> ResponseReturnValue:
    is_expected, secret = bool(launch or (storage and storage["frame"])), secrets.token_urlsafe(24)
    page = render_template(
        "lms/no_cookie.html",
        hints=hints,
        storage=storage,
        launch=launch,
        is_expected=is_expected,
        secret=secret,
        frame=login_state.digest(secret) if may_be_framed() else None,
    )
    return make_response(page, 200 if is_expected else 400, {"Cache-Control": "no-store"})
