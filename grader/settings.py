"""What an administrator sets, through the environment."""

import logging
import os
import re
from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from platformdirs import user_data_path

from grader.errors import GraderError

#: Requests a minute for each user, in each web process.
USUAL_RATE_LIMIT = 300


class SettingError(GraderError):
    """A setting cannot be used."""


@dataclass(frozen=True)
class WebSettings:
    """How a web node stands towards the network."""

    rate_limit: int | None = None
    #: How many proxies in front of it may say who the client is.
    trusted_proxies: int = 0
    #: Sites that may frame its pages besides the platforms, such as a portal around the LMS.
    frame_origins: tuple[str, ...] = ()
    metrics_token: str | None = None


def web_settings() -> WebSettings:
    is_unlimited = _text("GRADER_RATE_LIMIT").lower() == "off"
    origins = tuple(_text("GRADER_FRAME_ORIGINS").replace(",", " ").split())
    if not all(re.fullmatch(r"https?://[\w.*-]+(:\d+)?", each) for each in origins):
        raise SettingError("GRADER_FRAME_ORIGINS must list sites such as https://portal.example.")
    return WebSettings(
        None if is_unlimited else _count("GRADER_RATE_LIMIT", 1, ", or off") or USUAL_RATE_LIMIT,
        _count("GRADER_TRUSTED_PROXIES", 0) or 0,
        origins,
        _text("GRADER_METRICS_TOKEN") or None,
    )


def public_url() -> str | None:
    """Return the address at which browsers and platforms reach the tool, if it is set."""
    return _text("GRADER_PUBLIC_URL").rstrip("/") or None


def database_url(default_name: str = "stepgrader") -> str:
    """Return `GRADER_DATABASE_URL`, or else a SQLite file in the user's data folder."""
    return _text("GRADER_DATABASE_URL") or f"sqlite:///{_data_file(default_name)}"


def retention() -> timedelta | None:
    days = _count("GRADER_RETENTION_DAYS", 30)
    return None if days is None else timedelta(days=days)


def log_level() -> int:
    name = _text("GRADER_LOG_LEVEL").upper() or "INFO"
    if name not in ("INFO", "WARNING", "ERROR"):
        raise SettingError("GRADER_LOG_LEVEL must be info, warning or error.")
    return logging.getLevelNamesMapping()[name]


def _text(name: str) -> str:
    return os.environ.get(name, "").strip()


def _count(name: str, least: int, or_else: str = "") -> int | None:
    if not (text := _text(name)):
        return None
    if not (text.isdecimal() and least <= int(text) <= 100_000):
        raise SettingError(f"{name} is {text!r}. It must be a whole number from {least}{or_else}.")
    return int(text)


def _data_file(name: str) -> Path:
    return user_data_path("stepgrader", appauthor=False) / f"{name}.sqlite3"
