"""The LTI addresses of the demo's LMS. It has no passwords: a visitor is whoever they say."""

from contextlib import suppress
from datetime import datetime

import jwt
from flask import Blueprint, abort, jsonify, render_template, request, url_for
from flask.typing import ResponseReturnValue

from grader.demo.course import COURSE_ID, PEOPLE, DemoActivity
from grader.demo.lms import CLIENT_ID, ISSUER, PREFIX, lms
from grader.lti import claim_names
from grader.store.database import Conflict
from grader.web.common.current import tool
from grader.web.common.i18n import language
from grader.web.common.sessions import from_other_sites

pages = Blueprint("demo_lti", __name__, url_prefix=PREFIX)

#: The message hint that asks for deep linking. Any other is an activity's id, and for a review,
#: a slash and a student's id.
PICK = "pick"
_TOKEN_SECONDS = 200


@pages.get("/jwks")
def jwks() -> ResponseReturnValue:
    return {"keys": [lms().records.key.public_jwk()]}


@pages.get("/auth")
def authenticate() -> ResponseReturnValue:
    asked = request.args
    person = PEOPLE.get(asked["login_hint"]) or abort(400)
    if (asked["client_id"], asked["redirect_uri"]) != (CLIENT_ID, tool().launch):
        abort(400)
    hint, _, reviewed = asked["lti_message_hint"].partition("/")
    if hint == PICK:
        message = lms().picking_message(url_for(".take_activities", _external=True))
    else:
        activity = lms().records.activities().get(hint) or abort(404)
        message = lms().activity_message(activity, person, language(), PEOPLE.get(reviewed))
    token = lms().id_token(person, asked["nonce"], language(), message)
    fields = {"id_token": token, "state": asked["state"]}
    return render_template("demo/passing.html", url=tool().launch, fields=fields)


@pages.post("/activities")
@from_other_sites
def take_activities() -> ResponseReturnValue:
    claims = lms().from_tool(request.form["JWT"], ISSUER)
    with suppress(Conflict):  # the same message again adds nothing
        lms().records.add_activities(
            DemoActivity(
                f"{claims['nonce']}-{n}", item["title"], item["custom"], "lineItem" in item
            )
            for n, item in enumerate(claims[f"{claim_names.DEEP_LINKING_CLAIM}content_items"])
        )
    return render_template("demo/passing.html", url=url_for("demo_course.home"), fields=None)


@pages.post("/token")
@from_other_sites
def token() -> ResponseReturnValue:
    lms().from_tool(request.form["client_assertion"], lms().token_url)
    return {
        "access_token": lms().access_token(request.form["scope"]),
        "token_type": "Bearer",
        "expires_in": _TOKEN_SECONDS,
    }


@pages.get("/members")
def members() -> ResponseReturnValue:
    _require(claim_names.ROSTER_SCOPE)
    listed = [{"user_id": p.id, "name": p.name(), "roles": [p.role]} for p in PEOPLE.values()]
    response = jsonify(id=lms().roster_url, context={"id": COURSE_ID}, members=listed)
    response.content_type = claim_names.ROSTER_TYPE
    return response


@pages.post("/columns/<activity_id>/scores")
@from_other_sites
def take_score(activity_id: str) -> ResponseReturnValue:
    _require(claim_names.SCORE_SCOPE)
    records, score = lms().records, request.get_json()
    if activity_id not in records.activities():
        abort(404)
    grade = score["scoreGiven"] / score["scoreMaximum"] if "scoreGiven" in score else None
    timestamp = datetime.fromisoformat(score["timestamp"]).timestamp()
    return "", 204 if records.set_grade(activity_id, score["userId"], grade, timestamp) else 409


@pages.errorhandler(jwt.PyJWTError)
def _unsigned(_: jwt.PyJWTError) -> ResponseReturnValue:
    return {"error": "invalid_token"}, 401


def _require(scope: str) -> None:
    bearer = request.headers.get("Authorization", "").removeprefix("Bearer ")
    if scope not in lms().scopes_of(bearer):
        abort(403)
