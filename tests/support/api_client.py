"""A caller of the API that checks every reply against the API's own description."""

import re

from jsonschema import Draft202012Validator

from grader.services.api import tokens
from grader.services.api.tokens import Scope, TokenRequest
from grader.store import queries
from grader.store.models import Assignment


def course_key(classroom):
    with classroom.database.reading() as session:
        return queries.one(session, Assignment, key=classroom.key).course.key


def token_for(classroom, scope=Scope.COURSE, references=False):
    wish, signed_in = TokenRequest("Test", scope, references), classroom.teacher.signed_in
    return tokens.make_as_teacher(classroom.database, signed_in, course_key(classroom), wish)


class Caller:
    def __init__(self, client, secret):
        self.client = client
        self.headers = {"Authorization": f"Bearer {secret}"} if secret else {}
        self.description = client.get("/api/v1/openapi.json").json

    def get(self, path, status=200):
        return self.call("GET", path, status)

    def post(self, path, status=200, **body):
        return self.call("POST", path, status, json=body)

    def call(self, method, path, status, **options):
        reply = self.client.open(f"/api/v1{path}", method=method, headers=self.headers, **options)
        assert (reply.status_code, reply.mimetype) == (status, "application/json"), reply.text
        assert "Set-Cookie" not in reply.headers
        template = re.sub(r"(?<=/questions/)[^/]+", "{question_id}", path.partition("?")[0])
        template = re.sub(r"(?<=/documents/)[^/]+", "{document_id}", template)
        schema = {"$ref": "#/components/schemas/Failure"}
        if operation := self.description["paths"].get(template, {}).get(method.lower()):
            described = operation["responses"].get(str(status), operation["responses"]["default"])
            schema = described["content"]["application/json"]["schema"]
        components = {"components": self.description["components"]}
        Draft202012Validator(schema | components).validate(reply.json)
        return reply.json if status == 200 else reply.json["error"]["message"]
