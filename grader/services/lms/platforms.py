"""The platforms that an administrator has registered, and their public keys."""

import time
from collections import Counter, defaultdict, deque
from concurrent.futures import Future
from dataclasses import asdict, dataclass, replace
from datetime import timedelta
from functools import partial
from threading import Lock
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.errors import GraderError
from grader.lti import login
from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import is_safe_address, origin
from grader.lti.platforms import Consumer, Registration
from grader.lti.services import Services
from grader.services.lms.signing_keys import current_key
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Grade, Platform, now
from grader.store.queries import due_jobs, grade_queue

#: What stands for the issuer of an LTI 1.1 platform, which has none.
LEGACY_ISSUER = "urn:lti:1.1"
_KEYS_LIFE = timedelta(hours=1)
#: Anyone can send a token with an unknown key, so a key set is fetched at most this often a minute.
_MOST_FETCHES = 20


class _Fetch(NamedTuple):
    at: float
    keys: Future[login.KeySet]


#: For each platform apart: schools can share a key set URL, and must not share this limit.
_fetches: dict[tuple[int, str], deque[_Fetch]] = defaultdict(lambda: deque(maxlen=_MOST_FETCHES))
_fetch_lock = Lock()


class PlatformError(GraderError):
    """An administrator's request about a platform cannot be met."""


@dataclass(frozen=True)
class ListedPlatform:
    id: int
    name: str | None
    credentials: Registration | Consumer
    grades: dict[str, int]


def add_platform(database: Database, registration: Registration, name: str | None = None) -> int:
    """Register an LTI 1.3 platform; or correct or bring back the one with these three ids."""
    for label in ("auth_url", "token_url", "jwks_url"):
        if not is_safe_address(url := getattr(registration, label)):
            raise PlatformError(
                f"{url!r} is not an HTTPS address. Plain HTTP is for loopback only."
            )
    with database.writing() as session:
        platform = _row(
            session, registration.issuer, registration.client_id, registration.deployment_id
        )
        for field, value in asdict(registration).items():
            setattr(platform, field, value)
        platform.name, platform.key_set, platform.keys_due_at = name or platform.name, {}, None
        return queries.add(session, platform).id


def add_deployment(database: Database, platform_id: int, deployment: str, name: str | None) -> int:
    """Register a deployment of a platform's client. One that has none yet takes it itself."""
    with database.writing() as session:
        platform = session.get_one(Platform, platform_id)
        if platform.secret:
            raise PlatformError("An LTI 1.1 platform has no deployments.")
        registration = replace(registration_of(platform), deployment_id=deployment)
        ids = {"issuer": platform.issuer, "client_id": platform.client_id}
        is_new = not queries.find(session, Platform, **ids, deployment_id=deployment)
        if is_new and not platform.deployment_id:
            platform.deployment_id = deployment
    return add_platform(database, registration, name)


def add_consumer(database: Database, consumer: Consumer, name: str | None = None) -> int:
    with database.writing() as session:
        platform = _row(session, LEGACY_ISSUER, consumer.key, "")
        platform.secret, platform.name = consumer.secret, name or platform.name
        return queries.add(session, platform).id


def list_platforms(database: Database) -> list[ListedPlatform]:
    with database.reading() as session:
        return [
            ListedPlatform(
                each.id, each.name, credentials_of(each), grade_queue.counts(session, each.id)
            )
            for each in queries.every(session, Platform, removed_at=None)
            if each.secret or each.auth_url
        ]


def undelivered(database: Database, platform_id: int) -> Counter[tuple[str, str]]:
    """Count a platform's grades that have failed, by their state and their cause in plain words."""
    with database.reading() as session:
        return Counter(
            (state, str(CallFailed(Cause(grade.cause), grade.detail or "")))
            for state in (grade_queue.PENDING, grade_queue.REFUSED)
            for grade in queries.every(session, Grade, state=state, platform_id=platform_id)
            if grade.cause
        )


def remove_platform(database: Database, platform_id: int) -> None:
    with database.writing() as session:
        session.get_one(Platform, platform_id).removed_at = now()


def registration_of(platform: Platform) -> Registration:
    return Registration(
        platform.issuer,
        platform.client_id,
        platform.deployment_id,
        platform.auth_url or "",
        platform.token_url or "",
        platform.jwks_url or "",
        platform.audience,
    )


def origins_of(platform: Platform) -> list[str]:
    """List the sites that a platform was registered with."""
    urls = platform.issuer, platform.auth_url
    return [origin(url) for url in urls if url and url.startswith("http")]


def all_origins(database: Database) -> list[str]:
    with database.reading() as session:
        platforms = queries.every(session, Platform, removed_at=None)
        return sorted({each for platform in platforms for each in origins_of(platform)})


def credentials_of(platform: Platform) -> Registration | Consumer:
    return (
        Consumer(platform.client_id, platform.secret)
        if platform.secret
        else registration_of(platform)
    )


def services_of(database: Database, platform: Platform) -> Services:
    return Services(registration_of(platform), partial(current_key, database))


def fetch_keys(database: Database, platform: Platform) -> login.KeySet:
    """Fetch a platform's keys and keep them. After too many calls, repeat the last outcome.

    Launches that arrive together share one call, so a whole class can meet a new key at once.
    """
    source = (platform.id, platform.jwks_url or "")
    with _fetch_lock:
        recent = _fetches[source]
        is_under_way = bool(recent) and not recent[-1].keys.done()
        is_too_often = len(recent) == _MOST_FETCHES and time.monotonic() - recent[0].at < 60
        is_ours = not (is_under_way or is_too_often)
        if is_ours:
            recent.append(_Fetch(time.monotonic(), Future()))
        keys = recent[-1].keys
    if is_ours:
        try:
            keys.set_result(_fetch_and_keep(database, *source))
        except Exception as error:  # noqa: BLE001 - raised below, for all who wait
            keys.set_exception(error)
    return keys.result()


def _fetch_and_keep(database: Database, platform_id: int, url: str) -> login.KeySet:
    keys = login.fetch_key_set(url)
    with database.writing() as session:
        platform = session.get_one(Platform, platform_id)
        platform.key_set, platform.keys_due_at = {"keys": keys}, now() + _KEYS_LIFE
    return keys


def refresh_keys(database: Database, platform_id: int) -> None:
    """Fetch keys again in the background, so that one which was withdrawn stops working."""
    with database.writing() as session:
        if not due_jobs.postpone(
            session, Platform.keys_due_at, platform_id, now(), now() + _KEYS_LIFE / 12
        ):
            return
        platform = session.get_one(Platform, platform_id)
        if platform.removed_at or not platform.jwks_url:
            platform.keys_due_at = None
            return
    fetch_keys(database, platform)


def _row(session: Session, issuer: str, client_id: str, deployment_id: str) -> Platform:
    ids = {"issuer": issuer, "client_id": client_id, "deployment_id": deployment_id}
    platform = queries.find(session, Platform, **ids) or Platform(**ids)
    platform.removed_at = platform.paused_until = platform.retry_at = None
    return platform
