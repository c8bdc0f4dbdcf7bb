"""Sends a grade through LTI 1.3's Assignment and Grade Services."""

import json
import re
from collections.abc import Mapping
from datetime import datetime
from typing import Any
from urllib.parse import urlencode, urlsplit

from grader.lti import claim_names
from grader.lti.deep_linking import FULL_MARKS, TAG
from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import Reply
from grader.lti.launch import text_of
from grader.lti.services import Services, on_same_host, raise_unless_success

#: Without this, Canvas counts each score as one of the student's attempts.
_SAME_SUBMISSION = {"https://canvas.instructure.com/lti/submission": {"new_submission": False}}
_NO_RESULT = {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
_PAGE = re.compile(rb"\s*<(!doctype html|html)", re.IGNORECASE)


def send_score(
    services: Services, line_item: str, user_id: str, score: float | None, at: datetime
) -> None:
    """Set a grade, or with None clear it, as Moodle and Canvas do on a message without a score."""
    message = {
        "userId": user_id,
        **(_NO_RESULT if score is None else _result(score)),
        "timestamp": at.isoformat(timespec="milliseconds"),
        **_SAME_SUBMISSION,
    }
    parts = urlsplit(line_item)
    url = parts._replace(path=f"{parts.path.rstrip('/')}/scores").geturl()
    headers = {"Content-Type": claim_names.SCORE_TYPE}
    reply = services.request(
        "POST", url, claim_names.SCORE_SCOPE, headers, data=json.dumps(message)
    )
    if cause := _refusal(reply):
        raise CallFailed(cause, _explanation(reply))
    raise_unless_success(reply)
    if _PAGE.match(reply.body):  # a proxy or a sign-in page has answered in the LMS's place
        raise CallFailed(Cause.BAD_REPLY, f"{reply.summary}, with a web page")


def find_line_item(services: Services, claim: Mapping[str, Any], link_id: str, title: str) -> str:
    """Find or make the column of an activity whose launch names none.

    Moodle names none once a course reset has deleted it, or when the activity has two.
    """
    container = claim.get("lineitems")
    scopes = [
        s
        for s in (claim_names.LINE_ITEM_SCOPE, claim_names.READ_LINE_ITEM_SCOPE)
        if s in claim.get("scope", ())
    ]
    if not (container and scopes):
        raise CallFailed(Cause.NO_COLUMN)
    url = f"{container}{'&' if '?' in container else '?'}{urlencode({'resource_link_id': link_id})}"
    listed = (
        each
        for page in services.pages(url, scopes[0], claim_names.LINE_ITEMS_TYPE)
        for each in page.json(list)
    )
    own = [
        each
        for each in listed
        if isinstance(each, dict) and str(each.get("resourceLinkId")) == link_id
    ]
    if own:
        return on_same_host(max(own, key=lambda each: each.get("tag") == TAG).get("id"), container)
    if scopes[0] != claim_names.LINE_ITEM_SCOPE:
        raise CallFailed(Cause.NO_COLUMN)
    column = {"label": title, "scoreMaximum": FULL_MARKS, "resourceLinkId": link_id, "tag": TAG}
    headers = {"Content-Type": claim_names.LINE_ITEM_TYPE, "Accept": claim_names.LINE_ITEM_TYPE}
    reply = services.request("POST", container, scopes[0], headers, data=json.dumps(column))
    raise_unless_success(reply)
    return on_same_host(reply.json(dict).get("id"), container)


def _result(score: float) -> dict[str, Any]:
    """Moodle also erases the grade on any message that is not `FullyGraded`."""
    return {
        "scoreGiven": round(score * FULL_MARKS, 5),
        "scoreMaximum": FULL_MARKS,
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
    }


def _refusal(reply: Reply) -> Cause | None:
    """Read each platform's own way of refusing a score."""
    is_from_moodle = reply.headers.get("Content-Type", "").startswith(claim_names.SCORE_TYPE)
    if reply.status == 500 and is_from_moodle:  # a crash or a proxy would answer in HTML
        return Cause.LOCKED
    if reply.status == 400 and reply.reason.startswith("Incorrect score"):
        return Cause.NOT_A_STUDENT
    if reply.status == 409 or (reply.status == 400 and b"timestamp" in reply.body.lower()):
        return Cause.NEWER_GRADE
    return Cause.NOT_A_STUDENT if reply.status == 422 else None


def _explanation(reply: Reply) -> str:
    """Canvas has one status for many reasons, and gives the reason in the body."""
    try:
        message = text_of(reply.json(dict)["errors"]["message"])
    except (CallFailed, KeyError, TypeError):
        message = None
    return f"{reply.summary}: {' '.join(message.split())[:200]}" if message else reply.summary
