"""Makes, lists and revokes the tokens with which programs use the API."""

import hashlib
import secrets
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from sqlalchemy.orm import Session

from grader.language import Message
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.errors import Invalid, NotFound, Refused
from grader.store import queries
from grader.store.database import Database
from grader.store.models import ApiToken, Course, Member, now

LONGEST_NAME = 100
#: Tells people, and scanners for leaked secrets, what kind of secret this is.
_PREFIX = "sg_"


class Scope(StrEnum):
    #: The site's questions, and nothing of any course.
    MARKING = "marking"
    #: The questions that one course may use, and its results.
    COURSE = "course"


class UnknownToken(Refused):
    """The request has no token that works."""


class AlreadyMade(Refused):
    """A form has come a second time, as when its page is reloaded."""

    def __init__(self) -> None:
        message = Message(
            "This token has already been created, and cannot be shown again. If you did not copy "
            "it, revoke it and create another."
        )
        super().__init__(message)


@dataclass(frozen=True)
class TokenRequest:
    name: str
    scope: Scope
    shows_references: bool


@dataclass(frozen=True)
class ListedToken:
    id: int
    name: str
    scope: Scope
    shows_references: bool
    course_title: str | None
    #: None for the administrator.
    maker: str | None
    created_at: datetime
    is_working: bool


@dataclass(frozen=True)
class CourseTokens:
    course_title: str
    time_zone: str | None
    tokens: list[ListedToken]


def get_tokens(database: Database, signed_in: SignedInUsers, course_key: str) -> CourseTokens:
    with database.reading() as session:
        course = access.editor_of(session, signed_in, course_key).course
        rows = queries.every(session, ApiToken, course_id=course.id, revoked_at=None)
        return CourseTokens(_title(course), course.time_zone, [_listed(row) for row in rows])


def make_as_teacher(
    database: Database,
    signed_in: SignedInUsers,
    course_key: str,
    wanted: TokenRequest,
    form_key: str = "",
) -> str:
    """Return the new token's secret, which nobody can read again.

    The same request from the form with the same key makes no second token.
    """
    form_digest = _digest(ascii((form_key, wanted))) if form_key else None
    with database.writing() as session:
        teacher = access.editor_of(session, signed_in, course_key)
        queries.lock(session, teacher)
        if form_digest and queries.find(
            session, ApiToken, maker_id=teacher.id, form_digest=form_digest
        ):
            raise AlreadyMade
        return _make(session, wanted, teacher.course, teacher, form_digest)


def revoke_as_teacher(
    database: Database, signed_in: SignedInUsers, course_key: str, token_id: int
) -> None:
    with database.writing() as session:
        course_id = access.editor_of(session, signed_in, course_key).course_id
        _revoke(queries.every(session, ApiToken, course_id=course_id), token_id)


def all_tokens(database: Database) -> list[ListedToken]:
    with database.reading() as session:
        return [_listed(row) for row in queries.every(session, ApiToken, revoked_at=None)]


def all_courses(database: Database) -> list[tuple[str, str, str]]:
    """List the key, the title and the platform of each course that a token can be made for."""
    with database.reading() as session:
        return [
            (course.key, _title(course), course.platform.name or course.platform.issuer)
            for course in queries.every(session, Course)
            if not course.platform.removed_at
        ]


def make_as_administrator(database: Database, course_key: str | None, wanted: TokenRequest) -> str:
    with database.writing() as session:
        course = queries.find(session, Course, key=course_key) if course_key else None
        if wanted.scope is Scope.COURSE and (course is None or course.platform.removed_at):
            raise NotFound(Message("No course has this key."))
        return _make(session, wanted, course, None)


def revoke_as_administrator(database: Database, token_id: int) -> None:
    with database.writing() as session:
        _revoke(queries.every(session, ApiToken), token_id)


def token_of(session: Session, secret: str) -> ApiToken:
    """Every service of the API starts here."""
    token = queries.find(session, ApiToken, digest=_digest(secret))
    if token is None or not _is_working(token):
        raise UnknownToken(Message("This token is unknown, or no longer works."))
    return token


def _make(
    session: Session,
    wanted: TokenRequest,
    course: Course | None,
    maker: Member | None,
    form_digest: str | None = None,
) -> str:
    name = " ".join(wanted.name.split())
    if not (name and name.isprintable() and len(name) <= LONGEST_NAME):
        message = Message("Give the token a name of 1 to {most} characters.", most=LONGEST_NAME)
        raise Invalid(message)
    secret = _PREFIX + secrets.token_urlsafe(32)
    token = ApiToken(name=name, digest=_digest(secret), course=course, maker=maker)
    token.scope, token.shows_references = wanted.scope, wanted.shows_references
    token.form_digest = form_digest
    queries.add(session, token)
    return secret


def _revoke(among: list[ApiToken], token_id: int) -> None:
    token = next((each for each in among if each.id == token_id), None)
    if token is None:
        raise NotFound(Message("There is no such token."))
    token.revoked_at = token.revoked_at or now()


def _is_working(token: ApiToken) -> bool:
    """A token ends with its platform, and with its maker's right to make changes there."""
    if token.revoked_at or (token.course and token.course.platform.removed_at):
        return False
    return token.maker is None or (access.may_edit(token.maker) and token.maker.is_enrolled)


def _digest(secret: str) -> str:
    """A secret of 256 random bits needs neither a salt nor a slow hash."""
    return hashlib.sha256(secret.encode()).hexdigest()


def _listed(token: ApiToken) -> ListedToken:
    user = token.maker.user if token.maker else None
    return ListedToken(
        token.id,
        token.name,
        Scope(token.scope),
        token.shows_references,
        _title(token.course) if token.course else None,
        (user.name or user.lms_id) if user else None,
        token.created_at,
        _is_working(token),
    )


def _title(course: Course) -> str:
    return course.title or course.lms_id
