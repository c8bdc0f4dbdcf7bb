"""What the addresses of the marking pages carry: a queue, an answer, and how they are shown."""

import re
from typing import Any

from flask import request, session, url_for

from grader.services.hand_marking.queue_lists import QueueHeading
from grader.services.hand_marking.queued_answers import AnswerId, QueueAddress

_ANSWER = re.compile(r"([0-9]{1,10})(?:-([0-9a-f]{0,64}))?")


def hides_names() -> bool:
    """The session keeps the choice, for the links from other pages, which do not carry it."""
    kept, asked = bool(session.get("hides_names")), request.values.get("names")
    hides = asked == "hidden" if asked else kept
    if hides != kept:
        session["hides_names"] = hides
    return hides


def asked_group() -> str | None:
    return request.values.get("group") or None


def asked_queue(key: str, item_id: int, step_id: str) -> QueueAddress:
    return QueueAddress(key, item_id, step_id, asked_group(), request.form.get("seen", type=int))


def answer_id(text: str) -> AnswerId | None:
    found = _ANSWER.fullmatch(text)
    return AnswerId(int(found[1]), found[2] or "") if found else None


def answer_ids(text: str) -> list[AnswerId]:
    """Read ids that are joined by dots."""
    return list(filter(None, map(answer_id, text.split("."))))


def choices() -> dict[str, Any]:
    """Return the arguments that follow a teacher from one marking page to the next."""
    return {"group": asked_group(), "names": "hidden" if hides_names() else None}


def queue_url(endpoint: str, queue: QueueHeading, **arguments: Any) -> str:
    place: dict[str, Any] = {
        "key": queue.assignment.key,
        "item_id": queue.item_id,
        "step_id": queue.step_id,
    }
    return url_for(f"hand_marking.{endpoint}", **(place | choices() | arguments))
