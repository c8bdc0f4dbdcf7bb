"""Checks a launch against what is registered. `record_launch` then lets its user in."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import timedelta

from sqlalchemy.orm import Session

from grader.language import Message
from grader.lti import login, lti_1_1
from grader.lti.errors import CallFailed, LaunchRefused, WhoCanFix
from grader.lti.launch import Launch, text_of
from grader.lti.platforms import Consumer, Registration
from grader.lti.vendors.registry import vendor_at
from grader.lti.vendors.standard import Vendor
from grader.services.lms import deployments
from grader.services.lms.platforms import LEGACY_ISSUER, fetch_keys, origins_of, registration_of
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Platform, now
from grader.store.queries import launch_queries

#: A login must end in a launch within this time. Its nonce is remembered for longer.
LOGIN_SECONDS = 600
_NONCE_LIFE = timedelta(hours=1)


@dataclass(frozen=True)
class VerifiedLaunch:
    platform_id: int
    launch: Launch
    #: The sites that the platform was registered with.
    origins: Sequence[str] = ()
    vendor: Vendor = field(default_factory=Vendor)
    #: That it is unused is checked by `use_nonce`, in the transaction that records the launch.
    nonce: str | None = None


def platform_for_login(database: Database, hints: Mapping[str, str]) -> Registration:
    """Find where to send the browser. Platforms need not name their client or deployment here."""
    issuer, client_id = (text_of(hints.get(name)) or "" for name in ("iss", "client_id"))
    found = _registered(database, issuer, client_id)
    deployment = hints.get("lti_deployment_id") or hints.get("deployment_id")
    found = [each for each in found if each.deployment_id == deployment] or found
    if len({each.client_id for each in found}) > 1:
        message = Message(
            "The login request has no client ID, and several are registered for {issuer}.",
            issuer=issuer,
        )
        raise LaunchRefused(message, WhoCanFix.LMS_ADMINISTRATOR)
    return registration_of(found[0])


def verify_token(
    database: Database, issuer: str, client_id: str, token: str, nonce: str
) -> VerifiedLaunch:
    claims = login.unverified_claims(token)
    platform = deployments.platform_for(database, _registered(database, issuer, client_id), claims)
    registration = replace(registration_of(platform), deployment_id=login.deployment_in(claims))
    try:
        launch = login.verify(token, registration, platform.key_set.get("keys", ()), nonce)
    except login.UnknownKey:
        launch = login.verify(token, registration, _fresh_keys(database, platform), nonce)
    deployments.note_launch(database, platform, claims)
    vendor = vendor_at(platform.auth_url)
    return VerifiedLaunch(platform.id, launch, origins_of(platform), vendor, nonce)


def verify_legacy(
    database: Database, url: str, fields: Sequence[tuple[str, str]]
) -> VerifiedLaunch:
    form = dict(fields)
    key = text_of(form.get("oauth_consumer_key")) or ""
    with database.reading() as session:
        platform = queries.find(
            session, Platform, issuer=LEGACY_ISSUER, client_id=key, removed_at=None
        )
    if not (platform and platform.secret):
        message = Message("The consumer key {key} is not registered.", key=key[:100])
        raise LaunchRefused(message, WhoCanFix.TOOL_ADMINISTRATOR)
    launch = lti_1_1.verify(url, fields, Consumer(key, platform.secret))
    nonce = f"{platform.id}/{login.required_text(form.get('oauth_nonce'), 'oauth_nonce')}"
    return VerifiedLaunch(platform.id, launch, origins_of(platform), nonce=nonce)


def use_nonce(session: Session, verified: VerifiedLaunch) -> None:
    """Refuse a launch that has been recorded before."""
    if verified.nonce is None:
        return
    key = hashlib.sha256(verified.nonce.encode()).hexdigest()
    if not launch_queries.note_nonce(session, key, now() + _NONCE_LIFE):
        raise LaunchRefused(Message("This launch has already been used."), WhoCanFix.USER)


def _registered(database: Database, issuer: str, client_id: str) -> list[Platform]:
    with database.reading() as session:
        registered = queries.every(session, Platform, issuer=issuer, removed_at=None)
    known = [each for each in registered if each.auth_url]
    if found := [each for each in known if client_id in ("", each.client_id)]:
        return found
    message = Message("The issuer (platform ID) {issuer} is not registered.", issuer=issuer[:200])
    if known:
        message = Message("The client ID {client} is not registered.", client=client_id[:100])
    raise LaunchRefused(message, WhoCanFix.TOOL_ADMINISTRATOR)


def _fresh_keys(database: Database, platform: Platform) -> login.KeySet:
    try:
        return fetch_keys(database, platform)
    except CallFailed as failure:
        message = Message(
            "The key set URL of the LMS cannot be read. {detail}", detail=failure.detail
        )
        raise LaunchRefused(message, WhoCanFix.TOOL_ADMINISTRATOR) from None
