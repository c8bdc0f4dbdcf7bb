"""How the tool describes itself to a platform: by dynamic registration, or as Canvas's JSON."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import urlsplit

from grader.lti import claim_names
from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import Reply, call, origin
from grader.lti.launch import address_of, text_of
from grader.lti.platforms import Registration, ToolAddresses

_NAME = "stepgrader"
_DESCRIPTION = "Machine-design homework, marked step by step"
_CANVAS_PLACEMENTS = ("assignment_selection", "link_selection")
#: The variables that we ask for. A platform leaves those that it lacks as they are.
CUSTOM_PARAMETERS = {
    "course_history": "$Context.id.history",
    "groups": "$Moodle.Person.userGroupIds",
    "sections": "$Canvas.course.sectionIds",
    "time_zone": "$Person.address.timezone",
}


def register(configuration_url: str, token: str | None, tool: ToolAddresses) -> Registration:
    """Register with a platform. Canvas may name the deployment only at its first launch."""
    # Canvas wants the token for its configuration too.
    headers = {
        "Accept": "application/json",
        **({"Authorization": f"Bearer {token}"} if token else {}),
    }
    platform = _answer(call("GET", configuration_url, headers))
    issuer, endpoint, auth_url, token_url, jwks_url = (
        _address(platform, field)
        for field in (
            "issuer",
            "registration_endpoint",
            "authorization_endpoint",
            "token_endpoint",
            "jwks_uri",
        )
    )
    if not all(_is_same_site(configuration_url, url) for url in (issuer, endpoint)):
        detail = "Its issuer or registration endpoint is not on the host of its configuration."
        raise CallFailed(Cause.BAD_ADDRESS, detail)
    is_canvas = (
        _part(platform, claim_names.PLATFORM_CONFIGURATION).get("product_family_code") == "canvas"
    )
    client = _answer(call("POST", endpoint, headers, json=_request(tool, is_canvas)))
    if not (client_id := text_of(client.get("client_id"))):
        raise CallFailed(Cause.BAD_REPLY, "It gives no client_id.")
    deployment = _part(client, claim_names.TOOL_CONFIGURATION).get("deployment_id") or client.get(
        "deployment_id"
    )
    # Canvas gives a bare host name here, yet expects its token URL as the audience.
    audience = None if is_canvas else text_of(platform.get("authorization_server"))
    return Registration(
        issuer, client_id, text_of(deployment) or "", auth_url, token_url, jwks_url, audience
    )


def canvas_configuration(tool: ToolAddresses) -> dict[str, Any]:
    placements = [
        {"placement": name, "message_type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch}
        for name in _CANVAS_PLACEMENTS
    ]
    extension = {
        "platform": "canvas.instructure.com",
        "domain": urlsplit(tool.base).netloc,
        "privacy_level": "public",
        "settings": {
            "text": _NAME,
            "selection_width": 900,
            "selection_height": 700,
            "placements": placements,
        },
    }
    return {
        "title": _NAME,
        "description": _DESCRIPTION,
        "oidc_initiation_url": tool.login,
        "target_link_uri": tool.launch,
        "public_jwk_url": tool.jwks,
        "scopes": claim_names.SCOPES,
        "custom_fields": CUSTOM_PARAMETERS,
        "extensions": [extension],
    }


def _request(tool: ToolAddresses, is_canvas: bool) -> dict[str, Any]:
    picking = {"type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch, "label": _NAME}
    configuration: dict[str, Any] = {
        "domain": urlsplit(tool.base).netloc,  # Moodle wants the port in it
        "target_link_uri": tool.launch,
        "description": _DESCRIPTION,
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "custom_parameters": CUSTOM_PARAMETERS,
        "messages": [picking],
    }
    if is_canvas:
        configuration["messages"] = [picking | {"placements": _CANVAS_PLACEMENTS}]
        configuration["https://canvas.instructure.com/lti/privacy_level"] = "public"
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "initiate_login_uri": tool.login,
        "redirect_uris": [tool.launch],
        "client_name": _NAME,
        "jwks_uri": tool.jwks,
        "logo_uri": f"{tool.base}/static/icon.svg",
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(claim_names.SCOPES),
        claim_names.TOOL_CONFIGURATION: configuration,
    }


def _answer(reply: Reply) -> Mapping[str, Any]:
    if not reply.is_success:
        raise CallFailed(Cause.REFUSED, reply.summary)
    answer: Mapping[str, Any] = reply.json(dict)
    return answer


def _part(answer: Mapping[str, Any], name: str) -> Mapping[str, Any]:
    return answer[name] if isinstance(answer.get(name), dict) else {}


def _address(platform: Mapping[str, Any], field: str) -> str:
    if not (address := address_of(platform.get(field))):
        raise CallFailed(Cause.BAD_ADDRESS, f"Its {field} is missing, or is not HTTPS.")
    return address


def _is_same_site(first: str, second: str) -> bool:
    """Hosted Canvas has one issuer for schools that each have a host under its domain."""
    both = origin(first), origin(second)
    return both[0] == both[1] or all(each.endswith(".instructure.com") for each in both)
