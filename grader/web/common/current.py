"""What every view needs: the application's database, its addresses, and the request's time."""

from datetime import UTC, datetime

from flask import Flask, current_app, request
from werkzeug.wrappers import Request

from grader.lti.http_calls import origin
from grader.lti.platforms import ToolAddresses
from grader.store.database import Database


def attach(app: Flask, store: Database, public_url: str | None) -> None:
    app.extensions["database"] = store
    app.config["PUBLIC_URL"] = public_url


def database() -> Database:
    store: Database = current_app.extensions["database"]
    return store


def arrived_at() -> datetime:
    """Return when the server had the whole request, before it waited for a thread."""
    seconds = request.environ.get("grader.arrived_at")
    return datetime.fromtimestamp(seconds, UTC) if seconds else datetime.now(UTC)


def is_https() -> bool:
    return str(current_app.config["PUBLIC_URL"] or f"{request.scheme}:").startswith("https:")


def is_from_own_page(asked: Request) -> bool:
    """Tell whether one of our pages made the browser ask this. No other site can claim so."""
    if asked.headers.get("Sec-Fetch-Site") == "same-origin":
        return True
    own = origin(current_app.config["PUBLIC_URL"] or asked.host_url)
    return (asked.referrer or "").startswith(f"{own}/")  # older versions of Safari tell only this


def tool() -> ToolAddresses:
    return ToolAddresses(current_app.config["PUBLIC_URL"] or request.host_url.rstrip("/"))
