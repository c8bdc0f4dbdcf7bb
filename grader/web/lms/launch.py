"""The LTI addresses: login, launch and the tool's public keys."""

from contextlib import suppress

from flask import Blueprint, current_app, make_response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.language import Message, language_of
from grader.lti import login as protocol
from grader.lti.errors import LaunchRefused, WhoCanFix
from grader.lti.vendors.canvas import developer_key
from grader.services.errors import Refused
from grader.services.lms import record_launch, signing_keys, verify_launch, window_choices
from grader.services.lms.record_launch import LaunchTarget, RecordedLaunch
from grader.services.student.page_data import resume_assignment
from grader.web.common import sessions
from grader.web.common.current import database, is_from_own_page, tool
from grader.web.common.i18n import follow_launch, language
from grader.web.common.places import place_url
from grader.web.common.security_headers import allow_framing
from grader.web.lms import login_state, no_cookies

pages = Blueprint("lti", __name__, url_prefix="/lti")

_HINTS = (
    "iss",
    "client_id",
    "login_hint",
    "lti_message_hint",
    "lti_deployment_id",
    "deployment_id",
    no_cookies.STORAGE_HINT,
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


@pages.route("/login", methods=["GET", "POST"])
@sessions.from_other_sites
def login() -> ResponseReturnValue:
    hints = {name: request.values[name] for name in _HINTS if name in request.values}
    for name in ("iss", "login_hint"):
        protocol.required_text(hints.get(name), name)
    platform = verify_launch.platform_for_login(database(), hints)
    # Another site could name a frame of its own, and so get a teacher's choice.
    frame = request.form.get("frame", "")[:40] if is_from_own_page(request) else ""
    state, proof = login_state.begin(platform, hints, **{"frame": frame} if frame.isalnum() else {})
    if no_cookies.may_be_framed():
        # Moodle answers each login once only: see that the cookie works before spending it.
        address = url_for(".check_cookie", state=login_state.signed(state))
    else:
        address = login_state.authentication_url(platform, state)
    response = make_response(redirect(address))
    login_state.set_cookie(response, state, proof)
    return response


@pages.get("/login/cookie")
def check_cookie() -> ResponseReturnValue:
    state = login_state.opened(request.args.get("state", ""))
    platform = verify_launch.platform_for_login(database(), state["hints"])
    if not login_state.has_cookie(state):
        return no_cookies.store_proof(platform, state["hints"])
    return redirect(login_state.authentication_url(platform, state))


@pages.post("/choice")
@sessions.from_other_sites
def choice() -> ResponseReturnValue:
    """Tell a frame what the teacher has picked in the window that it opened."""
    if not (secret := request.form.get("secret")):
        raise protocol.malformed("secret")
    return window_choices.waiting_for(database(), login_state.digest(secret)) or {}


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
        state = login_state.opened(form.get("state", ""))
        if "storage" in state and "proof" not in form:
            return no_cookies.fetch_proof(state)
        is_own = login_state.has_stored_proof if "storage" in state else login_state.has_cookie
        if not is_own(state):
            current_app.logger.warning("A launch was refused: another browser began its login.")
            return no_cookies.offer_window(state["hints"])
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
    return _let_in(verified.platform_id, arrival, state)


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
    )
    return page, 400


def _let_in(
    platform_id: int, arrival: RecordedLaunch, state: login_state.State | None
) -> ResponseReturnValue:
    keeps_cookies, address = bool(sessions.sender()), _address(arrival)
    sessions.sign_in(platform_id, arrival.user_id)
    if state is None:
        is_unsure = no_cookies.may_be_framed() and not keeps_cookies
        return no_cookies.try_cookie(address) if is_unsure else redirect(address, 303)
    if "storage" in state:
        address = sessions.without_cookie(address)
        is_for_script = request.form.get("reply") == "address"
        return {"address": address} if is_for_script else redirect(address, 303)
    if "frame" in state and arrival.place is LaunchTarget.PICKER:
        window_choices.note_frame(database(), arrival.key, state["frame"])
    response = make_response(redirect(address, 303))
    login_state.forget_cookie(response, state)
    return response


def _address(arrival: RecordedLaunch) -> str:
    if arrival.place is LaunchTarget.ASSIGNMENT:  # a whole class is spared one request each
        with suppress(Refused):  # the assignment's own page then says why
            if place := resume_assignment(database(), [arrival.user_id], arrival.key):
                return place_url(place)
    if arrival.place is LaunchTarget.STUDENT:
        return url_for("review.student", key=arrival.key, member_id=arrival.member_id)
    if arrival.place is LaunchTarget.COURSE:
        return url_for("course.overview", course_key=arrival.key)
    endpoints = {
        LaunchTarget.PICKER: "picker.pick",
        LaunchTarget.DASHBOARD: "teacher.dashboard",
        LaunchTarget.LMS_CHANGE: "settings.lms_change",
    }
    return url_for(endpoints.get(arrival.place, "assignment.enter"), key=arrival.key)
