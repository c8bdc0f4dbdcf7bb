"""How the tool describes itself to a platform: dynamic registration."""

from collections.abc import Mapping
from fnmatch import fnmatchcase
from typing import Any
from urllib.parse import urlsplit

from grader.lti import claim_names
from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import Reply, call, origin
from grader.lti.launch import address_of, text_of
from grader.lti.platforms import Registration, ToolAddresses
from grader.lti.tool_description import DESCRIPTION, NAME
from grader.lti.vendors.registry import vendor_at
from grader.lti.vendors.standard import Vendor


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
    vendor = vendor_at(auth_url)
    is_on_its_own_host = origin(configuration_url) == origin(issuer) == origin(endpoint)
    if not (
        is_on_its_own_host or is_hosted(vendor, issuer, endpoint, auth_url, token_url, jwks_url)
    ):
        detail = "Its issuer or registration endpoint is not on the host of its configuration."
        raise CallFailed(Cause.BAD_ADDRESS, detail)
    client = _answer(call("POST", endpoint, headers, json=_request(tool, vendor)))
    if not (client_id := text_of(client.get("client_id"))):
        raise CallFailed(Cause.BAD_REPLY, "It gives no client_id.")
    deployment = _part(client, claim_names.TOOL_CONFIGURATION).get("deployment_id") or client.get(
        "deployment_id"
    )
    audience = vendor.audience_in(platform)
    return Registration(
        issuer, client_id, text_of(deployment) or "", auth_url, token_url, jwks_url, audience
    )


def is_hosted(vendor: Vendor, *urls: str) -> bool:
    """Whether all these addresses are on the hosts where a maker runs its LMS for schools."""
    return all(any(fnmatchcase(origin(url), host) for host in vendor.hosts) for url in urls)


def _request(tool: ToolAddresses, vendor: Vendor) -> dict[str, Any]:
    picking = {"type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch, "label": NAME}
    configuration: dict[str, Any] = {
        "domain": urlsplit(tool.base).netloc,  # Moodle wants the port in it
        "target_link_uri": tool.launch,
        "description": DESCRIPTION,
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "custom_parameters": dict(vendor.custom_parameters),
        **vendor.registration_fields(tool, picking),
    }
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "initiate_login_uri": tool.login,
        "redirect_uris": [tool.launch],
        "client_name": NAME,
        "jwks_uri": tool.jwks,
        "logo_uri": f"{tool.base}/static/icon.svg",
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": " ".join(vendor.scopes),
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
