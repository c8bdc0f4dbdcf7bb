"""What an LMS keeps: tools, people, courses, activities and their gradebook columns."""

import secrets
from dataclasses import dataclass, field

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
ROSTER = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration"
PLATFORM_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-platform-configuration"
MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
LINE_ITEM_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
READ_LINE_ITEM_SCOPE = f"{LINE_ITEM_SCOPE}.readonly"
RESULT_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
GRADE_SCOPES = [LINE_ITEM_SCOPE, READ_LINE_ITEM_SCOPE, RESULT_SCOPE, SCORE_SCOPE]

SCORE = "application/vnd.ims.lis.v1.score+json"
LINE_ITEM = "application/vnd.ims.lis.v2.lineitem+json"
LINE_ITEMS = "application/vnd.ims.lis.v2.lineitemcontainer+json"
RESULTS = "application/vnd.ims.lis.v2.resultcontainer+json"
MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"


@dataclass(eq=False)
class Tool:
    """The tool as one school has registered it."""

    client_id: str
    deployment: str
    login_url: str
    redirect_urls: list
    jwks_url: str
    launch_url: str
    scopes: list = field(default_factory=lambda: [*GRADE_SCOPES, ROSTER_SCOPE])
    custom: dict = field(default_factory=dict)
    shares_names: bool = True
    known_keys: dict = field(default_factory=dict)
    #: The school's own id, on a platform that hosts several.
    guid: str = field(default_factory=lambda: secrets.token_hex(8))


@dataclass(eq=False)
class Person:
    id: str
    name: str
    locale: str = "en"
    #: The student that a teacher becomes in a preview.
    is_test_user: bool = False

    @property
    def identity(self):
        given, _, family = self.name.partition(" ")
        email = f"user{self.id}@example.invalid"
        return {"name": self.name, "given_name": given, "family_name": family, "email": email}


@dataclass(eq=False)
class Course:
    id: str
    title: str
    tool: Tool
    #: Learner, Instructor, or Assistant for a teacher who cannot edit.
    roles: dict = field(default_factory=dict)
    history: list = field(default_factory=list)
    concluded: bool = False
    #: For each person, the names of their sections by id.
    sections: dict = field(default_factory=dict)

    def is_student(self, user_id):
        return any(who.id == user_id and role == "Learner" for who, role in self.roles.items())


@dataclass
class Grade:
    points: float
    time: float
    comment: str = ""
    override: float | None = None


@dataclass(eq=False)
class Column:
    """A line item. `accepted` lists every score that it took, as (user id, fraction)."""

    id: str
    activity: "Activity"
    maximum: float
    tags: dict = field(default_factory=dict)
    shows_grades: bool = True
    locked: bool = False
    grades: dict = field(default_factory=dict)
    accepted: list = field(default_factory=list)
    #: Canvas keeps these apart from the grades: what it tells tools, and the times of submissions.
    results: dict = field(default_factory=dict)
    submissions: dict = field(default_factory=dict)

    def shown(self, user_id):
        grade = self.grades.get(user_id)
        if grade is None or not self.shows_grades:
            return None
        if grade.override is not None:
            return grade.override
        return min(max(grade.points, 0), self.maximum)


@dataclass(eq=False)
class Activity:
    id: str
    course: Course
    title: str
    custom: dict
    url: str | None = None
    columns: list = field(default_factory=list)
    published: bool = True
    allowed_attempts: int | None = None
    #: The students that it is restricted to, and whether its dates keep all of them out for now.
    only_for: list | None = None
    is_shut: bool = False
    #: Any of `opens`, `due` and `closes`, and the same for each person who has their own.
    dates: dict = field(default_factory=dict)
    overrides: dict = field(default_factory=dict)

    def admits(self, person):
        is_for_them = self.only_for is None or person in self.only_for
        return self.course.roles[person] != "Learner" or (is_for_them and not self.is_shut)

    @property
    def column(self):
        return self.columns[0]

    def grade(self, person):
        """What the gradebook shows, as a percentage."""
        shown = self.column.shown(person.id)
        return None if shown is None else round(100 * shown / self.column.maximum, 2)
