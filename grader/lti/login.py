"""LTI 1.3: the request that sends a browser to its platform, and the token that it brings back."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

import jwt
from jwt.utils import base64url_decode

from grader.language import Message
from grader.lti import claim_names
from grader.lti.dates import dates_from
from grader.lti.errors import CallFailed, Cause, LaunchRefused, WhoCanFix
from grader.lti.http_calls import call, raise_if_busy
from grader.lti.launch import (
    Launch,
    Purpose,
    address_of,
    custom_from,
    is_assistant_in,
    role_from,
    site_of,
    text_of,
)
from grader.lti.migration_claim import old_ids_in
from grader.lti.platforms import Registration
from grader.lti.vendors.registry import vendor_at
from grader.lti.work_links import work_link_in

#: How far the two clocks may differ.
LEEWAY_SECONDS = 30
_SMALLEST_KEY_BITS = 2048
#: The parts of a token.
_HEADER, _CLAIMS = 0, 1

KeySet = Sequence[Mapping[str, Any]]


class UnknownKey(LaunchRefused):
    """No key that we hold verifies the token. The platform may have a new one."""

    def __init__(self) -> None:
        message = Message("The launch’s signature does not match the registered key set URL.")
        super().__init__(message, WhoCanFix.TOOL_ADMINISTRATOR)


def authentication_url(
    platform: Registration, hints: Mapping[str, str], redirect_uri: str, state: str, nonce: str
) -> str:
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": redirect_uri,
        "state": state,
        "nonce": nonce,
    } | {name: hints[name] for name in ("login_hint", "lti_message_hint") if name in hints}
    return f"{platform.auth_url}{'&' if '?' in platform.auth_url else '?'}{urlencode(query)}"


def fetch_key_set(url: str) -> KeySet:
    reply = call("GET", url, {"Accept": "application/json"})
    raise_if_busy(reply)
    keys = reply.json(dict).get("keys")
    if not isinstance(keys, list):
        raise CallFailed(Cause.BAD_REPLY, f"{reply.summary}, without a key set")
    return [key for key in keys if isinstance(key, dict) and key.get("kty") == "RSA"]


def unverified_claims(token: str) -> Mapping[str, Any]:
    """Read a token before any check, to find the platform whose keys will check it."""
    return _unverified(token, _CLAIMS)


def _unverified(token: str, part: int) -> Mapping[str, Any]:
    """PyJWT would inspect each character of the whole token, as it does when it verifies it."""
    try:
        fields = json.loads(base64url_decode(token.split(".")[part]))
    except (IndexError, ValueError, RecursionError):
        raise malformed("id_token") from None
    if not isinstance(fields, dict):
        raise malformed("id_token")
    return fields


def deployment_in(claims: Mapping[str, Any]) -> str:
    return required_text(claims.get(f"{claim_names.CLAIM}deployment_id"), "deployment_id")


def verify(token: str, platform: Registration, keys: KeySet, nonce: str) -> Launch:
    """Check all that a token can show of itself. That its nonce is unused is the caller's part."""
    claims = _decoded(token, platform, keys)
    if claims.get("azp", platform.client_id) != platform.client_id or (
        "azp" not in claims and claims["aud"] not in (platform.client_id, [platform.client_id])
    ):
        raise _wrong_client()
    if claims.get("nonce") != nonce:
        raise LaunchRefused(
            Message("This launch does not match the login request."), WhoCanFix.USER
        )
    if claims.get(f"{claim_names.CLAIM}version") != claim_names.VERSION:
        raise malformed("version")
    vendor, launch = vendor_at(platform.auth_url), _launch(claims)
    asker = {"deployment": platform.deployment_id, "placement": vendor.placement_in(claims)}
    picking = launch.picking and {**launch.picking, **asker}
    return replace(
        launch,
        role=vendor.role_in(launch, claims),
        picking=picking,
        is_assistant=vendor.is_assistant(launch),
        group_names=vendor.group_names_in(launch),
        is_from_course_menu=vendor.is_from_course_menu(claims),
        has_personal_dates=vendor.has_personal_dates,
        old_ids=old_ids_in(claims, platform.client_id),
    )


def _decoded(token: str, platform: Registration, keys: KeySet) -> dict[str, Any]:
    header = _unverified(token, _HEADER)
    if header.get("alg") != claim_names.ALGORITHM:
        message = Message("The launch is not signed with RS256.")
        raise LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    for jwk in keys:
        if jwk.get("kid") == header.get("kid") or "kid" not in header:
            try:
                return _checked(token, platform, _public_key(json.dumps(dict(jwk))))
            except (jwt.InvalidSignatureError, jwt.InvalidKeyError, jwt.PyJWKError):
                continue
            except jwt.PyJWTError as error:
                raise _refusal(error) from None
    raise UnknownKey


@lru_cache(maxsize=256)
def _public_key(jwk: str) -> Any:
    return jwt.PyJWK.from_json(jwk, claim_names.ALGORITHM).key


def _checked(token: str, platform: Registration, key: Any) -> dict[str, Any]:
    if key.key_size < _SMALLEST_KEY_BITS:
        message = Message("The LMS signs with a key of fewer than 2048 bits.")
        raise LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    return jwt.decode(
        token,
        key,
        [claim_names.ALGORITHM],
        {"require": ["exp", "iat", "iss", "aud"], "verify_sub": False},
        audience=platform.client_id,
        issuer=platform.issuer,
        leeway=LEEWAY_SECONDS,
    )


def _refusal(error: jwt.PyJWTError) -> LaunchRefused:
    match error:
        case jwt.ExpiredSignatureError() | jwt.ImmatureSignatureError():
            return out_of_time()
        case jwt.InvalidAudienceError():
            return _wrong_client()
        case jwt.InvalidIssuerError():
            message = Message(
                "The launch and its login request have different issuers (platform IDs)."
            )
            return LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    return malformed(getattr(error, "claim", "id_token"))


def out_of_time() -> LaunchRefused:
    message = Message(
        "The launch has expired or is dated in the future. "
        "If that happens again, the clock of the LMS or of this server is wrong."
    )
    return LaunchRefused(message, WhoCanFix.USER)


def _wrong_client() -> LaunchRefused:
    message = Message("The launch is meant for another client ID (audience).")
    return LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)


def malformed(field: str) -> LaunchRefused:
    message = Message("The launch’s “{field}” is missing or not valid.", field=field)
    return LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)


def required_text(value: object, field: str) -> str:
    if (text := text_of(value)) is None:
        raise malformed(field)
    return text


def _launch(claims: Mapping[str, Any]) -> Launch:
    def part(name: str) -> Mapping[str, Any]:
        value = claims.get(name if "/" in name else claim_names.CLAIM + name)
        return value if isinstance(value, dict) else {}

    try:
        purpose = Purpose(claims.get(f"{claim_names.CLAIM}message_type", ""))
    except ValueError:
        raise malformed("message_type") from None
    roles, link = claims.get(f"{claim_names.CLAIM}roles"), part("resource_link")
    name_parts = filter(None, (text_of(claims.get(each)) for each in ("given_name", "family_name")))
    link_id = (
        required_text(link.get("id"), "resource_link") if purpose is not Purpose.PICK else None
    )
    target = address_of(claims.get(f"{claim_names.CLAIM}target_link_uri"))
    return Launch(
        purpose,
        required_text(claims.get("sub"), "sub"),
        text_of(claims.get("name")) or " ".join(name_parts) or None,
        text_of(claims.get("email")),
        role_from(roles if isinstance(roles, list) else ()),
        required_text(part("context").get("id"), "context"),
        text_of(part("context").get("title")),
        link_id,
        text_of(link.get("title")),
        text_of(part("launch_presentation").get("locale") or claims.get("locale")),
        custom_from(part("custom")),
        grade_service=_grade_service(part(claim_names.GRADES_CLAIM)),
        roster_url=address_of(part(claim_names.ROSTER_CLAIM).get("context_memberships_url")),
        site=site_of(part("launch_presentation").get("return_url")),
        is_assistant=is_assistant_in(roles if isinstance(roles, list) else ()),
        dates=dates_from(part("custom")) if purpose is Purpose.WORK else None,
        launch_url=target and text_of(target.partition("?")[0]),
        work_link=work_link_in(target) if target else None,
        for_user_id=text_of(part("for_user").get("user_id")),
        picking=_picking(part(f"{claim_names.DEEP_LINKING_CLAIM}deep_linking_settings"))
        if purpose is Purpose.PICK
        else None,
    )


def _grade_service(claim: Mapping[str, Any]) -> dict[str, Any] | None:
    if not claim:
        return None
    scopes = claim.get("scope")
    return {
        "lineitem": address_of(claim.get("lineitem")),
        "lineitems": address_of(claim.get("lineitems")),
        "scope": sorted(map(str, scopes)) if isinstance(scopes, list) else [],
    }


def _picking(settings: Mapping[str, Any]) -> dict[str, Any]:
    if not (return_url := address_of(settings.get("deep_link_return_url"))):
        raise malformed("deep_link_return_url")
    several = settings.get("accept_multiple") in (True, "true")
    return {"return_url": return_url, "data": settings.get("data"), "several": several}
