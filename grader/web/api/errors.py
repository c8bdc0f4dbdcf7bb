"""Every failure under the API's address, as JSON."""

from flask import Blueprint, Response, current_app, request
from werkzeug.exceptions import HTTPException

from grader.services.api.tokens import UnknownToken
from grader.services.errors import Forbidden, NotFound, Refused
from grader.store.database import DatabaseUnavailable
from grader.web.api.operations import as_json
from grader.web.api.schemas import Failure, Problem

_STATUSES = {UnknownToken: 401, Forbidden: 403, NotFound: 404}
_BY_STATUS = {
    404: "There is no such API endpoint. /api/v1/openapi.json lists the endpoints.",
    405: "This endpoint does not accept this method. The Allow header lists those that it accepts.",
    413: "The body is too large.",
    429: "Too many requests. Wait as long as the Retry-After header says.",
    500: "Something went wrong on the server. Try again in a moment.",
}


def install(blueprint: Blueprint) -> None:
    blueprint.register_error_handler(Refused, _refused)
    blueprint.register_error_handler(DatabaseUnavailable, _unavailable)
    blueprint.register_error_handler(HTTPException, _http_error)
    blueprint.before_app_request(_unrouted)


def _unrouted() -> Response | None:
    """A request that matches no route reaches no blueprint's handlers."""
    error = request.routing_exception
    return _http_error(error) if error and request.path.startswith("/api/") else None


def _refused(error: Refused) -> Response:
    status = next((code for kind, code in _STATUSES.items() if isinstance(error, kind)), 400)
    return _failure(status, str(error))


def _unavailable(error: DatabaseUnavailable) -> Response:
    current_app.logger.error("%s", error)
    return _failure(503, "The database is not responding. Try again in a moment.")


def _http_error(error: HTTPException) -> Response:
    status = error.code if error.code and error.code >= 400 else 404
    response = _failure(status, _BY_STATUS.get(status) or str(error.description))
    response.headers.extend(h for h in error.get_headers() if h[0] in ("Allow", "Retry-After"))
    return response


def _failure(status: int, message: str) -> Response:
    response = as_json(Failure(error=Problem(status=status, message=message)), status)
    if status == 401:
        response.headers["WWW-Authenticate"] = "Bearer"
    return response
