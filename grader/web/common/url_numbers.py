"""Whole numbers in an address."""

from flask import request

from grader.language import Message
from grader.services.errors import Invalid
from grader.web.common.i18n import language


def asked_count(field: str, label: Message, default: int, most: int) -> int:
    text = request.args.get(field, str(default)).strip()
    if not (text.isdecimal() and len(text) < 10 and 1 <= int(text) <= most):
        name = label.text(language())
        raise Invalid(
            Message("“{name}” must be a whole number from 1 to {most}.", name=name, most=most)
        )
    return int(text)
