"""A stand-in that enforces what Moodle 5.1 was recorded to do. See `tests/data/moodle`."""

import json
from datetime import datetime

from flask import Response, abort, request

from tests.lms import school
from tests.lms.platform import Platform
from tests.lms.school import Grade

SERVICES = "/mod/lti/services.php"


class Moodle(Platform):
    FAMILY = "moodle"
    PATHS = {  # noqa: RUF012
        "authorize": "/mod/lti/auth.php",
        "key_set": "/mod/lti/certs.php",
        "token": "/mod/lti/token.php",
        "picked": "/mod/lti/contentitem_return.php",
        "configuration": "/mod/lti/openid-configuration.php",
        "register": "/mod/lti/openid-registration.php",
        "line_items": SERVICES + "/<course_id>/lineitems",
        "line_item": SERVICES + "/<course_id>/lineitems/<item>/lineitem",
        "scores": SERVICES + "/<course_id>/lineitems/<item>/lineitem/scores",
        "members": SERVICES + "/CourseSection/<course_id>/bindings/1/memberships",
    }
    #: Moodle pages only when asked to. With this set, it behaves as if asked for no more.
    longest_page = None

    def line_items_url(self, course):
        return f"{self.url}{SERVICES}/{course.id}/lineitems?type_id=1"

    def line_item_url(self, column):
        course = column.activity.course
        return f"{self.url}{SERVICES}/{course.id}/lineitems/{column.id}/lineitem?type_id=1"

    def members_url(self, course):
        return self.address("members").replace("<course_id>", course.id)

    def custom(self, course, of_activity):
        """The tool's parameters beat the activity's. Unknown variables stay as they are."""
        known = {"$Context.id.history": ",".join(course.history), "$Person.address.timezone": "99"}
        given = super().custom(course, of_activity)
        return {name: known.get(value, value) for name, value in given.items()}

    def variables(self, person, place):
        """Its activities have no dates."""
        return {}

    def add_picked_column(self, activity, line_item, among):
        column = super().add_picked_column(activity, line_item, among)
        if column.maximum not in range(1, 101):
            if among == 1:
                abort(400, "The maximum grade must be a whole number from 1 to 100")
            column.maximum, column.shows_grades = 100, False
        return column

    def registered(self, tool, settings):
        tool.shares_names = "name" in settings.get("claims", [])
        if school.LINE_ITEM_SCOPE in tool.scopes:
            tool.scopes.append(school.READ_LINE_ITEM_SCOPE)
        return settings | {"version": "1.3.0", "deployment_id": tool.deployment}

    def refuse_token(self, error):
        abort(Response(json.dumps({"error": error}), 400, mimetype="text/html"))

    def token(self):
        reply = super().token()
        reply.mimetype = "text/html"
        return reply

    def refuse(self, status, reason):
        body = {"status": status, "reason": reason, "request": {"url": request.full_path}}
        abort(_reply(body, "application/json", f"{status} {reason}"))

    def _no_handler(self):
        path = request.path.removeprefix(SERVICES)
        self.refuse(400, f"No handler found for {path}  {request.content_type}")

    def _column(self, course_id, item, *scopes):
        course = self.course_for(course_id, *scopes)
        column = self.columns.get(item)
        if column is None or column.activity.course is not course:
            self.refuse(404, f"Not Found: Grade item {item} doesn't exist")
        return column

    def line_items(self, course_id):
        if request.method == "POST":
            if request.content_type != school.LINE_ITEM:
                self._no_handler()
            course, asked = self.course_for(course_id, school.LINE_ITEM_SCOPE), request.json
            links = {each.id: each for each in self.activities if each.course is course}
            column = self.add_column(links[asked["resourceLinkId"]], asked["scoreMaximum"])
            return _reply(self.line_item_json(column), school.LINE_ITEM, 201)
        if request.headers.get("Accept") != school.LINE_ITEMS:
            self.refuse(400, "No context or unsupported content type")
        course = self.course_for(course_id, school.LINE_ITEM_SCOPE, school.READ_LINE_ITEM_SCOPE)
        return _reply(self.columns_asked_for(course), school.LINE_ITEMS)

    def line_item(self, course_id, item):
        if request.method == "POST":
            self._no_handler()
        column = self._column(course_id, item, school.LINE_ITEM_SCOPE, school.READ_LINE_ITEM_SCOPE)
        return _reply(self.line_item_json(column), school.LINE_ITEM)

    def scores(self, course_id, item):
        if request.content_type != school.SCORE:
            self._no_handler()
        column = self._column(course_id, item, school.SCORE_SCOPE)
        with self.lock:
            refusal = _store(column, request.json)
        return _reply([], school.SCORE, refusal) if refusal else _reply(None, school.SCORE)

    def members(self, course_id):
        if request.headers.get("Accept") != school.MEMBERS:
            self.refuse(400, "No context or unsupported content type")
        course = self.course_for(course_id, school.ROSTER_SCOPE)
        everyone = [
            {"status": "Active", "roles": [role.replace("Assistant", "Learner")], "user_id": who.id}
            | (who.identity if course.tool.shares_names else {})
            for who, role in self.people_asked_for(course).items()
        ]
        if role := request.args.get("role"):
            everyone = [each for each in everyone if role.split("#")[-1] in each["roles"]]
        start = request.args.get("from", 0, int)
        limit = min(request.args.get("limit", 10**6, int), self.longest_page or 10**6)
        body = {"id": request.base_url, "context": {"id": course.id, "title": course.title}}
        reply = _reply(body | {"members": everyone[start : start + limit]}, school.MEMBERS)
        if start + limit < len(everyone):
            following = f"{request.base_url}?limit={limit}&from={start + limit}"
            following += f"&rlid={request.args['rlid']}" if "rlid" in request.args else ""
            reply.headers["Link"] = f'<{following}>; rel="next"'
        return reply


def _reply(body, media_type, status=200):
    text = "" if body is None else json.dumps(body)
    return Response(text, status, content_type=f"{media_type}; charset=utf-8")


def _store(column, score):
    """Take a score, or return the status line that refuses it."""
    incorrect = f"400 Incorrect score received{json.dumps(score)}"
    try:
        user, progress = score["userId"], score["gradingProgress"]
        second = int(datetime.fromisoformat(score["timestamp"]).timestamp())
        fraction = score["scoreGiven"] / score["scoreMaximum"] if "scoreGiven" in score else None
    except (KeyError, TypeError, ValueError, ZeroDivisionError):
        return incorrect
    if "activityProgress" not in score or not column.activity.course.is_student(user):
        return incorrect
    old = column.grades.get(user)
    if old and second <= old.time:
        return f"409 Refusing score with an earlier timestamp for item {column.id} and user {user}"
    if column.locked:
        return "500 Internal Server Error"
    if fraction is None or progress != "FullyGraded":
        column.grades.pop(user, None)
        fraction = None
    elif old and old.override is not None:
        old.points = fraction * column.maximum
    else:
        column.grades[user] = Grade(fraction * column.maximum, second, score.get("comment", ""))
    column.accepted.append((user, fraction))
    return None
