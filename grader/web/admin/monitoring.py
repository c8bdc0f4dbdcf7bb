"""The addresses for health, readiness and metrics, and the log of requests."""

import hmac
import logging
import os
import time
from collections.abc import Iterator
from ipaddress import ip_address

from flask import Blueprint, Flask, Response, abort, current_app, g, request
from prometheus_client import CollectorRegistry, Histogram, generate_latest, multiprocess, values
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from grader.services.admin.queue_status import get_queue
from grader.services.admin.readiness import NotReadyReason, Readiness
from grader.store.database import DatabaseUnavailable
from grader.web.common.current import database

pages = Blueprint("monitoring", __name__)
_log = logging.getLogger("grader.requests")

_SHARED_FOLDER = "PROMETHEUS_MULTIPROC_DIR"
_SECONDS = (0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)
_METHODS = ("GET", "HEAD", "POST")


def share_between_processes(folder: str) -> None:
    """Keep the counts in files, so that any process of a node can report those of all."""
    os.environ[_SHARED_FOLDER] = folder
    values.ValueClass = values.MultiProcessValue()  # type: ignore[no-untyped-call]


def install(app: Flask, token: str | None) -> None:
    labels = ["method", "route", "status"]
    durations = Histogram(
        "stepgrader_request_seconds",
        "Requests and their durations",
        labels,
        buckets=_SECONDS,
        registry=None,
    )
    app.extensions["metrics"] = durations, token
    app.extensions["readiness"] = Readiness(app.extensions["database"])
    app.register_blueprint(pages)

    @app.before_request
    def start() -> None:
        g.started = time.perf_counter()

    @app.after_request
    def note(response: Response) -> Response:
        rule, method = request.url_rule, request.method
        if not (rule and rule.endpoint.startswith(pages.name)):
            seconds = time.perf_counter() - g.started
            route = rule.rule if rule else ""  # the route's pattern, since a path holds keys
            method = method if method in _METHODS else "other"
            durations.labels(method, route, response.status_code).observe(seconds)
            fields = {
                "method": method,
                "route": route,
                "status": response.status_code,
                "ms": round(1000 * seconds, 1),
            }
            _log.info("request", extra={"fields": fields})
        return response


@pages.get("/healthz")
def health() -> Response:
    """The process answers. Restarting it would not bring a database back."""
    return Response("ok\n", mimetype="text/plain")


@pages.get("/readyz")
def readiness() -> Response:
    if problem := _problem():
        return Response(f"{problem}\n", 503, mimetype="text/plain")
    return health()


@pages.get("/metrics")
def metrics() -> Response:
    durations, token = current_app.extensions["metrics"]
    if not _may_see_metrics(token):
        abort(403)
    registry = CollectorRegistry()
    if _SHARED_FOLDER in os.environ:
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    else:
        registry.register(durations)
    registry.register(_Queue())
    return Response(
        generate_latest(registry), content_type="text/plain; version=0.0.4; charset=utf-8"
    )


def _problem() -> NotReadyReason | None:
    readiness: Readiness = current_app.extensions["readiness"]
    return readiness.problem()


def _may_see_metrics(token: str | None) -> bool:
    """Without a token, only a private address that comes through no proxy may."""
    if token:
        return hmac.compare_digest(
            request.headers.get("Authorization", "").encode(), f"Bearer {token}".encode()
        )
    is_proxied = any(
        name in request.headers for name in ("Forwarded", "X-Forwarded-For", "X-Real-IP")
    )
    return not is_proxied and ip_address(request.remote_addr or "127.0.0.1").is_private


class _Queue(Collector):
    def collect(self) -> Iterator[GaugeMetricFamily]:
        try:
            queue = get_queue(database())
        except DatabaseUnavailable:
            queue = None
        yield GaugeMetricFamily(
            "stepgrader_database_up", "Whether the database answers", bool(queue)
        )
        yield GaugeMetricFamily(
            "stepgrader_database_writable", "Whether the database accepts writes", not _problem()
        )
        if queue:
            yield GaugeMetricFamily(
                "stepgrader_grade_queue_depth", "Grades waiting to be delivered", queue.pending
            )
            yield GaugeMetricFamily(
                "stepgrader_grade_queue_age_seconds",
                "The longest wait among them",
                queue.oldest_seconds,
            )
            yield GaugeMetricFamily(
                "stepgrader_grades_refused",
                "Grades that an LMS has permanently refused",
                queue.refused,
            )
