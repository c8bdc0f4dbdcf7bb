"""Tells which make of LMS a platform is."""

from urllib.parse import urlsplit

from grader.lti.vendors.blackboard import Blackboard
from grader.lti.vendors.brightspace import Brightspace
from grader.lti.vendors.canvas import Canvas
from grader.lti.vendors.moodle import Moodle
from grader.lti.vendors.standard import Vendor

_KNOWN = (Moodle(), Canvas(), Brightspace(), Blackboard())


def vendor_at(auth_url: str | None) -> Vendor:
    """Each make has its own path for authentication, on whichever host a school runs it."""
    path = urlsplit(auth_url or "").path.rstrip("/")
    return next((each for each in _KNOWN if path.endswith(each.auth_paths)), Vendor())
