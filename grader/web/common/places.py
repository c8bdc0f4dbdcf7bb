"""The address of the place at which a student left off."""

from flask import url_for

from grader.services.student.last_place import Place


def place_url(place: Place) -> str:
    anchor = place.step_id and f"of-{place.step_id}"
    return url_for("student.attempt", key=place.attempt_key, _anchor=anchor)
