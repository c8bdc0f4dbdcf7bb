"""The questions that the protocols ask about a make of LMS, with the standard's answers."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any

from grader.lti import claim_names
from grader.lti.errors import Cause
from grader.lti.http_calls import Reply
from grader.lti.launch import Launch, Role, text_of
from grader.lti.platforms import Registration, ToolAddresses
from grader.lti.tool_description import CUSTOM_PARAMETERS


class Vendor:
    """An LMS that follows the standard. Each known make overrides what it does differently."""

    #: How its authentication URL ends, which is how it is recognised.
    auth_paths: tuple[str, ...] = ()
    #: Where its maker runs the service for all schools, as patterns of origins.
    hosts: tuple[str, ...] = ()
    scopes: tuple[str, ...] = claim_names.SCOPES
    custom_parameters: Mapping[str, str] = CUSTOM_PARAMETERS
    #: The audience of a request for a token, where it is not the token URL.
    token_audience: str | None = None
    #: Whether any school can deploy a client that another has registered.
    shares_clients = False
    #: Whether its roster, asked about one activity, leaves out those whom it is not for.
    lists_by_activity = False
    #: Whether a score from the tool replaces a grade that a teacher has typed in.
    overwrites_manual_grades = False
    #: Whether its activities have dates, which a tool can set.
    has_dates = True
    #: Whether it sends each student their own dates, and a teacher the latest of anyone's.
    has_personal_dates = False
    #: Whether its roster calls an assistant a student, while a launch calls them a teacher.
    lists_assistants_as_students = False

    def registration_fields(self, tool: ToolAddresses, picking: dict[str, Any]) -> dict[str, Any]:
        """Complete the tool's configuration. `picking` is its deep-linking message."""
        return {"messages": [picking]}

    def audience_in(self, configuration: Mapping[str, Any]) -> str | None:
        return text_of(configuration.get("authorization_server"))

    def school_of(self, platform: Registration, claims: Mapping[str, Any]) -> str | None:
        """Return what all of one school's deployments of a client have in common, if anything."""
        return None

    def role_in(self, launch: Launch, claims: Mapping[str, Any]) -> Role:
        return launch.role

    def is_assistant(self, launch: Launch) -> bool:
        return launch.is_assistant

    def group_names_in(self, launch: Launch) -> dict[str, str]:
        return {}

    def is_from_course_menu(self, claims: Mapping[str, Any]) -> bool:
        return False

    def placement_in(self, claims: Mapping[str, Any]) -> str | None:
        """Tell from which of its pages the LMS has opened the picker."""
        return None

    def linking_claims(self, platform: Registration) -> dict[str, Any]:
        """Return what it needs in a deep-linking reply, beyond the standard's claims."""
        return {}

    def linked_item(self, item: dict[str, Any], placement: str | None) -> dict[str, Any]:
        return item

    def score_fields(
        self, submitted_at: datetime | None, work_url: str | None, *, is_first: bool
    ) -> dict[str, Any]:
        """Complete a score.

        `submitted_at` comes with the one score that reports the student's submission.
        `is_first` says that the gradebook's cell holds no score of ours.
        """
        return {}

    def refusal_in(self, reply: Reply) -> Cause | None:
        """Read why a score was refused, where the status alone does not tell."""
        if reply.status == 409 or (reply.status == 400 and b"timestamp" in reply.body.lower()):
            return Cause.NEWER_GRADE
        return Cause.NOT_A_STUDENT if reply.status == 422 else None

    def is_out_of_attempts(self, reply: Reply) -> bool:
        """Whether a score was refused only because it reports a submission."""
        return False

    def explanation_in(self, reply: Reply) -> str | None:
        return None

    def setup_values(self, tool: ToolAddresses) -> list[tuple[str, str]]:
        """List the fields of its form for a new tool, each with what to enter."""
        return [
            ("Tool URL, redirection URI and content selection URL", tool.launch),
            ("Initiate login URL", tool.login),
            ("Public keyset", tool.jwks),
        ]
