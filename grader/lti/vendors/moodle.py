"""Moodle."""

from types import MappingProxyType

from grader.lti import claim_names
from grader.lti.errors import Cause
from grader.lti.http_calls import Reply
from grader.lti.tool_description import CUSTOM_PARAMETERS, DATE_PARAMETERS
from grader.lti.vendors.standard import Vendor


class Moodle(Vendor):
    auth_paths = ("/mod/lti/auth.php",)
    lists_by_activity = True
    has_dates = False
    custom_parameters = MappingProxyType(
        {name: text for name, text in CUSTOM_PARAMETERS.items() if name not in DATE_PARAMETERS}
    )
    lists_assistants_as_students = True

    def refusal_in(self, reply: Reply) -> Cause | None:
        is_from_moodle = reply.headers.get("Content-Type", "").startswith(claim_names.SCORE_TYPE)
        if reply.status == 500 and is_from_moodle:  # a crash or a proxy would answer in HTML
            return Cause.LOCKED
        if reply.status == 400 and reply.reason.startswith("Incorrect score"):
            return Cause.NOT_A_STUDENT
        return super().refusal_in(reply)
