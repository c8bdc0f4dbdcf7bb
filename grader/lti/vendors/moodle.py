"""Moodle."""

from grader.lti import claim_names
from grader.lti.errors import Cause
from grader.lti.http_calls import Reply
from grader.lti.tool_description import CUSTOM_PARAMETERS, DATE_PARAMETERS
from grader.lti.vendors.standard import Vendor

_PARAMETERS = {n: text for n, text in CUSTOM_PARAMETERS.items() if n not in DATE_PARAMETERS}


class Moodle(Vendor):
    auth_paths = ("/mod/lti/auth.php",)
    lists_by_activity = True
    has_dates = False
    custom_parameters = _PARAMETERS
    lists_assistants_as_students = True

    def refusal_in(self, reply: Reply) -> Cause | None:
        is_from_moodle = reply.headers.get("Content-Type", "").startswith(claim_names.SCORE_TYPE)
        if reply.status == 500 and is_from_moodle:  # a crash or a proxy would answer in HTML
            return Cause.LOCKED
        if reply.status == 400 and reply.reason.startswith("Incorrect score"):
            return Cause.NOT_A_STUDENT
        return super().refusal_in(reply)
