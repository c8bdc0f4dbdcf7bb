"""A stand-in for what Canvas's source does. Nothing here was recorded from a real Canvas."""

import base64
import hmac
import uuid
from datetime import UTC, datetime
from urllib.parse import urlencode

from flask import abort, make_response, request

from tests.lms import school, variables
from tests.lms.platform import Platform, bearer
from tests.lms.school import LTI, Activity, Grade

EXTENSION = "https://canvas.instructure.com/lti/"
COURSE = "/api/lti/courses/<course_id>"
ASSISTANT = "http://purl.imsglobal.org/vocab/lis/v2/membership/Instructor#TeachingAssistant"
SERVER_TO_SERVER = {
    "token",
    "key_set",
    "scores",
    "results",
    "line_items",
    "members",
    "configuration",
}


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
        "line_item": COURSE + "/line_items/<item>",
        "scores": COURSE + "/line_items/<item>/scores",
        "results": COURSE + "/line_items/<item>/results",
        "members": COURSE + "/names_and_roles",
    }
    accepts_several = False
    storage_frame = "post_message_forwarding"
    longest_page = 2
    #: The name and the points in the assignment's form, if the teacher picks from there.
    assignment_form = None
    #: The key and the secret of an LTI 1.1 app at the same address.
    old_tool = None

    def __init__(self, host="127.0.0.1"):
        super().__init__(host)
        self.server.app.before_request(_require_user_agent)
        self._pages = {}
        #: The LTI 1.1 ids of people and activities, and the address of each student's submission.
        self.old_ids, self.submission_urls = {}, {}
        self.server.app.add_url_rule(
            self.PATHS["line_item"], "update_line_item", self.update_line_item, methods=["PUT"]
        )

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
        course = getattr(place, "course", place)
        if course.roles[person] == "Administrator":  # of an account, and not enrolled
            del claims[LTI + "roles"][0]
        if course.roles[person] == "Assistant":
            claims[LTI + "roles"].append(ASSISTANT)
        ids = {"user_id": person, "resource_link_id": place}
        if old := {name: self.old_ids[each] for name, each in ids.items() if each in self.old_ids}:
            claims[LTI + "lti1p1"] = old
        may_grade = course.roles[person] in ("Instructor", "Administrator")
        for name, value in claims[LTI + "custom"].items():
            if value == "$Canvas.membership.permissions<manage_grades>":
                claims[LTI + "custom"][name] = "manage_grades" * may_grade
        if place is course:
            placement = "assignment_selection" if self.assignment_form else "link_selection"
            claims["https://www.instructure.com/placement"] = placement
        return claims | {"azp": claims["aud"]}

    def variables(self, person, place):
        dates = variables.canvas_dates(person, place) if isinstance(place, Activity) else {}
        return dates | variables.canvas_sections(person, getattr(place, "course", place))

    def sign(self, claims):
        if self.old_tool:
            key, secret = self.old_tool
            names = LTI + "deployment_id", "iss", "aud", "exp", "nonce"
            text = "&".join([key, *(str(claims[name]) for name in names)])
            signature = base64.b64encode(hmac.digest(secret.encode(), text.encode(), "sha256"))
            proof = {"oauth_consumer_key": key, "oauth_consumer_key_sign": signature.decode()}
            claims = claims | {LTI + "lti1p1": claims.get(LTI + "lti1p1", {}) | proof}
        return super().sign(claims)

    def course_menu(self, person, course):
        """Outside an activity, the course's id stands for the link's."""
        placement = {"https://www.instructure.com/placement": "course_navigation"}
        return self.link(person, Activity(course.id, course, course.title, {}), claims=placement)

    def speed_grader(self, viewer, activity, student, course=None):
        course, url = course or activity.course, self.submission_urls[activity, student.id]
        return self.link(viewer, Activity(course.id, course, course.title, {}, url))

    def add_picked(self, course, item, among):
        activity = super().add_picked(course, item, among)
        if self.assignment_form:
            name, points = self.assignment_form
            if name and item.get(EXTENSION + "preserveExistingAssignmentName"):
                activity.title = name
            if not activity.columns:
                self.add_column(activity, points)
        return activity

    def grade_by_hand(self, activity, person, points):
        """A teacher types a grade into the gradebook, or with None clears it."""
        column = activity.column
        if points is None:
            del column.grades[person.id], column.results[person.id]
        else:
            column.grades[person.id] = Grade(points, 0)
            column.results[person.id] = points / column.maximum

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

    def _column(self, course_id, item, scope):
        course, column = self.course_for(course_id, scope), self.columns.get(item)
        if column is None or column.activity.course is not course:
            self.refuse(404, "The specified resource does not exist.")
        if course.concluded:
            self.refuse(422, "This course has concluded. AGS requests will no longer be accepted.")
        return column

    def line_item(self, course_id, item):
        column = self._column(course_id, item, school.LINE_ITEM_SCOPE)
        return self.line_item_json(column), {"Content-Type": school.LINE_ITEM}

    def update_line_item(self, course_id, item):
        column, sent = self._column(course_id, item, school.LINE_ITEM_SCOPE), request.json
        column.activity.title, column.maximum = sent["label"], sent["scoreMaximum"]
        for name, field in (("opens", "startDateTime"), ("due", "endDateTime")):
            if sent.get(field):
                column.activity.dates[name] = datetime.fromisoformat(sent[field])
        return self.line_item(course_id, item)

    def results(self, course_id, item):
        column, user = self._column(course_id, item, school.RESULT_SCOPE), request.args["user_id"]
        held = [column.results[user]] if user in column.results else []
        listed = [
            {"userId": user, "resultScore": 100 * each, "resultMaximum": 100} for each in held
        ]
        return listed, {"Content-Type": school.RESULTS}

    def scores(self, course_id, item):
        column, score = self._column(course_id, item, school.SCORE_SCOPE), request.json
        if not column.activity.course.is_student(score["userId"]):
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
        flags, submissions = score.get(EXTENSION + "submission", {}), column.submissions
        if flags.get("new_submission", True):
            if len(submissions.get(user, ())) == column.activity.allowed_attempts:
                limit = "The maximum number of allowed attempts has been reached"
                self.refuse(422, f"{limit} for this submission")
            at = score.get("submission", {}).get("submittedAt", score["timestamp"])
            submissions.setdefault(user, []).append(datetime.fromisoformat(at))
            if flags.get("submission_type") == "basic_lti_launch":
                self.submission_urls[column.activity, user] = flags["submission_data"]
        if "scoreGiven" in score and score["gradingProgress"] in ("FullyGraded", "PendingManual"):
            fraction = column.results[user] = score["scoreGiven"] / score["scoreMaximum"]
            # It keeps any grade, whoever gave it.
            if not (flags.get("prioritize_non_tool_grade") and user in column.grades):
                column.grades[user] = Grade(fraction * column.maximum, moment)
                column.accepted.append((user, fraction))
        else:
            column.results.pop(user, None)
            column.grades.pop(user, None)

    def members(self, course_id):
        """Always in pages, whose addresses cannot be guessed."""
        course = self.course_for(course_id, school.ROSTER_SCOPE)
        everyone = [
            {"status": "Active", "user_id": who.id, "lti11_legacy_user_id": self.old_ids.get(who)}
            | {"roles": [school.MEMBERSHIP + role] + [school.TEST_USER] * who.is_test_user}
            | (who.identity if course.tool.shares_names else {})
            for who, role in self.people_asked_for(course).items()
            if role != "Administrator"
        ]
        start = self._pages[request.args["page"]] if "page" in request.args else 0
        links = [f'<{request.url}>; rel="current"', f'<{request.base_url}>; rel="first"']
        if (end := start + self.longest_page) < len(everyone):
            self._pages[mark := f"bookmark:{uuid.uuid4().hex.upper()}"] = end
            query = urlencode(request.args.to_dict() | {"page": mark, "per_page": 2}, safe=":")
            links.insert(1, f'<{request.base_url}?{query}>; rel="next"')
        body = {"id": request.url, "context": {"id": course.id}, "members": everyone[start:end]}
        return body, {"Content-Type": school.MEMBERS, "Link": ",".join(links)}


class HostedCanvas(Canvas):
    """As Instructure runs it: only the configuration and the courses are on the issuer's host."""

    ON_SSO = ("authorize", "key_set", "token", "register")

    def address(self, view):
        address = super().address(view)
        return address.replace("127.0.0.1", "localhost") if view in self.ON_SSO else address


def _require_user_agent():
    """Stricter than Canvas, which takes a library's default name too."""
    agent = request.headers.get("User-Agent", "")
    if request.endpoint in SERVER_TO_SERVER and (not agent or agent.lower().startswith("python")):
        abort(403, "You have not provided a valid user agent")
