"""Declares an operation once, for its route, the checking of its input, and its description."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar, get_type_hints

from flask import Blueprint, Response, request
from pydantic import ValidationError
from werkzeug.exceptions import BadRequest, Unauthorized

from grader.services.api.reads import check_token
from grader.web.api.schemas import ApiModel
from grader.web.common.current import database
from grader.web.common.sessions import from_other_sites

Handler = TypeVar("Handler", bound=Callable[..., ApiModel])
_MOST_FAULTS = 5


@dataclass(frozen=True)
class Operation:
    """Its handler takes the token, its input as `asked`, and the parts of the path."""

    method: str
    path: str
    handler: Callable[..., ApiModel]
    takes: type[ApiModel]
    gives: type[ApiModel]

    def serve(self, **parts: Any) -> Response:
        secret = _secret()
        check_token(database(), secret)
        return as_json(self.handler(secret, self._input(), **parts))

    def _input(self) -> ApiModel:
        try:
            if self.method == "GET":
                return self.takes.model_validate(request.args.to_dict())
            if request.args:
                raise BadRequest("Send the fields in the JSON body, not in the address.")
            return self.takes.model_validate_json(request.get_data() or b"{}")
        except ValidationError as error:
            raise BadRequest(_faults(error)) from None


class Operations(list[Operation]):
    def __init__(self, blueprint: Blueprint) -> None:
        self.blueprint = blueprint

    def at(self, method: str, path: str) -> Callable[[Handler], Handler]:
        def declare(handler: Handler) -> Handler:
            hints = get_type_hints(handler)
            operation = Operation(method, path, handler, hints["asked"], hints["return"])
            view = from_other_sites(lambda **parts: operation.serve(**parts))
            self.blueprint.add_url_rule(path, handler.__name__, view, methods=[method])
            self.append(operation)
            return handler

        return declare


def as_json(shape: ApiModel, status: int = 200) -> Response:
    return Response(shape.model_dump_json(), status, mimetype="application/json")


def _secret() -> str:
    sent = request.authorization
    if sent is None or sent.type != "bearer" or not sent.token:
        raise Unauthorized("Send a token in the header `Authorization: Bearer TOKEN`.")
    return sent.token


def _faults(error: ValidationError) -> str:
    """Name each field at fault once, although a field of several types fails once for each."""
    faults: dict[str, str] = {}
    for each in error.errors():
        field = ".".join(str(part)[:50] for part in each["loc"][:2]) or "The body"
        faults.setdefault(field, f"{field}: {each['msg']}.")
    return " ".join(list(faults.values())[:_MOST_FAULTS])
