"""What a verified launch says, in either version of LTI."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import Any, NamedTuple

from grader.lti.http_calls import is_safe_address, origin

_LONGEST_TEXT = 1000
_TEACHING = ("instructor", "teachingassistant", "contentdeveloper", "administrator", "manager")
_ASSISTING = ("teachingassistant", "grader")
_TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"
_COURSE_ROLE_PREFIXES = (
    "http://purl.imsglobal.org/vocab/lis/v2/membership#",
    "http://purl.imsglobal.org/vocab/lis/v2/membership/",
    "urn:lti:role:ims/lis/",
)


class Purpose(StrEnum):
    WORK = "LtiResourceLinkRequest"
    PICK = "LtiDeepLinkingRequest"
    REVIEW = "LtiSubmissionReviewRequest"


class Role(StrEnum):
    TEACHER = "teacher"
    STUDENT = "student"
    #: Anyone else whom the LMS lets in, such as a guest or a mentor. They get no grade.
    GUEST = "guest"
    #: The student that a teacher becomes to preview a course. They are not in the class.
    PREVIEW = "preview"


class WorkLink(NamedTuple):
    """Names one student's work on one assignment."""

    assignment_key: str
    user_id: str


class OldIds(NamedTuple):
    """What LTI 1.1 called the user, the course and the activity. None if that has not changed."""

    user_id: str | None = None
    course_id: str | None = None
    link_id: str | None = None
    consumer_key: str | None = None
    signed_text: str = ""
    signature: str | None = None


@dataclass(frozen=True)
class Launch:
    purpose: Purpose
    user_id: str
    name: str | None
    email: str | None
    role: Role
    course_id: str
    course_title: str | None
    link_id: str | None
    link_title: str | None
    locale: str | None
    custom: Mapping[str, str]
    #: LTI 1.3: the claim's `lineitem`, `lineitems` and `scope`. LTI 1.1: `outcomes`.
    grade_service: Mapping[str, Any] | None = None
    #: LTI 1.1: what names this student's cell in the gradebook.
    result_id: str | None = None
    roster_url: str | None = None
    #: The student whose work is to be reviewed.
    for_user_id: str | None = None
    #: Deep linking: `return_url`, `data`, `several`, `deployment` and `placement`.
    #: Moodle's address holds the user's key.
    picking: Mapping[str, Any] | None = field(default=None, repr=False)
    #: The site that the user came from, where the launch names it.
    site: str | None = None
    #: Whether a teacher is only an assistant.
    is_assistant: bool = False
    #: The names of the user's groups, by their ids.
    group_names: Mapping[str, str] = field(default_factory=dict)
    #: The dates that are set for this user. None if the launch does not tell.
    dates: Mapping[str, datetime] | None = None
    #: Whether they may be this user's alone, even where they equal those that a teacher is sent.
    has_personal_dates: bool = False
    #: Our own address, as the platform has it.
    launch_url: str | None = None
    #: What to open in place of an activity: one student's work, or the whole course.
    work_link: WorkLink | None = None
    is_from_course_menu: bool = False
    old_ids: OldIds = field(default_factory=OldIds, repr=False)

    @property
    def origins(self) -> list[str]:
        """The platform's sites, as far as this launch names them."""
        urls = [(self.picking or {}).get("return_url"), *(self.grade_service or {}).values()]
        return [origin(url) for url in (self.site, self.roster_url, *urls) if isinstance(url, str)]


def role_from(roles: Iterable[object]) -> Role:
    """Find the role in the course. Roles in the institution or the system count for nothing."""
    listed = list(map(str, roles))
    names = {_names_in(role)[0] for role in listed}
    if names.intersection(_TEACHING):
        return Role.TEACHER
    if _TEST_USER in listed:
        return Role.PREVIEW
    return Role.STUDENT if names & {"learner", "student"} else Role.GUEST


def is_assistant_in(roles: Iterable[object]) -> bool:
    """Platforms send an assistant's role beside the plain instructor's, of which it is a kind."""
    teaching = (names for role in roles if (names := _names_in(str(role)))[0] in _TEACHING)
    return any(name.startswith(_ASSISTING) for names in teaching for name in names)


def _names_in(role: str) -> list[str]:
    """Split a role in the course into its name and those of its sub-roles."""
    prefix = next((each for each in _COURSE_ROLE_PREFIXES if role.startswith(each)), "")
    return role.removeprefix(prefix).strip().lower().replace("#", "/").split("/")


def text_of(value: object) -> str | None:
    """Take a claim that should be a text, in a form that any database can store."""
    if isinstance(value, bool) or not isinstance(value, str | int):
        return None
    storable = str(value).replace("\0", "").encode(errors="replace").decode()
    return storable.strip()[:_LONGEST_TEXT] or None


def address_of(value: object) -> str | None:
    return value if isinstance(value, str) and is_safe_address(value) else None


def site_of(value: object) -> str | None:
    """Keep only the origin of an address, whose query may hold the user's key to the LMS."""
    return origin(url) if (url := address_of(value)) else None


def custom_from(parameters: Mapping[str, object]) -> dict[str, str]:
    """Keep the parameters that have a value. A variable that the LMS lacks arrives as `$name`."""
    texts = {name.lower(): str(value) for name, value in parameters.items() if value is not None}
    kept = {name: text.replace("\0", "").strip() for name, text in texts.items()}
    return {name: text for name, text in kept.items() if text and not text.startswith("$")}
