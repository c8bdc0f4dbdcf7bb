"""The LTI addresses: login, launch and the tool's public keys."""

import hashlib
import secrets
from datetime import timedelta
from typing import Any

from flask import Blueprint, current_app, make_response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from itsdangerous import BadData, SignatureExpired, URLSafeTimedSerializer

from grader.language import Message, language_of
from grader.lti import login as protocol
from grader.lti.errors import LaunchRefused, WhoCanFix
from grader.lti.platforms import Registration
from grader.lti.vendors.canvas import developer_key
from grader.services.lms import record_launch, signing_keys, verify_launch
from grader.services.lms.record_launch import LaunchTarget, RecordedLaunch
from grader.web.common import cookies, sessions
from grader.web.common.current import database, tool
from grader.web.common.i18n import follow_launch, language
from grader.web.common.security_headers import allow_framing

pages = Blueprint("lti", __name__, url_prefix="/lti")

_HINTS = (
    "iss",
    "client_id",
    "login_hint",
    "lti_message_hint",
    "lti_deployment_id",
    "deployment_id",
)
_ADVICE = {
    WhoCanFix.USER: Message("Go back to your course, and open the activity again."),
    WhoCanFix.TEACHER: Message("A teacher of the course can fix this in the activity’s settings."),
    WhoCanFix.LMS_ADMINISTRATOR: Message(
        "The administrator of the LMS can fix this in the tool’s settings."
    ),
    WhoCanFix.TOOL_ADMINISTRATOR: Message(
        "The administrator of stepgrader can fix this with “grader platform”."
    ),
}


class NoCookie(LaunchRefused):
    """The launch cannot be tied to this browser. In a window of its own, cookies may work."""

    def __init__(self, hints: dict[str, str]) -> None:
        message = Message("This browser did not send back the cookie that the launch needs.")
        super().__init__(message, WhoCanFix.USER)
        self.hints = hints


@pages.route("/login", methods=["GET", "POST"])
@sessions.from_other_sites
def login() -> ResponseReturnValue:
    hints = {name: request.values[name] for name in _HINTS if name in request.values}
    for name in ("iss", "login_hint"):
        protocol.required_text(hints.get(name), name)
    platform = verify_launch.platform_for_login(database(), hints)
    # Each login has its own cookie, so that two tabs can launch at once.
    proof = secrets.token_urlsafe(24)
    state = {"hints": hints, "client_id": platform.client_id, "nonce": _digest(proof)}
    if request.headers.get("Sec-Fetch-Dest") == "iframe":
        # Moodle answers each login once only: see that the cookie works before spending it.
        response = make_response(redirect(url_for(".check_cookie", state=_states().dumps(state))))
    else:
        response = make_response(_to_platform(platform, state))
    life = timedelta(seconds=verify_launch.LOGIN_SECONDS)
    cookies.write(response, _cookie_name(state), proof, life, pages.url_prefix or "/")
    return response


@pages.get("/login/cookie")
def check_cookie() -> ResponseReturnValue:
    state = _own_state(request.args.get("state", ""))
    return _to_platform(verify_launch.platform_for_login(database(), state["hints"]), state)


@pages.route("/launch", methods=["GET", "POST"])
@sessions.from_other_sites
def launch() -> ResponseReturnValue:
    form, state = request.form, None
    if "oauth_consumer_key" in form:
        query = request.query_string.decode(errors="replace")
        verified = verify_launch.verify_legacy(
            database(), f"{tool().launch}?{query}", list(form.items(multi=True))
        )
    elif "id_token" in form:
        state = _own_state(form.get("state", ""))
        ids = state["hints"]["iss"], state["client_id"]
        verified = verify_launch.verify_token(database(), *ids, form["id_token"], state["nonce"])
    elif "error" in form:
        message = Message("The LMS refused the login ({error}).", error=form["error"][:100])
        raise LaunchRefused(message, WhoCanFix.USER)
    else:
        raise LaunchRefused(
            Message("This address opens only from a course in the LMS."), WhoCanFix.USER
        )
    follow_launch(language_of(verified.launch.locale or ""))
    arrival = record_launch.record_launch(database(), verified)
    # Canvas names a school's own site only in a launch.
    allow_framing([*verified.origins, *verified.launch.origins])
    sessions.sign_in(verified.platform_id, arrival.user_id)
    response = make_response(redirect(_address(arrival), 303))
    if state:
        cookies.forget(response, _cookie_name(state), pages.url_prefix or "/")
    return response


@pages.get("/jwks")
def jwks() -> ResponseReturnValue:
    return {"keys": [key.public_jwk() for key in signing_keys.published_keys(database())]}


@pages.get("/canvas.json")
def canvas() -> ResponseReturnValue:
    return developer_key(tool())


@pages.errorhandler(LaunchRefused)
def refused(refusal: LaunchRefused) -> ResponseReturnValue:
    current_app.logger.warning("A launch was refused: %r", str(refusal))
    page = render_template(
        "lms/refused.html",
        message=refusal.message.text(language()),
        advice=_ADVICE[refusal.who_can_fix].text(language()),
        hints=refusal.hints if isinstance(refusal, NoCookie) else None,
    )
    return page, 400


def _to_platform(platform: Registration, state: dict[str, Any]) -> ResponseReturnValue:
    signed = _states().dumps(state)
    return redirect(
        protocol.authentication_url(platform, state["hints"], tool().launch, signed, state["nonce"])
    )


def _own_state(signed: str) -> dict[str, Any]:
    """Open the state of a login, if this very browser began it."""
    try:
        state: dict[str, Any] = _states().loads(signed, max_age=verify_launch.LOGIN_SECONDS)
    except SignatureExpired:
        raise protocol.out_of_time() from None
    except BadData:
        raise protocol.malformed("state") from None
    if _digest(cookies.read(request, _cookie_name(state))) != state["nonce"]:
        raise NoCookie(state["hints"])
    return state


def _address(arrival: RecordedLaunch) -> str:
    if arrival.place is LaunchTarget.STUDENT:
        return url_for("review.student", key=arrival.key, member_id=arrival.member_id)
    endpoints = {
        LaunchTarget.PICKER: "picker.pick",
        LaunchTarget.DASHBOARD: "teacher.dashboard",
        LaunchTarget.LMS_CHANGE: "settings.lms_change",
    }
    return url_for(endpoints.get(arrival.place, "assignment.enter"), key=arrival.key)


def _states() -> URLSafeTimedSerializer:
    return URLSafeTimedSerializer(str(current_app.secret_key), salt="login")


def _cookie_name(state: dict[str, Any]) -> str:
    return f"login-{state['nonce'][:12]}"


def _digest(proof: str) -> str:
    return hashlib.sha256(proof.encode()).hexdigest()[:40]
