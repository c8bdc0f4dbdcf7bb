"""D2L Brightspace, as other tools have found it. No real site has been tried."""

from collections.abc import Mapping
from typing import Any

from grader.lti.errors import Cause
from grader.lti.http_calls import Reply
from grader.lti.platforms import Registration, ToolAddresses
from grader.lti.tool_description import STANDARD_PARAMETERS
from grader.lti.vendors.standard import Vendor

_STUDENT_HAS_LEFT = {
    403: b"User in requested score is not enrolled",
    404: b"User in requested score does not exist",
}


class Brightspace(Vendor):
    auth_paths = ("/d2l/lti/authenticate",)
    custom_parameters = STANDARD_PARAMETERS
    token_audience = "https://api.brightspace.com/auth/token"

    def school_of(self, platform: Registration, claims: Mapping[str, Any]) -> str | None:
        """The issuer is the school's own site."""
        return platform.issuer

    def refusal_in(self, reply: Reply) -> Cause | None:
        if (words := _STUDENT_HAS_LEFT.get(reply.status)) and words in reply.body:
            return Cause.NOT_A_STUDENT
        return super().refusal_in(reply)

    def setup_values(self, tool: ToolAddresses) -> list[tuple[str, str]]:
        return [
            ("Domain", tool.base),
            ("Redirect URLs", tool.launch),
            ("OpenID Connect Login URL", tool.login),
            ("Target Link URI", tool.launch),
            ("Keyset URL", tool.jwks),
            ("URL of a Deep Linking Quicklink", tool.launch),
        ]
