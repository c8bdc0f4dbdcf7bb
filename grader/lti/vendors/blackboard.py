"""Blackboard Learn, as its documents describe it. No real site has been tried."""

from typing import Any
from urllib.parse import urlsplit

from grader.lti.errors import Cause
from grader.lti.http_calls import Reply
from grader.lti.platforms import Registration, ToolAddresses
from grader.lti.tool_description import STANDARD_PARAMETERS
from grader.lti.vendors.standard import Vendor


class Blackboard(Vendor):
    auth_paths = ("/api/v1/gateway/oidcauth",)
    hosts = ("https://blackboard.com", "https://developer.blackboard.com")
    custom_parameters = STANDARD_PARAMETERS
    shares_clients = True

    def linking_claims(self, platform: Registration) -> dict[str, Any]:
        return {"sub": platform.client_id}

    def refusal_in(self, reply: Reply) -> Cause | None:
        if reply.status == 400 and b"User could not be found" in reply.body:
            return Cause.NOT_A_STUDENT
        return super().refusal_in(reply)

    def setup_values(self, tool: ToolAddresses) -> list[tuple[str, str]]:
        return [
            ("Domain(s)", urlsplit(tool.base).netloc),
            ("Login Initiation URL", tool.login),
            ("Tool Redirect URL(s)", tool.launch),
            ("Tool JWKS URL", tool.jwks),
            ("Signing Algorithm", "RS256"),
            ("Target link URI of a Deep Linking placement", tool.launch),
        ]
