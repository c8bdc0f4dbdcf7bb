"""Reads a course's members through LTI 1.3's Names and Role Provisioning Services."""

from dataclasses import dataclass

from grader.lti import claim_names
from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import with_query
from grader.lti.launch import Role, role_from, text_of
from grader.lti.services import Services

#: Moodle pages only when asked to.
_PAGE_SIZE = 500


@dataclass(frozen=True)
class RosterMember:
    user_id: str
    name: str | None
    email: str | None
    role: Role
    #: Their id under LTI 1.1, if it was another.
    old_user_id: str | None = None


def fetch_members(services: Services, url: str, link_id: str | None = None) -> list[RosterMember]:
    """List the course's active members, or those who may open one of its activities.

    Roles are not filtered there: Moodle's next link would forget it.
    """
    if "limit=" not in url:
        url = with_query(url, limit=_PAGE_SIZE)
    if link_id:
        url = with_query(url, rlid=link_id)
    members = {}
    for page in services.pages(url, claim_names.ROSTER_SCOPE, claim_names.ROSTER_TYPE):
        listed = page.json(dict).get("members")
        if not (isinstance(listed, list) and all(isinstance(each, dict) for each in listed)):
            raise CallFailed(Cause.BAD_REPLY, "The class list has no `members` list.")
        for each in listed:
            user_id, roles = text_of(each.get("user_id")), each.get("roles")
            if user_id and each.get("status", "Active") == "Active":
                role = role_from(roles if isinstance(roles, list) else ())
                members[user_id] = RosterMember(
                    user_id,
                    text_of(each.get("name")),
                    text_of(each.get("email")),
                    role,
                    text_of(each.get("lti11_legacy_user_id")),
                )
    return list(members.values())
