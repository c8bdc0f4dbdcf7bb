"""A stand-in for what Canvas documents. Nothing here was recorded from a real Canvas."""

import uuid
from datetime import UTC, datetime

from flask import abort, make_response, request

from tests.lms import school
from tests.lms.platform import Platform, bearer
from tests.lms.school import LTI, Grade

EXTENSION = "https://canvas.instructure.com/lti/"
COURSE = "/api/lti/courses/<course_id>"
SERVER_TO_SERVER = {"token", "key_set", "scores", "line_items", "members", "configuration"}


class Canvas(Platform):
    """Hosts several schools behind one issuer. Each has a client id or a deployment of its own."""

    FAMILY = "canvas"
    PATHS = {  # noqa: RUF012
        "authorize": "/api/lti/authorize_redirect",
        "key_set": "/api/lti/security/jwks",
        "token": "/login/oauth2/token",
        "picked": "/deep_linking_response",
        "configuration": "/api/lti/security/openid-configuration",
        "register": "/api/lti/registrations",
        "line_items": COURSE + "/line_items",
        "scores": COURSE + "/line_items/<item>/scores",
        "members": COURSE + "/names_and_roles",
    }
    accepts_several = False
    storage_frame = "post_message_forwarding"
    longest_page = 2

    def __init__(self, host="127.0.0.1"):
        super().__init__(host)
        self.server.app.before_request(_require_user_agent)
        self._pages = {}

    def new_id(self, kind):
        number = super().new_id(kind)
        return str(uuid.uuid5(uuid.NAMESPACE_OID, number)) if kind in ("person", "link") else number

    def line_items_url(self, course):
        return self.address("line_items").replace("<course_id>", course.id)

    def line_item_url(self, column):
        return f"{self.line_items_url(column.activity.course)}/{column.id}"

    def members_url(self, course):
        return self.address("members").replace("<course_id>", course.id)

    def claims(self, person, place, for_user=None):
        """Canvas also lists what a person is elsewhere in the school."""
        claims = super().claims(person, place, for_user)
        institution = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#"
        held = {course.roles.get(person) for course in self.courses.values()} - {None}
        claims[LTI + "roles"] += [institution + role.replace("Learner", "Student") for role in held]
        claims[LTI + "roles"].append("http://purl.imsglobal.org/vocab/lis/v2/system/person#User")
        return claims | {"azp": claims["aud"]}

    def granted(self, scopes, tool):
        return scopes if {*scopes} <= {*tool.scopes} else []

    def configuration(self):
        if bearer() not in self.invitations:
            return "Unauthorized", 401
        return super().configuration() | {"authorization_server": request.host}

    def registered(self, tool, settings):
        """The deployment comes later, when the app is added to an account or a course."""
        tool.shares_names = settings.get(EXTENSION + "privacy_level") in ("public", "name_only")
        return settings

    def rate_limited(self):
        return self.troubles.answering(("403 Forbidden (Rate Limit Exceeded)\n", 403), "scores")

    def refuse(self, status, message):
        abort(make_response({"errors": {"type": "error", "message": message}}, status))

    def line_items(self, course_id):
        course = self.course_for(course_id, school.LINE_ITEM_SCOPE, school.READ_LINE_ITEM_SCOPE)
        return self.columns_asked_for(course), {"Content-Type": school.LINE_ITEMS}

    def scores(self, course_id, item):
        course, score = self.course_for(course_id, school.SCORE_SCOPE), request.json
        column = self.columns.get(item)
        if column is None or column.activity.course is not course:
            self.refuse(404, "The specified resource does not exist.")
        if course.concluded:
            self.refuse(422, "This course has concluded. AGS requests will no longer be accepted.")
        if not course.is_student(score["userId"]):
            self.refuse(422, "User not found in course or is not a student")
        if not column.activity.published:
            self.refuse(422, "This assignment is still unpublished")
        with self.lock:
            self._store(column, score)
        return {"resultUrl": f"{self.line_item_url(column)}/results/1"}

    def _store(self, column, score):
        user, moment = score["userId"], datetime.fromisoformat(score["timestamp"]).timestamp()
        old = column.grades.get(user, Grade(0, 0))
        if moment < old.time:
            last = datetime.fromtimestamp(old.time, UTC).isoformat()
            sent = score["timestamp"]
            self.refuse(
                400, f"Provided timestamp of {sent} before last updated timestamp of {last}"
            )
        is_new = score.get(EXTENSION + "submission", {}).get("new_submission", True)
        if is_new and old.attempts == column.activity.allowed_attempts:
            self.refuse(
                422, "The maximum number of allowed attempts has been reached for this submission"
            )
        if "scoreGiven" in score and score["gradingProgress"] in ("FullyGraded", "PendingManual"):
            fraction = score["scoreGiven"] / score["scoreMaximum"]
            points = fraction * column.maximum
            column.grades[user] = Grade(points, moment, attempts=old.attempts + is_new)
            column.accepted.append((user, fraction))
        else:
            column.grades.pop(user, None)

    def members(self, course_id):
        """Always in pages, whose addresses cannot be guessed."""
        course = self.course_for(course_id, school.ROSTER_SCOPE)
        everyone = [
            {"status": "Active", "roles": [school.MEMBERSHIP + role], "user_id": who.id}
            | (who.identity if course.tool.shares_names else {})
            for who, role in course.roles.items()
        ]
        start = self._pages[request.args["page"]] if "page" in request.args else 0
        links = [f'<{request.url}>; rel="current"', f'<{request.base_url}>; rel="first"']
        if (end := start + self.longest_page) < len(everyone):
            self._pages[mark := f"bookmark:{uuid.uuid4().hex.upper()}"] = end
            links.insert(1, f'<{request.base_url}?page={mark}&per_page=2>; rel="next"')
        body = {"id": request.url, "context": {"id": course.id}, "members": everyone[start:end]}
        return body, {"Content-Type": school.MEMBERS, "Link": ",".join(links)}


def _require_user_agent():
    """Stricter than Canvas, which takes a library's default name too."""
    agent = request.headers.get("User-Agent", "")
    if request.endpoint in SERVER_TO_SERVER and (not agent or agent.lower().startswith("python")):
        abort(403, "You have not provided a valid user agent")
