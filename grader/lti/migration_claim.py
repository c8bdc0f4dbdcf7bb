"""The claim by which an LTI 1.3 launch tells what its ids were under LTI 1.1."""

import base64
import hmac
from collections.abc import Mapping
from typing import Any

from grader.lti import claim_names
from grader.lti.launch import OldIds, text_of


def old_ids_in(claims: Mapping[str, Any], client_id: str) -> OldIds:
    claim = claims.get(f"{claim_names.CLAIM}lti1p1")
    if not isinstance(claim, dict):
        return OldIds()
    key = text_of(claim.get("oauth_consumer_key"))
    deployment = claims.get(f"{claim_names.CLAIM}deployment_id")
    signed = key, deployment, claims.get("iss"), client_id, claims.get("exp"), claims.get("nonce")
    return OldIds(
        text_of(claim.get("user_id")),
        text_of(claim.get("context_id")),
        text_of(claim.get("resource_link_id")),
        key,
        "&".join(map(str, signed)),
        text_of(claim.get("oauth_consumer_key_sign")),
    )


def is_signed_with(old: OldIds, secret: str) -> bool:
    """Whether the platform has shown that it knows the consumer key's secret."""
    digest = hmac.digest(secret.encode(), old.signed_text.encode(errors="replace"), "sha256")
    return hmac.compare_digest(base64.b64encode(digest), (old.signature or "").encode())
