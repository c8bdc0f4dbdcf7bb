"""Tries a platform's keys, token and clock, for its administrator."""

import time
from collections.abc import Iterator
from typing import NamedTuple

from grader.lti import claim_names, login
from grader.lti.errors import CallFailed
from grader.lti.platforms import Registration
from grader.lti.services import Services, read_token
from grader.services.lms.signing_keys import current_key
from grader.store.database import Database


class PlatformCheck(NamedTuple):
    name: str
    has_passed: bool
    says: str


def diagnose(database: Database, platform: Registration) -> Iterator[PlatformCheck]:
    try:
        count = len(login.fetch_key_set(platform.jwks_url))
        yield PlatformCheck(
            "keys", count > 0, f"The key set contains {count} RSA key{'s' * (count != 1)}."
        )
    except CallFailed as failure:
        yield PlatformCheck("keys", False, f"{failure} Check --jwks-url.")
    their_time = None
    try:
        services = Services(platform, lambda: current_key(database))
        reply = services.ask_for_token(claim_names.SCORE_SCOPE)
        their_time = reply.time_in("Date")
        read_token(reply)
        yield PlatformCheck("token", True, "The platform gives a token for grades.")
    except CallFailed as failure:
        remedy = "Check --token-url and --client-id, and that the LMS can reach /lti/jwks."
        yield PlatformCheck("token", False, f"{failure} {remedy}")
    if their_time is None:
        yield PlatformCheck("clock", False, "The platform did not report its time.")
    else:
        gap = abs(time.time() - their_time)
        is_close = gap <= login.LEEWAY_SECONDS
        yield PlatformCheck(
            "clock",
            is_close,
            f"The clocks differ by {gap:.0f} s." + " Synchronise both with NTP." * (not is_close),
        )
