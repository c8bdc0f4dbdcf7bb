"""The forms on one student's page. Each also sends back what it showed when it was opened."""

from flask import request

from grader.language import Message
from grader.services.errors import Invalid
from grader.services.teacher import student_adjustments
from grader.services.teacher.student_adjustments import Extension, ExtensionClash, WouldShortenExam
from grader.services.time_zones import write_time
from grader.web.common import form_fields
from grader.web.common.current import database
from grader.web.common.sessions import signed_in

_SHOWN = "shown."


def extension_fields(
    stored: Extension, zone: str | None, problem: Invalid | None
) -> dict[str, str]:
    """Return the text of each field. `shorten` is there only if the form is to ask for it."""
    fresh = _texts(stored, zone) | _texts(stored, zone, _SHOWN)
    if isinstance(problem, ExtensionClash):
        return fresh | _texts(problem.merged, zone)
    if request.form.get("action") != "extend":
        return fresh
    return (
        fresh
        | request.form.to_dict()
        | ({"shorten": ""} if isinstance(problem, WouldShortenExam) else {})
    )


def extend(key: str, member_id: int, zone: str | None) -> None:
    sent, has_shown = request.form, f"{_SHOWN}until" in request.form
    student_adjustments.extend(
        database(),
        signed_in(),
        key,
        member_id,
        _extension(zone),
        reopens_exam="reopen" in sent,
        shown=_extension(zone, _SHOWN) if has_shown else None,
        may_shorten="shorten" in sent or not has_shown,
    )


def _extension(zone: str | None, prefix: str = "") -> Extension:
    return Extension(
        form_fields.time(f"{prefix}until", Message("Personal deadline"), zone, is_deadline=True),
        _extra(
            f"{prefix}minutes", Message("Extra minutes"), student_adjustments.MOST_EXTRA_MINUTES
        ),
        _extra(f"{prefix}tries", Message("Extra tries per step"), 100),
    )


def _extra(name: str, label: Message, most: int) -> int:
    return form_fields.count(name, label, 0, most) if form_fields.is_filled(name) else 0


def _texts(extension: Extension, zone: str | None, prefix: str = "") -> dict[str, str]:
    return {
        f"{prefix}until": write_time(extension.until, zone),
        f"{prefix}minutes": form_fields.written(extension.minutes),
        f"{prefix}tries": form_fields.written(extension.tries),
    }
