"""Sends a grade through LTI 1.3's Assignment and Grade Services."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from enum import Enum, auto
from typing import Any
from urllib.parse import urlsplit

from grader.lti import claim_names
from grader.lti.deep_linking import FULL_MARKS, TAG
from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import Reply, with_query
from grader.lti.services import Services, on_same_host, raise_unless_success

_NO_RESULT = {"activityProgress": "Initialized", "gradingProgress": "NotReady"}
_PAGE = re.compile(rb"\s*<(!doctype html|html)", re.IGNORECASE)
#: Two scores that are closer than this are the same, after an LMS's rounding.
_ROUNDING = 1e-6


class _Holder(Enum):
    NOBODY = auto()
    TOOL = auto()
    TEACHER = auto()


@dataclass(frozen=True)
class Score:
    user_id: str
    #: From 0 to 1. None clears the grade, as a message without a score does everywhere.
    value: float | None
    at: datetime
    #: When the student submitted their work, if the LMS has yet to be told of that.
    submitted_at: datetime | None = None
    #: Our earlier scores that the LMS may hold, or None if they are not known.
    earlier: Sequence[float] | None = None
    #: The address that opens the student's work.
    work_url: str | None = None
    #: Whether a try to send this same value has just failed.
    is_retry: bool = False


def send_score(services: Services, line_item: str, scopes: Sequence[str], score: Score) -> None:
    """Set or clear a grade, unless a teacher has typed in their own. `scopes` are the launch's."""
    held = _holder(services, line_item, scopes, score)
    if held is _Holder.TEACHER and score.value is not None:
        raise CallFailed(Cause.TEACHERS_GRADE)
    if held is not _Holder.TOOL and score.value is None:
        return
    reply = _post(services, line_item, score, is_first=held is _Holder.NOBODY)
    if score.submitted_at and services.vendor.is_out_of_attempts(reply):
        again = replace(score, submitted_at=None)
        reply = _post(services, line_item, again, is_first=held is _Holder.NOBODY)
    _raise_if_refused(services, reply)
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
    url = with_query(container, resource_link_id=link_id)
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


def _holder(services: Services, line_item: str, scopes: Sequence[str], score: Score) -> _Holder:
    """Tell whose grade is in the gradebook's cell, as far as it matters and can be known."""
    if score.earlier is None or not services.vendor.overwrites_manual_grades:
        return _Holder.TOOL
    if claim_names.RESULT_SCOPE not in scopes:
        # Our only score may never have arrived. If it did, the cell may stay as it is.
        is_first = not score.earlier or (score.is_retry and list(score.earlier) == [score.value])
        return _Holder.NOBODY if is_first else _Holder.TOOL
    if (held := _read_result(services, line_item, score.user_id)) is None:
        return _Holder.NOBODY
    ours = [each for each in (*score.earlier, score.value) if each is not None]
    return _Holder.TOOL if any(abs(held - each) < _ROUNDING for each in ours) else _Holder.TEACHER


def _read_result(services: Services, line_item: str, user_id: str) -> float | None:
    url = with_query(_below(line_item, "results"), user_id=user_id)
    headers = {"Accept": claim_names.RESULTS_TYPE}
    reply = services.request("GET", url, claim_names.RESULT_SCOPE, headers)
    _raise_if_refused(services, reply)
    for result in reply.json(list):
        if isinstance(result, dict) and result.get("userId") == user_id:
            points, maximum = result.get("resultScore"), result.get("resultMaximum") or 1
            if isinstance(points, int | float) and isinstance(maximum, int | float):
                return points / maximum
    return None


def _post(services: Services, line_item: str, score: Score, *, is_first: bool) -> Reply:
    message = {
        "userId": score.user_id,
        **(_NO_RESULT if score.value is None else _result(score.value)),
        "timestamp": score.at.isoformat(timespec="milliseconds"),
        **services.vendor.score_fields(score.submitted_at, score.work_url, is_first=is_first),
    }
    url, headers = _below(line_item, "scores"), {"Content-Type": claim_names.SCORE_TYPE}
    return services.request("POST", url, claim_names.SCORE_SCOPE, headers, data=json.dumps(message))


def _below(line_item: str, name: str) -> str:
    parts = urlsplit(line_item)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{name}").geturl()


def _raise_if_refused(services: Services, reply: Reply) -> None:
    if cause := services.vendor.refusal_in(reply):
        words = " ".join((services.vendor.explanation_in(reply) or "").split())[:200]
        raise CallFailed(cause, f"{reply.summary}: {words}" if words else reply.summary)
    raise_unless_success(reply)
