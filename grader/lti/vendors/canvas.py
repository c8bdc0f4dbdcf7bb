"""Canvas, as its source describes it. No real site has been tried."""

import json
from collections.abc import Mapping
from datetime import datetime
from typing import Any
from urllib.parse import urlsplit

from grader.lti import claim_names
from grader.lti.errors import CallFailed
from grader.lti.http_calls import Reply
from grader.lti.launch import Launch, Purpose, Role, text_of
from grader.lti.platforms import Registration, ToolAddresses
from grader.lti.tool_description import CUSTOM_PARAMETERS, DESCRIPTION, NAME
from grader.lti.vendors.standard import Vendor

_EXTENSION = "https://canvas.instructure.com/lti/"
_PLACEMENTS = ("assignment_selection", "link_selection")
#: From these, the teacher is editing an assignment that has its own name and points.
_ASSIGNMENT_FORMS = ("assignment_selection", "submission_type_selection")
_ADMINISTRATOR = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Administrator"
_MENU = "course_navigation"
_MAY_GRADE = "manage_grades"


class Canvas(Vendor):
    auth_paths = ("/api/lti/authorize_redirect", "/api/lti/authorize")
    hosts = (
        "https://*.instructure.com",
        "https://sso.canvaslms.com",
        "https://sso.beta.canvaslms.com",
        "https://sso.test.canvaslms.com",
    )
    scopes = (*claim_names.SCOPES, claim_names.RESULT_SCOPE)
    custom_parameters = CUSTOM_PARAMETERS | {
        "permissions": f"$Canvas.membership.permissions<{_MAY_GRADE}>",
        "enrolments": "$Canvas.membership.roles",
        "section_names": "$com.instructure.User.sectionNames",
    }
    lists_by_activity = True
    overwrites_manual_grades = True
    has_personal_dates = True

    def registration_fields(self, tool: ToolAddresses, picking: dict[str, Any]) -> dict[str, Any]:
        menu = {
            "type": Purpose.WORK,
            "target_link_uri": tool.launch,
            "label": NAME,
            "placements": [_MENU],
            f"{_EXTENSION}{_MENU}/default_enabled": False,
        }
        return {
            "messages": [picking | {"placements": _PLACEMENTS}, menu],
            f"{_EXTENSION}privacy_level": "public",
        }

    def audience_in(self, configuration: Mapping[str, Any]) -> str | None:
        """Canvas gives a bare host name, yet expects its token URL as the audience."""
        return None

    def school_of(self, platform: Registration, claims: Mapping[str, Any]) -> str | None:
        """Each installation of a key is a deployment. All of them name the same root account."""
        account = claims.get(f"{claim_names.CLAIM}tool_platform")
        return text_of(account.get("guid")) if isinstance(account, dict) else None

    def role_in(self, launch: Launch, claims: Mapping[str, Any]) -> Role:
        """An administrator who is not enrolled has no role in the course.

        They may administer another part of the school, so Canvas must show that they have rights
        here: by opening the picker, which it does only for editors, or by naming the permission.
        """
        roles = claims.get(f"{claim_names.CLAIM}roles")
        is_administrator = isinstance(roles, list) and _ADMINISTRATOR in roles
        has_rights = (
            launch.purpose is Purpose.PICK or launch.custom.get("permissions") == _MAY_GRADE
        )
        is_promoted = launch.role is Role.GUEST and is_administrator and has_rights
        return Role.TEACHER if is_promoted else launch.role

    def is_assistant(self, launch: Launch) -> bool:
        """A teacher who is also an assistant has the same roles as one who is only that."""
        enrolments = launch.custom.get("enrolments", "").split(",")
        return launch.is_assistant and "TeacherEnrollment" not in enrolments

    def group_names_in(self, launch: Launch) -> dict[str, str]:
        """The names come in the order of the ids, once for each of the user's enrolments."""
        ids = [each for each in launch.custom.get("sections", "").split(",") if each.isdecimal()]
        try:
            names = json.loads(launch.custom.get("section_names", "[]"))
        except ValueError:
            return {}
        if not isinstance(names, list) or len(names) != len(ids):
            return {}
        pairs = zip(sorted(ids, key=lambda each: (len(each), each)), names, strict=True)
        return {section: text for section, name in pairs if (text := text_of(name))}

    def is_from_course_menu(self, claims: Mapping[str, Any]) -> bool:
        return self.placement_in(claims) == _MENU

    def placement_in(self, claims: Mapping[str, Any]) -> str | None:
        return text_of(claims.get("https://www.instructure.com/placement"))

    def linked_item(self, item: dict[str, Any], placement: str | None) -> dict[str, Any]:
        """A line item would replace the teacher's points. The assignment gets a column anyway."""
        if placement in _ASSIGNMENT_FORMS:
            item = {name: value for name, value in item.items() if name != "lineItem"}
        return item | {f"{_EXTENSION}preserveExistingAssignmentName": True}

    def score_fields(
        self, submitted_at: datetime | None, work_url: str | None, *, is_first: bool
    ) -> dict[str, Any]:
        """A new submission meets a module's requirement, and uses one of the student's attempts.

        Despite its name, `prioritize_non_tool_grade` keeps any grade, even the tool's own.
        """
        flags: dict[str, Any] = {
            "new_submission": submitted_at is not None,
            "prioritize_non_tool_grade": is_first,
        }
        if submitted_at is None:
            return {f"{_EXTENSION}submission": flags}
        if work_url:  # which SpeedGrader launches
            flags |= {"submission_type": "basic_lti_launch", "submission_data": work_url}
        moment = submitted_at.isoformat(timespec="milliseconds")
        return {
            "submission": {"submittedAt": moment},
            f"{_EXTENSION}submission": flags | {"submitted_at": moment},  # for older versions
        }

    def is_out_of_attempts(self, reply: Reply) -> bool:
        return reply.status == 422 and b"allowed attempts" in reply.body

    def explanation_in(self, reply: Reply) -> str | None:
        """Canvas has one status for many reasons, and gives the reason in the body."""
        try:
            return text_of(reply.json(dict)["errors"]["message"])
        except (CallFailed, KeyError, TypeError):
            return None


def developer_key(tool: ToolAddresses) -> dict[str, Any]:
    """Describe the tool for an administrator who registers it with JSON."""
    placements = [
        {"placement": name, "message_type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch}
        for name in _PLACEMENTS
    ]
    menu = {"placement": _MENU, "message_type": Purpose.WORK, "target_link_uri": tool.launch}
    placements.append(menu | {"default": "disabled"})  # until a teacher adds it to their menu
    extension = {
        "platform": "canvas.instructure.com",
        "domain": urlsplit(tool.base).netloc,
        "privacy_level": "public",
        "settings": {
            "text": NAME,
            "selection_width": 900,
            "selection_height": 700,
            "placements": placements,
        },
    }
    return {
        "title": NAME,
        "description": DESCRIPTION,
        "oidc_initiation_url": tool.login,
        "target_link_uri": tool.launch,
        "public_jwk_url": tool.jwks,
        "scopes": Canvas.scopes,
        "custom_fields": Canvas.custom_parameters,
        "extensions": [extension],
    }
