"""Calls a platform's LTI 1.3 services, with an access token for each."""

import secrets
import time
from collections.abc import Callable, Iterator, Mapping
from typing import Any
from urllib.parse import urljoin

from grader.lti.errors import CallFailed, Cause
from grader.lti.http_calls import Reply, call, is_safe_address, origin, raise_if_busy
from grader.lti.platforms import Registration
from grader.lti.signing import ToolKey
from grader.lti.vendors.registry import vendor_at

_MOST_PAGES = 200

#: Each token and its expiry. The whole registration is in the key, so that on a shared issuer one
#: school's token never serves for another.
_tokens: dict[tuple[Registration, str], tuple[str, float]] = {}


class Services:
    def __init__(self, platform: Registration, key: Callable[[], ToolKey]) -> None:
        """`key` is called only when a new token is needed."""
        self.platform = platform
        self.vendor = vendor_at(platform.auth_url)
        self.key = key

    def request(
        self, method: str, url: str, scope: str, headers: Mapping[str, str], **body: Any
    ) -> Reply:
        """Call a service. If it refuses our token, which may have been revoked, get a new one."""
        for _ in range(2):
            bearer = {"Authorization": f"Bearer {self.token(scope)}"}
            reply = call(method, url, {**headers, **bearer}, **body)
            if reply.status != 401:
                return reply
            _tokens.pop((self.platform, scope), None)
        raise CallFailed(Cause.NO_TOKEN, f"{reply.summary}, also with a new token")

    def pages(self, url: str, scope: str, media_type: str) -> Iterator[Reply]:
        """Get each page of a list, following its links as given."""
        for _ in range(_MOST_PAGES):
            reply = self.request("GET", url, scope, {"Accept": media_type})
            raise_unless_success(reply)
            yield reply
            if not reply.next_url:
                return
            url = on_same_host(reply.next_url, url)
        raise CallFailed(Cause.BAD_REPLY, f"The list has more than {_MOST_PAGES} pages.")

    def token(self, scope: str) -> str:
        token, expiry = _tokens.get((self.platform, scope), ("", 0.0))
        if time.monotonic() >= expiry:
            token, seconds = read_token(self.ask_for_token(scope))
            _tokens[self.platform, scope] = token, time.monotonic() + 0.9 * seconds
        return token

    def ask_for_token(self, scope: str) -> Reply:
        platform = self.platform
        assertion = {
            "iss": platform.client_id,
            "sub": platform.client_id,
            "aud": platform.audience or self.vendor.token_audience or platform.token_url,
            "jti": secrets.token_hex(16),
        }
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            "client_assertion": self.key().sign(assertion),
            "scope": scope,
        }
        return call("POST", platform.token_url, {"Accept": "application/json"}, data=form)


def read_token(reply: Reply) -> tuple[str, float]:
    """Return an access token, and the seconds for which it holds."""
    raise_if_busy(reply)
    if reply.status == 404:
        detail = "Its token URL is wrong or, on Moodle, its HTTP security settings block this tool."
        raise CallFailed(Cause.NO_TOKEN, f"{reply.summary}. {detail}")
    answer = reply.json(dict)
    token, seconds = answer.get("access_token"), str(answer.get("expires_in"))
    if not (
        reply.is_success and isinstance(token, str) and token.isascii() and token.isprintable()
    ):
        raise CallFailed(Cause.NO_TOKEN, f"{reply.summary}: {str(answer.get('error'))[:100]}")
    return token, float(seconds) if seconds.isdecimal() else 300.0


def raise_unless_success(reply: Reply) -> None:
    raise_if_busy(reply)
    if reply.status == 404 and reply.body.lstrip()[:1] not in (b"", b"{", b"["):
        # An LMS says in JSON that something is gone. This is a proxy that has lost its LMS.
        raise CallFailed(Cause.UNREACHABLE, f"{reply.summary}, with a web page")
    if not reply.is_success:
        causes = {403: Cause.FORBIDDEN, 404: Cause.DELETED, 410: Cause.DELETED}
        raise CallFailed(causes.get(reply.status, Cause.REFUSED), reply.summary)


def on_same_host(link: object, base: str) -> str:
    """Resolve an address found in a reply. Our token goes to no other host on a reply's word."""
    try:
        url = urljoin(base, str(link))
    except ValueError:
        url = ""
    if not (link and is_safe_address(url) and origin(url) == origin(base)):
        raise CallFailed(Cause.BAD_ADDRESS, f"It is not on {origin(base)}.")
    return url
