"""Grades and rosters as the specifications give them, for stand-ins with nothing more to add."""

from flask import abort, make_response, request

from tests.lms import school
from tests.lms.platform import Platform
from tests.lms.school import Grade


class PlainServices(Platform):
    """Subclasses say how they refuse a score for someone who is not a student."""

    def line_items_url(self, course):
        return self.address("line_items").replace("<course_id>", course.id)

    def line_item_url(self, column):
        return f"{self.line_items_url(column.activity.course)}/{column.id}"

    def members_url(self, course):
        return self.address("members").replace("<course_id>", course.id)

    def refuse(self, status, body):
        abort(make_response(body, status))

    def line_items(self, course_id):
        course = self.course_for(course_id, school.LINE_ITEM_SCOPE, school.READ_LINE_ITEM_SCOPE)
        return self.columns_asked_for(course), {"Content-Type": school.LINE_ITEMS}

    def scores(self, course_id, item):
        course, score = self.course_for(course_id, school.SCORE_SCOPE), request.json
        column, user = self.columns.get(item) or self.refuse(404, {}), score["userId"]
        if not course.is_student(user):
            self.refuse_student()
        if "scoreGiven" in score:
            fraction = score["scoreGiven"] / score["scoreMaximum"]
            column.grades[user] = Grade(fraction * column.maximum, self.now())
        else:
            column.grades.pop(user, None)
        return "", 204

    def members(self, course_id):
        course = self.course_for(course_id, school.ROSTER_SCOPE)
        everyone = [
            {"status": "Active", "user_id": who.id, **who.identity}
            | {"roles": [school.MEMBERSHIP + role] + [school.TEST_USER] * who.is_test_user}
            for who, role in course.roles.items()
        ]
        return {"id": request.url, "members": everyone}, {"Content-Type": school.MEMBERS}
