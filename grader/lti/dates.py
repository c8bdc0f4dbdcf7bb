"""An activity's dates: as a launch brings them, and as a platform takes them."""

import json
from collections.abc import Mapping
from datetime import UTC, datetime
from typing import Any

from grader.lti import claim_names
from grader.lti.errors import CallFailed, Cause
from grader.lti.services import Services, raise_unless_success
from grader.lti.tool_description import DATE_PARAMETERS

_LINE_ITEM_FIELDS = {"opens_at": "startDateTime", "due_at": "endDateTime"}
#: The dates that a line item has.
SENDABLE = tuple(_LINE_ITEM_FIELDS)
_YEARS = range(1970, 9000)


def dates_from(parameters: Mapping[str, object]) -> dict[str, datetime] | None:
    """Read the dates that hold for the user, or return None if the launch does not tell.

    A date that is not set is empty, or keeps its variable's name. One that cannot be read says
    nothing, and so must not pass for one that was removed.
    """
    if not parameters.keys() & DATE_PARAMETERS.keys():
        return None
    dates = {}
    for name in DATE_PARAMETERS:  # a user's own date comes after the class's, and replaces it
        text = str(parameters.get(name) or "").strip()
        if not text or text.startswith("$"):
            continue
        try:
            at = datetime.fromisoformat(text)
        except ValueError:
            return None
        if at.tzinfo is None or at.year not in _YEARS:
            return None
        dates[name.removeprefix("own_")] = at.astimezone(UTC).replace(microsecond=0)
    return dates


def send_dates(services: Services, line_item: str, dates: Mapping[str, datetime | None]) -> None:
    """Change some dates of a column. A PUT replaces it, so its name and points are read first."""
    scope, media_type = claim_names.LINE_ITEM_SCOPE, claim_names.LINE_ITEM_TYPE
    reply = services.request("GET", line_item, scope, {"Accept": media_type})
    raise_unless_success(reply)
    column: dict[str, Any] = reply.json(dict)
    if "scoreMaximum" not in column:
        raise CallFailed(Cause.BAD_REPLY, "The line item has no `scoreMaximum`.")
    column |= {_LINE_ITEM_FIELDS[name]: at and at.isoformat() for name, at in dates.items()}
    headers = {"Accept": media_type, "Content-Type": media_type}
    raise_unless_success(
        services.request("PUT", line_item, scope, headers, data=json.dumps(column))
    )
