"""The page that a platform opens to register the tool."""

from flask import Blueprint, render_template, request
from flask.typing import ResponseReturnValue

from grader.language import Message
from grader.lti.errors import CAUSES, CallFailed
from grader.services.errors import Invalid
from grader.services.lms import registration
from grader.web.common.current import database, tool
from grader.web.common.i18n import language

pages = Blueprint("registration", __name__)


@pages.get("/lti/register")
def register() -> ResponseReturnValue:
    code, configuration = request.args.get("code", ""), request.args.get("openid_configuration")
    registration.check_invitation(database(), code)
    if configuration and request.method == "GET":
        token = request.args.get("registration_token")
        try:
            registration.register_platform(database(), code, configuration, token, tool())
        except CallFailed as failure:
            cause = f"{CAUSES[failure.cause].text(language())} {failure.detail}"
            message = Message(
                "Registration failed. You can use the same link again. {cause}", cause=cause
            )
            raise Invalid(message) from None
    return render_template("lms/registered.html", is_done=bool(configuration))
