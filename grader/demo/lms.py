"""The demo's LMS as an LTI 1.3 platform: its registration, and the messages that it signs."""

from typing import Any

import jwt
from flask import current_app

from grader.demo.course import COURSE_ID, COURSE_TITLE, DemoActivity, DemoPerson
from grader.demo.records import Records
from grader.lti import claim_names
from grader.lti.launch import Purpose
from grader.lti.platforms import Registration
from grader.lti.signing import ToolKey
from grader.services.lms.platforms import add_platform
from grader.services.lms.signing_keys import published_keys
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Course, Platform

#: These hold no port, so that the course is the same platform wherever the demo runs next.
ISSUER, CLIENT_ID, DEPLOYMENT_ID = "https://demo.stepgrader.invalid", "demo", "1"
PREFIX = "/demo/lti"


class Lms:
    def __init__(self, database: Database, address: str) -> None:
        """Register with the tool as a platform at `address`, or move there."""
        self.database, self.records = database, Records(database)
        self._base = address + PREFIX
        self.token_url, self.roster_url = f"{self._base}/token", f"{self._base}/members"
        urls = f"{self._base}/auth", self.token_url, f"{self._base}/jwks"
        registration = Registration(ISSUER, CLIENT_ID, DEPLOYMENT_ID, *urls)
        self.platform_id = add_platform(database, registration, "The demo’s course")
        self._move_here()

    def grade_service(self, activity_id: str) -> dict[str, Any]:
        column = f"{self._base}/columns/{activity_id}"
        return {"lineitem": column, "lineitems": None, "scope": [claim_names.SCORE_SCOPE]}

    def id_token(self, person: DemoPerson, nonce: str, locale: str, message: dict[str, Any]) -> str:
        claims = {
            "version": claim_names.VERSION,
            "deployment_id": DEPLOYMENT_ID,
            "roles": [person.role],
            "context": {"id": COURSE_ID, "title": COURSE_TITLE.text(locale)},
            "launch_presentation": {"document_target": "iframe", "locale": locale},
        }
        roster = {"context_memberships_url": self.roster_url, "service_versions": ["2.0"]}
        identity = {"iss": ISSUER, "aud": CLIENT_ID, "sub": person.id, "name": person.name()}
        return self.records.key.sign(
            identity
            | _prefixed(claims)
            | message
            | {"nonce": nonce, claim_names.ROSTER_CLAIM: roster}
        )

    def activity_message(
        self, activity: DemoActivity, person: DemoPerson, locale: str, reviewed: DemoPerson | None
    ) -> dict[str, Any]:
        claims = {
            "message_type": Purpose.REVIEW if reviewed else Purpose.WORK,
            "resource_link": {"id": activity.id, "title": activity.name(locale)},
            "custom": activity.parameters_for(person),
            "for_user": reviewed and {"user_id": reviewed.id},
        }
        grades = {claim_names.GRADES_CLAIM: self.grade_service(activity.id)}
        return _prefixed(claims) | (grades if activity.is_graded else {})

    def picking_message(self, return_url: str) -> dict[str, Any]:
        settings = {
            "deep_link_return_url": return_url,
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["iframe"],
            "accept_multiple": True,
        }
        return _prefixed({"message_type": Purpose.PICK}) | {
            f"{claim_names.DEEP_LINKING_CLAIM}deep_linking_settings": settings
        }

    def from_tool(self, token: str, audience: str) -> dict[str, Any]:
        """Read a message that the tool signed. Raises `jwt.PyJWTError` for any other."""
        return _read(token, published_keys(self.database), CLIENT_ID, audience)

    def access_token(self, scope: str) -> str:
        return self.records.key.sign({"iss": ISSUER, "aud": ISSUER, "scope": scope})

    def scopes_of(self, access_token: str) -> list[str]:
        return str(_read(access_token, [self.records.key], ISSUER, ISSUER)["scope"]).split()

    def _move_here(self) -> None:
        """Grades that are waiting must not go to the port of an earlier run."""
        with self.database.writing() as session:
            # Without a host, it serves a browser that knows this machine by any name or port.
            session.get_one(Platform, self.platform_id).auth_url = f"{PREFIX}/auth"
            for course in queries.every(session, Course, platform_id=self.platform_id):
                course.roster_url = self.roster_url
                for assignment in queries.every(session, Assignment, course_id=course.id):
                    if assignment.grade_service and assignment.link_id:
                        assignment.grade_service = self.grade_service(assignment.link_id)


def lms() -> Lms:
    """Return the LMS of the application that is answering."""
    current: Lms = current_app.extensions["lms"]
    return current


def _prefixed(claims: dict[str, Any]) -> dict[str, Any]:
    return {claim_names.CLAIM + name: value for name, value in claims.items() if value}


def _read(token: str, keys: list[ToolKey], issuer: str, audience: str) -> dict[str, Any]:
    kid = jwt.get_unverified_header(token).get("kid")
    if (key := next((each for each in keys if each.kid == kid), None)) is None:
        raise jwt.InvalidKeyError(kid)
    return jwt.decode(
        token, key.public_pem(), [claim_names.ALGORITHM], issuer=issuer, audience=audience
    )
