"""Lets the form of a question with prose answers be larger than other requests."""

from typing import Any

from flask import request

from grader.services.student.page_data import get_variant
from grader.web.common.current import database
from grader.web.common.sessions import signed_in, signed_in_if_any

#: A form holds each answer up to three times, and writes a character in up to twelve bytes.
LARGEST_FORM = 8 * 1024 * 1024


def allow_long_answers(_endpoint: object, values: dict[str, Any] | None) -> None:
    """As a URL preprocessor, this runs before any form is read."""
    is_large = (request.content_length or 0) > (request.max_content_length or 0)
    if is_large and values and request.path.startswith("/attempts/") and signed_in_if_any():
        variant, _ = get_variant(database(), signed_in(), values["key"])
        if variant.model.has_rubrics:
            request.max_content_length = request.max_form_memory_size = LARGEST_FORM
