"""Deep linking: the message that hands a teacher's new activities to the platform."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from grader.lti import claim_names
from grader.lti.platforms import Registration
from grader.lti.signing import ToolKey
from grader.lti.vendors.registry import vendor_at

#: Moodle silently makes a column that shows no grade unless this is a whole number up to 100.
FULL_MARKS = 100
#: Marks the gradebook columns that are ours.
TAG = "stepgrader"


@dataclass(frozen=True)
class Activity:
    title: str
    custom: Mapping[str, str]
    is_graded: bool
    due_at: datetime | None = None


def linking_response(
    platform: Registration,
    key: ToolKey,
    url: str,
    activities: Sequence[Activity],
    request: Mapping[str, Any],
) -> str:
    """`request` is the `picking` of the launch that asked."""
    vendor, data = vendor_at(platform.auth_url), request["data"]
    items = [vendor.linked_item(_item(each, url), request.get("placement")) for each in activities]
    claims = {
        **vendor.linking_claims(platform),
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": secrets.token_hex(16),
        f"{claim_names.CLAIM}deployment_id": request.get("deployment", platform.deployment_id),
        f"{claim_names.CLAIM}message_type": "LtiDeepLinkingResponse",
        f"{claim_names.CLAIM}version": claim_names.VERSION,
        f"{claim_names.DEEP_LINKING_CLAIM}content_items": items,
    }
    return key.sign(
        claims | ({} if data is None else {f"{claim_names.DEEP_LINKING_CLAIM}data": data})
    )


def _item(activity: Activity, url: str) -> dict[str, Any]:
    item: dict[str, Any] = {
        "type": "ltiResourceLink",
        "title": activity.title,
        "url": url,
        "custom": activity.custom,
    }
    if activity.due_at:
        item["submission"] = {"endDateTime": activity.due_at.isoformat()}
    column = {
        "scoreMaximum": FULL_MARKS,
        "label": activity.title,
        "tag": TAG,
        "submissionReview": {},
    }
    return item | ({"lineItem": column} if activity.is_graded else {})
