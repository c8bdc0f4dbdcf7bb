"""Reads the numbers and times of a teacher's form, and says which field is at fault."""

import re
from datetime import datetime

from flask import request

from grader.language import Message, decimal_mark
from grader.quantities.formatting import show_number
from grader.services.errors import Invalid
from grader.services.time_zones import read_time
from grader.web.common.i18n import language

_NUMBER = re.compile(r"[0-9]{1,9}([.,][0-9]{0,20})?|[.,][0-9]{1,20}")


class BadField(Invalid):
    def __init__(self, name: str, label: Message, problem: Message) -> None:
        words = {"label": label.text(language()), "problem": problem.text(language())}
        super().__init__(Message("{label}: {problem}", **words))
        self.name = name


def is_filled(name: str) -> bool:
    return bool(request.form.get(name, "").strip())


def number(name: str, label: Message, least: float, most: float) -> float:
    """Read a number with a decimal point or comma, in either language."""
    text = request.form.get(name, "").strip().removesuffix("%").strip()
    if _NUMBER.fullmatch(text) and least <= (value := float(text.replace(",", "."))) <= most:
        return value
    bounds = {"least": show_number(least, language()), "most": show_number(most, language())}
    raise BadField(name, label, Message("Enter a number from {least} to {most}.", **bounds))


def count(name: str, label: Message, least: float, most: float) -> int:
    if not (value := number(name, label, least, most)).is_integer():
        raise BadField(name, label, Message("Enter a whole number."))
    return int(value)


def time(name: str, label: Message, zone: str | None, *, is_deadline: bool) -> datetime | None:
    try:
        return read_time(request.form.get(name, ""), zone, is_deadline=is_deadline)
    except Invalid as refusal:
        raise BadField(name, label, refusal.message) from None


def written(value: float | None) -> str:
    """Write a number as a field shows it, so that `number` reads it back."""
    text = "" if value is None else f"{value:.10f}".rstrip("0").removesuffix(".")
    return text.replace(".", decimal_mark(language()))


def asked_version() -> int | None:
    return request.values.get("version", type=int)
