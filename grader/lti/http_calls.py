"""Every call to a platform goes through here, within limits of time and size."""

import ipaddress
import json
import os
import threading
import time
from collections.abc import Mapping
from concurrent.futures import Future
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from functools import cached_property
from ssl import SSLContext
from typing import Any
from urllib.parse import urlencode, urlsplit

import requests
import urllib3
from requests.adapters import HTTPAdapter

from grader.lti.errors import CallFailed, Cause

SECONDS = 10.0
LARGEST_REPLY = 4 * 1024 * 1024
#: An outage's `Retry-After` is a guess: Moodle says 300 s, however short its maintenance is.
_LONGEST_DOWNTIME = 40.0
_USER_AGENT = "stepgrader"  # Canvas refuses a request without one


@dataclass(frozen=True)
class Reply:
    status: int
    reason: str
    headers: Mapping[str, str]
    body: bytes
    next_url: str | None

    @property
    def is_success(self) -> bool:
        return 200 <= self.status < 300

    @property
    def summary(self) -> str:
        """Moodle explains itself in the reason phrase, and may go on to quote the request."""
        return f"HTTP {self.status} {self.reason.partition('{')[0][:100]}".strip()

    def json(self, shape: type) -> Any:
        """Read the body whatever its media type: Moodle sends its tokens as text/html."""
        try:
            data = json.loads(self.body)
        except (ValueError, RecursionError):
            data = None
        if not isinstance(data, shape):
            raise CallFailed(Cause.BAD_REPLY, f"{self.summary}, without the expected JSON")
        return data

    def time_in(self, header: str) -> float | None:
        try:
            return parsedate_to_datetime(self.headers.get(header, "")).timestamp()
        except ValueError:
            return None


def is_loopback(host: str | None) -> bool:
    try:
        return ipaddress.ip_address(host or "").is_loopback
    except ValueError:
        return host == "localhost" or (host or "").endswith(".localhost")


def is_safe_address(url: str) -> bool:
    """Whether an address is HTTPS, or plain HTTP on loopback, and holds no credentials."""
    try:
        parts = urlsplit(url)
        is_whole = bool(parts.hostname) and parts.port != 0 and url.isprintable()
    except ValueError:
        return False
    if not is_whole or "@" in parts.netloc or "\\" in url or " " in url:
        return False
    return parts.scheme == "https" or (parts.scheme == "http" and is_loopback(parts.hostname))


def origin(url: str) -> str:
    parts = urlsplit(url)
    default_port = ":443" if parts.scheme == "https" else ":80"
    return f"{parts.scheme}://{parts.netloc.lower().removesuffix(default_port)}"


def with_query(url: str, **parameters: object) -> str:
    return f"{url}{'&' if '?' in url else '?'}{urlencode(parameters)}"


def call(method: str, url: str, headers: Mapping[str, str] | None = None, **body: Any) -> Reply:
    """Make one request. A redirect is not followed: nobody vouches for where it points."""
    if not is_safe_address(url):
        raise CallFailed(Cause.BAD_ADDRESS, "It must be HTTPS.")
    outcome: Future[Reply] = Future()

    def run() -> None:
        try:
            outcome.set_result(
                _fetch(method, url, {"User-Agent": _USER_AGENT, **(headers or {})}, body)
            )
        except Exception as error:  # noqa: BLE001 - raised again in the caller's thread
            outcome.set_exception(error)

    # A socket's timeout bounds each read, not the whole; a server that drips would outlast it.
    threading.Thread(target=run, daemon=True).start()
    try:
        return outcome.result(SECONDS)
    except (TimeoutError, requests.Timeout):
        raise CallFailed(Cause.UNREACHABLE, f"No reply from {origin(url)} in time.") from None
    except requests.exceptions.SSLError:
        detail = (
            f"The certificate of {origin(url)} cannot be verified. If it comes from the school’s "
            "own authority, SSL_CERT_FILE must name that authority’s certificate."
        )
        raise CallFailed(Cause.UNREACHABLE, detail) from None
    except (requests.RequestException, urllib3.exceptions.HTTPError, ValueError):
        raise CallFailed(Cause.UNREACHABLE, f"No connection to {origin(url)}.") from None


def raise_if_busy(reply: Reply) -> None:
    """Raise for the replies that say to come back later, whichever service gave them."""
    text, when = reply.headers.get("Retry-After", ""), reply.time_in("Retry-After")
    wait = float(text) if text.isdecimal() else when and when - time.time()
    if reply.status == 429 or (reply.status == 403 and b"Rate Limit" in reply.body):
        raise CallFailed(Cause.THROTTLED, reply.summary, wait)
    if reply.status >= 500 or reply.status == 408 or 300 <= reply.status < 400:
        raise CallFailed(Cause.UNREACHABLE, reply.summary, wait and min(wait, _LONGEST_DOWNTIME))


class _WithLocalAuthorities(HTTPAdapter):
    """Trusts what `SSL_CERT_FILE` and `SSL_CERT_DIR` name. Requests adds its usual authorities."""

    def init_poolmanager(self, *arguments: Any, **options: Any) -> None:
        super().init_poolmanager(*arguments, ssl_context=self._context, **options)

    def proxy_manager_for(self, proxy: str, **options: Any) -> Any:
        return super().proxy_manager_for(proxy, ssl_context=self._context, **options)

    @cached_property
    def _context(self) -> SSLContext:
        context = urllib3.util.create_urllib3_context()
        context.load_default_certs()
        return context


def _session(url: str) -> requests.Session:
    session = requests.Session()
    if url.startswith("https:") and (os.getenv("SSL_CERT_FILE") or os.getenv("SSL_CERT_DIR")):
        session.mount("https://", _WithLocalAuthorities())
    return session


def _fetch(method: str, url: str, headers: Mapping[str, str], body: Mapping[str, Any]) -> Reply:
    deadline = time.monotonic() + SECONDS
    with (
        _session(url) as session,
        session.request(
            method,
            url,
            headers=headers,
            timeout=SECONDS,
            allow_redirects=False,
            stream=True,
            **body,
        ) as response,
    ):
        content = bytearray()
        while chunk := response.raw.read1(65536, decode_content=True):
            content += chunk
            if len(content) > LARGEST_REPLY:
                raise CallFailed(Cause.BAD_REPLY, f"It is larger than {LARGEST_REPLY >> 20} MB.")
            if time.monotonic() > deadline:
                raise TimeoutError
        next_url = response.links.get("next", {}).get("url")
        return Reply(
            response.status_code, response.reason or "", response.headers, bytes(content), next_url
        )
