"""The OpenAPI description of the operations."""

import re
from collections.abc import Iterator, Sequence
from inspect import getdoc
from typing import Any

from pydantic.json_schema import models_json_schema

from grader.web.api.operations import Operation
from grader.web.api.schemas import ApiModel, Failure

Json = dict[str, Any]

_REFERENCE = "#/components/schemas/{model}"
_PATH_PART = re.compile(r"<(\w+)>")
_FAILURES = {
    "400": "The request is invalid. The message names the field.",
    "401": "The token is missing, unknown or revoked.",
    "403": "The token does not have this permission.",
    "404": "It does not exist, or the token cannot access it.",
    "default": "Any other failure.",
}


def describe(operations: Sequence[Operation], base_url: str) -> Json:
    bodies = [each.takes for each in operations if each.method != "GET"]
    shapes: list[type[ApiModel]] = [Failure, *bodies, *(each.gives for each in operations)]
    _, schemas = models_json_schema([(s, "validation") for s in shapes], ref_template=_REFERENCE)
    paths: Json = {}
    for each in operations:
        paths.setdefault(_PATH_PART.sub(r"{\1}", each.path), {})[each.method.lower()] = _of(each)
    return {
        "openapi": "3.1.0",
        "info": {
            "title": "stepgrader",
            "version": "1",
            "description": "Generates variants, marks answers, and reads a course's results.",
        },
        "servers": [{"url": base_url}],
        "security": [{"token": []}],
        "paths": paths,
        "components": {
            "schemas": schemas["$defs"],
            "securitySchemes": {"token": {"type": "http", "scheme": "bearer"}},
        },
    }


def _of(operation: Operation) -> Json:
    failures = {code: _reply(text, Failure) for code, text in _FAILURES.items()}
    described: Json = {
        "operationId": operation.handler.__name__,
        "summary": getdoc(operation.handler),
        "parameters": list(_parameters(operation)),
        "responses": {"200": _reply("Done.", operation.gives), **failures},
    }
    if operation.method != "GET":
        is_required = any(field.is_required() for field in operation.takes.model_fields.values())
        described["requestBody"] = {"required": is_required, "content": _content(operation.takes)}
    return described


def _parameters(operation: Operation) -> Iterator[Json]:
    for name in _PATH_PART.findall(operation.path):
        yield {"name": name, "in": "path", "required": True, "schema": {"type": "string"}}
    if operation.method == "GET":
        for name, schema in operation.takes.model_json_schema()["properties"].items():
            yield {"name": name, "in": "query", "schema": schema}


def _reply(text: str, shape: type[ApiModel]) -> Json:
    return {"description": text, "content": _content(shape)}


def _content(shape: type[ApiModel]) -> Json:
    return {"application/json": {"schema": {"$ref": _REFERENCE.format(model=shape.__name__)}}}
