"""The addresses of the marking pages."""

from typing import Any

from flask import Blueprint

from grader.web.hand_marking import addresses, answer_page, list_pages, points_page

_QUEUE = "/marking/<int:item_id>/<step_id>"

pages = Blueprint("hand_marking", __name__, url_prefix="/assignments/<key>")
pages.add_url_rule("/marking", "queues", list_pages.queues)
pages.add_url_rule(_QUEUE, "answer", answer_page.show)
pages.add_url_rule(_QUEUE, "save", answer_page.save, methods=["POST"])
pages.add_url_rule(f"{_QUEUE}/answers", "answers", list_pages.answers)
pages.add_url_rule(f"{_QUEUE}/points", "points", points_page.show)
pages.add_url_rule(f"{_QUEUE}/points", "change_points", points_page.change, methods=["POST"])


@pages.context_processor
def _helpers() -> dict[str, Any]:
    return {"queue_url": addresses.queue_url, "choices": addresses.choices()}
