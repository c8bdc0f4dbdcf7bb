"""Finds the platform that a launch belongs to. One school may deploy its client many times."""

from collections.abc import Mapping, Sequence
from typing import Any

from grader.language import Message
from grader.lti import claim_names, login
from grader.lti.errors import LaunchRefused, WhoCanFix
from grader.lti.launch import text_of
from grader.lti.vendors.registry import vendor_at
from grader.services.lms.platforms import registration_of
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Course, Platform

Claims = Mapping[str, Any]


def platform_for(database: Database, registered: Sequence[Platform], claims: Claims) -> Platform:
    """Choose among the platforms of one client. The chosen one's keys must then verify `claims`.

    A course stays with the platform that first had it, through whichever of its school's
    deployments it is launched.
    """
    deployment = login.deployment_in(claims)
    own = next((each for each in registered if each.deployment_id == deployment), None)
    if own and len(registered) == 1:
        return own
    if not own and _was_removed(database, registered[0], deployment):
        raise _unknown(deployment)
    # Self-hosted sites can have the same issuer and client id, but not the same keys.
    peers = [each for each in registered if own is None or each.jwks_url == own.jwks_url]
    named = [each for each in peers if _school(each, claims)]
    of_school = [each for each in named if _known_school(each) == _school(each, claims)]
    # Where launches name a school, a course's id is unique too, and stands in for that name.
    unnamed = [each for each in named if not _known_school(each)]
    first = [own] if own else []
    for each in (*first, *of_school, *unnamed) if of_school or unnamed else ():
        if _has_course(database, each, claims):
            return each
    unclaimed = [each for each in registered if _takes_any_deployment(each)]
    if not (found := [*first, *of_school, *unclaimed]):
        raise _unknown(deployment)
    return found[0]


def note_launch(database: Database, platform: Platform, claims: Claims) -> None:
    """Keep what a verified launch adds to the registration: the school, and a first deployment."""
    deployment, school = login.deployment_in(claims), _school(platform, claims)
    if platform.deployment_id and school in (None, platform.school_id):
        return
    with database.writing() as session:
        row = session.get_one(Platform, platform.id)
        queries.lock(session, row)
        is_taken = not platform.deployment_id and row.deployment_id not in ("", deployment)
        if is_taken and not (school and school == row.school_id):
            raise _unknown(deployment)
        row.deployment_id, row.school_id = row.deployment_id or deployment, school or row.school_id


def _school(platform: Platform, claims: Claims) -> str | None:
    return vendor_at(platform.auth_url).school_of(registration_of(platform), claims)


def _known_school(platform: Platform) -> str | None:
    return platform.school_id or _school(platform, {})


def _takes_any_deployment(platform: Platform) -> bool:
    return not (platform.deployment_id or vendor_at(platform.auth_url).shares_clients)


def _has_course(database: Database, platform: Platform, claims: Claims) -> bool:
    context = claims.get(f"{claim_names.CLAIM}context")
    lms_id = text_of(context.get("id")) if isinstance(context, dict) else None
    with database.reading() as session:
        return bool(queries.find(session, Course, platform_id=platform.id, lms_id=lms_id or ""))


def _was_removed(database: Database, peer: Platform, deployment: str) -> bool:
    ids = {"issuer": peer.issuer, "client_id": peer.client_id, "deployment_id": deployment}
    with database.reading() as session:
        row = queries.find(session, Platform, **ids)
        return bool(row and row.removed_at)


def _unknown(deployment: str) -> LaunchRefused:
    message = Message(
        "The deployment ID {deployment} is not registered.", deployment=deployment[:100]
    )
    return LaunchRefused(message, WhoCanFix.TOOL_ADMINISTRATOR)
